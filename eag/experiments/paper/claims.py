"""The paper's claims, each with a verdict that is computed from runs."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import pandas as pd

from eag.algorithms.parameters import Parameters
from eag.experiments.paper import published
from eag.experiments.paper.tables import at_papers_settings, full_cells, only, table_rows
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import LEVEL, compare, summarise
from eag.experiments.statistics.sentences import with_margin
from eag.graph import Graph

RUNS_FACTOR = 10  # the claims about one graph are judged on this many times a table's runs
METHOD = (
    "The first two claims are about all the graphs. Such a claim holds if EA/G wins on most graphs "
    "where the runs differ at all, and wins over twice as often as it loses. It partly holds if "
    f"EA/G wins more often than it loses. The other claims are about {published.STUDIED_GRAPH}. "
    "A win needs two statistical tests to agree, after Holm's correction. “About” allows 20%."
)
_PHASE_TOLERANCE = 0.2  # what "about" allows
_NOT_RUN = "not run"
_WORDS = {"better": "holds", "worse": "contradicted", "too few": "too few runs"}


class Finding(NamedTuple):
    verdict: str  # holds, partly holds, not shown, contradicted, too few runs or not run
    evidence: str


class _Arm(NamedTuple):
    algorithm: str
    lambda_: float = Parameters.lambda_
    beta: float = Parameters.beta


_TABLE_CLAIMS = {"EA/G beats HGA": "hga", "EA/G beats EA/MIMIC": "mimic"}
_DUELS = {
    "Partitioning helps: EA/UX/P beats HGA": (_Arm("ea-ux-p"), _Arm("hga")),
    "Guided mutation beats uniform crossover": (_Arm("eag"), _Arm("ea-ux-p")),
    "β = 0.9 beats β = 1": (_Arm("eag"), _Arm("eag", beta=1.0)),
    "λ = 0.7 beats λ = 1": (_Arm("eag"), _Arm("eag", lambda_=1.0)),
}
_PHASE_CLAIM = f"Step 2 runs about {published.PHASES} times"


def duel_tasks(graph: Graph, reading: str, runs: int, seed: int = 1) -> list[Task]:
    """The runs on the studied graph that the claims need beyond the tables."""
    return [
        task
        for arm in dict.fromkeys(arm for arms in _DUELS.values() for arm in arms)
        for task in Task(
            graph,
            arm.algorithm,
            Parameters(lambda_=arm.lambda_, beta=arm.beta, reading=reading),
            seed=seed,
        ).repeated(runs * RUNS_FACTOR)
    ]


def verdict_of(better: int, worse: int, differing: int) -> str:
    """From the numbers of graphs: where EA/G is better, worse, and where runs differ at all."""
    if 2 * better > differing and better > 2 * worse:
        return "holds"
    return "contradicted" if worse > better else "partly holds" if better > worse else "not shown"


def _across_graphs(runs: pd.DataFrame, rival: str, reading: str, count: int) -> Finding:
    comparisons = [row.comparison for row in table_rows(full_cells(runs, reading, count), rival)]
    if not comparisons:
        return Finding(_NOT_RUN, "")
    verdicts = Counter(each.verdict for each in comparisons)
    better, worse, total = verdicts["better"], verdicts["worse"], len(comparisons)
    as_paper = sum(each.welch is not None and each.welch < LEVEL for each in comparisons)
    return Finding(
        "too few runs"
        if verdicts["too few"]
        else verdict_of(better, worse, total - verdicts["same"]),
        f"better on {better} of {total} graphs, worse on {worse}, not clear on "
        f"{verdicts['unclear']}, equal on {verdicts['same']}. The paper's looser test counts "
        f"{as_paper} wins; the paper reports {published.WINS[rival]} of 37",
    )


def _sizes(runs: pd.DataFrame, arm: _Arm) -> Sequence[int]:
    same = (runs["lambda"] == arm.lambda_) & (runs["beta"] == arm.beta)
    return runs[same & (runs["algorithm"] == arm.algorithm)]["size"].tolist()


def _duels(runs: pd.DataFrame) -> dict[str, Finding]:
    pairs = {
        claim: (_sizes(runs, one), _sizes(runs, other)) for claim, (one, other) in _DUELS.items()
    }
    findings = dict.fromkeys(_DUELS, Finding(_NOT_RUN, ""))
    for claim, found in compare({c: pair for c, pair in pairs.items() if all(pair)}).items():
        one, other = map(summarise, pairs[claim])
        difference = with_margin(found.difference, found.margin, "+")
        findings[claim] = Finding(
            _WORDS.get(found.verdict, "not shown"),
            f"{one.mean:.1f} against {other.mean:.1f}, a difference of "
            f"{difference} in {min(one.runs, other.runs)} runs",
        )
    return findings


def _phases(runs: pd.DataFrame) -> Finding:
    if runs.empty:
        return Finding(_NOT_RUN, "")
    phases = summarise(runs["phases"])
    is_near = abs(phases.mean / published.PHASES - 1) <= _PHASE_TOLERANCE
    return Finding(
        "holds" if is_near else "contradicted",
        f"{with_margin(phases.mean, phases.margin)} times, {runs['gain_phases'].mean():.1f} of "
        f"them after a record (the paper's: about {published.GAIN_PHASES})",
    )


def judge(
    runs: pd.DataFrame, reading: str, count: int, graphs: Sequence[str] = ()
) -> dict[str, Finding]:
    """Each claim's finding; the tables have `count` runs a cell, on `graphs` or else on all."""
    tabled = only(runs, graphs)
    studied = runs[(runs["graph"] == published.STUDIED_GRAPH) & (runs["reading"] == reading)]
    usual = at_papers_settings(studied, reading)
    return {
        **{c: _across_graphs(tabled, rival, reading, count) for c, rival in _TABLE_CLAIMS.items()},
        **_duels(studied),
        _PHASE_CLAIM: _phases(usual[usual["algorithm"] == "eag"]),
    }
