"""The paper's Fig. 2, as a still chart with a legend."""

from collections.abc import Mapping

from eag.experiments.studies.curves import Curve
from eag.plots.styles import GREY, STYLES, Figure, SeriesStyle, Trace, layout

X_AXIS_TITLES = {"repairs": "Cliques tried", "generations": "Generations", "seconds": "Seconds"}
Y_AXIS_TITLE = "Largest clique so far"


def mean_line(style: SeriesStyle, curve: Curve, width: float, opacity: float = 1) -> Trace:
    whole = curve.x.astype(int)  # quicker to write as JSON, and shorter
    return {
        "x": (whole if (whole == curve.x).all() else curve.x).tolist(),
        "y": curve.mean.round(3).tolist(),
        "mode": "lines",
        "line": style.line(width, opacity),
        "hovertemplate": "%{y:.1f}",
    }


def band_edges(style: SeriesStyle, curve: Curve) -> list[Trace]:
    """The lower edge, and the upper one with the fill between them."""
    edge = mean_line(style, curve, 0) | {"showlegend": False, "legendgroup": style.title}
    edge |= {"hovertemplate": None, "hoverinfo": "skip"}
    low, high = (side.round(3).tolist() for side in curve.band())
    return [
        edge | {"y": low},
        edge | {"y": high, "fill": "tonexty", "fillcolor": style.colour(0.14)},
    ]


def paper_diamond(style: SeriesStyle, x: float, mean: float) -> Trace:
    return {
        "x": [x],
        "y": [mean],
        "mode": "markers",
        "marker": {"symbol": "diamond", "size": 11, "color": style.colour()},
        "cliponaxis": False,
        "showlegend": False,
        "hovertemplate": f"the paper's {style.title}, at the end: %{{y}}<extra></extra>",
    }


def _best_known_line(size: int, end: float) -> Trace:
    return {
        "x": [0, end / 20, end],
        "y": [size] * 3,
        "mode": "lines+text",
        "text": ["", f"best known: {size}", ""],
        "textposition": "top right",
        "line": {"color": GREY, "width": 1.5},
        "cliponaxis": False,
        "showlegend": False,
        "hoverinfo": "skip",
    }


def convergence_figure(
    curves: Mapping[str, Curve],
    *,
    axis: str,
    best_known: int | None,
    paper_marks: Mapping[str, tuple[float, float]] = {},
    styles: Mapping[str, SeriesStyle] = STYLES,
) -> Figure:
    traces = []
    for key, curve in curves.items():
        names = {"name": styles[key].title, "legendgroup": styles[key].title}
        traces += [*band_edges(styles[key], curve), mean_line(styles[key], curve, 3.5) | names]
    # Labels lean away from each other, as the means are often equal.
    ranked = sorted(paper_marks, key=paper_marks.__getitem__, reverse=True)
    sides = ("top", "middle", "bottom") if len(ranked) > 2 else ("top", "bottom")
    for key, side in zip(ranked, sides, strict=False):
        name = f"{styles[key].title}:<br>" if len(ranked) < 3 else ""
        label = {
            "mode": "markers+text",
            "text": f"{name}paper's {paper_marks[key][1]:.1f}",
            "textposition": f"{side} right",
            "textfont": {"size": 14, "color": styles[key].colour()},
        }
        traces.append(paper_diamond(styles[key], *paper_marks[key]) | label)
    if curves and best_known:
        traces.append(_best_known_line(best_known, max(curve.x[-1] for curve in curves.values())))
    frame = layout(
        X_AXIS_TITLES[axis], Y_AXIS_TITLE, xaxis={"hoverformat": ",.5~r"}, hovermode="x unified"
    )
    if paper_marks:
        frame["margin"]["r"] = 70
    return {"data": traces, "layout": frame}
