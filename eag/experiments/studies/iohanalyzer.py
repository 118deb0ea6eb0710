"""Runs' progress as the table that IOHanalyzer's CSV import reads."""

from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

from eag.algorithms.parameters import Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.experiments.running.outcomes import Finished, Outcome
from eag.experiments.running.tasks import Task, with_population

if TYPE_CHECKING:
    import pandas as pd

# The names that its `read_pure_csv` gives them itself.
COLUMNS = ("neval", "fval", "fname", "algname", "dim", "run")


def _name(task: Task) -> str:
    """With every setting that is not the usual one, so that a grid's cells stay apart."""
    usual = with_population(Parameters(), task.algorithm).spelled_out()
    own = with_population(task.parameters, task.algorithm).spelled_out()
    used = {name.rstrip("_") for name in ALGORITHMS[task.algorithm].uses}
    changed = (f"{key}={it}" for key, it in own.items() if key in used and it != usual.get(key))
    return " ".join([task.title, *changed])


def iohanalyzer_table(finished: Finished) -> "pd.DataFrame":
    """Its import lines an algorithm's runs up by `neval`, and cannot fill the gaps rightly. So each
    run has a row wherever any of them improved or ended, and keeps its size after its own end."""
    import pandas as pd  # slow to import

    groups: defaultdict[tuple[str, str, int], dict[int, Outcome]] = defaultdict(dict)
    for task, outcome in finished:
        whole = task.graph.reduction or task.graph
        groups[task.graph.name, _name(task), whole.vertex_count][task.seed] = outcome
    rows = []
    for names, runs in groups.items():
        gains = (gain.steps for run in runs.values() for gain in run.improvements)
        steps = np.unique(np.maximum([*gains, *(run.steps for run in runs.values())], 1))
        if len(steps) == 1:  # The import fails on an algorithm whose runs have only one row each.
            steps = np.append(steps, steps[0] + 1)
        for seed, run in runs.items():
            when, sizes = np.array([(gain.steps, gain.size) for gain in run.improvements]).T
            so_far = sizes[np.maximum(when.searchsorted(steps, "right") - 1, 0)]
            rows += [(*pair, *names, seed) for pair in zip(steps, so_far, strict=True)]
    return pd.DataFrame(rows, columns=COLUMNS)
