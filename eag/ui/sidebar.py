"""The sidebar that every page shares."""

import streamlit as st

from eag.algorithms.parameters import READINGS
from eag.ui import graph_choice, linked, settings

_ALPHA_STEPS = (0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)


def draw() -> None:
    with st.sidebar:
        graph_choice.picker()
        settings.LAMBDA.slider(
            step=0.05, help="How far p moves towards the parents each generation."
        )
        settings.BETA.slider(
            step=0.05,
            help="Each bit is drawn from p with chance β, or else copied from the parent.",
        )
        settings.ALPHA.widget(
            st.select_slider,
            options=sorted({*_ALPHA_STEPS, settings.ALPHA.get()}),
            format_func="{:g}".format,
        )
        settings.DELTA.slider(help="A phase starts from sets 1 to Δ larger than the best clique.")
        st.button("Paper's settings", on_click=settings.reset_to_paper, width="stretch")
        with st.expander("More settings"):
            _rare_controls()


def _rare_controls() -> None:
    if (population := settings.POPULATION.get()) % 2:
        settings.POPULATION.set(population + 1)
        linked.notify(f"N must be even, so {population + 1} is used in place of {population}.")
    settings.POPULATION.slider(step=2)
    settings.BUDGET.box(step=1_000)
    settings.RUNS.slider()
    settings.SEED.box()
    settings.AXIS.select()
    chosen = settings.READING.select(
        then=settings.follow_reading,
        help="*printed* follows the paper's steps to the letter. *reconstructed* is a guess at "
        "the authors' program. A reading sets the three switches below.",
    )
    reading = READINGS[chosen]
    settings.ENLARGE.slider(fallback=reading.enlarge)
    settings.KEEP_BEST.toggle(fallback=reading.keep_best)
    settings.TIE_WINNER.select(fallback=reading.ties)
