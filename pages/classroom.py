"""Class: open one or join one. classroom/classroom.js does the rest, over classroom/routes.py."""

import streamlit as st

from eag.classes.activities import LEAST_BUDGET, MOST_BUDGET
from eag.classes.homework import lessons_with_notes
from eag.classes.payloads import ClassPage
from eag.experiments.paper.published import STUDIED_GRAPH
from eag.sources import catalogue
from eag.sources.puzzles import KINDS, puzzle_from
from eag.teaching.chances import EXAMPLES
from eag.teaching.lesson import lessons, lessons_with_questions
from eag.ui.classroom.invitations import InvitationFeed, likely_roots
from eag.ui.state import settings
from eag.ui.web import feeds
from eag.ui.web.components import view

# The teacher's key leaves the address at once: that may be on a projector.
if "key" in st.query_params:
    st.session_state["teachers_key"] = st.query_params.pop("key")[:100]
numbered = {
    name: f"{number}. {lesson.title}"
    for number, (name, lesson) in enumerate(lessons()[0].items(), 1)
}
assignable = lessons_with_notes()
parts: dict[str, list[str]] = {}
for name, lesson in assignable.items():
    parts.setdefault(lesson.part, []).append(name)
puzzles = [
    [recipe, puzzle_from(recipe).title]
    for kind in KINDS.values()
    for recipe in kind.examples.values()
]
page = ClassPage(
    code=settings.CLASS_CODE.get(),
    key=st.session_state.get("teachers_key", ""),
    invitations=feeds.held("invitations", None, InvitationFeed).token,
    addresses=likely_roots(),
    lessons=[[name, numbered[name]] for name in lessons_with_questions()],
    homework=[[",".join(names), f"All of “{part}”"] for part, names in parts.items()]
    + [[name, numbered[name]] for name in assignable],
    graphs=[[name, name] for name in catalogue.BENCHMARKS] + puzzles,
    graph=STUDIED_GRAPH,
    budgets=[LEAST_BUDGET, MOST_BUDGET],
    formulas=[[*each] for each in EXAMPLES.items()],
)


def note_code(action: object) -> None:
    """The address names the class that this browser is in, for Share and for a reload."""
    match action:
        case {"code": str(code)}:
            st.session_state.pop("teachers_key", None)
            settings.CLASS_CODE.set(settings.CLASS_CODE.parse(code))


view("classroom/classroom", page, key="class_view", on_action=note_code)
