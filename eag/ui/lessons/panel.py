"""A lesson on the page: predict, run, compare."""

from itertools import pairwise

import streamlit as st

from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import summarise
from eag.experiments.statistics.sentences import listed, with_margin
from eag.plots.teaching import lesson_figure
from eag.reports.snippets import Snippets, solving
from eag.teaching.lesson import Answer, Lesson, lessons
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.layout.heading import page_heading
from eag.ui.lessons.payloads import CourseStep, Progress
from eag.ui.shared.payloads import Arrival
from eag.ui.shared.text import plain, table
from eag.ui.state import controls, settings
from eag.ui.state.notices import notify
from eag.ui.web.components import chart, view


def pick() -> tuple[Lesson, str | None]:
    """The chosen lesson, under its title and the course's progress; and the name of the next."""
    found, faults = lessons()
    names = [*found]
    if settings.LESSON.get() not in found:
        faults.append(f"There is no lesson “{settings.LESSON.get()}” here, so the first is shown.")
        settings.go_to_lesson(names[0])
    for fault in faults:
        notify(fault)
    titles = {name: plain(f"{at}. {found[name].title}") for at, name in enumerate(names, 1)}
    with st.sidebar:
        name = settings.LESSON.widget(
            st.radio, options=names, format_func=titles.get, then=settings.ANSWER.reset
        )
    with page_heading(found[name].title):
        if not controls.is_hidden("lesson"):
            _progress(found, name)
    return found[name], dict(pairwise(names)).get(name)


def _progress(found: dict[str, Lesson], name: str) -> None:
    steps = [CourseStep(name=key, title=it.title, opening=it.opening) for key, it in found.items()]
    data = Progress(steps=steps, current=[*found].index(name), answered=settings.ANSWER.get() > 0)
    wanted = view("lessons/course", data, key="course_view")
    if isinstance(wanted, str) and wanted in found:
        settings.go_to_lesson(wanted)
        st.rerun()


def prediction(lesson: Lesson) -> Answer | None:
    """The visitor's answer, once they have asked for the experiment."""
    texts, given = [each.text for each in lesson.answers], settings.ANSWER.get()
    made = 1 <= given <= len(texts)
    st.markdown(f"**Make a prediction.** {lesson.question}")
    with st.container(horizontal=True, vertical_alignment="center"):
        choice = st.radio(
            "Your prediction",
            texts,
            given - 1 if made else None,
            key=f"prediction_{settings.LESSON.get()}_{given}",
            disabled=made,
            horizontal=True,
            label_visibility="collapsed",
        )
        if not made:
            st.button(
                "Run the experiment",
                type="primary",
                disabled=choice is None,
                on_click=settings.ANSWER.set,
                args=[texts.index(choice) + 1 if choice else 0],
            )
    return lesson.answers[given - 1] if made else None


def _result(lesson: Lesson, predicted: Answer, study: Study) -> None:
    outcomes = lesson.outcomes(settings.SEED.get(), study.finished())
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
        graphs = dict.fromkeys(task.graph.name for task in study.tasks)
        noun = "graphs" if len(graphs) > 1 else "graph"
        st.caption(plain(f"{caption} They ran on the {noun} {listed([*graphs])}."))
    with right:
        if measured and measured.expected:
            st.markdown(lesson.explanation.format(**figures))
        else:
            st.markdown(
                "By chance, these runs gave an unusual result. Run them again with new seeds."
            )
        summaries = {
            name: summarise([each.size for each in them]) for name, them in outcomes.items()
        }
        table(
            {
                "Runs of": lesson.arms[name].label,
                "Mean ± 95%": with_margin(it.mean, it.margin),
                "Best": str(it.best),
            }
            for name, it in summaries.items()
        )


def _code(lesson: Lesson, firsts: list[Task]) -> Snippets:
    arms = zip(lesson.arms.values(), firsts, strict=True)
    shell, python = zip(
        *(solving(arm.graph, False, [task], lesson.runs, {}) for arm, task in arms), strict=True
    )
    return Snippets("\n".join(shell), "\n\n".join(python).replace("\nimport eag\n", ""))


def experiment(lesson: Lesson, predicted: Answer, following: str | None) -> None:
    arms = lesson.tasks(settings.SEED.get()).values()
    tasks = [task for arm in arms for task in arm]
    firsts = [arm[0] for arm in arms]
    handle = handles.start(
        "The experiment", firsts, lesson.runs, lambda known: Study(tasks, known, handles.STUDIED)
    )
    handle.wait(0 if handle.cancelled else 0.3)
    downloads.offer(handle.computation.finished, code=lambda: _code(lesson, firsts))
    view("shared/arrival", Arrival(id=handle.id, complete=handle.complete), key="arrival_view")
    if not handle.complete:
        progress.follow(handle, "The experiment", st.empty)
        return
    _result(lesson, predicted, handle.computation)
    with st.container(horizontal=True):
        if following and not controls.is_hidden("lesson"):
            st.button(
                "Next lesson", type="primary", on_click=settings.go_to_lesson, args=[following]
            )
        st.button("Again with new seeds", on_click=settings.new_seeds, args=[lesson.runs])
