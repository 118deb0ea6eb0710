"""The clique that a race found: named, drawn in the matrix, and put to the exact search."""

import hashlib
from collections.abc import Sequence

import streamlit as st

from eag.experiments.running.tasks import Task
from eag.experiments.studies.found import FoundClique, is_maximal_in
from eag.experiments.studies.proof import Proof, ProofResult
from eag.experiments.studies.race import Race
from eag.graph import Graph
from eag.plots.matrix import matrix_image, matrix_order
from eag.sources.formats import dimacs_solution
from eag.sources.meanings import meaning_of
from eag.ui.jobs import handles, progress
from eag.ui.layout.downloads import File, file_stem
from eag.ui.shared.page.folding import folded
from eag.ui.shared.page.text import code_block, plain
from eag.ui.state import settings
from eag.ui.web.components import button

_JOB = "The exact search"
_PROOF_SECONDS = 20
_PATIENCE_SECONDS = 0.2  # a quick proof needs no progress bar


def solution_file(graph: Graph, clique: Sequence[int], remarks: Sequence[str] = ()) -> File:
    def content() -> str:
        comments = "".join(f"c {remark}\n" for remark in remarks)
        title, rest = dimacs_solution(graph, clique).split("\n", 1)
        return f"{title}\n{comments}{rest}"

    return File("The clique (DIMACS)", f"{file_stem(graph.name)}.sol", content)


def _mark_of(found: FoundClique) -> str:
    """What a link says to ask about this clique, and no later race's."""
    question = found.task.graph.fingerprint, sorted(found.raced)
    return hashlib.sha256(ascii(question).encode()).hexdigest()[:8]


def _saved_proof(found: FoundClique) -> ProofResult | None:
    mark, proof = st.session_state.get("saved_proof", ("", None))
    if not proof or mark != _mark_of(found):
        return None
    is_sound = is_maximal_in(found.task.graph, proof.vertices)
    return proof if is_sound and len(found.raced) <= len(proof.vertices) else None


def _proof_so_far(found: FoundClique) -> ProofResult:
    graph, is_new = found.task.graph, _JOB not in handles.by_name()
    handle = handles.start(
        _JOB,
        [Task(graph, "exact")],
        found.raced,
        lambda _: Proof(graph, found.raced, _PROOF_SECONDS),
        keep=False,
    )
    handle.wait(_PATIENCE_SECONDS if is_new else 0)
    return handle.computation.result


def proof_for(race: Race) -> ProofResult | None:
    """What the exact search says so far of the race's clique, if the link asks that."""
    is_complete = race.progress == 1
    found = FoundClique.of(race) if is_complete and settings.PROOF.get() else None
    is_asked = found is not None and settings.PROOF.get() == _mark_of(found)
    if is_complete and not is_asked:
        settings.PROOF.reset()
    saved = _saved_proof(found) if found and is_asked else None
    if found and is_asked and not saved:
        return _proof_so_far(found)
    handles.release(_JOB)
    return saved


def follow_proof(shown: ProofResult | None, *, has_bar: bool) -> None:
    handle = handles.by_name().get(_JOB)
    if handle and not (handle.complete and handle.computation.result == shown):
        progress.follow(handle, _JOB, is_live=True, has_bar=has_bar)


def _offer_proof(found: FoundClique) -> None:
    button(
        "Is this the maximum?",
        lambda: settings.PROOF.set(_mark_of(found)),
        help=f"An exact search tries for up to {_PROOF_SECONDS} s to prove it, or to beat it.",
    )


def draw(found: FoundClique | None) -> None:
    if not found:
        st.error("The check against the graph failed: the best run has no maximal clique.")
        return
    graph, clique = found.task.graph, found.vertices
    headline, *rest = map(plain, found.sentences())
    st.markdown(f"**{headline}** {' '.join(rest)}")
    with st.container():
        follow_proof(found.proof, has_bar=True)
        if not found.proof:
            _offer_proof(found)
    if meaning := meaning_of(graph, clique):
        st.markdown(plain(meaning))
    code_block(", ".join(graph.labels[vertex] for vertex in clique))
    st.caption("Checked against the graph: every pair is joined, and no vertex can be added.")
    if matrix := folded("What does it look like in the adjacency matrix?", "matrix"):
        order = matrix_order(graph, clique)
        matrix.image(matrix_image(graph, order, len(clique)), output_format="PNG")
        matrix.caption(
            "A filled square is an edge, so the clique is the solid orange block. The vertices "
            f"closest to joining it follow, {len(order):,} of {graph.vertex_count:,} in all."
        )
