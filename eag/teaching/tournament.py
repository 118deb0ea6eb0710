"""The course's last table: operators against graphs and puzzles, with a reason for each row."""

from collections.abc import Generator, Mapping, Sequence
from statistics import mean
from typing import NamedTuple

from eag.algorithms.formulas.syntax import FormulaError
from eag.algorithms.parameters import Parameters, Stop
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import compare
from eag.sources.loading import load
from eag.sources.puzzles.sudoku import Sudoku
from eag.teaching.payloads import TournamentCell, TournamentRow

RUNS = 40
GUIDED, OWN = "Guided mutation", "Your formula"
# An algorithm and its parameters, by title.
CONTESTANTS = {
    GUIDED: ("eag", Parameters()),
    "Model alone": ("eag", Parameters(beta=1)),
    "Crossover": ("ea-ux-p", Parameters()),
    "Plain mutation": ("formula", Parameters(formula="x + (1-2*x)/n")),
    "Forget a third": ("formula", Parameters(formula="2/3*x")),
    "Blind tries": ("eag", Parameters(alpha=1)),
}
METHOD = (
    f"A gap that may be luck has no mark. Each mean is of {RUNS} runs of 2,000 tries, or of 600 in "
    "the last row."
)
_UNUSUAL = "By chance, these runs gave an unusual result."


class Ground(NamedTuple):
    """A row. Its reason is shown only if guided mutation's mean is above and below those named."""

    title: str
    graph: str
    budget: int
    why: str
    above: tuple[str, ...] = ()
    below: tuple[str, ...] = ()


_WITHOUT_MODEL = ("Crossover", "Plain mutation", "Blind tries")
GROUNDS = (
    Ground(
        "One outstanding clique",
        "gen200_p0.9_55",
        2_000,
        "**It wins or ties.** Good cliques hold parts of the best one, which the model gathers.",
        above=("Plain mutation", "Forget a third", "Blind tries"),
    ),
    Ground(
        "Sudoku",
        Sudoku.examples["Medium"],
        2_000,
        "**It wins or ties.** Good answers agree on many of the right digits.",
        above=_WITHOUT_MODEL,
    ),
    Ground(
        "A random graph",
        "random-n500-p0.9-s1",
        2_000,
        "**Only forgetting beats it.** The model helps, but it settles early.",
        above=_WITHOUT_MODEL,
        below=("Forget a third",),
    ),
    Ground(
        "Radio masts",
        "masts-n300-r0.11-s1",
        2_000,
        "**Only forgetting beats it.** A better layout needs the room that a large change makes.",
        above=("Plain mutation", "Blind tries"),
        below=("Forget a third",),
    ),
    Ground(
        "Star matching",
        "stars-n30-k12-s1",
        2_000,
        "**Nobody wins.** Once a few stars of two photos are matched, repair finds the rest.",
    ),
    Ground(
        "A hidden clique",
        "brock-n300-p0.5-k24-h2-s1",
        600,
        "**It loses.** Good cliques share nothing with the best one, so the model misleads.",
        below=("Blind tries",),
    ),
)


def _is_as_usual(ground: Ground, sizes: Mapping[str, Sequence[int]], is_level: bool) -> bool:
    guided = mean(sizes[GUIDED])
    if not (ground.above or ground.below):
        return is_level
    return all(guided > mean(sizes[title]) for title in ground.above) and all(
        guided < mean(sizes[title]) for title in ground.below
    )


def _sizes(task: Task, earlier: FinishedRuns | None) -> Generator[None, None, list[int]]:
    study = Study(task.repeated(RUNS), earlier=earlier)
    yield from study.parts()[0]
    return [outcome.size for _, outcome in study.finished()]


def row_of(
    ground: Ground, seed: int, formula: str = "", earlier: FinishedRuns | None = None
) -> Generator[None, None, TournamentRow]:
    """A `formula` gets the last cell. A row's comparisons are one family, as a race's are."""
    graph, stop = load(ground.graph), Stop(budget=ground.budget)
    sizes = {}
    for title, (algorithm, parameters) in CONTESTANTS.items():
        sizes[title] = yield from _sizes(Task(graph, algorithm, parameters, stop, seed), earlier)
    failed = []
    if formula:
        try:
            own = Task(graph, "formula", Parameters(formula=formula), stop, seed)
            sizes[OWN] = yield from _sizes(own, earlier)
        except FormulaError:
            failed = [TournamentCell(mean="fails", verdict="")]
    rivals = {title: (theirs, sizes[GUIDED]) for title, theirs in sizes.items() if title != GUIDED}
    verdicts = {
        title: comparison.verdict
        for title, comparison in compare(rivals).items()
        if comparison.verdict in ("better", "worse")
    }
    cells = [
        TournamentCell(mean=f"{mean(theirs):.1f}", verdict=verdicts.get(title, ""))
        for title, theirs in sizes.items()
    ]
    is_usual = _is_as_usual(ground, sizes, is_level=not verdicts.keys() - {OWN})
    return TournamentRow(cells=cells + failed, why=ground.why if is_usual else _UNUSUAL)
