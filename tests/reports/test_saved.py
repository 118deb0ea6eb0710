import json
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eag
from eag.experiments.outcomes import Outcome
from eag.experiments.reproduction import Plan
from eag.experiments.tasks import Task
from eag.reports import snippets
from eag.reports.documents import csv_bytes
from eag.reports.saved import open_saved, save

ROOT = Path(__file__).parents[2]
VERSION_1 = (ROOT / "tests" / "releases" / "3d4a015" / "race-upload.json").read_bytes()


def output_of(code, folder):
    """Of the shell commands, and of the Python."""
    places = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(ROOT)}, "text": True}
    shell = f'eag() {{ "{sys.executable}" -m eag "$@"; }}\n{code.shell}'
    commands = ["sh", "-ec", shell], [sys.executable, "-c", code.python]
    return [subprocess.check_output(command, **places) for command in commands]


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


def test_the_command_and_the_python_make_the_same_table(tmp_path):
    output_of(snippets.reproducing(Plan("table2", ["keller4"], 2, ["reconstructed"], 5)), tmp_path)
    journal = (tmp_path / "results" / "journal.jsonl").read_text().split("\n")[1:]
    runs = [(row["seed"], row["reading"]) for row in map(json.loads, journal)]
    assert sorted(runs) == [(5, "reconstructed")] * 2 + [(6, "reconstructed")] * 2


def test_text_in_a_csv_is_never_a_formula():
    assert csv_bytes([{"graph": "=1+1", "gap": -2}]) == b"graph,gap\n'=1+1,-2\n"


@given(st.sampled_from([1, 7, 8, 9, 64, 513, 600]), st.integers(0, 99))
def test_an_experiment_opens_as_it_was_saved(n, seed):
    matrix = np.random.default_rng(seed).random((n, n)) < 0.2
    graph = eag.Graph.from_matrix(matrix, [f"é {at}" for at in range(n)], name="=x", notes=("a",))
    task = Task(graph, stop=eag.Stop(budget=20), seed=seed)
    outcome = Outcome.of(task.start().finish(), with_clique=True)
    opened = open_saved(save("inside", {"beta": "0.5"}, graph, [(task, outcome)]))
    assert (opened.page, opened.settings, opened.known) == (
        "inside",
        {"beta": "0.5"},
        {task.key: outcome},
    )
    assert (opened.graph.fingerprint, opened.graph.name, opened.graph.notes) == (
        graph.fingerprint,
        "=x",
        ("a",),
    )


def test_a_version_1_file_opens_whole():
    opened = open_saved(VERSION_1)
    assert (opened.page, opened.settings["beta"], opened.graph.edge_count) == ("", "0.5", 78)
    task = Task(opened.graph, "hga", eag.Parameters(beta=0.5), eag.Stop(budget=400), seed=12)
    assert opened.graph.is_maximal_clique(opened.known[task.key].vertices)
    assert len(opened.known) == 4


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda d: d.update(version=2), "newer release"),
        (lambda d: d.update(version="1"), "its version"),
        (lambda d: d.update(format="other"), "not an experiment"),
        (lambda d: d.update(settings=[]), "its settings"),
        (lambda d: d["graph"]["labels"].pop(), "its graph"),
        (lambda d: d["graph"].update(labels=["a"], matrix="eJxjBAAAAgAC"), "its graph"),  # a loop
        (lambda d: d["graph"].update(labels=["a"] * 34), "one label"),
        (lambda d: d["graph"].update(labels=[0] * 20_001), "the limit"),
        (lambda d: d["runs"][0].update(improvements=[]), "its runs"),
        (lambda d: d["runs"][0].update(seconds=float("nan")), "its runs"),
        (lambda d: d["runs"][0].pop("seed"), "its runs"),
    ],
)
def test_a_damaged_file_is_refused_with_its_cause(change, cause):
    document = json.loads(VERSION_1)
    change(document)
    with pytest.raises(eag.InputError, match=cause):
        open_saved(json.dumps(document).encode())
