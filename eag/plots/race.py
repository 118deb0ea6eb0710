"""The paper's Fig. 2 as a live race draws it: axes that hold still, and curves named at their ends.

Plotly ignores `endLabel`, `endNote`, `hasWhy`, `racer`, `shows` and `isBefore`, which are for the
scripts of eag/ui.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from eag.experiments.studies.curves import Curve
from eag.plots.convergence import X_AXIS_TITLES, Y_AXIS_TITLE, band_edges, mean_line, paper_diamond
from eag.plots.styles import GREY, Figure, SeriesStyle, Trace, layout

_STEEP_START = 0.005  # of a linear axis; what lies below the curves there would squeeze the rest
_FREE_CORNER = 0.4  # as a share of the room above the lowest curve's end, for faint curves' legend


class PaperMark(NamedTuple):
    racer: str
    x: float
    mean: float


class FaintRace(NamedTuple):
    label: str
    curves: Mapping[str, Curve]
    is_pinned: bool  # or else it is the race before, which gives way to the next


class RaceAxes(NamedTuple):
    kind: str  # a key of X_AXIS_TITLES
    end: float
    logarithmic: bool
    runs: int
    revision: str  # a zoom lasts while this is the same


def _growing(racer: str, style: SeriesStyle, curve: Curve, *, leads: bool) -> list[Trace]:
    line = mean_line(style._replace(dash="solid"), curve, 4 if leads else 2.5)
    line |= {
        "name": style.title,
        "endLabel": style.title,
        "endNote": style.gist,
        "showlegend": False,
    }
    low, high = band_edges(style, curve)
    traces = {"low": low, "high": high, "mean": line}
    return [it | {"meta": "grows", "racer": racer, "shows": shows} for shows, it in traces.items()]


def _faint(race: FaintRace, order: int, styles: Mapping[str, SeriesStyle]) -> list[Trace]:
    """The latest is solid, and each older one has other dashes."""
    names = {"name": escape(race.label, quote=False), "legendgroup": f"faint {order}"}
    dash = ("solid", "dash", "dot", "dashdot")[order % 4]
    return [
        mean_line(styles[key]._replace(dash=dash), curve, 2.5, 0.35)
        | names
        | {"showlegend": place == 0, "isBefore": not race.is_pinned}
        for place, (key, curve) in enumerate(race.curves.items())
    ]


def _best_known(size: int, start: float, end: float) -> Trace:
    return {
        "x": [start, end],
        "y": [size, size],
        "mode": "lines",
        "line": {"color": GREY, "width": 1.5, "dash": "dot"},
        "endLabel": f"best known {size}",
        "showlegend": False,
        "hoverinfo": "skip",
    }


def _heights(curves: Collection[Curve], axes: RaceAxes, highest_mark: float) -> list[float]:
    first = 0 if axes.logarithmic else _STEEP_START * axes.end
    low = min(float(np.interp(first, curve.x, curve.mean)) for curve in curves)
    high = max(highest_mark, *(float(curve.band()[1][-1]) for curve in curves))
    lowest_end = min(float(curve.mean[-1]) for curve in curves)
    low = math.floor(min(low - 0.2, lowest_end - _FREE_CORNER * (high - lowest_end)))
    return [max(low, 0), high + 0.2 + 0.04 * (high - low)]


def race_figure(
    curves: Mapping[str, Curve],
    styles: Mapping[str, SeriesStyle],
    axes: RaceAxes,
    best_known: int | None,
    mark: PaperMark | None,
    faint: Sequence[FaintRace],
) -> Figure:
    """`faint` has the latest first."""
    traces = [trace for order, race in enumerate(faint) for trace in _faint(race, order, styles)]
    for place, (key, curve) in reversed([*enumerate(curves.items())]):  # the leader lies on top
        traces += _growing(key, styles[key], curve, leads=place == 0)
    start = float(min(curve.x[0] for curve in curves.values())) if axes.logarithmic else 0
    if best_known:
        traces.append(_best_known(best_known, start, axes.end))
    if mark:
        label = f"paper's {styles[mark.racer].title} {mark.mean:.1f}"
        diamond = paper_diamond(styles[mark.racer], mark.x, mark.mean)
        traces.append(diamond | {"endLabel": label, "hasWhy": True})
    if axes.logarithmic:
        scale = {"type": "log", "dtick": 1, "range": [math.log10(start), math.log10(axes.end)]}
    else:
        scale = {"type": "linear", "nticks": 4, "range": [0, axes.end]}
    heights = _heights(curves.values(), axes, max(best_known or 0, mark.mean if mark else 0))
    title = X_AXIS_TITLES[axes.kind]
    frame = layout(
        f"{title}, log scale" if axes.logarithmic else title,
        Y_AXIS_TITLE if axes.runs == 1 else "Largest clique, on average",
        # Margins that Plotly need not measure halve the time that a race takes to redraw.
        xaxis={"hoverformat": ",.5~r", "tickformat": ",~r", "showgrid": False, "automargin": False}
        | scale,
        yaxis={"range": heights, "nticks": 5, "automargin": False},
        hovermode="x unified",
        uirevision=axes.revision,
    )
    frame["font"]["size"] = 15
    frame["margin"] |= {"t": 8, "autoexpand": False}
    frame["legend"] |= {"orientation": "v", "x": 1, "xanchor": "right", "y": 0.01}
    frame["legend"] |= {"tracegroupgap": 0, "bgcolor": "rgba(0,0,0,0)"}
    return {"data": traces, "layout": frame}
