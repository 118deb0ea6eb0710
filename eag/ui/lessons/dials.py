"""The figures of the later lessons: a chart of real runs, which follows one or two dials."""

from abc import ABC, abstractmethod
from collections.abc import Generator, Sequence
from dataclasses import replace
from statistics import mean

from eag.algorithms.parameters import TIES, Stop
from eag.experiments.paper.published import RUNS, paper_means
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.sentences import listed
from eag.graph import Graph
from eag.plots import teaching as charts
from eag.plots.styles import STYLES
from eag.sources.families import from_recipe, planted_clique
from eag.sources.formats.messages import counted
from eag.teaching.lesson import Lesson
from eag.teaching.observations import blind_shares, chances_to_stay, tries_to_find, watch
from eag.ui.jobs import handles
from eag.ui.lessons.payloads import Dial, Shown

Showing = Generator[None, None, Shown]
_TENTHS = [step / 10 for step in range(11)]
_UNLIMITED = Stop(budget=10**9)


def _dial(label: str, values: Sequence[object], start: object, shuffle: str = "") -> Dial:
    titles = [f"{value:g}" if isinstance(value, float) else str(value) for value in values]
    return Dial(label=label, titles=titles, start=values.index(start), shuffle=shuffle)


def _made(tasks: Sequence[Task]) -> Generator[None, None, list[Outcome]]:
    study = Study(tasks, earlier=handles.STUDIED)
    yield from study.parts()[0]
    outcomes = dict(study.finished())
    return [outcomes[task] for task in tasks]


def _span_around(sizes: Sequence[float], below: int, above: int) -> charts.AxisRange:
    return max(int(min(sizes)) - below, 0), int(max(sizes)) + above


class DialledFigure(ABC):
    dials: Sequence[Dial]
    chart_count = 1

    def __init__(self, lesson: Lesson, graph: Graph) -> None:
        self.lesson, self.task = lesson, Task(graph)
        self.tasks = [self.task]  # those whose algorithms it needs, and which tell it from others

    @abstractmethod
    def show(self, positions: Sequence[int]) -> Showing:
        """In slices. The axes must not depend on the positions."""


class Learning(DialledFigure):
    GENERATIONS = 120
    dials = (
        _dial("λ: learning rate", _TENTHS, 0.7),
        _dial("β: share drawn from the model", _TENTHS, 0.9),
    )

    def show(self, positions: Sequence[int]) -> Showing:
        lambda_, beta = (_TENTHS[position] for position in positions)
        task = replace(self.task, stop=_UNLIMITED).with_parameters(lambda_=lambda_, beta=beta)
        seen = yield from watch(task, self.GENERATIONS, with_p=True)
        sentence = (
            f"An offspring gets about **{mean(seen.novel):.1f}** vertices that its parent lacks. "
            f"In these {self.GENERATIONS} generations the search has "
            f"**{counted(len(seen.stalls), 'stall')}**."
        )
        return Shown(figures=[charts.learning_figure(seen)], sentence=sentence)


class Phases(DialledFigure):
    GENERATIONS, DELTAS = 400, (1, 2, 3, 5, 10, 20)
    dials = (
        _dial("Between equal sizes, keep the", TIES, "offspring"),
        _dial("Δ: how much larger the random sets are", DELTAS, 3),
    )

    def show(self, positions: Sequence[int]) -> Showing:
        usual = replace(self.task, stop=_UNLIMITED)
        task = usual.with_parameters(ties=TIES[positions[0]], delta=self.DELTAS[positions[1]])
        seen = yield from watch(task, self.GENERATIONS, with_p=False)
        scale = yield from watch(usual, self.GENERATIONS, with_p=False)
        sentence = (
            f"Each climb of the orange line is a phase. Of these, **{len(seen.records)}** set a "
            f"record and **{len(seen.stalls)}** stalled."
        )
        figure = charts.phases_figure(seen, _span_around(scale.fittest, 2, 3))
        return Shown(figures=[figure], sentence=sentence)


class Degrees(DialledFigure):
    """It makes its own graphs."""

    SIZES, DEGREES = "n300-p0.5-k24", (100, 190)
    PICKS, chart_count = 6, 2
    HIDING = (None, 0, 0.5, 1, 1.5, 2, 2.5, 3)
    dials = (_dial("Hiding", ["none" if each is None else each for each in HIDING], "none"),)

    def show(self, positions: Sequence[int]) -> Showing:
        graph, planted = self._planted(self.HIDING[positions[0]])
        shares = yield from blind_shares(graph)
        sentence = (
            f"Each planted vertex is met by **{shares[planted].mean():.1%}** of the blind tries. "
            "Hiding lowers that. But a try that starts on one then has fewer wrong turns to take. "
            f"About one try in **{float(f'{tries_to_find(graph, planted):.2g}'):,.0f}** builds "
            "the whole clique."
        )
        staying = [
            chances_to_stay(*each).mean(axis=0)[: self.PICKS].tolist()
            for each in ((graph, planted), self._planted(None))
        ]
        figures = [
            charts.degrees_figure(graph.degrees, shares, planted, self.DEGREES),
            charts.staying_figure(*staying),
        ]
        return Shown(figures=figures, sentence=sentence)

    def _planted(self, hiding: float | None) -> tuple[Graph, list[int]]:
        recipe = (
            f"planted-{self.SIZES}-s1" if hiding is None else f"brock-{self.SIZES}-h{hiding}-s1"
        )
        return from_recipe(recipe), [*planted_clique(recipe)]


class Duel(DialledFigure):
    """One run of each of the lesson's arms."""

    SEEDS, SCALE_RUNS = range(1, 201), 5
    dials = (_dial("Seed", SEEDS, 1, "A seed of my own"),)

    def __init__(self, lesson: Lesson, graph: Graph) -> None:
        super().__init__(lesson, graph)
        self.tasks = [arm[0] for arm in lesson.tasks(1).values()]

    def show(self, positions: Sequence[int]) -> Showing:
        seed = self.SEEDS[positions[0]]
        runs = yield from _made([replace(task, seed=seed) for task in self.tasks])
        scale = yield from _made(
            [it for task in self.tasks for it in task.repeated(self.SCALE_RUNS)]
        )
        styles = [*charts.arm_styles(self.lesson.arms).values()]
        ends = {style.title: run.size for style, run in zip(styles, runs, strict=True)}
        winners = [title for title, size in ends.items() if size == max(ends.values())]
        verdict = f"{winners[0]} wins" if len(winners) == 1 else "It is a draw"
        scores = listed([f"{title} reaches {size}" for title, size in ends.items()])
        span = _span_around([run.size for run in scale], 6, 4)
        figure = charts.duel_figure(dict(zip(styles, runs, strict=True)), span)
        return Shown(figures=[figure], sentence=f"**{verdict}** with seed {seed}. {scores}.")


class Readings(DialledFigure):
    ENLARGE = (0, 1, 2, 3, 4, 6, 10)
    dials = (
        _dial("Random vertices added before repair", ENLARGE, 0),
        _dial("A record clique is", ("dropped", "kept"), "dropped"),
    )

    def show(self, positions: Sequence[int]) -> Showing:
        enlarge, keep_best = self.ENLARGE[positions[0]], bool(positions[1])
        task = self.task.with_parameters(enlarge=enlarge, keep_best=keep_best)
        printed = [run.size for run in (yield from _made(self.task.repeated(RUNS)))]
        yours = [run.size for run in (yield from _made(task.repeated(RUNS)))]
        paper = paper_means(task.graph).get("eag")
        sentence = f"Over {RUNS} runs, your reading reaches **{mean(yours):.1f}** on average"
        sentence += "." if paper is None else f". The paper reports {paper:.1f}."
        rows = {
            STYLES["eag"].variant(1)._replace(title="The printed steps"): printed,
            STYLES["eag"]._replace(title="Your reading"): yours,
        }
        span = _span_around([*printed, paper or printed[0]], 2, 3)
        return Shown(figures=[charts.ends_figure(rows, span, paper)], sentence=sentence)


DIALLED: dict[str, type[DialledFigure]] = {
    "learning": Learning,
    "phases": Phases,
    "degrees": Degrees,
    "duel": Duel,
    "readings": Readings,
}
