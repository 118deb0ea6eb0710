"""The paper's experiments as lists of runs, made once and kept in a journal on the way."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from eag.algorithms.parameters import READINGS, Parameters, check_choice, check_number
from eag.algorithms.registry import PAPER_TRIO
from eag.compiling.kernel_cache import source_stamp
from eag.errors import InputError
from eag.experiments.paper import published
from eag.experiments.paper.claims import duel_tasks
from eag.experiments.paper.sweep import PARAMETER_AXES, Sweep
from eag.experiments.paper.tables import table_tasks
from eag.experiments.running.outcomes import Outcome, row_of
from eag.experiments.running.tasks import Task, WorkersLost, as_finished, key_of
from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.built import look_alike_name
from eag.sources.catalogued import entry_of


@dataclass(frozen=True)
class Plan:
    """`graphs` are benchmarks' names: by default the studied graph, or all for a table.

    `look_alikes` names those benchmarks whose look-alikes are used in their place.
    """

    experiment: str
    graphs: Sequence[str] = ()
    runs: int = published.RUNS
    readings: Sequence[str] = (Parameters.reading,)
    seed: int = 1
    look_alikes: Sequence[str] = ()

    def __post_init__(self) -> None:
        check_choice("The experiment", self.experiment, published.EXPERIMENTS)
        check_number("The number of runs", self.runs, 1, 10_000, whole=True)
        check_choice("A reading", next(iter(self.readings), None), READINGS)
        for reading in self.readings:
            check_choice("A reading", reading, READINGS)
        for name in self.graphs:
            if entry_of(name).name not in catalogue.BENCHMARKS:
                raise InputError(f"{name} is not one of the paper's benchmarks.")

    def loaded(self) -> list[Graph]:
        usual = (
            [published.STUDIED_GRAPH]
            if self.experiment in ("fig2", "table1")
            else catalogue.BENCHMARKS
        )
        return [catalogue.get(self._source(name)) for name in dict.fromkeys(self.graphs or usual)]

    def _source(self, name: str) -> str:
        return (name in self.look_alikes and look_alike_name(name)) or name

    def sources(self) -> list[str]:
        """`graphs` as the command line takes them."""
        return [self._source(name) for name in self.graphs]

    def sweep(self, graph: Graph, reading: str) -> Sweep:
        task = Task(graph, parameters=Parameters(reading=reading), seed=self.seed)
        return Sweep(task, PARAMETER_AXES["lambda"], PARAMETER_AXES["beta"], self.runs)

    def algorithms(self) -> tuple[str, ...]:
        tables = {name: ("eag", rival) for name, rival in published.RIVALS.items()}
        others = {"fig2": PAPER_TRIO, "table1": ("eag",), "claims": (*PAPER_TRIO, "mimic")}
        return (tables | others)[self.experiment]

    def tasks(self) -> list[Task]:
        graphs = self.loaded()
        wanted = (task for reading in self.readings for task in self._tasks(graphs, reading))
        return list({task.key: task for task in wanted}.values())

    def _tasks(self, graphs: list[Graph], reading: str) -> list[Task]:
        if self.experiment == "table1":
            return [task for graph in graphs for task in self.sweep(graph, reading).tasks()]
        compared = [
            key for key in self.algorithms() if self.experiment == "fig2" or key != "ea-ux-p"
        ]
        tasks = table_tasks(graphs, compared, reading, self.runs, self.seed)
        if self.experiment == "claims":
            studied = catalogue.get(self._source(published.STUDIED_GRAPH))
            tasks += duel_tasks(studied, reading, self.runs, self.seed)
        return tasks

    def command(self) -> str:
        """Without `--out`."""
        words = ["eag reproduce", self.experiment]
        words += [f"--graphs {','.join(self.sources())}"] * bool(self.graphs)
        words += [f"--runs {self.runs}", *(f"--reading {each}" for each in self.readings)]
        return " ".join(words + [f"--seed {self.seed}"] * (self.seed != 1))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns a fault of the disk into a sentence."""
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from None


def _journalled(journal: Path) -> dict[str, dict[str, Outcome]]:
    """The outcomes by the engine that made them, and then by task key."""
    engines: dict[str, dict[str, Outcome]] = defaultdict(dict)
    for line in journal.read_bytes().splitlines() if journal.exists() else ():
        try:
            row = json.loads(line)
            engines[row["engine"]][key_of(row)] = Outcome.from_row(row)
        except (KeyError, TypeError, ValueError):
            continue  # cut off by an interruption; that run is made again
    return engines


def _repeats(task: Task, outcome: Outcome) -> bool:
    today = task.start().finish()
    histories = ([(at.steps, at.size) for at in run.improvements] for run in (today, outcome))
    return today.generations == outcome.generations and next(histories) == next(histories)


def _usable(tasks: Sequence[Task], journal: Path, engine: str) -> dict[str, Outcome]:
    """Another engine's runs of an algorithm count only if this one repeats the first of them."""
    engines = _journalled(journal)
    known = engines.pop(engine, {})
    for outcomes in engines.values():
        offered = [task for task in tasks if task.key in outcomes and task.key not in known]
        for algorithm in {task.algorithm for task in offered}:
            own = [task for task in offered if task.algorithm == algorithm]
            if _repeats(own[0], outcomes[own[0].key]):
                known |= {task.key: outcomes[task.key] for task in own}
    return known


def _append(journal: Path, text: str) -> None:
    with writing(journal), journal.open("a", encoding="utf-8") as file:
        file.write(text)


def carry_out(
    tasks: Sequence[Task], journal: Path, executor: Executor, report: Callable[[int, int], None]
) -> list[tuple[Task, Outcome]]:
    """Make the runs that the journal lacks. `report` hears how many of how many are done."""
    engine = source_stamp()
    _append(journal, "")  # so that no run is made in vain
    with writing(journal):
        known = _usable(tasks, journal, engine)
    missing = [task for task in tasks if task.key not in known]
    done = len(tasks) - len(missing)
    report(done, len(tasks))
    try:
        for count, (position, result) in enumerate(as_finished(missing, executor), done + 1):
            task = missing[position]
            known[task.key] = Outcome.of(result)
            # The line break comes first, so that it also ends a line that was cut off.
            _append(journal, "\n" + json.dumps({"engine": engine} | row_of(task, known[task.key])))
            report(count, len(tasks))
    except WorkersLost as lost:
        raise InputError(
            f"{str(lost).removesuffix('.')}; {journal} keeps those that are done, "
            "and the same call goes on from there."
        ) from None
    return [(task, known[task.key]) for task in tasks]
