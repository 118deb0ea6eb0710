from eag.plots.distributions import histogram_figure, reaching_figure
from eag.plots.styles import STYLES


def test_bars_are_shares_of_the_runs():
    (bars,) = histogram_figure({STYLES["eag"]: [7, 5, 7, 7]}, "Size", "runs")["data"]
    assert (bars["x"], bars["y"]) == ([5, 7], [0.25, 0.75])


def test_runs_that_never_reach_the_target_still_count():
    (line,) = reaching_figure({STYLES["eag"]: [10, 30]}, 5, "repairs", 100, 8)["data"]
    assert (line["x"], line["y"]) == ([0, 10, 30, 100], [0, 0.2, 0.4, 0.4])
