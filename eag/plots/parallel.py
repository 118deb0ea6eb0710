"""Settings as lines through parallel axes."""

from collections.abc import Sequence
from statistics import mean

from eag.experiments.paper.sweep import Axis
from eag.experiments.studies.tuning import Trial
from eag.plots.styles import Figure

_MOST_TICKS = 11
# Viridis, and beyond it red for the leader.
_COLOURS = [[0, "#440154"], [0.3, "#31688e"], [0.6, "#35b779"], [0.92, "#fde725"], [1, "#e00000"]]


def parallel_figure(axes: Sequence[Axis], trials: Sequence[Trial]) -> Figure:
    """The best come first in `trials`, and are drawn last. Each axis is spaced as its slider is."""
    drawn = trials[::-1]
    means = [round(mean(trial.sizes), 2) for trial in drawn]
    dimensions = []
    for at, axis in enumerate(axes):
        ticks = range(0, len(axis.values), -(-len(axis.values) // _MOST_TICKS))
        dimensions.append(
            {
                "label": axis.symbol,
                "values": [axis.values.index(trial.candidate[at]) for trial in drawn],
                "range": [0, len(axis.values) - 1],
                "tickvals": [*ticks],
                "ticktext": [f"{axis.values[tick]:g}" for tick in ticks],
            }
        )
    span = [int(min(means, default=0)), int(max(means, default=0)) + 1]
    dimensions.append({"label": "Clique size", "values": means, "range": span})
    shades = [0.9 * (size - span[0]) / (span[1] - span[0]) for size in means[:-1]] + [1] * bool(
        means
    )
    trace = {
        "type": "parcoords",
        "dimensions": dimensions,
        "line": {"color": shades, "colorscale": _COLOURS, "cmin": 0, "cmax": 1},
        "labelfont": {"size": 16},
        "tickfont": {"size": 14},
        "rangefont": {"size": 14},
        "unselected": {"line": {"color": "rgb(128,134,146)", "opacity": 0.08}},
    }
    margin = {"l": 40, "r": 50, "t": 56, "b": 32}
    return {"data": [trace], "layout": {"font": {"size": 16}, "margin": margin}}
