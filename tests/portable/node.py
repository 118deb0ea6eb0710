"""Asks the browser's engine in Node, through tests/scripts/support/engine_driver.js."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

_DRIVER = Path(__file__).parents[1] / "scripts" / "support" / "engine_driver.js"


def request_for(task):
    given = task.parameters
    values = {"lambda": given.lambda_, "beta": given.beta, "alpha": given.alpha}
    return {"racer": task.racer, "values": values | {"delta": given.delta}, "seed": task.seed}


def outcome_of(result):
    gains = [
        {"steps": gain.steps, "generation": gain.generation, "size": gain.size}
        for gain in result.improvements
    ]
    return {
        "steps": result.steps,
        "generations": result.generations,
        "gains": gains,
        "clique": list(result.vertices),
    }


def in_node(deed, *arguments):
    """Returns what the driver's function of this name returns."""
    node = shutil.which("node") or pytest.skip("needs Node 20 or later on the PATH")
    ended = subprocess.run(
        [node, _DRIVER, deed], input=json.dumps(arguments), capture_output=True, encoding="utf-8"
    )
    assert ended.returncode == 0, ended.stderr
    return json.loads(ended.stdout)
