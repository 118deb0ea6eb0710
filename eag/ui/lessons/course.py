"""The way through the course: which lesson is open, where it resumes, and what comes next."""

from functools import partial
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

import streamlit as st

from eag.teaching.lesson import Lesson, lessons
from eag.ui.layout.heading import page_heading
from eag.ui.lessons.payloads import CourseStep, Progress
from eag.ui.state import controls, settings
from eag.ui.state.notices import notify
from eag.ui.web import addresses
from eag.ui.web.components import view

_PLACE = (settings.LESSON, settings.ANSWER, settings.SEED)
_PERSONAL = (*_PLACE, settings.FIGURE, settings.MOMENT, settings.FORMULA, settings.FORMULAS)


class OpenLesson(NamedTuple):
    name: str
    lesson: Lesson
    following: str | None  # the next lesson's name, if the visitor may go there


def own_predictions() -> set[str]:
    """The lessons in which this visitor has pressed the button: a link can hold an answer too."""
    return st.session_state.setdefault("own_predictions", set())


def enter_course() -> None:
    """The page will open on the first lesson, or where the learner has left."""
    st.session_state.pop("has_been_in_course", None)
    for setting in (settings.LESSON, settings.ANSWER, settings.FIGURE):
        setting.reset()


def _resume(place: str, found: dict[str, Lesson]) -> None:
    given = controls.allowed_texts(dict(parse_qsl(place[:400])))
    if given.get(settings.LESSON.name) in found:
        texts = {each.name: given[each.name] for each in _PLACE if each.name in given}
        controls.set_from_texts(texts, "note")
        st.session_state["has_resumed"] = True


def _forget() -> None:
    own_predictions().clear()
    for setting in _PERSONAL:
        setting.reset()


def _hear(found: dict[str, Lesson], action: object) -> None:
    may_resume = not (st.session_state.get("has_been_in_course") or controls.is_hidden("lesson"))
    match action:
        case {"lesson": str(wanted)} if wanted in found:
            settings.go_to_lesson(wanted)
        case {"resume": str(place)} if may_resume:
            _resume(place, found)
            st.session_state["has_been_in_course"] = True
        case {"forget": True}:
            _forget()


def _steer(found: dict[str, Lesson], name: str) -> None:
    changed = {each.name: str(each.get()) for each in _PLACE if each.get() != each.default()}
    is_named = {settings.LESSON, settings.ANSWER, settings.FIGURE} & {*controls.changed_settings()}
    # Only on arrival, or Back to the first lesson would lead forward again.
    if is_named:
        st.session_state["has_been_in_course"] = True
    progress = Progress(
        steps=[
            CourseStep(name=key, title=each.title, part=each.part) for key, each in found.items()
        ],
        current=[*found].index(name),
        place=urlencode({settings.LESSON.name: name} | changed) if changed else "",
        mayResume=not st.session_state.get("has_been_in_course"),
        hasQuestion=bool(found[name].answers),
        canMove=not controls.is_hidden("lesson"),
        address=addresses.page_url_for_others(),
    )
    view("lessons/course", progress, key="course_view", on_action=partial(_hear, found))


def open_lesson() -> OpenLesson:
    """Draws the chosen lesson's title, with the course's progress beside it."""
    found, faults = lessons()
    names = [*found]
    if settings.LESSON.get() not in found:
        faults.append(f"There is no lesson “{settings.LESSON.get()}” here, so the first is shown.")
        settings.go_to_lesson(names[0])
    for fault in faults:
        notify(fault)
    name = settings.LESSON.get()
    with page_heading(found[name].title):
        _steer(found, name)
        if st.session_state.pop("has_resumed", False):
            st.toast("This is where you left the course.")
    following = None if controls.is_hidden("lesson") else dict(pairwise(names)).get(name)
    return OpenLesson(name, found[name], following)
