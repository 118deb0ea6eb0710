import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eag
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.reports.saved import open_saved, save

ROOT = Path(__file__).parents[2]
VERSION_1 = (ROOT / "tests" / "releases" / "3d4a015" / "race-upload.json").read_bytes()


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
        (lambda d: d.update(version=3), "newer release"),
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
