"""How runs, or offspring, are spread."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from eag.plots.colours import NEUTRAL
from eag.plots.convergence import X_AXIS_TITLES
from eag.plots.styles import Figure, SeriesStyle, layout

_PATTERNS = {"solid": "", "dash": "/", "dot": ".", "dashdot": "x", "longdash": "\\"}


def histogram_figure(
    values: Mapping[SeriesStyle, Sequence[int]], title: str, counted: str
) -> Figure:
    """Bars side by side: the share of each series' values that is each whole number."""
    traces = []
    for style, series in values.items():
        numbers, counts = np.unique(series, return_counts=True)
        pattern = {"shape": _PATTERNS.get(style.dash, "-"), "fillmode": "overlay", "size": 6}
        traces.append(
            {
                "type": "bar",
                "name": style.title,
                "x": numbers.tolist(),
                "y": (counts / len(series)).tolist(),
                "marker": {"color": style.colour(), "pattern": pattern},
                "hovertemplate": "%{x}: %{y:.0%}",
            }
        )
    everything = [number for series in values.values() for number in series]
    low, high = min(everything), max(everything)
    xaxis = {"dtick": (high - low) // 14 + 1, "range": [low - 0.6, high + 0.6], "tickformat": "d"}
    frame = layout(title, f"Share of {counted}", xaxis=xaxis, yaxis={"tickformat": ".0%"})
    return {"data": traces, "layout": frame}


def reaching_figure(
    moments: Mapping[SeriesStyle, Sequence[float]], runs: int, axis: str, end: float, target: int
) -> Figure:
    """The share of runs that have reached the target, from when each of them did."""
    traces = [
        {
            "name": style.title,
            "x": [0, *times, max([end, *times])],
            "y": [count / runs for count in (*range(len(times) + 1), len(times))],
            "mode": "lines",
            "line": style.line() | {"shape": "hv"},
        }
        for style, times in moments.items()
    ]
    yaxis = {"tickformat": ".0%", "range": [-0.03, 1.03]}
    return {
        "data": traces,
        "layout": layout(X_AXIS_TITLES[axis], f"Runs at {target} or more", yaxis=yaxis),
    }


def leads_figure(leads: Sequence[int], first: SeriesStyle, second: SeriesStyle) -> Figure:
    """How many races ended with each lead of the first over the second."""
    draw = SeriesStyle("A draw", NEUTRAL, "solid")
    kinds = {
        -1: (f"{second.title} won", second),
        0: (draw.title, draw),
        1: (f"{first.title} won", first),
    }
    traces = []
    for sign, (name, style) in kinds.items():
        counts = Counter(lead for lead in leads if np.sign(lead) == sign)
        counts = counts or Counter({sign: 0})  # an empty trace would leave the legend
        traces.append(
            {
                "type": "bar",
                "name": name,
                "x": [*counts],
                "y": [*counts.values()],
                "width": 0.85,
                "marker": {"color": style.colour()},
                "hovertemplate": "%{y} with a lead of %{x}<extra></extra>",
            }
        )
    reach, most = max(5, *map(abs, leads), 0), max(5, *Counter(leads).values(), 0)
    frame = layout(
        f"{first.title}'s clique minus {second.title}'s",
        "Students",
        xaxis={"range": [-reach - 0.6, reach + 0.6], "dtick": reach // 8 + 1, "fixedrange": True},
        yaxis={"range": [0, most + 0.5], "dtick": most // 6 + 1, "fixedrange": True},
        barmode="overlay",
    )
    return {"data": traces, "layout": frame}
