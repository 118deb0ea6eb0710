from eag.algorithms.registry import ALGORITHMS
from eag.plots.styles import STYLES


def test_every_algorithm_has_a_colour_and_a_dash_of_its_own():
    assert len({each.rgb for each in STYLES.values()}) == len(ALGORITHMS)
    assert len({each.dash for each in STYLES.values()}) == len(ALGORITHMS)
