"""Lessons, read from TOML files: a question, an experiment, and answers that the runs decide."""

import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from statistics import mean
from types import SimpleNamespace
from typing import Any, NamedTuple

from simpleeval import InvalidExpression, simple_eval

from eag.algorithms.parameters import Parameters, Stop, check_choice, check_number
from eag.algorithms.registry import EVOLUTIONARY, algorithm_for
from eag.bitstrings.formula import chances_from
from eag.errors import InputError
from eag.experiments.paper.published import paper_means
from eag.experiments.running.outcomes import Finished, Outcome
from eag.experiments.running.tasks import Task
from eag.sources.loading import load
from eag.teaching.problems import PROBLEMS, Problem

_BUILT_IN = Path(__file__).with_name("lessons")
_TRIAL = SimpleNamespace(mean=1.0, best=1, worst=1, phases=1.0, hits=1.0, wins=1.0, paper=1.0)
# What a lesson can open on, and the graph for it if the file names none; "" is its first arm's.
FIGURES = {
    "puzzle": "queens-n4",
    "clique": "first-clique",
    "playground": "first-clique",
    "repair": "first-clique",
    "model": "stepping-stones",
    "mutation": "stepping-stones",
    "brood": "stepping-stones",
    "loop": "stepping-stones",
    "learning": "",
    "phases": "",
    "degrees": "",
    "duel": "",
    "readings": "",
    "formula": "stepping-stones",
}
FIGURES_WITHOUT_GRAPH = ("evolution", "problems", "tournament", "recap")
_FURTHER_PART = "More lessons"
_CROSSOVER = "(a+b)/2"


class Arm(NamedTuple):
    """One of the things that a lesson compares."""

    label: str
    graph: str  # empty if it has a problem in its place
    algorithm: str
    parameters: Parameters
    stop: Stop
    problem: str = ""  # a key of PROBLEMS


class Answer(NamedTuple):
    text: str
    when: str  # a condition on the arms' figures, such as "high.mean > low.mean + 1"
    expected: bool = False  # the one that the explanation is written for

    def is_true(self, figures: Mapping[str, SimpleNamespace]) -> bool:
        try:
            return bool(simple_eval(self.when, names=figures))
        except ArithmeticError:  # such as a ratio to no hits at all
            return False


@dataclass(frozen=True)
class Lesson:
    title: str
    introduction: str
    question: str  # empty, as are the next three, in a lesson without an experiment
    answers: tuple[Answer, ...]
    explanation: str  # may quote figures, as in {high.mean:.1f}
    arms: Mapping[str, Arm]
    runs: int = 20
    chart: str = "curves"
    target: int = 0  # the size that counts as a hit
    figure: str = ""
    figure_graph: str = ""
    write: str = ""  # asks for a sentence in the learner's notes
    part: str = ""  # of the course, by its title
    opening: bool = False  # without a `part`: whether it joins the first

    @property
    def problem(self) -> Problem | None:
        """What its arms search, if that is no graph."""
        return next((PROBLEMS[arm.problem]() for arm in self.arms.values() if arm.problem), None)

    def tasks(self, seed: int) -> dict[str, list[Task]]:
        return {
            name: Task(load(arm.graph), arm.algorithm, arm.parameters, arm.stop, seed).repeated(
                self.runs
            )
            for name, arm in self.arms.items()
            if arm.graph
        }

    def outcomes(self, seed: int, finished: Finished) -> dict[str, list[Outcome]]:
        by_key = {task.key: outcome for task, outcome in finished}
        return {
            name: [by_key[task.key] for task in tasks] for name, tasks in self.tasks(seed).items()
        }

    def figures(self, outcomes: Mapping[str, list[Outcome]]) -> dict[str, SimpleNamespace]:
        figures = {}
        for name, arm in self.arms.items():
            sizes = [each.size for each in outcomes[name]]
            rivals = [them for other, them in outcomes.items() if other != name]
            published = paper_means(load(arm.graph)) if arm.graph else {}
            figures[name] = SimpleNamespace(
                mean=mean(sizes),
                best=max(sizes),
                worst=min(sizes),
                phases=mean(each.phases for each in outcomes[name]),
                hits=mean(size >= self.target for size in sizes),
                wins=mean(
                    all(size > them[at].size for them in rivals) for at, size in enumerate(sizes)
                ),
                paper=published.get(arm.algorithm, float("nan")),
            )
        return figures

    def measured(self, figures: Mapping[str, SimpleNamespace]) -> Answer | None:
        """The first answer whose condition the figures meet."""
        return next((each for each in self.answers if each.is_true(figures)), None)


def _bit_arm(label: str, problem: str, algorithm: str, parameters: Parameters, stop: Stop) -> Arm:
    check_choice("The problem", problem, PROBLEMS)
    check_choice("The algorithm for a problem", algorithm, ("eag", "ea-ux-p", "formula"))
    formula = _CROSSOVER if algorithm == "ea-ux-p" else parameters.formula
    if formula:
        chances_from(formula, PROBLEMS[problem]().n, parameters.beta)  # which refuses `degree`
    return Arm(label, "", algorithm, replace(parameters, formula=formula), stop, problem)


def _arm(
    label: str,
    graph: str = "",
    problem: str = "",
    algorithm: str = "eag",
    budget: int = 20_000,
    **chosen: Any,
) -> Arm:
    check_choice("The algorithm", algorithm, EVOLUTIONARY)
    if bool(graph) == bool(problem):
        raise InputError(f"The arm “{label}” needs either a graph or a problem.")
    if "lambda" in chosen:
        chosen["lambda_"] = chosen.pop("lambda")
    parameters, stop = Parameters(**chosen), Stop(budget=budget)
    algorithm = algorithm_for(algorithm, parameters)
    if problem:
        return _bit_arm(label, problem, algorithm, parameters, stop)
    load(graph)
    return Arm(label, graph, algorithm, parameters, stop)


def _settle_figure(table: dict[str, Any], arms: Mapping[str, Arm]) -> None:
    if playground := table.pop("playground", ""):
        table.setdefault("figure", "playground")
        table.setdefault("figure_graph", playground)
    if not (figure := table.get("figure")):
        return
    check_choice("The figure", figure, [*FIGURES, *FIGURES_WITHOUT_GRAPH])
    first_graph = next((arm.graph for arm in arms.values()), "")
    if figure in FIGURES:
        table.setdefault("figure_graph", FIGURES[figure] or first_graph)
        if not table["figure_graph"] or (figure == "duel" and not first_graph):
            raise InputError(f"The figure {figure} needs a graph.")
        load(table["figure_graph"])


def _lesson(table: dict[str, Any]) -> Lesson:
    for key in ("title", "introduction", "question", "write", "part"):
        if not isinstance(table.get(key, ""), str):
            raise InputError(f"Its {key} must be text.")
    if not {"question", "answers", "explanation", "arms"} & table.keys():
        _settle_figure(table, {})
        return Lesson(question="", answers=(), explanation="", arms={}, **table)
    shared = table.pop("every_arm", {})
    arms = {name: _arm(**shared | arm) for name, arm in table.pop("arms").items()}
    answers = tuple(Answer(**each) for each in table.pop("answers"))
    if len({arm.problem for arm in arms.values()}) > 1:
        raise InputError("If one arm has a problem, all must have the same.")
    _settle_figure(table, arms)
    lesson = Lesson(arms=arms, answers=answers, **table)
    check_number("The number of runs", lesson.runs, 1, 1_000, whole=True)
    check_number("The target", lesson.target, 0, 20_000, whole=True)
    check_choice("The chart", lesson.chart, ("curves", "sizes", "rows"))
    if not arms or sum(each.expected is True for each in answers) != 1:
        raise InputError("It needs an arm, and exactly one answer with expected = true.")
    trial = dict.fromkeys(arms, _TRIAL)
    lesson.explanation.format(**trial)
    for answer in answers:
        answer.is_true(trial)
    return lesson


@lru_cache(maxsize=128)
def _read(path: Path, _changed_at: int) -> Lesson:
    try:
        return _lesson(tomllib.loads(path.read_text(encoding="utf-8-sig")))
    except KeyError as error:
        cause = f"it has no {error}"
    except (
        AttributeError,
        IndexError,
        InvalidExpression,
        OSError,
        SyntaxError,
        TypeError,
        ValueError,
    ) as error:
        cause = str(error).split("() ")[-1].rstrip(".")
    raise InputError(f"The lesson {path.name} cannot be used: {cause}.")


def _in_order(folder: Path) -> list[Path]:
    """As their names sort, except that 10 comes after 9."""

    def padded(path: Path) -> str:
        return re.sub(r"^\d+", lambda number: number[0].zfill(9), path.name)

    return sorted(folder.expanduser().glob("*.toml"), key=padded)


def _in_parts(found: Mapping[str, Lesson]) -> dict[str, Lesson]:
    """A part stands where its first lesson does."""
    parts = [*dict.fromkeys(lesson.part for lesson in found.values())]
    return dict(sorted(found.items(), key=lambda pair: parts.index(pair[1].part)))


def lessons() -> tuple[dict[str, Lesson], list[str]]:
    """By name, ours and those in EAG_LESSON_DIR; and a sentence for each bad file."""
    folders = [_BUILT_IN, *map(Path, filter(None, [os.environ.get("EAG_LESSON_DIR")]))]
    found: dict[str, Lesson] = {}
    faults = []
    for path in (path for each in folders for path in _in_order(each)):
        name = path.stem.lstrip("0123456789-") or path.stem  # the number only sets the order
        try:
            lesson = _read(path, path.stat().st_mtime_ns if path.exists() else 0)
        except InputError as fault:
            faults.append(str(fault))
            continue
        if not lesson.part:
            model = found.get(name) or (next(iter(found.values())) if lesson.opening else None)
            lesson = replace(lesson, part=model.part if model else _FURTHER_PART)
        found[name] = lesson
    return _in_parts(found), faults


def lessons_with_questions() -> dict[str, Lesson]:
    return {name: lesson for name, lesson in lessons()[0].items() if lesson.answers}
