"""How far our means are from the paper's, graph by graph."""

from collections.abc import Sequence

from eag.experiments.paper.tables import GraphRow
from eag.plots.styles import GREY, STYLES, Figure, layout


def gap_figure(rows: Sequence[GraphRow], rival: str) -> Figure:
    """Look-alikes are left out."""
    rows = [row for row in rows if row.papers("eag") is not None]
    traces = [
        {
            "name": STYLES[key].title,
            "x": [row.graph for row in rows],
            "y": [row.gap(key) for row in rows],
            "error_y": {
                "array": [row.ours[key].margin for row in rows],
                "width": 0,
                "color": STYLES[key].colour(0.5),
            },
            "mode": "markers",
            "marker": {"color": STYLES[key].colour(), "symbol": symbol, "size": 10},
            "hovertemplate": "%{x}: %{y:+.1f}",
        }
        for key, symbol in (("eag", "circle"), (rival, "diamond"))
    ]
    frame = layout(
        "",
        "Ours minus the paper's",
        xaxis={"type": "category", "tickangle": -50, "tickfont": {"size": 12}, "showgrid": False},
        yaxis={"zeroline": True, "zerolinecolor": GREY, "zerolinewidth": 2},
    )
    return {"data": traces, "layout": frame}
