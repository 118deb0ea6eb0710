"""The paper's Fig. 2."""

from collections.abc import Mapping

from eag.experiments.curves import Curve
from eag.plots.styles import GREY, STYLES, Figure, SeriesStyle, Trace, layout

X_AXIS_TITLES = {"repairs": "Repair calls", "generations": "Generations", "seconds": "Seconds"}


def _line(style: SeriesStyle, curve: Curve, width: float, opacity: float = 1) -> Trace:
    return {
        "x": curve.x.tolist(),
        "y": curve.mean.round(3).tolist(),
        "mode": "lines",
        "line": style.line(width, opacity),
        "hovertemplate": "%{y:.1f}",
    }


def _growing(style: SeriesStyle, curve: Curve) -> list[Trace]:
    line = _line(style, curve, 3.5) | {"meta": "grows", "legendgroup": style.title}
    edge = line | {"line": {"width": 0}, "showlegend": False}
    edge |= {"hovertemplate": None, "hoverinfo": "skip"}
    fill = {"fill": "tonexty", "fillcolor": style.colour(0.14)}
    return [
        edge | {"y": (curve.mean - curve.deviation).round(3).tolist()},
        edge | {"y": (curve.mean + curve.deviation).round(3).tolist()} | fill,
        line | {"name": style.title},
    ]


def _pinned(label: str, curves: Mapping[str, Curve], order: int) -> list[Trace]:
    shared = {"name": f"Pinned: {label}", "legendgroup": f"pin {order}", "legendrank": 2000}
    return [
        _line(STYLES[key], curve, 2, 0.5 - 0.12 * order) | shared | {"showlegend": at == 0}
        for at, (key, curve) in enumerate(curves.items())
    ]


def _paper_mark(style: SeriesStyle, side: str, x: float, mean: float) -> Trace:
    return {
        "x": [x],
        "y": [mean],
        "mode": "markers+text",
        "marker": {"symbol": "diamond", "size": 13, "color": style.colour()},
        "text": f"paper's {mean:.1f}",
        "textposition": f"{side} right",
        "textfont": {"size": 14, "color": style.colour()},
        "cliponaxis": False,
        "showlegend": False,
        "hovertemplate": f"the paper's {style.title}: %{{y}}<extra></extra>",
    }


def convergence_figure(
    curves: Mapping[str, Curve],
    *,
    axis: str,
    best_known: int | None,
    computed: float = 1,
    paper_marks: Mapping[str, tuple[float, float]] = {},
    pins: Mapping[str, Mapping[str, Curve]] = {},
    revision: str = "",
    styles: Mapping[str, SeriesStyle] = STYLES,
) -> Figure:
    """`computed` is the share of the budget that the curves cover; zoom lasts for a `revision`."""
    traces = [trace for key, curve in curves.items() for trace in _growing(styles[key], curve)]
    for order, label in enumerate(reversed(list(pins))):
        traces += _pinned(label, pins[label], order)
    # Labels lean away from each other, as the means are often equal.
    ranked = sorted(paper_marks, key=paper_marks.__getitem__, reverse=True)
    sides = ("top", "middle", "bottom") if len(ranked) > 2 else ("top", "bottom")
    for key, side in zip(ranked, sides, strict=False):
        traces.append(_paper_mark(styles[key], side, *paper_marks[key]))
    if curves:
        end = max(curve.x[-1] for curve in curves.values()) / computed
        low = min((curve.mean - curve.deviation).min() for curve in curves.values())
        high = max((curve.mean + curve.deviation).max() for curve in curves.values())
        quiet = {"showlegend": False, "hoverinfo": "skip"}
        # Unseen corners hold the axes still while the curves grow.
        corners = {"x": [0, end], "y": [low - 0.3, max(high, best_known or 0) + 0.7]}
        traces.append(corners | quiet | {"mode": "lines", "opacity": 0})
        if best_known:
            traces.append(
                quiet
                | {"x": [0, end / 20, end], "y": [best_known] * 3, "mode": "lines+text"}
                | {"text": ["", f"best known: {best_known}", ""], "textposition": "top right"}
                | {"line": {"color": GREY, "width": 1.5}}
            )
    frame = layout(
        X_AXIS_TITLES[axis],
        "Best clique size, mean",
        xaxis={"hoverformat": ",.5~r"},
        hovermode="x unified",
        uirevision=revision,
    )
    if paper_marks:
        frame["margin"]["r"] = 70
    return {"data": traces, "layout": frame}
