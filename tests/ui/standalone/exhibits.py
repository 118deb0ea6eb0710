"""Reads what a written figure holds."""

import json
import re


def exhibit_in(path):
    return json.loads(re.search(r"view\.update\((.*), \{ dark", path.read_text("utf-8"))[1])


def means_in(exhibit):
    lines = exhibit["race"]["figure"]["data"]
    return {line["racer"]: line["y"][-1] for line in lines if line.get("shows") == "mean"}
