"""Invent: an operator as one formula, in a race against EA/G."""

import streamlit as st

from eag.errors import InputError
from eag.ui.compare import report
from eag.ui.compare.race import live_race
from eag.ui.invent import formula_editor
from eag.ui.layout.heading import page_heading
from eag.ui.shared.page.text import plain
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph
from eag.ui.state.racers import chosen_racers
from eag.ui.state.sitemap import go_to
from eag.ui.web.components import button


def look_inside() -> None:
    settings.ALGORITHM.set("formula")
    go_to("inside")


graph = current_graph()
with page_heading("Invent your own mutation"):
    if settings.OPERATORS.titles:
        settings.OPERATORS.pills(label_visibility="collapsed")
st.markdown(
    "EA/G makes new sets from a parent clique. A formula gives each vertex its chance to be in one."
)
formula_editor.draw(settings.task(graph), races=True)

# The frame would put an error above the editor, and push it from under the pointer.
errors = st.container(key="race_errors")
try:
    racers = chosen_racers()
    feed = live_race(racers)
    button("Look inside a run of your formula", look_inside)
    report.draw(feed, racers)
except InputError as error:
    errors.error(plain(str(error)))
