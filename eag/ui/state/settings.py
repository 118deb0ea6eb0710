"""Every setting that a link can hold, with the limits that the server holds it to."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from eag.algorithms.formulas.syntax import GUIDED_MUTATION, LONGEST, parse
from eag.algorithms.parameters import ADDITIONS, PAPER_BUDGET, READINGS, TIES, Parameters, Stop
from eag.algorithms.registry import ALGORITHMS, EVOLUTIONARY, NAMED, PAPER_TRIO
from eag.errors import InputError
from eag.experiments.paper import published, sweep
from eag.experiments.running.tasks import Task
from eag.graph import MAX_VERTICES, Graph
from eag.plots.convergence import X_AXIS_TITLES
from eag.plots.spans import SCALES
from eag.sources import catalogue
from eag.sources.families import from_recipe
from eag.sources.puzzles import puzzle_from
from eag.ui.operator_files import OPERATOR_FILES
from eag.ui.state.controls import Choice, Choices, Flag, Number, Setting

OWN = "own"
MOST_FORKS, MOST_FORMULAS, LONGEST_NAME = 12, 4, 20
UNNAMED_FORMULA = "Your formula"
CATALOGUE = catalogue.BENCHMARKS | catalogue.SAMPLES | catalogue.LOOK_ALIKES
_PAPER = Parameters()
_TITLES = {key: ALGORITHMS[key].title for key in NAMED}
_PARAMETER_TITLES = {key: axis.title for key, axis in sweep.PARAMETER_AXES.items()}


def _graph_key(text: str) -> str:
    """Never a path: a link cannot make the server read a file."""
    if text != OWN and text not in CATALOGUE:
        from_recipe(text)  # its InputError is a ValueError
    return text


def _named(*names: str) -> dict[str, str]:
    return {name: name for name in names}


def _short(text: str) -> str:
    return text[:80]


class Stretch(NamedTuple):
    """The λ and β that held until a moment. After the last stretch, the sliders' values hold."""

    until: int
    lambda_: float
    beta: float


class _Stretches(Setting[Sequence[Stretch]]):
    def to_text(self, value: Sequence[Stretch]) -> str:
        return ",".join("_".join(map(str, stretch)) for stretch in value)


def _stretches(text: str) -> Sequence[Stretch]:
    found = tuple(
        Stretch(MOMENT.parse(until), LAMBDA.parse(lambda_), BETA.parse(beta))
        for until, lambda_, beta in (part.split("_") for part in text.split(",") if part)
    )
    moments = [stretch.until for stretch in found]
    if len(found) > MOST_FORKS or moments != sorted(set(moments)):
        raise ValueError(text)
    return found


class NamedFormula(NamedTuple):
    name: str
    text: str


class _Formulas(Setting[Sequence[NamedFormula]]):
    def to_text(self, value: Sequence[NamedFormula]) -> str:
        return ";".join(f"{name}:{text}" for name, text in value)


def checked_formulas(formulas: Sequence[NamedFormula]) -> Sequence[NamedFormula]:
    if len(formulas) > MOST_FORMULAS:
        raise InputError(f"Up to {MOST_FORMULAS} formulas can be kept: remove one first.")
    taken = {UNNAMED_FORMULA, "EA/G", *(f"{name}.py" for name in OPERATOR_FILES)}
    for name, text in formulas:
        if not (0 < len(name) <= LONGEST_NAME and name.isprintable()) or {":", ";"} & {*name}:
            raise InputError(f"A name needs 1 to {LONGEST_NAME} characters, and no : or ;.")
        if name in taken:
            raise InputError(f"The name “{name}” is taken: choose another.")
        taken.add(name)
        parse(text)
    return tuple(formulas)


def _formulas(text: str) -> Sequence[NamedFormula]:
    pairs = (part.partition(":") for part in text.split(";") if part)
    return checked_formulas([NamedFormula(name.strip(), it.strip()) for name, _, it in pairs])


GRAPH = Setting("graph", "Graph", published.STUDIED_GRAPH, _graph_key)
UPLOAD = Setting("upload", "", "", _short)  # which of a visitor's own graphs
ORIGIN = Setting("origin", "", "", _short)  # the graph's, on the server that made the link
COMPLEMENT = Flag("complement", "Take the complement, to find independent sets")
# What Step by step draws while the graph is too large for it. The blank is the mode's usual one.
STAND_IN = Choice("stand_in", "Graph", _named("", *catalogue.SAMPLES, OWN))

LAMBDA = Number("lambda", _PARAMETER_TITLES["lambda"], _PAPER.lambda_, 0.0, 1.0)
BETA = Number("beta", _PARAMETER_TITLES["beta"], _PAPER.beta, 0.0, 1.0)
ALPHA = Number("alpha", _PARAMETER_TITLES["alpha"], _PAPER.alpha, 0.0, 0.5)
DELTA = Number("delta", _PARAMETER_TITLES["delta"], _PAPER.delta, 1, 20)
SLIDERS = (LAMBDA, BETA, ALPHA, DELTA)
POPULATION = Number("population", _PARAMETER_TITLES["population"], 10, 4, 200)
MIMIC_POPULATION = Number("mimic_population", "N for EA/MIMIC", 100, 4, 200)
BUDGET = Number("budget", "Budget: cliques that a run may try", PAPER_BUDGET, 10, 200_000)
SECONDS = Number("seconds", "Seconds in a run, with RLS or Exact", 0.2, 0.01, 5.0)
RUNS = Number("runs", "Runs of each algorithm", published.RUNS, 1, 50)
SEED = Number("seed", "Seed of the first run", 1, 0, 999_999_999)
READING = Choice("reading", "How we read the paper", _named(*READINGS))
ENLARGE = Number("enlarge", "Random vertices added before repair", 0, 0, 20)
KEEP_BEST = Flag("keep_best", "Keep the best clique at a restart")
TIE_WINNER = Choice("ties", "Between equal sizes, keep the", _named(*TIES))
WITHOUT = Choices("without", "EA/G+ goes without", _named(*ADDITIONS))
# A mistake in it is kept, to be pointed at and mended.
FORMULA = Setting("formula", "Formula", GUIDED_MUTATION, lambda text: text.strip()[: 2 * LONGEST])
FORMULAS = _Formulas("formulas", "", (), _formulas)
OPERATORS = Choices(
    "operators", "Operators in Python", _named(*OPERATOR_FILES), [*OPERATOR_FILES][:3]
)
ELSEWHERE = Choice(
    "elsewhere",
    "Try the winner on another graph",
    {"": "Choose a graph"} | _named(*catalogue.BENCHMARKS),
)
SWITCHES = (ENLARGE, KEEP_BEST, TIE_WINNER)
ENLARGE.default = lambda: READINGS[READING.get()].enlarge
KEEP_BEST.default = lambda: READINGS[READING.get()].keep_best
TIE_WINNER.default = lambda: READINGS[READING.get()].ties

RACERS = Choices("algorithms", "Algorithms", _TITLES, PAPER_TRIO)
AXIS = Choice("axis", "Measure the race in", X_AXIS_TITLES)
SCALE = Choice("scale", "Scale of that axis", SCALES)
TARGET = Number("target", "Size to reach (0 takes the median)", 0, 0, MAX_VERTICES)
PROOF = Setting("proof", "", "", _short)  # the mark of a clique that is put to the exact search
ALGORITHM = Choice("algorithm", "Algorithm", {key: _TITLES[key] for key in EVOLUTIONARY})
MODE = Choice(
    "mode",
    "Mode",
    {"run": "Follow a run", "repair": "Repair a set", "operators": "Compare operators"},
)
MOMENT = Number("moment", "", 0, 0, 1_000_000)  # what it counts is up to the page's view
FORK = _Stretches("fork", "", (), _stretches)
WHOLE = Flag("whole", "")  # these two are what Inside a run opens on
VERTEX = Setting("vertex", "", "", _short)
PUZZLE = Setting("puzzle", "", "", lambda text: text and puzzle_from(text).recipe)
STAGE = Choice("stage", "", _named("try", "watch", "why"))
SOLVER = Choice("solver", "", _named("eag", "eag-plus", "exact"))
TOUR = Flag("tour", "")
VISIT = Number("visit", "", 0, 0, 10**9)  # when it changes, all views start again from the link
CLASS_CODE = Setting("code", "", "", _short)
QUIZ = Flag("quiz", "Hide equations' results")
LESSON = Setting("lesson", "Lesson", "clique", _short)
FIGURE = Setting("figure", "", "", lambda text: text[: 2 * LONGEST])  # its view reads this state
ANSWER = Number("answer", "", 0, 0, 99)  # the prediction, counted from 1
ROWS = Choice("rows", "Vertical axis", _PARAMETER_TITLES)
COLUMNS = Choice("columns", "Horizontal axis", _PARAMETER_TITLES, "beta")
SHAPE = Choice("shape", "Shape", {"heat": "Heat map", "surface": "3-D surface"})
TABLE_ONE = Flag("table_one", "Show the paper's map")
TABLE = Choice("table", "Table", {"table2": "Table II: HGA", "table3": "Table III: EA/MIMIC"})
BENCHMARKS = Choices("benchmarks", "Graphs", _named(*catalogue.BENCHMARKS))
LIVE = Choices("live", "Graphs that are rerun live", _named(*catalogue.BENCHMARKS))
LOOK_ALIKES = Choices("look_alikes", "Rerun on look-alikes", _named(*catalogue.BENCHMARKS))
LIVE_CLAIMS = Flag("live_claims", "Rerun the claims live")

PRESENT = Flag("present", "Presentation mode")
_HIDABLE: list[Setting[Any]] = [GRAPH, LAMBDA, BETA, ALPHA, DELTA, POPULATION, BUDGET, RUNS, SEED]
_HIDABLE += [READING, RACERS, ALGORITHM, MODE, LESSON, FORMULA]
OTHER_CONTROLS = {"reset": "Paper's settings", "more": "More settings", "pages": "The other pages"}
HIDE = Choices("hide", "", {each.name: each.label for each in _HIDABLE} | OTHER_CONTROLS)
_FIXED_BY_THE_PAPER: list[Setting[Any]] = [LAMBDA, BETA, ALPHA, DELTA, POPULATION, MIMIC_POPULATION]
_FIXED_BY_THE_PAPER += [BUDGET, RUNS, READING, *SWITCHES]


def follow_reading() -> None:
    for switch in SWITCHES:
        switch.reset()


def reset_to_paper() -> None:
    for setting in (*_FIXED_BY_THE_PAPER, FORK, MOMENT):
        setting.reset()


def are_the_papers() -> bool:
    return all(setting.get() == setting.default() for setting in (*_FIXED_BY_THE_PAPER, FORK))


def new_seeds(count: int) -> None:
    SEED.set((SEED.get() + count) % (int(SEED.limits["max_value"]) + 1))


def of_field(field: str, algorithm: str) -> Number:
    """The setting behind a numeric field of Parameters."""
    population = MIMIC_POPULATION if algorithm == "mimic" else POPULATION
    sliders = {"lambda_": LAMBDA, "beta": BETA, "alpha": ALPHA, "delta": DELTA}
    return (sliders | {"population": population})[field]


def go_to_lesson(name: str) -> None:
    LESSON.set(name)
    ANSWER.reset()
    FIGURE.reset()


def task(graph: Graph, algorithm: str = "eag", *, timed: bool = False) -> Task:
    parameters = Parameters(
        lambda_=LAMBDA.get(),
        beta=BETA.get(),
        alpha=ALPHA.get(),
        delta=DELTA.get(),
        population=of_field("population", algorithm).get(),
        reading=READING.get(),
        enlarge=ENLARGE.get(),
        keep_best=KEEP_BEST.get(),
        ties=TIE_WINNER.get(),
        without=tuple(WITHOUT.get()) if "without" in ALGORITHMS[algorithm].uses else (),
        formula=FORMULA.get() if algorithm == "formula" else None,
    )
    stop = Stop(budget=None, seconds=SECONDS.get()) if timed else Stop(budget=BUDGET.get())
    return Task(graph, algorithm, parameters, stop, SEED.get())
