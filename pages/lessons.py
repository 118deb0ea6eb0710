"""Lessons: handle a figure, predict, run the experiment, and see why."""

import streamlit as st

from eag.ui.lessons import figures, panel

lesson, following = panel.pick()
st.markdown(lesson.introduction)
with st.container(key="lesson_figure"):
    figures.draw(lesson)
with st.container(key="lesson_question"):
    predicted = panel.prediction(lesson)
if predicted:
    with st.container(key="lesson_result"):
        panel.experiment(lesson, predicted, following)
