"""The runs that a class is waiting for. The file says what they are, so a restart loses none."""

import json
import re
import sqlite3
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from eag.algorithms.parameters import Stop
from eag.classes import activities
from eag.classes.activities import CHALLENGE, RACE, VOTE, Activity, parameters_of
from eag.classes.payloads import Experiment
from eag.classes.standings import Entry, entries_of, standing
from eag.errors import InputError
from eag.experiments.running.computation import SLICE_SECONDS
from eag.experiments.running.tasks import Task
from eag.plots.teaching import lesson_figure
from eag.sources import catalogue
from eag.sources.families import from_recipe
from eag.sources.puzzles import is_puzzle_recipe
from eag.teaching.lesson import lessons
from eag.teaching.lesson_runs import runs_of

RUNS = 20  # of an entry; as many fresh ones follow
RACERS, FURTHER_RACES = ("eag", "hga"), 200
MOST_SECONDS = 10  # for one run: a formula may be very slow, and others are waiting
_LINK = re.compile(r"\[([^]]*)\]\([^)]*\)")  # in Markdown, which a class's pages do not draw

Save = Callable[[sqlite3.Connection], object]


class Work(NamedTuple):
    key: tuple[str, int]
    do: Callable[[], Generator[None, None, Save]]  # in slices; it returns what keeps the result


def waiting_work(db: sqlite3.Connection, code: str) -> Iterator[Work]:
    shown = activities.on_show(db, code)
    if shown and shown.kind == VOTE and not (shown.is_open or shown.result):
        yield Work(("result", shown.id), partial(_experiment, shown))
    if shown and shown.kind == RACE and not (shown.is_open or shown.result):
        yield Work(("result", shown.id), partial(_further_races, shown))
    for activity in activities.all_of(db, code):
        entries = entries_of(db, activity.id) if activity.kind != VOTE else []
        waiting = [entry for entry in entries if entry.is_waiting]
        for entry in waiting:
            yield Work(("sizes", entry.id), partial(_score, activity, entry, "sizes"))
        # A waiting entry may yet become its student's best.
        if activity.kind == CHALLENGE and not (activity.is_open or waiting):
            for entry in (it for it in standing(entries) if not (it.fresh or it.fault)):
                yield Work(("fresh", entry.id), partial(_score, activity, entry, "fresh"))


def _races(activity: Activity, seeds: Iterable[int]) -> list[Task]:
    graph, stop = from_recipe(activity.setup["graph"]), Stop(budget=activity.setup["budget"])
    return [Task(graph, racer, stop=stop, seed=seed) for seed in seeds for racer in RACERS]


def _tasks(activity: Activity, entry: Entry, column: str) -> list[Task]:
    name, stop = activity.setup["graph"], Stop(budget=activity.setup["budget"])
    if activity.kind == RACE:
        return _races(activity, [entry.settings["seed"]])
    parameters = parameters_of(entry.settings)
    graph = from_recipe(name) if is_puzzle_recipe(name) else catalogue.get(name)
    task = Task(graph, "formula" if parameters.formula else "eag", parameters, stop)
    first = activity.setup["seed"] + (RUNS if column == "fresh" else 0)
    return replace(task, seed=first).repeated(RUNS)


def _sizes(tasks: Sequence[Task]) -> Generator[None, None, list[int]]:
    sizes = []
    for task in tasks:
        run = task.start()
        while not run.advance(seconds=SLICE_SECONDS).done:
            if run.seconds > MOST_SECONDS:
                raise InputError(f"It is too slow: a run may take {MOST_SECONDS} s.")
            yield
        sizes.append(run.size)
        yield
    return sizes


def _saving(table: str, column: str, value: Any, row: int) -> Save:
    return lambda db: db.execute(f"UPDATE {table} SET {column} = ? WHERE id = ?", [value, row])


def _score(activity: Activity, entry: Entry, column: str) -> Generator[None, None, Save]:
    try:
        sizes = yield from _sizes(_tasks(activity, entry, column))
    except InputError as error:
        return _saving("entries", "fault", str(error), entry.id)
    return _saving("entries", column, json.dumps(sizes), entry.id)


def _further_races(activity: Activity) -> Generator[None, None, Save]:
    sizes = yield from _sizes(_races(activity, range(1, FURTHER_RACES + 1)))
    leads = [one - other for one, other in zip(sizes[::2], sizes[1::2], strict=True)]
    return _saving("activities", "result", json.dumps({"leads": leads}), activity.id)


def _experiment(activity: Activity) -> Generator[None, None, Save]:
    lesson = lessons()[0].get(activity.setup["lesson"])
    gone = "This lesson's file has changed or gone since the vote, so its experiment cannot be run."
    result = Experiment(measured=-1, explanation=gone, figure=None)
    if lesson and [it.text for it in lesson.answers] == activity.setup["answers"]:
        runs = runs_of(lesson, 1)
        yield from runs.parts()[0]
        outcomes = runs.by_arm()
        measures = lesson.figures(outcomes)
        measured = lesson.measured(measures)
        result = Experiment(
            measured=lesson.answers.index(measured) if measured else -1,
            explanation=_LINK.sub(r"\1", lesson.explanation.format(**measures))
            if measured and measured.expected
            else "",
            figure=lesson_figure(lesson, outcomes)[0],
        )
    return _saving("activities", "result", json.dumps(result), activity.id)
