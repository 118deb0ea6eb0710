"""The pages, and the settings on which each depends."""

from typing import Any, NamedTuple

import streamlit as st

from eag.folders import bundled
from eag.ui.state import settings as s
from eag.ui.state.controls import Setting


class Page(NamedTuple):
    group: str
    title: str
    purpose: str
    script: str
    settings: tuple[Setting[Any], ...]
    has_figure: bool = False  # the race's, which holds the graph's menu and the sliders


_GRAPH = (s.GRAPH, s.COMPLEMENT)
_STEPS = (*_GRAPH, s.LAMBDA, s.BETA, s.ALPHA, s.DELTA, s.POPULATION, s.SEED, s.READING, *s.SWITCHES)
_RUN = (*_STEPS, s.BUDGET, s.MIMIC_POPULATION, s.WITHOUT, s.FORMULA)
_RACE = (s.RUNS, s.AXIS, s.SCALE, s.TARGET, s.PROOF)
_LIVE = (s.LIVE, s.LIVE_CLAIMS, s.LOOK_ALIKES)
_UNTUNED = tuple(setting for setting in _RUN if setting not in s.SLIDERS)

# By path, in the order of the navigation.
PAGES = {
    "lessons": Page(
        "Learn",
        "Lessons",
        "Learn by playing. You meet the idea within ten minutes.",
        "lessons",
        (s.LESSON, s.ANSWER, s.SEED),
    ),
    "steps": Page(
        "Learn",
        "Step by step",
        "Follow EA/G one step at a time, on a tiny graph.",
        "steps",
        (*_STEPS, s.MODE, s.FORK, s.QUIZ, s.STAND_IN),
    ),
    "": Page(
        "Explore",
        "Compare",
        "Race EA/G against its rivals while you move its settings.",
        "compare",
        (*_RUN, *_RACE, s.SECONDS, s.RACERS),
        has_figure=True,
    ),
    "puzzles": Page(
        "Explore",
        "Puzzles",
        "Watch the same search solve sudoku, queens and more.",
        "puzzles",
        (s.PUZZLE, s.STAGE, s.SOLVER, s.SEED, s.TOUR),
    ),
    "inside": Page(
        "Explore",
        "Inside a run",
        "Replay a whole run on a large graph, and see what it learns.",
        "inside",
        (*_RUN, s.ALGORITHM, s.FORK),
    ),
    "graphs": Page(
        "Explore",
        "Graphs",
        "Choose the network that is searched, or bring your own.",
        "graphs",
        _GRAPH,
    ),
    "invent": Page(
        "Experiment",
        "Invent",
        "Write your own rule for making new guesses, and race it.",
        "invent",
        (*_STEPS, s.BUDGET, *_RACE, s.FORMULA, s.FORMULAS, s.OPERATORS),
        has_figure=True,
    ),
    "parameters": Page(
        "Experiment",
        "Parameters",
        "Map how two settings change the result. It starts about 1,000 runs.",
        "parameters",
        (*_RUN, s.RUNS, s.ALGORITHM, s.ROWS, s.COLUMNS, s.SHAPE, s.TABLE_ONE),
    ),
    "tune": Page(
        "Experiment",
        "Tune",
        "Let a search find the best settings. It starts about 1,000 runs.",
        "tune",
        (*_UNTUNED, s.RUNS, s.ALGORITHM, s.ELSEWHERE),
    ),
    "paper": Page(
        "Experiment",
        "Paper",
        "See which of the paper's results we can reproduce.",
        "paper",
        (s.READING, s.RUNS, s.SEED, s.TABLE, s.BENCHMARKS, *_LIVE),
    ),
    "class": Page(
        "Teach",
        "Class",
        "Vote and compete together, each on their own phone.",
        "classroom",
        (s.CLASS_CODE,),
    ),
}


def streamlit_page(path: str) -> Any:
    page = PAGES[path]
    script = bundled("pages") / f"{page.script}.py"
    return st.Page(script, title=page.title, url_path=path or None, default=not path)


def pages_by_group() -> dict[str, list[Any]]:
    groups: dict[str, list[Any]] = {}
    for path, page in PAGES.items():
        groups.setdefault(page.group, []).append(streamlit_page(path))
    return groups


def settings_in_use(path: str) -> list[Setting[Any]]:
    """The formula counts only where it is among the algorithms."""
    own = PAGES[path].settings
    chosen = s.RACERS.get() if s.RACERS in own else [s.ALGORITHM.get()]
    has_formula = s.FORMULAS in own or "formula" in chosen
    return [setting for setting in own if has_formula or setting is not s.FORMULA]


def go_to(path: str) -> None:
    """From now on the frame draws this page, whichever one a rerun names."""
    st.session_state["wanted_page"] = path


def wanted_page() -> str | None:
    """None until the visitor leaves the page at which they arrived."""
    return st.session_state.get("wanted_page")


def set_current_page(path: str) -> None:
    st.session_state["current_page"] = path


def current_page() -> str:
    """The path of the page that is being drawn."""
    return st.session_state.get("current_page", "")
