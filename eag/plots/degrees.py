"""The histogram of a graph's degrees."""

from typing import Any

import numpy as np

from eag.graph import Graph

_MOST_BARS = 40


def degree_figure(graph: Graph) -> dict[str, Any]:
    lowest = int(graph.degrees.min())
    width = (int(graph.degrees.max()) - lowest) // _MOST_BARS + 1
    counts = np.bincount((graph.degrees - lowest) // width).tolist()
    starts = [lowest + width * bar for bar in range(len(counts))]
    bars = {
        "type": "bar",
        "x": [start + (width - 1) / 2 for start in starts],
        "y": counts,
        "customdata": [f"{at}–{at + width - 1}" if width > 1 else str(at) for at in starts],
        "hovertemplate": "Degree %{customdata}: %{y} vertices<extra></extra>",
        "marker": {"color": "#5B8DB8"},
    }
    layout = {
        "height": 330,
        "margin": {"l": 0, "r": 0, "t": 10, "b": 0},
        "xaxis": {"title": {"text": "Degree: number of neighbours"}}
        | ({"dtick": 1} if len(counts) < 10 else {}),
        "yaxis": {"title": {"text": "Vertices"}},
    }
    return {"data": [bars], "layout": layout}
