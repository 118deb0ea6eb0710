import pytest

import eag
from eag.experiments.replay.branch import Branch, Change
from eag.experiments.running.tasks import Task
from eag.teaching.story import PSEUDO_CODE, first_model, fork_of, repair_story, run_story

GRAPH = eag.load("hub-trap")
BRANCH = Branch(Task(GRAPH, "eag", eag.Parameters(alpha=0.1, beta=0.6, reading="reconstructed")))
STORY = run_story(BRANCH)


def frames(line):
    found = [frame for frame in STORY["frames"] if frame["lines"][-1] == line]
    assert found
    return found


def test_every_line_is_lit_at_some_time():
    assert {line for frame in STORY["frames"] for line in frame["lines"]} == set(PSEUDO_CODE)


def test_a_missing_edge_is_missing_and_a_repaired_set_maximal():
    missing = [pair for frame in STORY["frames"] for pair in frame.get("missing", ())]
    assert missing
    assert not any(GRAPH.has_edge(*pair) for pair in missing)
    assert all(GRAPH.is_maximal_clique(frame["set"]) for frame in frames("extend"))


def test_a_set_that_is_no_clique_yet_never_looks_like_one():
    unfinished = [frame for frame in frames("keep") if not GRAPH.is_clique(frame["set"])]
    assert unfinished
    for frame in unfinished:
        assert any(set(pair) <= set(frame["set"]) for pair in frame["missing"])


@pytest.mark.parametrize("line", ["centre", "learn"])
def test_the_sums_in_the_equations_add_up(line):
    for frame in frames(line):
        for p, formula in zip(STORY["boards"][frame["board"]]["p"], frame["formulas"], strict=True):
            worked = formula.split(" = ")[1]
            assert eval(worked.replace("×", "*")) == pytest.approx(p, abs=0.003)


def test_each_bit_follows_its_coins():
    for frame in frames("mutate"):
        board, flips = STORY["boards"][frame["board"]], STORY["flips"][frame["flips"]]
        expected = [
            vertex
            for vertex, (coin, draw) in enumerate(zip(flips["coins"], flips["draws"], strict=True))
            if (draw < board["p"][vertex] if coin < 0.6 else vertex in board["members"][0])
        ]
        assert frame["set"] == flips["draft"] == expected
        assert f"copies {sum(coin >= 0.6 for coin in flips['coins'])} from" in frame["text"]


@pytest.mark.parametrize("graph", [eag.Graph.from_edges(1, []), eag.Graph.from_edges(3, [])])
def test_the_smallest_graphs_have_a_story(graph):
    branch = Branch(Task(graph, "eag", eag.Parameters(population=4)))
    assert "starts afresh" in str(run_story(branch)["frames"])
    assert len(repair_story(graph, [], 0.001, 1)["frames"][-1]["set"]) == 1


def test_a_fork_keeps_the_past_and_uses_the_new_values_from_the_next_coin_on():
    moment = next(at for at, frame in enumerate(STORY["frames"]) if frame.get("bits") == 3)
    branch = BRANCH.forked(Change(moment, 0.2, 0.0))
    story, fork = run_story(branch), fork_of(branch)
    assert story["frames"][: moment + 1] == STORY["frames"][: moment + 1]
    assert story["flips"][0]["betas"] == [0.6] * 3 + [0.0] * (GRAPH.vertex_count - 3)
    later = [frame for frame in story["frames"][moment:] if frame["chapter"] == "learn"]
    assert "λ = 0.2" in later[0]["text"]
    assert fork["old"]["frames"][:500] == STORY["frames"][moment : moment + 500]
    assert (fork["oldTitle"], fork["newTitle"]) == ("λ = 0.7, β = 0.6", "λ = 0.2, β = 0")


def test_a_fork_beyond_the_story_is_no_fork():
    assert fork_of(BRANCH.forked(Change(10**6, 0.2, 0.0))) is None


def test_the_first_model_ends_the_first_population():
    at = first_model(BRANCH)
    assert [frame["chapter"] for frame in STORY["frames"][at : at + 2]] == ["population", "select"]
