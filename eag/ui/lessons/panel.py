"""A lesson on the page: predict, run, compare, and write it down."""

from functools import partial

import streamlit as st

from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import summarise
from eag.experiments.statistics.sentences import listed, with_margin
from eag.plots.teaching import lesson_figure
from eag.reports.snippets import Snippets, solving
from eag.teaching.lesson import Answer, Lesson
from eag.teaching.lesson_runs import BitRuns, GraphRuns, runs_of
from eag.teaching.tournament import RUNS
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.lessons.course import OpenLesson, own_predictions
from eag.ui.lessons.payloads import LessonNote, LessonResult
from eag.ui.shared.page.text import plain, table
from eag.ui.shared.payloads import Arrival
from eag.ui.state import controls, settings
from eag.ui.state.sitemap import go_to
from eag.ui.web.components import button, chart, view


def _predict(name: str, texts: list[str], radio_key: str) -> None:
    """The choice is read now, as it may have changed since the button was drawn."""
    if choice := st.session_state.get(radio_key):
        settings.ANSWER.set(texts.index(choice) + 1)
        own_predictions().add(name)


def prediction(opened: OpenLesson) -> Answer | None:
    """The visitor's answer, once they have asked for the experiment."""
    name, lesson, _ = opened
    if not lesson.answers:
        return None
    texts, given = [each.text for each in lesson.answers], settings.ANSWER.get()
    made = 1 <= given <= len(texts)
    radio_key = f"prediction_{name}_{given}"
    st.markdown(f"**Make a prediction.** {lesson.question}")
    with st.container(horizontal=True, vertical_alignment="center"):
        choice = st.radio(
            "Your prediction",
            texts,
            given - 1 if made else None,
            key=radio_key,
            disabled=made,
            horizontal=True,
            label_visibility="collapsed",
        )
        if not made:
            predict = partial(_predict, name, texts, radio_key)
            button("Run the experiment", predict, type="primary", disabled=choice is None)
    return lesson.answers[given - 1] if made else None


def _grounds(lesson: Lesson, runs: GraphRuns | BitRuns) -> str:
    if problem := lesson.problem:
        return f"They searched {problem.title}."
    graphs = dict.fromkeys(task.graph.name for task, _ in runs.finished())
    return f"{'The graphs are' if len(graphs) > 1 else 'The graph is'}: {listed([*graphs])}."


def _result(lesson: Lesson, predicted: Answer, runs: GraphRuns | BitRuns) -> LessonResult:
    outcomes = runs.by_arm()
    figures = lesson.figures(outcomes)
    measured = lesson.measured(figures)
    found = measured.text if measured else "None of these"
    verdict = "As you predicted" if measured == predicted else "Not what you predicted"
    with st.container(key="lesson_verdict"):
        st.markdown(f"**{verdict}.** The runs say: “{found}”.")
    left, right = st.columns(2)
    with left:
        figure, caption = lesson_figure(lesson, outcomes)
        chart(figure, "lesson", "340px")
        st.caption(plain(f"{caption} {_grounds(lesson, runs)}"))
    titles, rows = ["Runs of", "Mean ± its error", "Best"], []
    for name, arm in lesson.arms.items():
        summary = summarise([each.size for each in outcomes[name]])
        rows.append([arm.label, with_margin(summary.mean, summary.margin), str(summary.best)])
    with right:
        if measured and measured.expected:
            st.markdown(lesson.explanation.format(**figures))
        else:
            st.markdown("By chance, these runs gave an unusual result. Run it again.")
        table(dict(zip(titles, row, strict=True)) for row in rows)
    seed = settings.SEED.get()
    return LessonResult(measured=found, seed=seed, table=[titles, *rows], figure=figure)


def _code(lesson: Lesson, firsts: list[Task]) -> Snippets:
    arms = zip(lesson.arms.values(), firsts, strict=True)
    shell, python = zip(
        *(solving(arm.graph, False, [task], lesson.runs, {}) for arm, task in arms), strict=True
    )
    return Snippets("\n".join(shell), "\n\n".join(python).replace("\nimport eag\n", ""))


def experiment(lesson: Lesson, predicted: Answer) -> LessonResult | None:
    """Returns what the notes keep of it, once it is complete."""
    seed = settings.SEED.get()
    firsts = [arm[0] for arm in lesson.tasks(seed).values()]
    handle = handles.start(
        "The experiment",
        firsts,
        (lesson.runs, seed, [*lesson.arms.items()]),
        lambda known: runs_of(lesson, seed, known, handles.STUDIED),
    )
    handle.wait(0 if handle.cancelled else 0.3)
    if firsts:
        downloads.offer(handle.computation.finished, code=lambda: _code(lesson, firsts))
    is_complete = handle.complete
    view("shared/teaching/arrival", Arrival(id=handle.id, complete=is_complete), key="arrival_view")
    if is_complete:
        return _result(lesson, predicted, handle.computation)
    progress.follow(handle, "The experiment")
    return None


def note(opened: OpenLesson, predicted: Answer | None, result: LessonResult | None) -> None:
    name, lesson, _ = opened
    data = LessonNote(
        name=name,
        title=lesson.title,
        question=lesson.question,
        prediction=predicted.text if predicted else "",
        answer=settings.ANSWER.get(),
        isOwn=predicted is not None and name in own_predictions(),
        result=result,
        prompt=lesson.write,
        isDue=result is not None or not lesson.answers,
    )
    view("lessons/note", data, key="note_view")


def ways_on(opened: OpenLesson) -> None:
    _, lesson, following = opened
    runs = RUNS if lesson.figure == "tournament" else lesson.runs * bool(lesson.answers)
    with st.container(horizontal=True):
        if following:
            button("Next lesson", partial(settings.go_to_lesson, following), type="primary")
        if runs:
            button("Run it again", partial(settings.new_seeds, runs))
        if lesson.figure == "recap" and not controls.is_hidden("pages"):
            to_invent = partial(go_to, "invent")
            button("Invent an operator", to_invent, type="secondary" if following else "primary")
            button("Watch it solve puzzles", partial(go_to, "puzzles"))
