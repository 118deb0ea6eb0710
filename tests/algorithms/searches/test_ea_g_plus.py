"""EA/G+, reactive local search and the exact search."""

import networkx as nx
import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from eag import Graph, InputError, Parameters, Run, Stop, load, solve
from eag.algorithms.operators import moving_clique
from eag.algorithms.parameters import ADDITIONS
from eag.algorithms.searches import exact
from eag.graph import blank_bitsets

GRAPH = load("random-n300-p0.9-s1")
graphs = st.builds(
    lambda n, density, seed: Graph.from_networkx(nx.gnp_random_graph(n, density, seed)),
    st.sampled_from([1, 2, 5, 20, 45, 65]),
    st.sampled_from([0, 0.1, 0.5, 0.7, 1]),
    st.integers(0, 999),
)


def members(bits):
    return np.flatnonzero(np.unpackbits(bits.view(np.uint8), bitorder="little")).tolist()


@numba.njit
def become(clique, rows, wanted):
    moving_clique.become(clique, rows, wanted)


@pytest.mark.parametrize("graph", [GRAPH, load("random-n70-p0.2-s1"), load("MANN_a27")])
def test_a_moving_clique_knows_who_can_come_in(graph):
    clique, matrix = moving_clique.new_moving_clique(graph), graph.matrix()
    for seed in range(12):
        chosen = Run(graph, seed=seed).advance(1).best[seed % 3 :]
        wanted = blank_bitsets(1, graph.vertex_count)[0]
        for vertex in chosen:
            wanted[vertex >> 6] |= np.uint64(1 << (vertex & 63))
        become(clique, graph.rows, wanted)
        missing = (~matrix[list(chosen)]).sum(axis=0)
        assert members(clique.members) == list(chosen)
        assert members(clique.addable) == np.flatnonzero(missing == 0).tolist()
        assert members(clique.swappable) == sorted({*np.flatnonzero(missing == 1)} - {*chosen})


@pytest.mark.parametrize("reading", ["printed", "reconstructed"])
def test_without_its_additions_plus_is_eag(reading):
    plain, bare = (
        Run(GRAPH, key, Parameters(reading=reading, without=tuple(ADDITIONS))).advance(3_000)
        for key in ("eag", "eag-plus")
    )
    assert (bare.best, bare.phases) == (plain.best, plain.phases)
    assert bare.probabilities.tolist() == plain.probabilities.tolist()


@pytest.mark.parametrize("addition", ADDITIONS)
def test_each_addition_is_a_switch(addition):
    whole, part = (
        Run(GRAPH, "eag-plus", Parameters(without=left_out)).advance(3_000)
        for left_out in ((), (addition,))
    )
    assert whole.phases != part.phases


def test_an_unknown_addition_is_named():
    with pytest.raises(InputError, match=r"swaps, kicks.*not 'magic'"):
        Parameters(without="magic")


@pytest.mark.parametrize("algorithm", ["eag-plus", "rls"])
@pytest.mark.parametrize("name", ["gen-n200-p0.9-k44-s3", "planted-n400-p0.5-k20-s3", "keller5"])
def test_known_optima_are_found(algorithm, name):
    optimum = {"g": 44, "p": 20, "k": 27}[name[0]]
    runs = solve(name, algorithm, runs=5, target=optimum).runs
    assert [run.size for run in runs] == [optimum] * 5


@given(graph=graphs, chunks=st.lists(st.integers(0, 900), max_size=4))
def test_rls_gives_one_maximal_clique_however_it_is_chunked(graph, chunks):
    whole, run = (Run(graph, "rls", stop=Stop(budget=80)) for _ in range(2))
    for chunk in chunks:
        run = run.advance(chunk).copy()
    assert run.finish().vertices == whole.finish().vertices
    assert graph.is_maximal_clique(run.best)
    assert (run.steps, run.repairs) == (4_000, 0)


def test_the_prohibition_period_reacts_to_revisits():
    run, periods = Run(load("slow-climb"), "rls"), []
    for _ in range(700):
        periods.append(int(run.advance(1)._search.state.scalars["period"][0]))
    assert periods[0] == 1
    assert max(periods) > 2


@given(graph=graphs, chunk=st.integers(1, 400))
def test_exact_agrees_with_networkx(graph, chunk):
    largest = nx.max_weight_clique(graph.to_networkx(), weight=None)[1]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(exact, "HEURISTIC_REPAIRS", 0)  # or it would seldom have a clique to find
        run = Run(graph, "exact")
        while not run.advance(chunk).done:
            assert run.size <= largest <= run.result().findings["upper_bound"]
    assert run.result().findings == {"proved": True, "upper_bound": largest}
    assert run.size == largest
    assert graph.is_maximal_clique(run.best)


@pytest.mark.parametrize("name", ["C125.9", "brock200_2", "keller4", "p_hat300-2"])
def test_exact_proves_the_best_known_size(originals, name):
    result = solve(name, "exact").best
    assert (result.size, result.findings["proved"]) == (load(name).best_known, True)


def test_exact_out_of_time_gives_bounds():
    result = solve("C1000.9", "exact", seconds=0.3).best
    assert not result.findings["proved"]
    assert result.size < result.findings["upper_bound"]


def test_a_known_clique_must_be_one():
    graph = load("seven")
    assert Run(graph, "exact", known=(3, 4, 5)).finish().improvements[0].size == 3
    for wrong in ((0, 6), (0, 1), (0, 99)):
        with pytest.raises(InputError, match="maximal clique"):
            Run(graph, "exact", known=wrong)
