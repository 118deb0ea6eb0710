"""The paper's Fig. 2."""

from collections.abc import Iterable, Mapping
from html import escape

from eag.experiments.studies.curves import Curve
from eag.plots.styles import GREY, STYLES, Figure, SeriesStyle, Trace, layout

X_AXIS_TITLES = {
    "repairs": "Cliques tried (repair calls)",
    "generations": "Generations",
    "seconds": "Seconds",
}
_LEGEND_ROW = 0.08  # of the chart's height, which is kept free under the curves' ends


def _line(style: SeriesStyle, curve: Curve, width: float, opacity: float = 1) -> Trace:
    whole = curve.x.astype(int)  # quicker to write as JSON, and shorter
    return {
        "x": (whole if (whole == curve.x).all() else curve.x).tolist(),
        "y": curve.mean.round(3).tolist(),
        "mode": "lines",
        "line": style.line(width, opacity),
        "hovertemplate": "%{y:.1f}",
    }


def _growing(style: SeriesStyle, curve: Curve, gist: str) -> list[Trace]:
    line = _line(style, curve, 3.5) | {"meta": "grows", "legendgroup": style.title}
    edge = line | {"line": {"width": 0}, "showlegend": False}
    edge |= {"hovertemplate": None, "hoverinfo": "skip"}
    fill = {"fill": "tonexty", "fillcolor": style.colour(0.14)}
    low, high = curve.band()
    traces = [
        edge | {"y": low.round(3).tolist()},
        edge | {"y": high.round(3).tolist()} | fill,
        line | {"name": style.title, "showlegend": not gist},
    ]
    if gist:  # a trace without points, so that the hover keeps the short name
        key = {
            "x": [None],
            "y": [None],
            "meta": None,
            "name": f"<b>{style.title}</b>: {escape(gist, quote=False)}",
        }
        traces.append(line | key)
    return traces


def _faint(
    label: str, curves: Mapping[str, Curve], order: int, styles: Mapping[str, SeriesStyle]
) -> list[Trace]:
    shared = {
        "name": escape(label, quote=False),
        "legendgroup": f"faint {order}",
        "legendrank": 2000,
    }
    return [
        _line(styles[key], curve, 2, 0.5 - 0.08 * order) | shared | {"showlegend": at == 0}
        for at, (key, curve) in enumerate(curves.items())
    ]


def _paper_mark(style: SeriesStyle, side: str, x: float, mean: float, named: bool) -> Trace:
    name = f"{style.title}:<br>" if named else ""
    return {
        "x": [x],
        "y": [mean],
        "mode": "markers+text",
        "marker": {"symbol": "diamond", "size": 13, "color": style.colour()},
        "text": f"{name}paper's {mean:.1f}",
        "textposition": f"{side} right",
        "textfont": {"size": 14, "color": style.colour()},
        "cliponaxis": False,
        "showlegend": False,
        "hovertemplate": f"the paper's {style.title}, at the end: %{{y}}<extra></extra>",
    }


def _frame_traces(
    curves: Iterable[Curve],
    start: float,
    end: float,
    best_known: int | None,
    logarithmic: bool,
    legend_rows: int,
) -> list[Trace]:
    lows, highs = zip(*(curve.band() for curve in curves), strict=True)
    low, high = min(map(min, lows)), max(*map(max, highs), best_known or 0)
    taken, lowest_end = min(_LEGEND_ROW * legend_rows, 0.5), min(each[-1] for each in lows)
    low = min(low, lowest_end - (high - lowest_end) * taken / (1 - taken))
    quiet = {"showlegend": False, "hoverinfo": "skip"}
    # Unseen corners hold the axes still while the curves grow.
    corners = {"x": [start, end], "y": [low - 0.3, high + 0.3 + 0.04 * (high - low)]}
    traces = [corners | quiet | {"mode": "lines", "opacity": 0}]
    if best_known:
        label_at = start * (end / start) ** 0.05 if logarithmic else end / 20
        traces.append(
            quiet
            | {"x": [start, label_at, end], "y": [best_known] * 3, "mode": "lines+text"}
            | {"text": ["", f"best known: {best_known}", ""], "textposition": "top right"}
            | {"line": {"color": GREY, "width": 1.5}, "cliponaxis": False}
        )
    return traces


def convergence_figure(
    curves: Mapping[str, Curve],
    *,
    axis: str,
    best_known: int | None,
    computed: float = 1,
    paper_marks: Mapping[str, tuple[float, float]] = {},
    faint: Mapping[str, Mapping[str, Curve]] = {},
    revision: str = "",
    styles: Mapping[str, SeriesStyle] = STYLES,
    gists: Mapping[str, str] = {},
    logarithmic: bool = False,
) -> Figure:
    """`computed` is the share of the axis's end that the curves reach. `faint` has other races'
    curves by their labels, the strongest first. Zoom lasts for a `revision`."""
    traces = [
        trace
        for key, curve in curves.items()
        for trace in _growing(styles[key], curve, gists.get(key, ""))
    ]
    for order, label in enumerate(faint):
        traces += _faint(label, faint[label], order, styles)
    # Labels lean away from each other, as the means are often equal.
    ranked = sorted(paper_marks, key=paper_marks.__getitem__, reverse=True)
    sides = ("top", "middle", "bottom") if len(ranked) > 2 else ("top", "bottom")
    for key, side in zip(ranked, sides, strict=False):
        traces.append(_paper_mark(styles[key], side, *paper_marks[key], named=len(ranked) < 3))
    if curves:
        start = min(curve.x[0] for curve in curves.values()) if logarithmic else 0
        end = max(curve.x[-1] for curve in curves.values()) / computed
        rows = len(gists) + len(faint) if gists and computed == 1 else 0
        traces += _frame_traces(curves.values(), start, end, best_known, logarithmic, rows)
    scale = {"type": "log", "dtick": 1} if logarithmic else {"type": "linear"}
    frame = layout(
        f"{X_AXIS_TITLES[axis]}, log scale" if logarithmic else X_AXIS_TITLES[axis],
        "Largest clique so far",
        xaxis={"hoverformat": ",.5~r"} | scale,
        hovermode="x unified",
        uirevision=revision,
    )
    if paper_marks:
        frame["margin"]["r"] = 70
    if gists:  # too long for above the chart, and rising curves leave this corner free
        corner = {"orientation": "v", "x": 1, "xanchor": "right", "y": 0.01, "tracegroupgap": 0}
        frame["legend"] |= corner | {"bgcolor": "rgba(0,0,0,0)"}
        # Margins that Plotly need not measure halve the time that a race takes to redraw.
        frame["margin"] |= {"t": 12, "l": 72, "b": 62, "autoexpand": False}
        frame["xaxis"]["automargin"] = frame["yaxis"]["automargin"] = False
    return {"data": traces, "layout": frame}
