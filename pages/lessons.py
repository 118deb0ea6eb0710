"""Lessons: predict, run the experiment, and see why."""

import streamlit as st

from eag.algorithms.parameters import Parameters
from eag.graphs.source import load
from eag.ui.panels import lessons, steps
from eag.ui.state import settings

lesson, following = lessons.pick()
st.subheader(lesson.title, anchor=False)
st.markdown(lesson.introduction)
if lesson.playground:
    with st.container(key="lesson_playground"):
        steps.playground(load(lesson.playground), Parameters.alpha, settings.SEED.get())
if predicted := lessons.prediction(lesson):
    lessons.experiment(lesson, predicted, following)
