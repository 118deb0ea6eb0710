import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from eag import Graph, InputError, Run, Stop, load, solve
from eag.algorithms.searches import exact

graphs = st.builds(
    lambda n, density, seed: Graph.from_networkx(nx.gnp_random_graph(n, density, seed)),
    st.sampled_from([1, 2, 5, 20, 45, 65]),
    st.sampled_from([0, 0.1, 0.5, 0.7, 1]),
    st.integers(0, 999),
)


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
def test_exact_proves_the_best_known_size(name):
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
