"""The paper's Fig. 2. Figures are Plotly's plain dictionaries, which cost nothing to build."""

from collections.abc import Mapping
from typing import Any

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.race import Curve

Trace = dict[str, Any]

AXES = {"repairs": "Repair calls", "generations": "Generations", "seconds": "Seconds"}
# From Okabe and Ito's colour-blind-safe palette; the dashes tell them apart in grey.
_STYLES = {
    "eag": ("0,134,209", "solid"),
    "ea-ux-p": ("230,159,0", "dash"),
    "hga": ("0,158,115", "dot"),
}
_GREY = "#8A8F9C"


def _line(key: str, curve: Curve, width: float, opacity: float = 1) -> Trace:
    colour, dash = _STYLES[key]
    return {
        "x": curve.x.tolist(),
        "y": curve.mean.round(3).tolist(),
        "mode": "lines",
        "line": {"color": f"rgba({colour},{opacity})", "dash": dash, "width": width},
        "hovertemplate": "%{y:.1f}",
    }


def _growing(key: str, curve: Curve) -> list[Trace]:
    line = _line(key, curve, 3.5) | {"meta": "grows", "legendgroup": key}
    edge = line | {"line": {"width": 0}, "showlegend": False}
    edge |= {"hovertemplate": None, "hoverinfo": "skip"}
    fill = {"fill": "tonexty", "fillcolor": f"rgba({_STYLES[key][0]},0.14)"}
    return [
        edge | {"y": (curve.mean - curve.deviation).round(3).tolist()},
        edge | {"y": (curve.mean + curve.deviation).round(3).tolist()} | fill,
        line | {"name": ALGORITHMS[key].title},
    ]


def _pinned(label: str, curves: Mapping[str, Curve], order: int) -> list[Trace]:
    shared = {"name": f"Pinned: {label}", "legendgroup": f"pin {order}", "legendrank": 2000}
    return [
        _line(key, curve, 2, 0.5 - 0.12 * order) | shared | {"showlegend": at == 0}
        for at, (key, curve) in enumerate(curves.items())
    ]


def _paper_mark(key: str, x: float, mean: float) -> Trace:
    return {
        "x": [x],
        "y": [mean],
        "mode": "markers+text",
        "marker": {"symbol": "diamond", "size": 13, "color": f"rgb({_STYLES[key][0]})"},
        "text": f"paper's<br>{ALGORITHMS[key].title} {mean:.1f}",
        "textposition": "top right" if key == "eag" else "bottom right",
        "textfont": {"size": 14},
        "cliponaxis": False,
        "showlegend": False,
        "hoverinfo": "skip",
    }


def convergence_figure(
    curves: Mapping[str, Curve],
    *,
    axis: str,
    computed: float,
    best_known: int | None,
    paper_marks: Mapping[str, tuple[float, float]],
    pins: Mapping[str, Mapping[str, Curve]],
    revision: str,
) -> dict[str, Any]:
    """`computed` is the share of the budget that the curves cover; zoom lasts for a `revision`."""
    traces = [trace for key, curve in curves.items() for trace in _growing(key, curve)]
    for order, label in enumerate(reversed(list(pins))):
        traces += _pinned(label, pins[label], order)
    traces += [_paper_mark(key, *mark) for key, mark in paper_marks.items()]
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
                | {"line": {"color": _GREY, "width": 1.5}}
            )
    layout = {
        "uirevision": revision,
        "font": {"size": 16},
        "margin": {"l": 55, "r": 55 if paper_marks else 20, "t": 35, "b": 58},
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"},
        "showlegend": True,
        "hovermode": "x unified",
        "xaxis": {"title": {"text": AXES[axis]}, "zeroline": False, "hoverformat": ",.5~r"},
        "yaxis": {"title": {"text": "Best clique size, mean"}, "zeroline": False},
    }
    return {"data": traces, "layout": layout}
