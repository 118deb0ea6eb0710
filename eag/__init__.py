"""EA/G: guided mutation for the maximum clique problem.

The names in `__all__` are the public interface. Everything else in this package, its
submodules too, is private and may change in any release.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from eag.algorithms.own_operators import Generation
    from eag.algorithms.parameters import Parameters, Stop
    from eag.algorithms.run import Result, Run
    from eag.bitstrings.search import Maximum, maximise
    from eag.errors import InputError
    from eag.experiments.studies.solving import Solution, solve
    from eag.graph import Graph
    from eag.reports.reproduce import reproduce
    from eag.sources.loading import load
    from eag.ui.standalone.live_figure import LiveFigure, figure

__all__ = [
    "Generation",
    "Graph",
    "InputError",
    "LiveFigure",
    "Maximum",
    "Parameters",
    "Result",
    "Run",
    "Solution",
    "Stop",
    "figure",
    "load",
    "maximise",
    "reproduce",
    "solve",
]

# Imported on first use, so that reading a graph does not wait for numba.
_HOMES = {
    "Generation": "eag.algorithms.own_operators",
    "Graph": "eag.graph",
    "InputError": "eag.errors",
    "LiveFigure": "eag.ui.standalone.live_figure",
    "Maximum": "eag.bitstrings.search",
    "Parameters": "eag.algorithms.parameters",
    "Result": "eag.algorithms.run",
    "Run": "eag.algorithms.run",
    "Solution": "eag.experiments.studies.solving",
    "Stop": "eag.algorithms.parameters",
    "figure": "eag.ui.standalone.live_figure",
    "load": "eag.sources.loading",
    "maximise": "eag.bitstrings.search",
    "reproduce": "eag.reports.reproduce",
    "solve": "eag.experiments.studies.solving",
}


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:  # or a type checker would accept any misspelt name

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'eag' has no attribute {name!r}")
        return getattr(_import_module(_HOMES[name]), name)
