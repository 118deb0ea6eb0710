"""A grid of means as a heat map or a surface: the paper's Table I and Fig. 1."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import distance_transform_edt

from eag.experiments.paper.sweep import Axis
from eag.plots.styles import Figure, layout

Values = NDArray[np.float64]

# Light enough throughout for black figures.
_SIZES = [[0, "#8A909E"], [0.5, "#CFD0BC"], [1, "#FFF06A"]]
_DIFFERENCES = [[0, "#F07A86"], [0.5, "#F4F4F4"], [1, "#8A909E"]]


def _filled(values: Values) -> list[list[float | None]]:
    """A cell without runs takes its nearest neighbour's colour, so a coarse grid shows a shape."""
    missing = np.isnan(values)
    if missing.all():
        return np.full(values.shape, None).tolist()
    nearest = distance_transform_edt(missing, return_distances=False, return_indices=True)
    return values[tuple(nearest)].round(2).tolist()


def _ticks(axis: Axis, every: int = 1) -> dict[str, Any]:
    places = list(range(0, len(axis.values), every))
    return {"tickvals": places, "ticktext": [f"{axis.values[at]:g}" for at in places]}


def colour_range(*grids: Values | None) -> tuple[float, float]:
    """One scale for grids that are seen together."""
    known = np.concatenate([each[~np.isnan(each)] for each in grids if each is not None])
    return (float(known.min()) - 0.01, float(known.max()) + 0.01) if known.size else (0, 1)


def heat_figure(
    values: Values, rows: Axis, columns: Axis, limits: tuple[float, float] | None
) -> Figure:
    """Without `limits`, the values are differences, on a scale centred at zero."""
    form = "{:.1f}" if limits else "{:+.1f}"
    texts = [
        ["" if np.isnan(v) else form.format(v).replace("-", "−") for v in row] for row in values
    ]
    trace = {
        "type": "heatmap",
        "z": _filled(values),
        "text": texts,
        "texttemplate": "%{text}",
        "customdata": [
            [f"{rows.symbol} = {row:g}, {columns.symbol} = {column:g}" for column in columns.values]
            for row in rows.values
        ],
        "hovertemplate": "%{customdata}: %{text}<extra></extra>",
        "textfont": {"color": "black"},
        "showscale": False,
        "xgap": 1,
        "ygap": 1,
    }
    if limits:
        trace |= {"colorscale": _SIZES, "zmin": limits[0], "zmax": limits[1]}
    else:
        trace |= {"colorscale": _DIFFERENCES, "zmid": 0}
    still = {"fixedrange": True, "showgrid": False}
    frame = layout(
        columns.title, rows.title, xaxis=_ticks(columns) | still, yaxis=_ticks(rows) | still
    )
    frame["margin"] |= {"r": 4, "t": 28}
    frame["yaxis"]["title"]["standoff"] = 8
    return {"data": [trace], "layout": frame}


def surface_figure(
    values: Values, rows: Axis, columns: Axis, limits: tuple[float, float]
) -> Figure:
    trace = {
        "type": "surface",
        "z": _filled(values),
        "colorscale": _SIZES,
        "cmin": limits[0],
        "cmax": limits[1],
        "showscale": False,
        "hovertemplate": "%{z:.1f}<extra></extra>",
    }
    if np.isnan(values).all():  # Plotly throws on a surface without a height
        trace = {"type": "scatter3d", "x": [], "y": [], "z": []}
    scene = {
        "xaxis": {"title": {"text": columns.symbol}} | _ticks(columns, 2),
        "yaxis": {"title": {"text": rows.symbol}} | _ticks(rows, 2),
        "zaxis": {"title": {"text": "Mean size"}, "range": list(limits)},
        "camera": {"eye": {"x": -1.35, "y": -1.55, "z": 0.75}, "center": {"z": -0.2}},
        "aspectratio": {"x": 1, "y": 1, "z": 0.7},
    }
    margin = dict.fromkeys("lrtb", 0)
    frame = {"scene": scene, "margin": margin, "font": {"size": 13}, "uirevision": "surface"}
    return {"data": [trace], "layout": frame}
