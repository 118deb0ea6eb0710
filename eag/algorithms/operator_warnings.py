"""Warns where an operator written in Python would go wrong without any error."""

import pickle
import random
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from eag.algorithms.own_code import place_of
from eag.algorithms.own_operators import Operator
from eag.graph import Graph


class OperatorWarning(UserWarning):
    """The run goes on, but may not be what the operator's author meant."""


def _global_states() -> dict[str, Any]:
    numpys: Any = np.random.get_state(legacy=False)
    return {"np.random": pickle.dumps(numpys), "Python's random module": random.getstate()}


@contextmanager
def watching_global_generators(operator: Operator) -> Iterator[None]:
    before = _global_states()
    yield
    for name, state in _global_states().items():
        if state != before[name]:
            _warn(
                operator,
                f"the operator draws from {name}, so a seed will not repeat its run; "
                "draw from its second argument instead",
            )


def warn_if_reduced(operator: Operator, graph: Graph) -> None:
    if graph.reduction:
        _warn(
            operator,
            f"the network was reduced, so the operator sees only {graph.vertex_count:,} vertices, "
            "numbered anew; generation.whole_indices gives their indices in the whole network",
        )


def _warn(operator: Operator, sentence: str) -> None:
    warnings.warn(f"{place_of(operator)}: {sentence}.", OperatorWarning, stacklevel=1)
