"""Lessons: handle a figure, predict, run the experiment, and see why."""

import streamlit as st

from eag.ui.panels import lesson_figures, lessons

lesson, following = lessons.pick()
st.markdown(lesson.introduction)
with st.container(key="lesson_figure"):
    lesson_figures.draw(lesson)
with st.container(key="lesson_question"):
    predicted = lessons.prediction(lesson)
if predicted:
    with st.container(key="lesson_result"):
        lessons.experiment(lesson, predicted, following)
