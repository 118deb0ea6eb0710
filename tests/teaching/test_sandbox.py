from itertools import islice, pairwise

import pytest

import eag
from eag import reference
from eag.teaching import sandbox
from eag.teaching.generations import example_seed, generations, mutation_pays_at_once

GRAPH, PAPER = eag.load("stepping-stones"), eag.Parameters()


def test_a_generation_holds_what_its_equations_need():
    for it in islice(generations(GRAPH, PAPER, 1), 30):
        assert it.p == reference.learn(it.old_p, it.parents, PAPER.lambda_)
        assert sorted(map(len, it.parents)) == sorted(map(len, it.population))[5:]
        assert all(GRAPH.is_maximal_clique([*child]) for child in it.offspring)
        for draft, copied in zip(it.drafts, it.copied, strict=True):
            assert draft & copied == it.parents[0] & copied


def test_the_example_is_one_in_which_mutation_matters_and_sliders_keep_it():
    seed = example_seed(GRAPH, PAPER, mutation_pays_at_once)
    first = next(generations(GRAPH, PAPER, seed))
    assert len(first.parents[0]) < len(first.offspring[0]) == GRAPH.best_known
    assert example_seed(GRAPH, eag.Parameters(beta=0.2), mutation_pays_at_once) == seed
    assert f"a teaching example: we chose seed {seed} " in sandbox.lineage(GRAPH)["source"]


def test_a_graph_without_an_example_gets_an_ordinary_run():
    assert sandbox.lineage(eag.Graph.from_edges(3, []))["source"].endswith("with seed 1.")


@pytest.mark.parametrize("turn", range(5))
def test_dragging_beta_turns_one_bit_at_a_time_from_copied_to_drawn(turn):
    family, mutation = sandbox.lineage(GRAPH), sandbox.mutation(GRAPH, turn)
    drafts = [set(draft) for draft in mutation["drafts"]]
    assert drafts[0] == set(family["parents"][0])
    assert drafts[-1] == {v for v, p in enumerate(family["p"]) if mutation["draws"][v] < p}
    by_coin = sorted(range(GRAPH.vertex_count), key=mutation["coins"].__getitem__)
    assert all(a ^ b <= {v} for v, (a, b) in zip(by_coin, pairwise(drafts), strict=True))
    assert all(map(GRAPH.is_maximal_clique, mutation["repaired"]))


def test_again_soon_beats_the_parent():
    """The lesson asks for it, at the β on which its figure opens."""
    mutations = [sandbox.mutation(GRAPH, turn) for turn in range(10)]
    sizes = [len(it["repaired"][sum(coin < 0.5 for coin in it["coins"])]) for it in mutations]
    assert max(sizes) > len(sandbox.lineage(GRAPH)["parents"][0])


def test_the_loop_climbs_stalls_and_ends_with_the_restart():
    turns = sandbox.loop(GRAPH, 0)["turns"]
    endings = [turn["ending"] for turn in turns]
    assert endings.count("improved") == 1
    assert endings[-2:] == ["converged", ""]
    assert len({str(each) for each in turns[-2]["parents"] + turns[-2]["newcomers"]}) == 1
    assert turns[-1]["phase"] == turns[-2]["phase"] + 1
