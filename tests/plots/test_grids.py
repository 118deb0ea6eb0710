import numpy as np

from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.plots.grids import colour_range, surface_figure


def test_a_surface_is_only_its_axes_until_it_has_a_height():
    means, axes = np.full((11, 11), np.nan), (PARAMETER_AXES["lambda"], PARAMETER_AXES["beta"])
    assert surface_figure(means, *axes, colour_range(means))["data"][0]["type"] == "scatter3d"
    means[0, 0] = 30
    assert surface_figure(means, *axes, colour_range(means))["data"][0]["z"] == [[30] * 11] * 11
