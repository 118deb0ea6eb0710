"""The histogram of a graph's degrees."""

import numpy as np

from eag.graph import Graph
from eag.plots.styles import GREY, Figure, layout

_MOST_BARS = 40


def degree_figure(graph: Graph) -> Figure:
    lowest = int(graph.degrees.min())
    width = (int(graph.degrees.max()) - lowest) // _MOST_BARS + 1
    counts = np.bincount((graph.degrees - lowest) // width).tolist()
    starts = [lowest + width * bar for bar in range(len(counts))]
    bars = {
        "type": "bar",
        "x": [start + (width - 1) / 2 for start in starts],
        "y": counts,
        "customdata": [f"{at}–{at + width - 1}" if width > 1 else str(at) for at in starts],
        "hovertemplate": "%{y} vertices have %{customdata} neighbours<extra></extra>",
        "marker": {"color": GREY},
    }
    x, y = ({"dtick": 1} if span < 10 else {} for span in (len(counts), max(counts)))
    x_axis = {**x, "showgrid": False}
    frame = layout("Number of neighbours", "Vertices", xaxis=x_axis, yaxis=y, showlegend=False)
    return {"data": [bars], "layout": frame}
