"""The settings of a run and of a race, with the limits that the server holds them to."""

from eag.algorithms.parameters import PAPER_BUDGET, READINGS, TIES, Parameters, Stop
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.plots.convergence import AXES
from eag.ui.linked import Choice, Choices, Flag, Number

_PAPER = Parameters()

LAMBDA = Number("lambda", "λ: learning rate of the model", _PAPER.lambda_, 0.0, 1.0)
BETA = Number("beta", "β: share drawn from the model", _PAPER.beta, 0.0, 1.0)
ALPHA = Number("alpha", "α: chance that repair drops a vertex", _PAPER.alpha, 0.0, 0.5)
DELTA = Number("delta", "Δ: width of the search area", _PAPER.delta, 1, 20)
POPULATION = Number("population", "N: population size", 10, 4, 200)
BUDGET = Number("budget", "Budget: repair calls in a run", PAPER_BUDGET, 10, 200_000)
RUNS = Number("runs", "Runs of each algorithm", 10, 1, 50)
SEED = Number("seed", "Seed of the first run", 1, 0, 999_999_999)
READING = Choice("reading", "Reading of the paper", {name: name for name in READINGS})
ENLARGE = Number("enlarge", "Enlarge: vertices added before repair", 0, 0, 20)
KEEP_BEST = Flag("keep_best", "Keep the best clique in a new phase")
TIE_WINNER = Choice("ties", "Ties in size go to", {name: name for name in TIES})
RACERS = Choices(
    "algorithms", "Algorithms", {key: each.title for key, each in ALGORITHMS.items()}, PAPER_TRIO
)
AXIS = Choice("axis", "Horizontal axis", AXES)


def follow_reading() -> None:
    for switch in (ENLARGE, KEEP_BEST, TIE_WINNER):
        switch.reset()


def reset_to_paper() -> None:
    for setting in (LAMBDA, BETA, ALPHA, DELTA, POPULATION, BUDGET, RUNS, READING):
        setting.reset()
    follow_reading()


def parameters() -> Parameters:
    reading = READINGS[READING.get()]
    return Parameters(
        lambda_=LAMBDA.get(),
        beta=BETA.get(),
        alpha=ALPHA.get(),
        delta=DELTA.get(),
        population=POPULATION.get(),
        reading=READING.get(),
        enlarge=ENLARGE.get(reading.enlarge),
        keep_best=KEEP_BEST.get(reading.keep_best),
        ties=TIE_WINNER.get(reading.ties),
    )


def stop() -> Stop:
    return Stop(budget=BUDGET.get())
