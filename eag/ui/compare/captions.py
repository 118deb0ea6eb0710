"""The words around a race's chart."""

from typing import Any

from eag.algorithms.parameters import PAPER_BUDGET, Parameters, Stop
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.experiments.paper.published import RUNS, paper_means
from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import summarise
from eag.experiments.studies.race import Race
from eag.plots.spans import Span

_SYMBOLS = {key: axis.symbol for key, axis in PARAMETER_AXES.items()}
_LONGEST_GIST = 32  # characters
_READINGS = {"printed": "the printed steps", "reconstructed": "our guess"}


def _settings(race: Race) -> dict[str, Any]:
    task = race.watched
    values = task.parameters.spelled_out() | {"budget" if race.budget else "seconds": race.limit}
    values["runs"] = race.runs
    if "eag-plus" in race.tasks:
        values["without"] = " ".join(race.tasks["eag-plus"][0].parameters.without) or "nothing"
    if "formula" in race.tasks:
        values["formula"] = gist(race.racers["formula"])
    elif task.name:
        values.pop("operator", None)
        values["formula"] = gist(task)
    if "mimic" in race.tasks and task.algorithm != "mimic":
        values["MIMIC's N"] = race.tasks["mimic"][0].parameters.population
    return values


def _listed(values: dict[str, Any], others: dict[str, Any]) -> list[str]:
    return [f"{_SYMBOLS.get(k, k)} = {v}" for k, v in values.items() if v != others.get(k)]


def gist(task: Task) -> str:
    """A few words for the legend."""
    formula = task.parameters.formula
    if formula is None:
        return ALGORITHMS[task.algorithm].gist
    return formula if len(formula) <= _LONGEST_GIST else f"{formula[:_LONGEST_GIST]}…"


def pin_label(race: Race) -> str:
    """The race's settings, as their differences from the paper's."""
    task, ours = race.watched, _settings(race)
    size = ALGORITHMS[task.algorithm].default_population
    usual = Parameters(population=size, reading=task.parameters.reading).spelled_out()
    usual |= {"reading": "printed", "budget": PAPER_BUDGET, "runs": RUNS, "without": "nothing"}
    if tuple(race.tasks) != PAPER_TRIO:
        ours["racers"] = " ".join(it.title for it in race.racers.values())
    changes = _listed(ours, usual) or ["paper's settings"]
    return f"Pinned: {', '.join(changes)}, seed {task.seed}"


def previous_label(previous: Race, race: Race) -> str:
    """Its settings, as their differences from the race's."""
    then, now = ({**_settings(each), "seed": each.watched.seed} for each in (previous, race))
    if then["reading"] != now["reading"]:
        return f"Before: {_READINGS[str(then['reading'])]}"
    shown = {k: v for k, v in then.items() if k in now}
    return f"Before: {', '.join(_listed(shown, now))}"


def paper_marks(race: Race) -> dict[str, float]:
    if race.watched.name:  # a race of one's own operators is not about the paper's figures
        return {}
    # With a much smaller budget, the marks would squeeze the curves into a corner.
    means = paper_means(race.graph) if 2 * (race.budget or 0) >= PAPER_BUDGET else {}
    return {key: mean for key, mean in means.items() if key in race.tasks}


def why_below_the_paper(race: Race) -> str:
    """Empty unless a finished curve ends under its mark."""
    for key, theirs in paper_marks(race).items():
        ours, task = summarise([each.size for each in race.outcomes(key)]), race.tasks[key][0]
        if round(ours.mean, 1) >= theirs:
            continue
        reading = task.parameters.reading
        as_paper = Task(race.graph, key, Parameters(reading=reading), Stop(), task.seed)
        if task.run_key != as_paper.run_key:
            cause = "Your settings are not the paper's."
        elif ours.margin is None or ours.mean + ours.margin >= theirs:
            cause = "With so few runs, a gap this small may be chance."
        elif reading == "printed":
            cause = "We follow the paper's steps; its program probably did more."
        else:
            cause = (
                "Even our guess at the paper's program, which adds random vertices to each new "
                "set, closes only part of the gap. It helps the rivals too, so another may win."
            )
        return f"Why below ◆? {cause}"
    return ""


def curves_caption(race: Race, axis: str, span: Span) -> str:
    if not race.budget:
        advice = "RLS and Exact make no repairs, so every run gets the same time."
    elif span.end < race.limit:
        advice = f"No run improves after repair {race.last_gain():,.0f}, so the axis stops early."
    elif "eag-plus" in race.tasks and axis != "seconds":
        advice = "A repair of EA/G+ does more work than the others': see the times below."
    else:
        advice = "With a mouse, drag to zoom; double-click to return."
    if race.runs == 1:
        return f"Higher and earlier is better. Each line is a single run. {advice}"
    return (
        f"Higher and earlier is better. A line is the mean of {race.runs} runs; its band is ± one "
        f"standard deviation, within their range. {advice}"
    )
