"""A race's result in brief, which a presentation shows in place of the report."""

from typing import TypedDict

from eag.experiments.statistics.inference import Comparison, compare, summarise
from eag.experiments.statistics.sentences import conclusion, with_margin
from eag.experiments.studies.race import Race


class RaceResult(TypedDict):
    """For compare/result.js."""

    means: list[tuple[str, str]]
    conclusion: str


def final_sizes(race: Race) -> dict[str, list[int]]:
    return {key: [outcome.size for outcome in race.outcomes(key)] for key in race.tasks}


def comparisons(race: Race) -> tuple[str, dict[str, Comparison]]:
    """The first algorithm's title, and how it did against each other one, by title."""
    sizes = {race.racers[key].title: each for key, each in final_sizes(race).items()}
    subject, *others = sizes
    pairs = {other: (sizes[subject], sizes[other]) for other in others}
    return subject, compare(pairs) if pairs else {}


def in_brief(race: Race) -> RaceResult:
    if race.progress < 1:
        return RaceResult(means=[], conclusion="The runs are being computed…")
    means = [
        (race.racers[key].title, with_margin(summary.mean, summary.margin))
        for key, sizes in final_sizes(race).items()
        for summary in [summarise(sizes)]
    ]
    subject, found = comparisons(race)
    return RaceResult(means=means, conclusion=conclusion(subject, found) if found else "")
