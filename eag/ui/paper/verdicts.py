"""The paper's claims on the page: a verdict for each, and the evidence behind it."""

from collections.abc import Callable
from functools import cache

import streamlit as st

from eag.algorithms.parameters import READINGS
from eag.experiments.paper import claims, published, tables
from eag.experiments.paper.claims import Finding
from eag.ui.paper.runs import READING_TITLES, STORED, Live

_COLOURS = {"holds": "green", "partly holds": "orange", "contradicted": "red"}
# The claims' own names are in saved reports. These say them to someone who has not read the paper.
_PLAIN_CLAIMS = {
    "EA/G beats HGA": "EA/G beats HGA, a genetic algorithm",
    "EA/G beats EA/MIMIC": "EA/G beats EA/MIMIC, which has a richer model",
    "Partitioning helps: EA/UX/P beats HGA": "It helps to start afresh after each record",
    "β = 0.9 beats β = 1": "It helps to keep some of the parent (β = 0.9, not 1)",
    "λ = 0.7 beats λ = 1": "It helps to remember earlier generations (λ = 0.7, not 1)",
    f"Step 2 runs about {published.PHASES} times": (
        f"A run starts afresh about {published.PHASES} times"
    ),
}
_Findings = dict[str, dict[str, Finding]]  # by reading, and then by claim


@cache
def _stored_findings() -> _Findings:
    return {name: claims.judge(tables.stored_runs(), name, STORED.runs) for name in READINGS}


def _findings(live: Live | None) -> _Findings:
    if not (live and live.has_claims):
        return _stored_findings()
    if (runs := live.runs()).empty:
        runs = tables.stored_runs()[:0]  # which has the columns
    return {name: claims.judge(runs, name, live.plan.runs, live.plan.graphs) for name in READINGS}


def answer() -> str:
    """The answer comes from the stored runs, so it holds still during a rerun."""
    verdicts = [finding.verdict for finding in _stored_findings()["printed"].values()]
    held = verdicts.count("holds")
    word = {0: "No", len(verdicts): "Yes"}.get(held, "In part")
    return (
        f"**{word}.** When we run the paper's steps as printed, {held} of its {len(verdicts)} "
        "claims hold. It leaves details open, so we also ran our guess at the authors' program."
    )


def _table(findings: _Findings, cell: Callable[[Finding], str]) -> str:
    lines = [["The paper's claim", *(READING_TITLES[name] for name in findings)], ["---"] * 3]
    for claim in findings["printed"]:
        cells = (cell(by_claim[claim]) for by_claim in findings.values())
        lines.append([_PLAIN_CLAIMS.get(claim, claim), *cells])
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _badge(finding: Finding) -> str:
    words = "no clear difference" if finding.verdict == "not shown" else finding.verdict
    return f":{_COLOURS.get(finding.verdict, 'gray')}-badge[{words}]"


def draw(live: Live | None) -> None:
    st.container(key="claims").markdown(_table(_findings(live), _badge))
    if live and live.has_claims:
        source = "These verdicts come from your rerun" + " so far" * (not live.handle.complete)
        if count := sum(graph.origin == "look-alike" for graph in live.plan.loaded()):
            source += f", in which {count} of the graphs are look-alikes"
        st.caption(f"{source}.")


def draw_evidence(live: Live | None) -> None:
    table = _table(_findings(live), lambda finding: finding.evidence)
    st.container(key="claims_evidence").markdown(table)
    st.markdown(
        "*As printed* follows the paper's steps to the letter. Our guess, which the settings "
        "call *reconstructed*, adds three random vertices to each new set, and keeps a record "
        f"clique when the search starts afresh.\n\n{claims.METHOD}"
    )
