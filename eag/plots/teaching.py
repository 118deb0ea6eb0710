"""The charts of the lessons and of Compare operators. Their axes are given, so they hold still."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from html import escape
from statistics import mean
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.experiments.running.outcomes import Outcome
from eag.experiments.studies.curves import mean_curve, repair_grid
from eag.plots.colours import CLIQUE, MODEL, NEUTRAL
from eag.plots.convergence import X_AXIS_TITLES, convergence_figure
from eag.plots.distributions import histogram_figure
from eag.plots.styles import GREY, STYLES, Figure, SeriesStyle, Trace, layout, rgba
from eag.teaching.lesson import Arm, Lesson
from eag.teaching.observations import Watched

AxisRange = tuple[float, float]
_HEAT_ROWS = 110
_LARGEST_BUBBLE = 34  # pixels across, for all of a series in one place


def arm_styles(arms: Mapping[str, Arm]) -> dict[str, SeriesStyle]:
    """An arm wears its algorithm's colour, in another shade if an earlier arm already does."""
    seen: Counter[str] = Counter()
    styles = {}
    for name, arm in arms.items():
        styles[name] = STYLES[arm.algorithm].variant(seen[arm.algorithm])._replace(title=arm.label)
        seen[arm.algorithm] += 1
    return styles


def _fixed(span: AxisRange, **more: Any) -> dict[str, Any]:
    return {"range": [*span], "fixedrange": True, **more}


def _whole(span: AxisRange) -> dict[str, Any]:
    low, high = span
    return _fixed((low - 0.6, high + 0.6), dtick=(high - low) // 9 + 1, tickformat="d")


def _bubbles(points: Sequence[tuple[Any, Any]], total: int, colour: str, hover: str) -> Trace:
    """A bubble's area is the share of the points that lie there."""
    counts = Counter(points)
    sizes = [max(_LARGEST_BUBBLE * (count / total) ** 0.5, 4) for count in counts.values()]
    return {
        "x": [x for x, _ in counts],
        "y": [y for _, y in counts],
        "customdata": [*counts.values()],
        "mode": "markers",
        "marker": {"size": sizes, "color": colour, "opacity": 0.85, "line": {"width": 0}},
        "hovertemplate": f"{hover}<extra></extra>",
        "showlegend": False,
    }


def _rule(**place: Any) -> dict[str, Any]:
    return {"type": "line", "line": {"color": GREY, "width": 1.5, "dash": "dash"}, **place}


def landing_figure(
    distances: Sequence[int], sizes: Sequence[int], parent: int, farthest: int, span: AxisRange
) -> Figure:
    """Offspring by distance and size; any beyond an axis are drawn at its end."""
    points = [
        (min(distance, farthest), min(max(size, span[0]), span[1]))
        for distance, size in zip(distances, sizes, strict=True)
    ]
    hover = "%{customdata} changed %{x} vertices and reached size %{y}"
    traces = [
        _bubbles([it for it in points if (it[1] > parent) == better], len(points), colour, hover)
        for better, colour in ((False, GREY), (True, rgba(CLIQUE)))
    ]
    frame = layout(
        "Vertices changed",
        "Size after repair",
        xaxis=_fixed((-0.1 * farthest, 1.05 * farthest)),
        yaxis=_whole(span),
        font={"size": 14},
        margin={"l": 40, "r": 6, "t": 6, "b": 42},
        showlegend=False,
        shapes=[_rule(xref="paper", x0=0, x1=1, y0=parent, y1=parent)],
        annotations=[
            {"text": "parent", "xref": "paper", "x": 1, "y": parent, "yanchor": "bottom"}
            | {"showarrow": False}
        ],
    )
    return {"data": traces, "layout": frame}


def ends_figure(
    sizes: Mapping[SeriesStyle, Sequence[int]],
    span: AxisRange | None = None,
    paper: float | None = None,
) -> Figure:
    """A row for each series, named beside it: where its runs ended, and their mean."""
    everything = [size for series in sizes.values() for size in series]
    traces, names = [], []
    for row, (style, series) in enumerate(sizes.items()):
        points = [(size, row) for size in series]
        traces.append(_bubbles(points, len(series), style.colour(), "%{customdata} ended at %{x}"))
        text = f"<b>{escape(style.title)}</b>: mean {mean(series):.1f}"
        place = {"xref": "paper", "x": 0, "xanchor": "left", "y": row, "yshift": 22}
        names.append({"text": text, "showarrow": False, **place})
    traces.append(
        {
            "x": [round(mean(series), 2) for series in sizes.values()],
            "y": [*range(len(sizes))],
            "mode": "markers",
            "marker": {"symbol": "line-ns", "size": 16, "line": {"width": 3, "color": GREY}},
            "hovertemplate": "mean %{x}<extra></extra>",
        }
    )
    rules = []
    if paper is not None:
        rules.append(_rule(yref="paper", y0=0, y1=0.92, x0=paper, x1=paper))
        text = f"the paper's mean: {paper:.1f}"
        names.append({"text": text, "showarrow": False, "x": paper, "yref": "paper", "y": 1})
    frame = layout(
        "Final clique size",
        "",
        xaxis=_whole(span or (min(everything), max(everything))),
        yaxis=_fixed((len(sizes) - 0.6, -0.7), tickvals=[*range(len(sizes))], showticklabels=False),
        margin={"l": 10, "r": 10, "t": 6, "b": 58},
        showlegend=False,
        annotations=names,
        shapes=rules,
    )
    return {"data": traces, "layout": frame}


def _marks(name: str, symbol: str, places: Sequence[int], y: float) -> Trace:
    return {
        "name": name,
        "x": [*places] or [None],  # an empty trace would drop out of the legend
        "y": [y] * len(places) or [None],
        "mode": "markers",
        "marker": {"symbol": symbol, "size": 11, "color": GREY},
        "hovertemplate": f"{name}<extra></extra>",
    }


def _restart_marks(seen: Watched, y: float) -> list[Trace]:
    return [
        _marks("restart after a record", "star", seen.records, y),
        _marks("restart after stalling", "triangle-down", seen.stalls, y),
    ]


def learning_figure(seen: Watched) -> Figure:
    """p over time for the most used vertices, in the order in which the model took to them."""
    p = np.stack(seen.p, axis=1)
    rows = p[np.argsort(-p.sum(axis=1), kind="stable")[:_HEAT_ROWS]]
    when = rows**3 @ np.arange(p.shape[1]) / np.maximum((rows**3).sum(axis=1), 1e-9)
    heat = {
        "type": "heatmap",
        "z": np.rint(100 * rows[np.argsort(when)]).astype(int).tolist(),
        "zmin": 0,
        "zmax": 100,
        "colorscale": [[0, rgba(MODEL, 0.03)], [1, rgba(MODEL)]],
        "colorbar": {"title": {"text": "p"}, "tickvals": [0, 100], "ticktext": ["0", "1"]}
        | {"thickness": 12, "outlinewidth": 0},
        "hovertemplate": "generation %{x}: p = %{z}%<extra></extra>",
    }
    frame = layout(
        "Generations",
        f"{len(rows)} most used vertices",
        xaxis=_fixed((-0.5, p.shape[1] - 0.5), showgrid=False),
        yaxis=_fixed((len(rows), -0.07 * len(rows)), showticklabels=False, showgrid=False),
        margin={"l": 30, "r": 10, "t": 35, "b": 50},
    )
    return {"data": [heat, *_restart_marks(seen, -0.04 * len(rows))], "layout": frame}


def phases_figure(seen: Watched, span: AxisRange) -> Figure:
    lines = {
        "best so far": (np.maximum.accumulate(seen.fittest).tolist(), NEUTRAL, 4),
        "largest in the population": (seen.fittest, CLIQUE, 2),
    }
    traces = [
        {"name": name, "y": y, "mode": "lines", "hovertemplate": "%{y}<extra></extra>"}
        | {"line": {"color": rgba(rgb), "width": width, "shape": "hv"}}
        for name, (y, rgb, width) in lines.items()
    ]
    xaxis = _fixed((0, len(seen.fittest)))
    frame = layout("Generations", "Clique size", xaxis=xaxis, yaxis=_whole(span))
    return {"data": [*traces, *_restart_marks(seen, span[0])], "layout": frame}


def degrees_figure(
    degrees: NDArray[np.int64],
    shares: NDArray[np.float64],
    planted: Collection[int],
    span: AxisRange,
) -> Figure:
    """How often blind repair takes each vertex, against its number of neighbours."""
    inside = np.isin(np.arange(len(degrees)), [*planted])
    groups = (("other vertices", ~inside, NEUTRAL, 6), ("planted clique", inside, CLIQUE, 10))
    traces = [
        {
            "name": name,
            "x": degrees[which].tolist(),
            "y": shares[which].round(4).tolist(),
            "mode": "markers",
            "marker": {"color": rgba(rgb, 0.8), "size": size},
            "hovertemplate": "%{x} neighbours, in %{y:.1%} of the cliques<extra></extra>",
        }
        for name, which, rgb, size in groups
    ]
    yaxis = _fixed((0, 0.07), tickformat=".0%")
    frame = layout(
        "Neighbours of a vertex", "Blind tries that meet it", xaxis=_fixed(span), yaxis=yaxis
    )
    return {"data": traces, "layout": frame}


def staying_figure(now: Sequence[float], unhidden: Sequence[float]) -> Figure:
    """The chances that a blind try stays within the planted clique at its 2nd, 3rd, … pick."""
    traces = [
        {
            "name": name,
            "x": [*range(2, len(chances) + 2)],
            "y": [round(chance, 3) for chance in chances],
            "mode": "lines+markers",
            "line": {"color": rgba(rgb), "width": width, "dash": dash},
            "hovertemplate": "pick %{x}: %{y:.0%}<extra></extra>",
        }
        for name, chances, rgb, width, dash in (
            ("without hiding", unhidden, NEUTRAL, 2, "dash"),
            ("now", now, CLIQUE, 3.5, "solid"),
        )
    ]
    frame = layout(
        "The try's 2nd, 3rd, … vertex",
        "Chance that it is planted too",
        xaxis=_fixed((1.7, len(now) + 1.3), dtick=1),
        yaxis=_fixed((0, 1.04), tickformat=".0%"),
    )
    return {"data": traces, "layout": frame}


def duel_figure(outcomes: Mapping[SeriesStyle, Outcome], span: AxisRange) -> Figure:
    """One run of each."""
    traces = [
        {
            "name": escape(style.title),
            "x": [*(gain.steps for gain in run.improvements), run.steps],
            "y": [*(gain.size for gain in run.improvements), run.size],
            "mode": "lines",
            "line": style.line() | {"shape": "hv"},
        }
        for style, run in outcomes.items()
    ]
    xaxis = _fixed((0, max(run.steps for run in outcomes.values())))
    frame = layout(
        X_AXIS_TITLES["repairs"], "Largest clique so far", xaxis=xaxis, yaxis=_whole(span)
    )
    return {"data": traces, "layout": frame}


def lesson_figure(lesson: Lesson, outcomes: Mapping[str, list[Outcome]]) -> tuple[Figure, str]:
    """Of its experiment; and a caption."""
    figure, caption = _outcomes_figure(lesson, outcomes)
    if problem := lesson.problem:
        is_curves = lesson.chart == "curves"
        titles = {"xaxis": "Guesses", "yaxis": problem.measure}
        for axis, title in (titles if is_curves else {"xaxis": problem.measure}).items():
            figure["layout"][axis]["title"]["text"] = title
    return figure, caption


def _outcomes_figure(lesson: Lesson, outcomes: Mapping[str, list[Outcome]]) -> tuple[Figure, str]:
    styles = arm_styles(lesson.arms)
    sizes = {styles[name]: [each.size for each in them] for name, them in outcomes.items()}
    if lesson.chart == "rows":
        caption = f"A row shows where {lesson.runs} runs ended, and its tick is their mean."
        return ends_figure(sizes), caption
    if lesson.chart == "sizes":
        caption = f"The bars show where {lesson.runs} runs of each ended."
        return histogram_figure(sizes, "Final clique size", "runs"), caption
    curves = {
        name: mean_curve(them, "repairs", repair_grid(them[0].steps))
        for name, them in outcomes.items()
    }
    caption = f"A line is the mean of {lesson.runs} runs, and its band is one standard deviation."
    return convergence_figure(curves, axis="repairs", best_known=None, styles=styles), caption
