"""Lessons, read from TOML files: a question, an experiment, and answers that the runs decide."""

import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from statistics import mean
from types import SimpleNamespace
from typing import Any, NamedTuple

from simpleeval import InvalidExpression, simple_eval

from eag.algorithms.parameters import Parameters, Stop, check_choice, check_number
from eag.algorithms.registry import EVOLUTIONARY, algorithm_for
from eag.errors import InputError
from eag.experiments.paper.published import paper_means
from eag.experiments.running.outcomes import Finished, Outcome
from eag.experiments.running.tasks import Task
from eag.sources.loading import load

_BUILT_IN = Path(__file__).with_name("lessons")
_TRIAL = SimpleNamespace(mean=1.0, best=1, worst=1, phases=1.0, hits=1.0, wins=1.0, paper=1.0)
# What a lesson can open on, and the graph for it if the file names none; "" is its first arm's.
FIGURES = {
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


class Arm(NamedTuple):
    """One of the things that a lesson compares."""

    label: str
    graph: str
    algorithm: str
    parameters: Parameters
    stop: Stop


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
    question: str
    answers: tuple[Answer, ...]
    explanation: str  # may quote figures, as in {high.mean:.1f}
    arms: Mapping[str, Arm]
    runs: int = 20
    chart: str = "curves"
    target: int = 0  # the size that counts as a hit
    figure: str = ""
    figure_graph: str = ""
    opening: bool = False  # whether it belongs to the first ten minutes

    def tasks(self, seed: int) -> dict[str, list[Task]]:
        return {
            name: Task(load(arm.graph), arm.algorithm, arm.parameters, arm.stop, seed).repeated(
                self.runs
            )
            for name, arm in self.arms.items()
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
            figures[name] = SimpleNamespace(
                mean=mean(sizes),
                best=max(sizes),
                worst=min(sizes),
                phases=mean(each.phases for each in outcomes[name]),
                hits=mean(size >= self.target for size in sizes),
                wins=mean(
                    all(size > them[at].size for them in rivals) for at, size in enumerate(sizes)
                ),
                paper=paper_means(load(arm.graph)).get(arm.algorithm, float("nan")),
            )
        return figures

    def measured(self, figures: Mapping[str, SimpleNamespace]) -> Answer | None:
        """The first answer whose condition the figures meet."""
        return next((each for each in self.answers if each.is_true(figures)), None)


def _arm(
    label: str, graph: str, algorithm: str = "eag", budget: int = 20_000, **chosen: Any
) -> Arm:
    check_choice("The algorithm", algorithm, EVOLUTIONARY)
    load(graph)
    if "lambda" in chosen:
        chosen["lambda_"] = chosen.pop("lambda")
    parameters = Parameters(**chosen)
    return Arm(label, graph, algorithm_for(algorithm, parameters), parameters, Stop(budget=budget))


def _lesson(table: dict[str, Any]) -> Lesson:
    shared = table.pop("every_arm", {})
    arms = {name: _arm(**shared | arm) for name, arm in table.pop("arms").items()}
    answers = tuple(Answer(**each) for each in table.pop("answers"))
    if playground := table.pop("playground", ""):
        table = {"figure": "playground", "figure_graph": playground} | table
    if arms and (figure := table.get("figure")):
        check_choice("The figure", figure, FIGURES)
        table.setdefault("figure_graph", FIGURES[figure] or next(iter(arms.values())).graph)
        load(table["figure_graph"])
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


def lessons() -> tuple[dict[str, Lesson], list[str]]:
    """By name, ours and then those in EAG_LESSON_DIR; and a sentence for each bad file."""
    folders = [_BUILT_IN, *map(Path, filter(None, [os.environ.get("EAG_LESSON_DIR")]))]
    found, faults = {}, []
    for path in (path for each in folders for path in _in_order(each)):
        name = path.stem.lstrip("0123456789-") or path.stem  # the number only sets the order
        try:
            found[name] = _read(path, path.stat().st_mtime_ns if path.exists() else 0)
        except InputError as fault:
            faults.append(str(fault))
    return found, faults
