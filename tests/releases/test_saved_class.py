"""A class that a release saved shows its teacher and its students what it showed them.

The fixtures are a dump of that release's file and its answers from it, and are never remade.
"""

import json
import re
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest

from eag.ui.classroom import routes
from tests.classes.routes import post

RELEASE = Path(__file__).with_name("515268e")
CLASS = json.loads((RELEASE / "class_answers.json").read_text("utf-8"))
REWORDABLE = {"about", "summary", "refusal", "title"}


@pytest.fixture
def restarted_on_the_file(tmp_path, monkeypatch):
    with closing(sqlite3.connect(tmp_path / CLASS["file"])) as db:
        db.executescript((RELEASE / "class.sql").read_text("utf-8"))
    monkeypatch.setenv("EAG_DATA_DIR", str(tmp_path))
    monkeypatch.setattr(routes, "_OPENED", [])
    monkeypatch.setattr(time, "time", lambda: CLASS["time"])


def facts_of(answer, path=""):
    """Each value by its path. Of what the server may reword, only the numbers count."""
    if path.rpartition("/")[2] in REWORDABLE or path == "/notes":
        return {path: sorted(re.findall(r"\d+", str(answer)))}
    if not (answer and isinstance(answer, dict | list)):
        return {path: answer}
    is_list = isinstance(answer, list)
    facts = {f"{path}/length": len(answer)} if is_list else {}
    for key, member in enumerate(answer) if is_list else answer.items():
        facts |= facts_of(member, f"{path}/{key}")
    return facts


def test_a_class_with_homework_opens_whole_and_goes_on(restarted_on_the_file):
    for turn in CLASS["turns"]:
        identity = {"code": CLASS["code"], "key": CLASS["keys"][turn["who"]]}
        status, answer = post(turn["path"], identity | turn["message"])
        today, released = facts_of(answer), facts_of(turn["answer"])
        asked = turn["who"], turn["path"], turn["message"]
        assert status == turn["status"], asked
        assert {path: today.get(path, "missing") for path in released} == released, asked
