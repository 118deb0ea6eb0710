"""The runs that a class is waiting for. The file says what they are, so a restart loses none."""

import json
import math
import re
import sqlite3
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from eag.algorithms.parameters import Stop
from eag.classes import activities
from eag.classes.activities import CHALLENGE, RACE, VOTE, Activity, parameters_of
from eag.classes.payloads import Experiment
from eag.classes.standings import Entry, entries_of, standing, waiting_entries
from eag.errors import InputError
from eag.experiments.running.computation import SLICE_SECONDS
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import compare
from eag.plots.teaching import lesson_figure
from eag.sources import catalogue
from eag.sources.families import from_recipe
from eag.sources.puzzles import is_puzzle_recipe
from eag.teaching.lesson import lessons
from eag.teaching.lesson_runs import runs_of

RUNS = 20  # of an entry; as many fresh ones follow
RACERS, FURTHER_RACES = ("eag", "hga"), 200
MOST_SECONDS = 10  # for one run: a formula may be very slow, and others are waiting
_SECONDS_A_RUN, _SECONDS_A_REPAIR = 0.001, 4e-6  # several times what a usual entry takes
_LINK = re.compile(r"\[([^]]*)\]\([^)]*\)")  # in Markdown, which a class's pages do not draw

Save = Callable[[sqlite3.Connection], object]


class Work(NamedTuple):
    key: tuple[str, int]
    # In slices; it returns what keeps the result. An entry's, if begun anew, keeps its whole runs.
    do: Callable[[], Generator[None, None, Save]]
    member: int | None = None  # whose entry it is
    usual_seconds: float = math.inf  # what takes longer gives way to other work


def _scoring(activity: Activity, entry: Entry, column: str) -> Work:
    seconds = RUNS * (_SECONDS_A_RUN + _SECONDS_A_REPAIR * activity.setup["budget"])
    do = partial(_score, activity, entry, column, [])
    return Work((column, entry.id), do, entry.member, seconds if entry.member else math.inf)


def _final_work(db: sqlite3.Connection, challenge: Activity) -> Iterator[Work]:
    entries = entries_of(db, challenge.id)
    # A waiting entry may yet become its student's best.
    undecided = {entry.member for entry in entries if entry.is_waiting}
    decided = [entry for entry in standing(entries) if entry.member not in undecided]
    to_rerun = [entry for entry in decided if not (entry.fresh or entry.fault)]
    yield from (_scoring(challenge, entry, "fresh") for entry in to_rerun)
    pending = undecided | {entry.member for entry in to_rerun}
    if None not in pending and (challenge.result or {}).get("pending") != len(pending):
        rerun = [entry for entry in decided if entry.fresh]
        key = f"verdict without {len(pending)}", challenge.id
        yield Work(key, partial(_verdict, challenge, rerun, len(pending)))


def waiting_work(db: sqlite3.Connection, code: str) -> Iterator[Work]:
    for activity in activities.unsettled(db, code):
        if activity.kind == VOTE:
            yield Work(("result", activity.id), partial(_experiment, activity))
        for entry in waiting_entries(db, activity.id):
            yield _scoring(activity, entry, "sizes")
        if activity.kind == RACE and not (activity.is_open or activity.result):
            yield Work(("result", activity.id), partial(_further_races, activity))
        if activity.kind == CHALLENGE and not activity.is_open:
            yield from _final_work(db, activity)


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


def _sizes(tasks: Sequence[Task], sizes: list[int]) -> Generator[None, None, list[int]]:
    """Adds to the `sizes` of the first tasks."""
    for task in tasks[len(sizes) :]:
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


def _score(
    activity: Activity, entry: Entry, column: str, sizes: list[int]
) -> Generator[None, None, Save]:
    try:
        yield from _sizes(_tasks(activity, entry, column), sizes)
    except InputError as error:
        return _saving("entries", "fault", str(error), entry.id)
    return _saving("entries", column, json.dumps(sizes), entry.id)


def clearly_better(
    entrants: Mapping[str, Sequence[int]], papers: Sequence[int], pending: int = 0
) -> list[str]:
    """By the rule of every race, with all the entrants as one family, the `pending` ones too."""
    pairs = {name: (sizes, papers) for name, sizes in entrants.items()}
    return [name for name, each in compare(pairs, pending).items() if each.verdict == "better"]


def _verdict(
    challenge: Activity, rerun: Sequence[Entry], pending: int
) -> Generator[None, None, Save]:
    papers = next((entry.fresh for entry in rerun if entry.member is None), None)
    entrants = {str(entry.id): entry.fresh for entry in rerun if entry.member and papers}
    for name, sizes in entrants.items():  # each pair's tests are cached, so the family is quick
        clearly_better({name: sizes}, papers or ())
        yield
    better = [*map(int, clearly_better(entrants, papers or (), pending))]
    result = {"better": better, "pending": pending, "isFinal": not pending}
    return _saving("activities", "result", json.dumps(result), challenge.id)


def _further_races(activity: Activity) -> Generator[None, None, Save]:
    sizes = yield from _sizes(_races(activity, range(1, FURTHER_RACES + 1)), [])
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
