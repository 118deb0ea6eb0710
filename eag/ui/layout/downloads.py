"""Save or open: what a page offers as files and as code, and opening a saved experiment."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import streamlit as st

from eag.errors import InputError
from eag.experiments.running.outcomes import Outcome, runs_table
from eag.experiments.running.tasks import Task
from eag.experiments.studies.iohanalyzer import iohanalyzer_table
from eag.experiments.studies.proof import ProofResult
from eag.graph import Graph
from eag.reports import saved, snippets
from eag.reports.documents import csv_bytes
from eag.reports.snippets import Loops, Snippets
from eag.sources.formats import WRITERS
from eag.ui.jobs import handles
from eag.ui.shared.page.text import code_block, plain
from eag.ui.state import controls
from eag.ui.state import settings as s
from eag.ui.state.graph_choice import choose_own, chosen_graph
from eag.ui.state.sitemap import PAGES, go_to
from eag.ui.state.url import page_texts, uses_own_graph
from eag.ui.web import feeds

_OWN_FILE = "graph.clq"


class File(NamedTuple):
    title: str
    name: str
    content: Callable[[], bytes | str]  # called on a click, outside the page's script


class FigureOffer(NamedTuple):
    file: File
    embedding: str  # the lines that show the file within another page
    why_not: str


class _Offer(NamedTuple):
    finished: Callable[[], list[tuple[Task, Outcome]]] | None = None
    files: Sequence[File] = ()
    code: Callable[[], Snippets] | None = None
    proof: ProofResult | None = None
    figure: FigureOffer | None = None


def offer(
    finished: Callable[[], list[tuple[Task, Outcome]]] | None = None,
    files: Sequence[File] = (),
    code: Callable[[], Snippets] | None = None,
    proof: ProofResult | None = None,
    figure: FigureOffer | None = None,
) -> None:
    """Say what this page can save: its finished runs, other files, code, a proof and a figure."""
    st.session_state["offer"] = _Offer(finished, files, code, proof, figure)


def withdraw_offer() -> None:
    offer()


def solving_code(
    tasks: Sequence[Task], runs: int, loops: Loops | None = None
) -> Callable[[], Snippets]:
    """For runs on the current graph."""
    source = s.GRAPH.get()
    if source == s.OWN:  # what is left of a large graph would not start from its greedy clique
        source = "YOUR_FILE" if chosen_graph().reduction else _OWN_FILE
    return lambda: snippets.solving(source, s.COMPLEMENT.get(), tasks, runs, loops or {})


def file_stem(text: str) -> str:
    return re.sub(r"[^\w.-]+", "_", text).strip("_")


def graph_button(title: str, graph: Graph, name: str, format: str) -> None:
    writer = WRITERS[format]
    file = feeds.held(
        f"graph as {format}",
        (id(graph), name),
        lambda: feeds.Download(name, writer.mime_type, lambda: writer.pieces(graph)),
    )
    st.link_button(title, file.address)


def draw(path: str) -> None:
    finished, files, code, proof, figure = st.session_state["offer"]
    own, texts = chosen_graph() if uses_own_graph(path) else None, page_texts(path)
    experiment = File(
        "Save the experiment (JSON)",
        "experiment.json",
        lambda: saved.save(path, texts, own, finished() if finished else [], proof),
    )
    if finished:
        runs = File("Every run (CSV)", "runs.csv", lambda: csv_bytes(runs_table(finished())))
        progress = File(
            "For IOHanalyzer (CSV)",
            "iohanalyzer.csv",
            lambda: csv_bytes(iohanalyzer_table(finished())),
        )
        files = [runs, *files, progress]
    _file_button(experiment)
    _open_experiment()
    if figure:
        _offer_figure(figure)
    if files:
        st.caption("You can also save the results for other programs.")
        with st.container(horizontal=True, gap="xsmall"):
            for file in files:
                _file_button(file)
    if code:
        with st.expander("Repeat these runs with code"):
            for tab, text in zip(st.tabs(["Command line", "Python"]), code(), strict=True):
                with tab:
                    code_block(text)
            if own and not own.reduction:
                graph_button(f"Save your graph as {_OWN_FILE}", own, _OWN_FILE, "dimacs")


def _offer_figure(figure: FigureOffer) -> None:
    if figure.why_not:
        st.caption(plain(f"This figure cannot be saved with its sliders. {figure.why_not}"))
        return
    _file_button(figure.file)
    with st.expander("Put it on a course page or a slide"):
        st.caption("It needs no server. Upload the file beside your page, and add these lines.")
        code_block(figure.embedding)


def _file_button(file: File) -> None:
    st.download_button(file.title, file.content, file.name, on_click="ignore")


def _open_experiment() -> None:
    opened = st.session_state.get("experiments_opened", 0)
    file = st.file_uploader(
        "Open a saved experiment", key=f"experiment_{opened}", max_upload_size=saved.MOST_MEGABYTES
    )
    if file is None:
        return
    try:
        experiment = saved.open_saved(file.getvalue())
        if experiment.page not in PAGES:
            raise InputError(
                f"The experiment's page, “{experiment.page[:40]}”, does not exist here."
            )
    except InputError as error:
        st.error(plain(str(error)))
        return
    for setting in PAGES[experiment.page].settings:
        setting.reset()
    controls.set_from_texts(experiment.settings, "file")
    if s.LOOK_ALIKES in PAGES[experiment.page].settings and experiment.look_alikes:
        s.LOOK_ALIKES.set(experiment.look_alikes)
    if experiment.graph:
        choose_own(experiment.graph)
    handles.use_saved_runs(experiment.known)
    st.session_state["saved_proof"] = s.PROOF.get(), experiment.proof
    go_to(experiment.page)
    st.session_state["experiments_opened"] = opened + 1  # which closes the popover, and empties it
    st.rerun()
