"""A formula's editor, with the chances that it gives in a real generation."""

from dataclasses import replace

import streamlit as st

from eag.algorithms.formulas.syntax import GUIDED_MUTATION, LONGEST, NAMES
from eag.errors import InputError
from eag.experiments.running.tasks import Task
from eag.teaching.chances import EXAMPLES, chances_of, sample_generation
from eag.teaching.payloads import Chances, Mistake
from eag.ui.invent.payloads import Editor
from eag.ui.jobs import handles
from eag.ui.state import settings as s
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.worked_out import worked_out


class _ChancesFeed(feeds.Feed):
    def __init__(self, task: Task) -> None:
        super().__init__()
        self.task = task

    def answer(self, query: feeds.Query) -> Chances | Mistake | None:
        sample = worked_out(("generation", self.task.key), sample_generation(self.task))
        text = query.get("formula", "")[: 2 * LONGEST]
        return chances_of(text, self.task, sample) if sample else None


def draw(task: Task, *, races: bool) -> None:
    """`task` is a run of EA/G."""
    handles.compile_for("editor", [task, replace(task, algorithm="formula")])
    feed = feeds.held("chances", (task.key, task.graph.name), lambda: _ChancesFeed(task))
    data = Editor(
        feed=feed.token,
        formula=s.FORMULA.get() if races else s.FIGURE.get() or GUIDED_MUTATION,
        ofEaG=GUIDED_MUTATION,
        examples=[[*each] for each in EXAMPLES.items()],
        meanings=[[*each] for each in NAMES.items()],
        kept=[[*each] for each in s.FORMULAS.get()] if races else [],
        races=races,
        refusal=st.session_state.get("formula_refusal", ""),
    )
    view("invent/formula", data, "invent_view" if races else "formula_figure", on_action=_hear)


def _hear(action: object) -> None:
    st.session_state["formula_refusal"] = ""
    try:
        _act(action)
    except InputError as error:
        st.session_state["formula_refusal"] = str(error)


def _act(action: object) -> None:
    match action:
        case {"keep": str(name), "formula": str(text)}:
            new = s.NamedFormula(name.strip(), s.FORMULA.parse(text))
            others = [each for each in s.FORMULAS.get() if each.name != new.name]
            s.FORMULAS.set(s.checked_formulas([*others, new]))
            s.FORMULA.set(new.text)
        case {"formula": str(text)}:
            s.FORMULA.set(s.FORMULA.parse(text))
        case {"drop": str(name)}:
            rest = tuple(each for each in s.FORMULAS.get() if each.name != name)
            s.FORMULAS.set(rest) if rest else s.FORMULAS.reset()
