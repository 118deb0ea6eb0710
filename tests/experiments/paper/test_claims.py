import pandas as pd
import pytest

from eag.algorithms.parameters import READINGS
from eag.experiments.paper import claims, tables


@pytest.mark.slow
@pytest.mark.parametrize("reading", READINGS)
def test_verdicts_follow_the_runs(reading):
    stored = tables.stored_runs()
    is_eag = stored["algorithm"] == "eag"
    for shift, verdict in ((20, "holds"), (-20, "contradicted")):
        found = claims.judge(stored.assign(size=stored["size"] + shift * is_eag), reading, 10)
        for claim in (
            "EA/G beats HGA",
            "EA/G beats EA/MIMIC",
            "Guided mutation beats uniform crossover",
        ):
            assert found[claim].verdict == verdict
    for phases, verdict in ((50, "holds"), (70, "contradicted")):
        found = claims.judge(stored.assign(phases=phases), reading, 10)
        assert found["Step 2 runs about 54 times"].verdict == verdict
    assert {each.verdict for each in claims.judge(stored[:1], "reconstructed", 10).values()} == {
        "not run"
    }


def test_a_claim_about_the_benchmarks_counts_only_those_chosen():
    found = claims.judge(tables.stored_runs(), "printed", 10, ["keller4"])
    assert found["EA/G beats HGA"].evidence.startswith("better on 0 of 1 graphs")
    assert found["λ = 0.7 beats λ = 1"].verdict == "holds"


@pytest.mark.parametrize(
    ("better", "worse", "differing", "verdict"),
    [
        (7, 3, 12, "holds"),
        (6, 3, 10, "partly holds"),  # not over twice as many
        (5, 0, 10, "partly holds"),  # not most
        (2, 2, 10, "not shown"),
        (0, 0, 0, "not shown"),
        (1, 2, 10, "contradicted"),
    ],
)
def test_the_rule_for_a_claim_about_the_benchmarks(better, worse, differing, verdict):
    assert claims.verdict_of(better, worse, differing) == verdict


@pytest.mark.parametrize(
    ("reading", "counts", "verdicts"),
    [
        (
            "printed",
            ["23 of 37 graphs, worse on 0", "3 of 37 graphs, worse on 2"],
            ["holds", "partly holds", "holds", "holds", "contradicted", "holds", "contradicted"],
        ),
        (
            "reconstructed",
            ["0 of 37 graphs, worse on 0", "10 of 37 graphs, worse on 0"],
            [
                "not shown",
                "partly holds",
                "contradicted",
                "holds",
                "contradicted",
                "not shown",
                "holds",
            ],
        ),
    ],
)
def test_the_verdicts_that_the_docs_report(reading, counts, verdicts):
    found = [*claims.judge(tables.stored_runs(), reading, 10).values()]
    assert [each.verdict for each in found] == verdicts
    assert all(count in each.evidence for count, each in zip(counts, found, strict=False))


def test_evidence_worked_by_hand():
    usual = {
        "graph": "C1000.9",
        "origin": "original",
        "reading": "printed",
        "lambda": 0.7,
        "beta": 0.9,
    }
    sizes = {"eag": [61, 61, 63, 63], "ea-ux-p": [59, 59, 59, 59], "hga": [59, 59, 59, 59]}
    runs = pd.DataFrame(
        usual | {"algorithm": key, "size": size, "phases": size + 2, "gain_phases": 9}
        for key in sizes
        for size in sizes[key]
    )
    found = claims.judge(runs, "printed", 4)
    # The error is the root of 1/3, and t for 3 degrees of freedom is 3.182.
    assert found["Guided mutation beats uniform crossover"] == (
        "holds",
        "62.0 against 59.0, a difference of +3.0 ± 1.8 in 4 runs",
    )
    assert found["Partitioning helps: EA/UX/P beats HGA"].verdict == "not shown"
    assert found["Step 2 runs about 54 times"] == (
        "holds",  # 64 is 18.5% over
        "64.0 ± 1.8 times, 9.0 of them after a record (the paper's: about 12)",
    )
