import doctest
from pathlib import Path

import networkx as nx
import pytest

import eag


def test_every_kind_of_source_gives_its_own_labels(tmp_path):
    path = tmp_path / "friends.edges"
    path.write_text("a b\nb c\na c\nc d\n")
    for source in (path, str(path), eag.load(path), nx.read_edgelist(path)):
        solution = eag.solve(source, budget=200)
        assert (solution.size, solution.clique) == (3, ("a", "b", "c"))


def test_keywords_reach_the_runs_whatever_the_number_of_jobs():
    chosen = {"lambda_": 0.3, "beta": 0.6, "alpha": 0.02, "delta": 2, "population": 6}
    chosen |= {"reading": "reconstructed", "enlarge": 1, "keep_best": False, "ties": "parents"}
    graph, parameters = eag.load("C250.9"), eag.Parameters(**chosen)
    alone = [
        eag.Run(graph, "eag", parameters, eag.Stop(budget=300), seed).finish() for seed in (5, 6, 7)
    ]
    for jobs in (1, 3):
        solution = eag.solve(graph, budget=300, runs=3, seed=5, jobs=jobs, **chosen)
        assert solution.parameters == parameters
        assert [run.clique for run in solution.runs] == [run.clique for run in alone]
        assert solution.size == len(solution.clique) == max(run.size for run in alone)


def test_a_time_limit_alone_lifts_the_budget():
    assert eag.solve("seven").best.repairs == 20_000
    assert eag.solve("seven", seconds=0.3).best.seconds >= 0.3
    assert eag.solve("seven", seconds=30, budget=50).best.repairs == 50


def test_a_target_ends_the_run():
    best = eag.solve("seven", target=4).best
    assert best.size == 4
    assert best.repairs < 20_000


@pytest.mark.parametrize("name", ["algorithm", "runs", "jobs", "budget", "target", "population"])
def test_a_bad_value_is_named(name):
    with pytest.raises(eag.InputError, match=name):
        eag.solve("seven", **{name: 0})


def test_the_manuals_python_examples():
    manual = Path(__file__).parents[3] / "docs" / "usage.md"
    failed, attempted = doctest.testfile(str(manual), module_relative=False, encoding="utf-8")
    assert attempted
    assert not failed
