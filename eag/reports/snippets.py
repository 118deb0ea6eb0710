"""The shell commands and the Python that make the same runs as a page."""

import shlex
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from eag.algorithms.parameters import Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.experiments.running.tasks import Task

if TYPE_CHECKING:  # it needs pandas, for which the first chart should not wait
    from eag.experiments.paper.reproduction import Plan

Loops = Mapping[str, Sequence[float]]  # values to go through, by field of Parameters


class Snippets(NamedTuple):
    shell: str
    python: str


def _keywords(task: Task, runs: int, loops: Loops) -> dict[str, Any]:
    """The settings that matter to the algorithm, without switches that follow the reading."""
    parameters = task.parameters
    usual = vars(Parameters(reading=parameters.reading).switches) | {"without": ()}
    values = {name: getattr(parameters, name) for name in ALGORITHMS[task.algorithm].uses}
    values |= {"budget": task.stop.budget, "seconds": task.stop.seconds}
    values |= {"runs": runs, "seed": task.seed}
    return {
        name: value
        for name, value in values.items()
        if value is not None and value != usual.get(name) and name not in loops
    }


def _option(name: str, value: Any) -> str:
    flag = name.rstrip("_").replace("_", "-")
    if isinstance(value, bool):
        return f"--{'no-' * (not value)}{flag}"
    if name == "formula":  # which may begin with a minus
        return f"--formula={shlex.quote(value)}"
    return f"--{flag} {','.join(value) if isinstance(value, tuple) else value}"


def solving(
    source: str, complement: bool, tasks: Sequence[Task], runs: int, loops: Loops
) -> Snippets:
    """`source` is what `eag.load` takes. Each task is run `runs` times at each point of `loops`."""
    shell = [f"for {name} in {' '.join(map(str, them))}; do" for name, them in loops.items()]
    python = ["import eag", "", f"graph = eag.load({source!r}){'.complement()' * complement}"]
    python += [f"{'    ' * at}for {name} in {[*loops[name]]}:" for at, name in enumerate(loops)]
    for task in tasks:
        keywords = _keywords(task, runs, loops)
        words = ["eag solve", shlex.quote(source), *["--complement"] * complement]
        if keywords.pop("operator", None):  # a file on the server, which Python would import
            options = (_option(*each) for each in keywords.items())
            shell.append(" ".join([*words, "--operator", shlex.quote(task.name), *options]))
            continue
        words += [_option(*each) for each in {"algorithm": task.algorithm, **keywords}.items()]
        shell.append("  " * bool(loops) + " ".join(words + [_option(n, f"${n}") for n in loops]))
        arguments = ["graph", repr(task.algorithm), *(f"{name}={name}" for name in loops)]
        arguments += [f"{name}={value!r}" for name, value in keywords.items()]
        shown = ", ".join([repr(task.algorithm), *loops, "[run.size for run in solution.runs]"])
        lines = f"solution = eag.solve({', '.join(arguments)})", f"print({shown})"
        python += ["    " * len(loops) + line for line in lines]
    return Snippets("\n".join(shell + ["done"] * len(loops)), "\n".join(python))


def reproducing(plan: "Plan") -> Snippets:
    arguments = f"runs={plan.runs}, readings={[*plan.readings]}, seed={plan.seed}"
    graphs = f", graphs={plan.sources()}" * bool(plan.graphs)
    call = f"runs = eag.reproduce({plan.experiment!r}, 'results', {arguments}{graphs})"
    return Snippets(f"{plan.command()} --out results", f"import eag\n\n{call}")
