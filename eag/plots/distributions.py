"""How runs, or offspring, are spread."""

from collections.abc import Mapping, Sequence

import numpy as np

from eag.plots.convergence import AXES
from eag.plots.styles import Figure, Look, layout

_PATTERNS = {"solid": "", "dash": "/", "dot": ".", "dashdot": "x", "longdash": "\\"}


def histogram_figure(values: Mapping[Look, Sequence[int]], title: str, counted: str) -> Figure:
    """Bars side by side: the share of each series' values that is each whole number."""
    traces = []
    for look, series in values.items():
        numbers, counts = np.unique(series, return_counts=True)
        pattern = {"shape": _PATTERNS.get(look.dash, "-"), "fillmode": "overlay", "size": 6}
        traces.append(
            {
                "type": "bar",
                "name": look.title,
                "x": numbers.tolist(),
                "y": (counts / len(series)).tolist(),
                "marker": {"color": look.colour(), "pattern": pattern},
                "hovertemplate": "%{x}: %{y:.0%}",
            }
        )
    everything = [number for series in values.values() for number in series]
    low, high = min(everything), max(everything)
    xaxis = {"dtick": (high - low) // 14 + 1, "range": [low - 0.6, high + 0.6], "tickformat": "d"}
    frame = layout(title, f"Share of {counted}", xaxis=xaxis, yaxis={"tickformat": ".0%"})
    return {"data": traces, "layout": frame}


def reaching_figure(
    moments: Mapping[Look, Sequence[float]], runs: int, axis: str, end: float, target: int
) -> Figure:
    """The share of runs that have reached the target, from when each of them did."""
    traces = [
        {
            "name": look.title,
            "x": [0, *times, max([end, *times])],
            "y": [count / runs for count in (*range(len(times) + 1), len(times))],
            "mode": "lines",
            "line": look.line() | {"shape": "hv"},
        }
        for look, times in moments.items()
    ]
    yaxis = {"tickformat": ".0%", "range": [-0.03, 1.03]}
    return {"data": traces, "layout": layout(AXES[axis], f"Runs at {target} or more", yaxis=yaxis)}
