"""Each algorithm's colour and line, the same everywhere."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from eag.algorithms.registry import ALGORITHMS

Figure = dict[str, Any]  # Plotly's plain dictionaries, which cost nothing to build
Trace = dict[str, Any]

GREY = "#8A8F9C"
# Mostly Okabe and Ito's colour-blind-safe palette; the dashes tell them apart in grey.
_LINES = (
    ("0,134,209", "solid"),
    ("230,159,0", "dash"),
    ("0,158,115", "dot"),
    ("204,121,167", "dashdot"),
    ("213,94,0", "longdash"),
    ("135,105,225", "longdashdot"),
    ("128,128,128", "2px,9px"),
)


class SeriesStyle(NamedTuple):
    title: str
    rgb: str
    dash: str

    def colour(self, opacity: float = 1) -> str:
        return f"rgba({self.rgb},{opacity})"

    def line(self, width: float = 3.5, opacity: float = 1) -> dict[str, Any]:
        return {"color": self.colour(opacity), "dash": self.dash, "width": width}


def styles_for(titles: Iterable[str]) -> list[SeriesStyle]:
    return [SeriesStyle(title, *_LINES[at % len(_LINES)]) for at, title in enumerate(titles)]


STYLES = dict(zip(ALGORITHMS, styles_for(each.title for each in ALGORITHMS.values()), strict=True))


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
