"""Each algorithm's colour and line, the same everywhere."""

from collections.abc import Iterable
from itertools import cycle
from typing import Any, NamedTuple

from eag.algorithms.registry import ALGORITHMS
from eag.plots.colours import CLIQUE, channels

Figure = dict[str, Any]  # Plotly's plain dictionaries, which cost nothing to build
Trace = dict[str, Any]

GREY = "#8A8F9C"
# Mostly Okabe and Ito's colour-blind-safe palette; the dashes tell them apart in grey.
_LINES = {
    "eag": ("0,134,209", "solid"),
    "ea-ux-p": ("230,159,0", "dash"),
    "hga": ("0,158,115", "dot"),
    "mimic": ("204,121,167", "dashdot"),
    "eag-plus": (channels(CLIQUE), "longdash"),
    "rls": ("135,105,225", "longdashdot"),
    "exact": ("128,128,128", "2px,9px"),
}


class SeriesStyle(NamedTuple):
    title: str
    rgb: str
    dash: str

    def colour(self, opacity: float = 1) -> str:
        return f"rgba({self.rgb},{opacity})"

    def line(self, width: float = 3.5, opacity: float = 1) -> dict[str, Any]:
        return {"color": self.colour(opacity), "dash": self.dash, "width": width}


def styles_for(titles: Iterable[str]) -> list[SeriesStyle]:
    """For series that are not algorithms."""
    lines = zip(titles, cycle(_LINES.values()), strict=False)
    return [SeriesStyle(title, *line) for title, line in lines]


STYLES = {key: SeriesStyle(each.title, *_LINES[key]) for key, each in ALGORITHMS.items()}


def layout(x_title: str, y_title: str, **more: Any) -> dict[str, Any]:
    """`more` may add to the axes, as `xaxis=` and `yaxis=`."""
    axes = {
        name: {"title": {"text": title}, "zeroline": False, "automargin": True} | more.pop(name, {})
        for name, title in (("xaxis", x_title), ("yaxis", y_title))
    }
    return {
        "font": {"size": 16},
        "margin": {"l": 55, "r": 20, "t": 35, "b": 58},
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"},
        "showlegend": True,
        **axes,
        **more,
    }
