"""The figure as one HTML file, which a notebook shows inline."""

import html
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from eag.algorithms.parameters import PAPER_BUDGET, Parameters, Stop, check_choice
from eag.algorithms.registry import ALGORITHMS, NAMED, PAPER_TRIO
from eag.errors import InputError, cause_of
from eag.experiments.paper.published import RUNS, graph_title
from eag.experiments.running.tasks import Task
from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.loading import GraphSource, load
from eag.sources.puzzles import puzzle_of
from eag.ui.standalone.exhibit import completed_race, exhibit_of
from eag.ui.standalone.payloads import Exhibit
from eag.ui.web.html_export import view_as_file

_FRAME_PIXELS = 560
SHEETS = (
    "shared/page/views",
    "shared/controls/controls",
    "shared/pictures/model",
    "puzzles/puzzles",
    "figure/figure",
    "web/saved",
    "standalone/standalone",
)


def figure_file(exhibit: Exhibit) -> bytes:
    return view_as_file("standalone/file", f"Race on {exhibit['title']}", exhibit, SHEETS)


def frame_element(source: str, title: str) -> str:
    """`source` is the attribute that gives the frame its content, already escaped."""
    return (
        f'<iframe {source} title="{html.escape(title)}" sandbox="allow-scripts"\n'
        f'  style="width: 100%; height: {_FRAME_PIXELS}px; border: 0"></iframe>'
    )


class LiveFigure:
    """The race with its sliders and its picture, as a page that computes in the browser.

    `figure` makes one. A notebook shows it inline, and it needs no kernel or server afterwards.
    The argument `_exhibit` is private.
    """

    def __init__(self, _exhibit: Exhibit) -> None:
        self._title = f"Race on {_exhibit['title']}"
        self._content = figure_file(_exhibit)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write it to `path` as one HTML file, and return where that is."""
        try:
            target = Path(path).expanduser()
            target.write_bytes(self._content)
        except (OSError, ValueError) as error:
            raise InputError(f"“{path}” cannot be written: {cause_of(error)}.") from None
        return target

    def _repr_html_(self) -> str:
        # Only these two can end the attribute or change its text, and others would swell it.
        page = self._content.decode().replace("&", "&amp;").replace("'", "&#39;")
        return frame_element(f"srcdoc='{page}'", self._title)

    def __repr__(self) -> str:
        megabytes = len(self._content) / 1e6
        return f"<LiveFigure: {self._title}, {megabytes:.1f} MB; .save(path) writes it as HTML>"


def title_of(graph: Graph) -> str:
    is_sample = graph.name in catalogue.SAMPLES and graph is catalogue.get(graph.name)
    return graph.name if is_sample or puzzle_of(graph) else graph_title(graph.name, graph.origin)


def _racers(
    graph: Graph, algorithms: Sequence[str], parameters: Parameters, budget: int, seed: int
) -> list[Task]:
    if not algorithms:
        raise InputError(f"A figure needs at least one algorithm, such as {PAPER_TRIO[0]}.")
    for algorithm in algorithms:
        check_choice("The algorithm", algorithm, NAMED)
    if parameters.formula is not None and "formula" not in algorithms:
        algorithms = ["formula", *algorithms]

    def task(algorithm: str) -> Task:
        uses = ALGORITHMS[algorithm].uses
        without = parameters.without if "without" in uses else ()
        formula = parameters.formula if algorithm == "formula" else None
        own = replace(parameters, without=without, formula=formula)
        return Task(graph, algorithm, own, Stop(budget=budget), seed)

    return [task(algorithm) for algorithm in dict.fromkeys(algorithms)]


def figure(
    source: GraphSource,
    algorithms: str | Sequence[str] = PAPER_TRIO,
    *,
    lambda_: float = Parameters.lambda_,
    beta: float = Parameters.beta,
    alpha: float = Parameters.alpha,
    delta: int = Parameters.delta,
    population: int | None = None,
    reading: str = Parameters.reading,
    enlarge: int | None = None,
    keep_best: bool | None = None,
    ties: str | None = None,
    without: Sequence[str] = (),
    formula: str | None = None,
    budget: int = PAPER_BUDGET,
    runs: int = RUNS,
    seed: int = 1,
) -> LiveFigure:
    """Make the app's central figure for a graph: four sliders, the race, and the clique's picture.

    Args:
        source: Anything that `load` takes.
        algorithms: The racers, of "eag", "ea-ux-p", "hga", "mimic", "eag-plus" and "formula".
            The picture follows the first.
        lambda_, beta, alpha, delta: Where the sliders start; by default at the paper's values.
        population, reading, enlarge, keep_best, ties, without: As in `Parameters`.
        formula: As in `Parameters`. It races first, unless `algorithms` gives it a place.
        budget: Repairs in a run.
        runs: The number of runs of each algorithm, of which a curve is the mean.
        seed: The first run's; the others count on from it.
    """
    parameters = Parameters(
        lambda_=lambda_,
        beta=beta,
        alpha=alpha,
        delta=delta,
        population=population,
        reading=reading,
        enlarge=enlarge,
        keep_best=keep_best,
        ties=ties,
        without=without,  # type: ignore[arg-type]
        formula=formula,
    )
    names = algorithms.replace(",", " ").split() if isinstance(algorithms, str) else [*algorithms]
    graph = load(source).searched
    race = completed_race(_racers(graph, names, parameters, budget, seed), runs)
    return LiveFigure(exhibit_of(race, title_of(graph)))
