import pytest

from eag.algorithms.parameters import READINGS
from eag.experiments import claims, tables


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
