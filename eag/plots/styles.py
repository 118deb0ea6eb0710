"""Each algorithm's colour and line, the same everywhere."""

from collections.abc import Mapping
from html import escape
from itertools import cycle
from typing import Any, NamedTuple

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.running.tasks import Task
from eag.plots.colours import MODEL, NEUTRAL, Rgb, channels

Figure = dict[str, Any]  # Plotly's plain dictionaries, which cost nothing to build
Trace = dict[str, Any]

GREY = f"rgb({channels(NEUTRAL)})"
# None is near the clique's orange or the missing edges' purple; the dashes tell them apart in grey.
_LINES = {
    "eag": (MODEL, "solid"),
    "ea-ux-p": ((200, 165, 0), "dash"),
    "hga": ((0, 158, 115), "dot"),
    "mimic": ((150, 110, 95), "dashdot"),
    "eag-plus": ((0, 195, 210), "longdash"),
    "formula": ((190, 40, 70), "9px,3px,2px,3px,2px,3px"),
    "operator": ((95, 70, 190), "14px,4px"),
    "rls": ((130, 185, 40), "longdashdot"),
    "exact": ((105, 115, 150), "2px,9px"),
}
_VARIANTS = ((0.5, "dash"), (-0.45, "dot"), (0.72, "dashdot"), (-0.65, "longdash"))


def rgba(rgb: Rgb, opacity: float = 1) -> str:
    return f"rgba({channels(rgb)},{opacity})"


class SeriesStyle(NamedTuple):
    title: str
    rgb: Rgb
    dash: str
    gist: str = ""  # two or three words on what it is

    def colour(self, opacity: float = 1) -> str:
        return rgba(self.rgb, opacity)

    def line(self, width: float = 3.5, opacity: float = 1) -> dict[str, Any]:
        return {"color": self.colour(opacity), "dash": self.dash, "width": width}

    def variant(self, number: int) -> "SeriesStyle":
        """For the same algorithm at other settings: a lighter or darker shade, and another dash."""
        if number == 0:
            return self
        lighter, dash = _VARIANTS[(number - 1) % len(_VARIANTS)]
        towards = 255 if lighter > 0 else 0
        red, green, blue = (round(part + (towards - part) * abs(lighter)) for part in self.rgb)
        return self._replace(rgb=(red, green, blue), dash=dash)


STYLES = {key: SeriesStyle(each.title, *_LINES[key], each.gist) for key, each in ALGORITHMS.items()}


def racer_styles(racers: Mapping[str, Task]) -> dict[str, SeriesStyle]:
    """Named formulas and operators take the lines of algorithms that they never race against."""
    spare = cycle(
        STYLES[key]
        for key in ("formula", "hga", "ea-ux-p", "operator", "mimic", "rls", "exact", "eag-plus")
    )
    return {
        key: next(spare)._replace(title=escape(task.name, quote=False), gist="")
        if task.name
        else STYLES[key]
        for key, task in racers.items()
    }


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
