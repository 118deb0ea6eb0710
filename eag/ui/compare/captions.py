"""The words around a race's chart."""

import zlib
from collections.abc import Mapping
from typing import Any

from eag.algorithms.parameters import PAPER_BUDGET, Parameters, Stop
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.experiments.paper.published import RUNS, paper_means
from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import Summary, summarise
from eag.experiments.studies.race import Race
from eag.plots.spans import Span

_SYMBOLS = {key: axis.symbol for key, axis in PARAMETER_AXES.items()}
_SLIDER_FIELDS = {name: PARAMETER_AXES[name].field for name in ("lambda", "beta", "alpha", "delta")}
_LONGEST_GIST = 32  # characters
_READINGS = {"printed": "the printed steps", "reconstructed": "our guess"}


def _settings(race: Race) -> dict[str, Any]:
    task = race.watched
    values = task.parameters.spelled_out() | {"budget" if race.budget else "seconds": race.limit}
    values["runs"] = race.runs
    if "eag-plus" in race.tasks:
        values["without"] = " ".join(race.tasks["eag-plus"][0].parameters.without) or "nothing"
    if "formula" in race.tasks:
        values["formula"] = _short_formula(race.racers["formula"])
    elif task.name:
        values.pop("operator", None)
        values["formula"] = _short_formula(task)
    if "mimic" in race.tasks and task.algorithm != "mimic":
        values["MIMIC's N"] = race.tasks["mimic"][0].parameters.population
    return values


def _text(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _listed(values: Mapping[str, Any], others: Mapping[str, Any]) -> list[str]:
    changed = {name: value for name, value in values.items() if value != others.get(name)}
    return [f"{_SYMBOLS.get(name, name)} = {_text(value)}" for name, value in changed.items()]


def _short_formula(task: Task) -> str:
    formula = task.parameters.formula
    if formula is None:
        return ALGORITHMS[task.algorithm].gist
    return formula if len(formula) <= _LONGEST_GIST else f"{formula[:_LONGEST_GIST]}…"


def _usual_settings(race: Race) -> dict[str, Any]:
    size = ALGORITHMS[race.watched.algorithm].default_population
    usual = Parameters(population=size, reading=race.watched.parameters.reading).spelled_out()
    return usual | {
        "reading": "printed",
        "budget": PAPER_BUDGET,
        "runs": RUNS,
        "without": "nothing",
    }


def pin_label(race: Race) -> str:
    """The race's settings, as their differences from the paper's."""
    task, ours, usual = race.watched, _settings(race), _usual_settings(race)
    if tuple(race.tasks) != PAPER_TRIO:
        ours["racers"] = " ".join(it.title for it in race.racers.values())
    changes = _listed(ours, usual) or ["paper's settings"]
    return f"Pinned: {', '.join(changes)}, seed {task.seed}"


def is_pin_label(label: str) -> bool:
    return label.startswith("Pinned: ")


def previous_label(previous: Race, race: Race) -> str:
    """Its settings, as their differences from the race's."""
    then, now = ({**_settings(each), "seed": each.watched.seed} for each in (previous, race))
    if then["reading"] != now["reading"]:
        return f"Before: {_READINGS[str(then['reading'])]}"
    shown = {k: v for k, v in then.items() if k in now}
    return f"Before: {', '.join(_listed(shown, now))}"


def other_settings(race: Race) -> str:
    """A sentence on those that no slider shows, unless all are the paper's."""
    usual = _usual_settings(race) | slider_values(race) | {"budget": race.budget, "runs": race.runs}
    changes = _listed(_settings(race), usual)
    return f"They have {', '.join(changes)}." if changes else ""


def slider_values(race: Race) -> dict[str, float]:
    parameters = race.watched.parameters
    return {name: getattr(parameters, field) for name, field in _SLIDER_FIELDS.items()}


def without_sliders(task: Task) -> Task:
    usual = {field: getattr(Parameters, field) for field in _SLIDER_FIELDS.values()}
    return task.with_parameters(**usual)


def setup_of(race: Race) -> str:
    """It is the same for races that differ only by the four sliders."""
    keys = [without_sliders(task).key for task in race.racers.values()]
    return f"{race.runs} {zlib.crc32(ascii(keys).encode())}"


def paper_mark(race: Race) -> tuple[str, float] | None:
    """The first racer for which the paper has a mean, and that mean. The report has the others."""
    if race.watched.name:  # a race of one's own operators is not about the paper's figures
        return None
    # With a much smaller budget, the mark would squeeze the curves into a corner.
    means = paper_means(race.graph) if 2 * (race.budget or 0) >= PAPER_BUDGET else {}
    return next(((key, means[key]) for key in race.tasks if key in means), None)


def why_below_the_paper(race: Race) -> str:
    """Empty unless a finished curve ends under its mark."""
    if not (mark := paper_mark(race)):
        return ""
    key, theirs = mark
    ours, task = summarise([each.size for each in race.outcomes(key)]), race.racers[key]
    if round(ours.mean, 1) >= theirs:
        return ""
    gap = f"The paper reports {theirs:.1f} for {task.title}, and these runs give {ours.mean:.1f}."
    return f"{gap} {_cause_of_gap(task, ours, theirs)}"


def _cause_of_gap(task: Task, ours: Summary, theirs: float) -> str:
    reading = task.parameters.reading
    as_paper = Task(task.graph, task.algorithm, Parameters(reading=reading), Stop(), task.seed)
    if task.run_key != as_paper.run_key:
        return "Your settings are not the paper's."
    if ours.margin is None or ours.mean + ours.margin >= theirs:
        return "With so few runs, a gap this small may be chance."
    if reading == "printed":
        return (
            "We follow the paper's steps exactly as they are printed. The authors' own program "
            "probably did more than the paper says."
        )
    return (
        "Even our guess at the authors' program, which adds random vertices to each new set, "
        "closes only part of the gap. It helps the rivals too, so one of them may win."
    )


def curves_caption(race: Race, axis: str, span: Span) -> str:
    if not race.budget:
        advice = "RLS and Exact do not try whole cliques, so every run gets the same time."
    elif span.end < race.limit:
        advice = f"No run improves after {race.last_gain():,.0f} tries, so the axis stops early."
    elif "eag-plus" in race.tasks and axis != "seconds":
        advice = "EA/G+ works longer on each try than the others do, as the table below shows."
    else:
        advice = "Drag over the chart with a mouse to zoom in, and double-click to return."
    if race.runs == 1:
        return f"Each line is a single run. {advice}"
    return (
        f"Each line is the mean of {race.runs} runs, and their spread is one standard deviation to "
        f"either side. {advice}"
    )
