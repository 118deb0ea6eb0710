"""A clique that was found: checked, drawn in the matrix, and put to the exact search."""

from collections.abc import Sequence

import streamlit as st

from eag.experiments.running.outcomes import Finished
from eag.experiments.running.tasks import Task
from eag.experiments.studies.proof import Proof
from eag.graph import Graph
from eag.plots.matrix import matrix_image, matrix_order
from eag.sources.formats import dimacs_solution
from eag.sources.meanings import meaning_of
from eag.ui.jobs import handles, progress
from eag.ui.layout.downloads import File, file_stem
from eag.ui.shared.page.folding import folded
from eag.ui.shared.page.text import code_block, plain

_JOB = "The proof"
_PROOF_SECONDS = 20


def solution_file(graph: Graph, clique: Sequence[int]) -> File:
    name = f"{file_stem(graph.name)}.sol"
    return File("The clique (DIMACS)", name, lambda: dimacs_solution(graph, clique))


def _labels(graph: Graph, clique: Sequence[int]) -> None:
    code_block(", ".join(graph.labels[vertex] for vertex in clique))


def best_clique(finished: Finished) -> tuple[int, ...]:
    task, best = max(finished, key=lambda each: each[1].size)
    graph, clique = task.graph, best.vertices
    st.markdown(
        f"**The largest clique has {best.size:,} vertices.** {plain(task.title)} found it with "
        f"seed {task.seed}."
    )
    # A saved experiment can say anything.
    inside = len(clique) == best.size and all(0 <= each < graph.vertex_count for each in clique)
    if not (inside and graph.is_maximal_clique(clique)):
        st.error("The check against the graph failed: this is not a maximal clique.")
        return ()
    if meaning := meaning_of(graph, clique):
        st.markdown(plain(meaning))
    _labels(graph, clique)
    st.caption("Checked against the graph: every pair is joined, and no vertex can be added.")
    _ask_for_proof(graph, clique)
    if matrix := folded("What does it look like in the adjacency matrix?", "matrix"):
        order = matrix_order(graph, clique)
        matrix.image(matrix_image(graph, order, best.size), output_format="PNG")
        matrix.caption(
            "A filled square is an edge, so the clique is the solid orange block. The vertices "
            f"closest to joining it follow, {len(order):,} of {graph.vertex_count:,} in all."
        )
    return clique


def _ask_for_proof(graph: Graph, clique: tuple[int, ...]) -> None:
    question = graph.fingerprint, clique
    if st.session_state.get("asked") != question:
        handles.release(_JOB)
        st.button(
            "Is this the maximum?",
            on_click=st.session_state.update,
            kwargs={"asked": question},
            help=f"An exact search tries for up to {_PROOF_SECONDS} s to prove it, or to beat it.",
        )
        return
    tasks = [Task(graph, "exact")]
    handle = handles.start(
        _JOB, tasks, clique, lambda _: Proof(graph, clique, _PROOF_SECONDS), keep=False
    )
    handle.wait(0 if handle.cancelled else 0.2)

    def answer() -> None:
        st.info(f"**Is this the maximum?** {handle.computation.answer()}")
        if handle.computation.result.size > len(clique):
            _labels(graph, handle.computation.result.vertices)

    progress.follow(handle, "Exact search", answer)
