"""Lessons: predict, run the experiment, and see why."""

import streamlit as st

from eag.algorithms.parameters import Parameters
from eag.graphs.source import load
from eag.ui import lesson_view, settings, stepping

lesson, following = lesson_view.pick()
st.subheader(lesson.title, anchor=False)
st.markdown(lesson.introduction)
if lesson.playground:
    with st.container(key="lesson_playground"):
        stepping.playground(load(lesson.playground), Parameters.alpha, settings.SEED.get())
if predicted := lesson_view.prediction(lesson):
    lesson_view.experiment(lesson, predicted, following)
