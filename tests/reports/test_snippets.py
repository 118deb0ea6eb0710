import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import eag
from eag.experiments.paper.reproduction import Plan
from eag.experiments.running.tasks import Task
from eag.reports import snippets

ROOT = Path(__file__).parents[2]


def output_of(code, folder):
    """Of the shell commands, and of the Python."""
    places = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(ROOT)}, "text": True}
    shell = f'eag() {{ "{sys.executable}" -m eag "$@"; }}\n{code.shell}'
    commands = ["sh", "-ec", shell], [sys.executable, "-c", code.python]
    return [subprocess.check_output(command, **places) for command in commands]


@pytest.mark.slow
def test_the_command_and_the_python_make_the_pages_runs(tmp_path):
    recipe = "random-n200-p0.1-s2"
    chosen = eag.Parameters(alpha=0.02, reading="reconstructed", keep_best=False, population=6)
    task = Task(eag.load(recipe).complement(), "eag", chosen, eag.Stop(budget=90), seed=4)
    tasks = [
        task,
        Task(task.graph, "eag-plus", eag.Parameters(without=("swaps", "kicks")), task.stop),
    ]
    expected = [
        run.start().finish().size
        for rate in (0.0, 0.5)
        for each in tasks
        for run in each.with_parameters(lambda_=rate).repeated(3)
    ]
    shell, python = output_of(
        snippets.solving(recipe, True, tasks, 3, {"lambda_": (0.0, 0.5)}), tmp_path
    )
    assert [int(size) for size in re.findall(r": size (\d+) after", shell)] == expected
    assert [size for line in re.findall(r"\[.*\]", python) for size in json.loads(line)] == expected


@pytest.mark.slow
def test_the_command_and_the_python_make_the_same_table(tmp_path):
    output_of(snippets.reproducing(Plan("table2", ["keller4"], 2, ["reconstructed"], 5)), tmp_path)
    journal = (tmp_path / "results" / "journal.jsonl").read_text().split("\n")[1:]
    runs = [(row["seed"], row["reading"]) for row in map(json.loads, journal)]
    assert sorted(runs) == [(5, "reconstructed")] * 2 + [(6, "reconstructed")] * 2
