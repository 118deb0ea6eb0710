"""A lesson on the page: predict, run, compare."""

from collections import Counter
from itertools import pairwise

import streamlit as st

from eag.experiments.curves import mean_curve, repair_grid
from eag.experiments.inference import summarise
from eag.experiments.outcomes import Outcome
from eag.experiments.sentences import listed, with_margin
from eag.experiments.study import Study
from eag.experiments.tasks import Task
from eag.plots.convergence import convergence_figure
from eag.plots.distributions import histogram_figure
from eag.plots.styles import STYLES, Figure, SeriesStyle
from eag.reports.snippets import Snippets, solving
from eag.teaching.lesson import Answer, Lesson, lessons
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.state import controls, settings
from eag.ui.state.notices import notify
from eag.ui.text import plain, table
from eag.ui.web.components import chart


def pick() -> tuple[Lesson, str | None]:
    """The chosen lesson, and the name of the one after it."""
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
    return found[name], dict(pairwise(names)).get(name)


def prediction(lesson: Lesson) -> Answer | None:
    """The visitor's answer, once they have asked for the experiment."""
    texts, given = [each.text for each in lesson.answers], settings.ANSWER.get()
    made = 1 <= given <= len(texts)
    st.markdown(f"**Predict: {lesson.question}**")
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


def _styles(lesson: Lesson) -> dict[str, SeriesStyle]:
    """An arm wears its algorithm's colour, in another shade if an earlier arm already does."""
    seen: Counter[str] = Counter()
    styles = {}
    for name, arm in lesson.arms.items():
        styles[name] = STYLES[arm.algorithm].variant(seen[arm.algorithm])._replace(title=arm.label)
        seen[arm.algorithm] += 1
    return styles


def _figure(lesson: Lesson, outcomes: dict[str, list[Outcome]]) -> tuple[Figure, str]:
    styles = _styles(lesson)
    if lesson.chart == "sizes":
        sizes = {styles[name]: [each.size for each in them] for name, them in outcomes.items()}
        caption = f"Where each of the {lesson.runs} runs ended."
        return histogram_figure(sizes, "Final clique size", "runs"), caption
    curves = {
        name: mean_curve(them, "repairs", repair_grid(them[0].steps))
        for name, them in outcomes.items()
    }
    caption = f"The mean of {lesson.runs} runs, ± one standard deviation within their range."
    return convergence_figure(curves, axis="repairs", best_known=None, styles=styles), caption


def _result(lesson: Lesson, predicted: Answer, study: Study) -> None:
    outcomes = lesson.outcomes(settings.SEED.get(), study.finished())
    figures = lesson.figures(outcomes)
    measured = lesson.measured(figures)
    left, right = st.columns(2)
    with left:
        figure, caption = _figure(lesson, outcomes)
        chart(figure, "lesson", "340px")
        graphs = dict.fromkeys(task.graph.name for task in study.tasks)
        st.caption(plain(f"{caption} On {listed([*graphs])}."))
    with right:
        found = measured.text if measured else "None of these"
        if measured == predicted:
            st.success(f"**As you predicted.** The runs say: “{found}”.")
        else:
            st.info(f"**Not what you predicted.** The runs say: “{found}”.")
        if measured and measured.expected:
            st.markdown(lesson.explanation.format(**figures))
        else:
            st.markdown(
                "These seeds gave an unusual result, as chance sometimes does: try new ones."
            )
        summaries = {
            name: summarise([each.size for each in them]) for name, them in outcomes.items()
        }
        table(
            {
                "": lesson.arms[name].label,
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
    if not handle.complete:
        progress.follow(handle, "The experiment", st.empty)
        return
    _result(lesson, predicted, handle.computation)
    with st.container(horizontal=True):
        st.button("Again with new seeds", on_click=settings.new_seeds, args=[lesson.runs])
        if following and not controls.is_hidden("lesson"):
            st.button(
                "Next lesson", type="primary", on_click=settings.go_to_lesson, args=[following]
            )
