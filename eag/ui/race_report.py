"""What is said about a race: its settings, its table, its clique and the paper's figures."""

import numpy as np
import streamlit as st

from eag.algorithms.parameters import PAPER_BUDGET, Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.experiments.paper import paper_means
from eag.experiments.race import Race, deviation
from eag.graph import Graph
from eag.plots.matrix import matrix_image, matrix_order

_SYMBOLS = {"lambda": "λ", "beta": "β", "alpha": "α", "delta": "Δ", "population": "N"}


def describe(race: Race) -> str:
    """The race's settings, as their differences from the paper's."""
    parameters = race.task.parameters
    ours = parameters.spelled_out() | {"budget": race.budget, "runs": race.runs}
    usual = Parameters(population=10, reading=parameters.reading).spelled_out()
    usual |= {"reading": "printed", "budget": PAPER_BUDGET, "runs": 10}
    changes = [f"{_SYMBOLS.get(k, k)} = {value}" for k, value in ours.items() if value != usual[k]]
    return ", ".join([*(changes or ["paper's settings"]), f"seed {race.task.seed}"])


def _own_paper_means(graph: Graph) -> dict[str, float]:
    return paper_means(graph.name) if graph.origin in ("original", "constructed") else {}


def comparable_means(race: Race) -> dict[str, tuple[float, float]]:
    """The paper's (repairs, mean) for the racers, if it ran them on this very graph."""
    # With a much smaller budget, the marks would squeeze the curves into a corner.
    means = _own_paper_means(race.task.graph) if 2 * race.budget >= PAPER_BUDGET else {}
    return {key: (PAPER_BUDGET, mean) for key, mean in means.items() if key in race.tasks}


def table(race: Race) -> None:
    rows, paper = [], _own_paper_means(race.task.graph)
    for key in race.tasks:
        results = race.results(key)
        sizes = np.array([result.size for result in results])
        row = {
            "Algorithm": ALGORITHMS[key].title,
            "Mean": f"{sizes.mean():.1f}",
            "Deviation": f"{deviation(sizes):.2f}" if race.runs > 1 else "–",
            "Best": str(sizes.max()),
            "Time a run": f"{1000 * np.mean([result.seconds for result in results]):,.1f} ms",
        }
        if paper:
            row["The paper's mean"] = f"{paper[key]:.1f}" if key in paper else "not given"
        rows.append(row | {"What it does": ALGORITHMS[key].summary})
    st.table(rows, hide_index=True)


def best_clique(race: Race) -> None:
    graph = race.task.graph
    found = [(key, result) for key in race.tasks for result in race.results(key)]
    key, best = max(found, key=lambda each: each[1].size)
    st.markdown(f"**Best clique: size {best.size}**, by {ALGORITHMS[key].title}, seed {best.seed}.")
    st.code(", ".join(best.clique), language=None, wrap_lines=True)
    if graph.is_maximal_clique(best.vertices):
        st.success("Checked against the graph: every pair is joined, and no vertex can be added.")
    else:
        st.error("The check against the graph failed: this is not a maximal clique.")
    matrix = st.expander("The clique in the adjacency matrix", key="matrix", on_change="rerun")
    if matrix.open:
        order = matrix_order(graph, best.vertices)
        matrix.image(matrix_image(graph, order, best.size), output_format="PNG")
        matrix.caption(
            "A filled square is an edge. The clique comes first, as a solid orange block; then the "
            f"vertices closest to joining it. Shown: {len(order):,} of {graph.vertex_count:,}."
        )


def against_the_paper(race: Race) -> None:
    graph = race.task.graph
    if _own_paper_means(graph):
        st.markdown(
            "**Why ours differ from the paper's.** Its means are of ten runs at its own "
            "settings. Followed to the letter, its steps give smaller cliques than it reports on "
            "the harder graphs, so the authors' program probably did more than is printed. The "
            "*reconstructed* reading, under More settings, closes part of the gap."
        )
    elif graph.origin == "look-alike":
        st.markdown(
            "**This graph is a look-alike**, so the paper's means and the original's best known "
            "size are not drawn. The Graphs page can get the original."
        )
    if "hga" in race.tasks and not race.task.parameters.switches.enlarge:
        st.markdown(
            "**HGA is weaker here than Marchiori's own**, which adds random vertices before each "
            "repair. The paper's repair leaves that out, so here no algorithm has it; "
            "*Enlarge*, under More settings, gives it to all."
        )
