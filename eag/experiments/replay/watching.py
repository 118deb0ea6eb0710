"""What a film and a recording both read from a run as it goes."""

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.run import Run
from eag.algorithms.searches.base import Phase


def members_of(run: Run) -> list[NDArray[np.uint16]]:
    """Its population; or its best clique, if it keeps none."""
    return run.population or [np.array(run.best, np.uint16)]


def weights_of(run: Run) -> NDArray[np.float64]:
    """p; or without a model, each vertex's share of the members."""
    if (p := run.probabilities) is not None:
        return p
    members = members_of(run)
    return np.bincount(np.concatenate(members), minlength=run.graph.vertex_count) / len(members)


def in_255ths(weights: NDArray[np.float64]) -> NDArray[np.uint8]:
    return np.rint(255 * weights).astype(np.uint8)


def collect_phases(run: Run, into: list[Phase], may_leave: int = 0) -> None:
    """Append those that `into` lacks, if more than `may_leave`: a run forgets its earlier ones."""
    unread = sum(run.phase_counts.values()) - len(into)
    if unread > may_leave:
        into += run.phases[-unread:]
