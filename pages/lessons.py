"""Lessons: handle a figure, predict, run the experiment, and see why."""

import streamlit as st

from eag.ui.lessons import course, figures, panel

opened = course.open_lesson()
lesson = opened.lesson
with st.container(key="lesson_introduction"):
    if lesson.introduction:
        st.markdown(lesson.introduction)
with st.container(key="lesson_figure"):
    figures.draw(lesson)
with st.container(key="lesson_question"):
    predicted = panel.prediction(opened)
with st.container(key="lesson_result"):
    with st.container():
        result = panel.experiment(lesson, predicted) if predicted else None
    panel.note(opened, predicted, result)
    if result or not lesson.answers:
        panel.ways_on(opened)
