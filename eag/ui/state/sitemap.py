"""The pages, and the settings on which each depends."""

from typing import Any, NamedTuple

import streamlit as st

from eag.folders import bundled
from eag.ui.state import settings as s
from eag.ui.state.controls import Setting


class Page(NamedTuple):
    title: str
    script: str
    settings: tuple[Setting[Any], ...]


_GRAPH = (s.GRAPH, s.COMPLEMENT)
_STEPS = (*_GRAPH, s.LAMBDA, s.BETA, s.ALPHA, s.DELTA, s.POPULATION, s.SEED, s.READING, *s.SWITCHES)
_RUN = (*_STEPS, s.BUDGET, s.MIMIC_POPULATION, s.WITHOUT, s.FORMULA)
_RACE = (s.RUNS, s.AXIS, s.SCALE, s.TARGET)
_TUNED = (s.LAMBDA, s.BETA, s.ALPHA, s.DELTA)
_LIVE = (s.LIVE, s.LIVE_CLAIMS, s.LOOK_ALIKES)

# By path.
PAGES = {
    "": Page("Compare", "compare", (*_RUN, *_RACE, s.SECONDS, s.RACERS)),
    "inside": Page("Inside a run", "inside", (*_RUN, s.ALGORITHM, s.FORK)),
    "steps": Page("Step by step", "steps", (*_STEPS, s.MODE, s.FORK, s.QUIZ)),
    "lessons": Page("Lessons", "lessons", (s.LESSON, s.ANSWER, s.SEED)),
    "invent": Page(
        "Invent", "invent", (*_STEPS, s.BUDGET, *_RACE, s.FORMULA, s.FORMULAS, s.OPERATORS)
    ),
    "parameters": Page(
        "Parameters", "parameters", (*_RUN, s.RUNS, s.ALGORITHM, s.ROWS, s.COLUMNS, s.SHAPE)
    ),
    "tune": Page(
        "Tune", "tune", (*(it for it in _RUN if it not in _TUNED), s.RUNS, s.ALGORITHM, s.ELSEWHERE)
    ),
    "paper": Page("Paper", "paper", (s.READING, s.RUNS, s.SEED, s.TABLE, s.BENCHMARKS, *_LIVE)),
    "graphs": Page("Graphs", "graphs", _GRAPH),
    "class": Page("Class", "classroom", (s.CLASS_CODE,)),
}


def streamlit_page(path: str) -> Any:
    page = PAGES[path]
    script = bundled("pages") / f"{page.script}.py"
    return st.Page(script, title=page.title, url_path=path or None, default=not path)


def settings_in_use(path: str) -> list[Setting[Any]]:
    """The formula counts only where it is among the algorithms."""
    own = PAGES[path].settings
    chosen = s.RACERS.get() if s.RACERS in own else [s.ALGORITHM.get()]
    has_formula = s.FORMULAS in own or "formula" in chosen
    return [setting for setting in own if has_formula or setting is not s.FORMULA]


def set_current_page(path: str) -> None:
    st.session_state["current_page"] = path


def current_page() -> str:
    """The path of the page that is being drawn."""
    return st.session_state.get("current_page", "")
