"""A film's moments as bytes, for the scripts that play them."""

from collections.abc import Sequence

import numpy as np

from eag.experiments.replay.film import Moment
from eag.ui.web.feeds import packed


def packed_moments(moments: Sequence[Moment]) -> str:
    """Each has a byte of p for every vertex, and then its fittest clique as bits."""
    weights = np.stack([moment.weights for moment in moments])
    members = np.zeros(weights.shape, bool)
    for row, moment in zip(members, moments, strict=True):
        row[moment.fittest] = True
    return packed(np.hstack([weights, np.packbits(members, axis=1, bitorder="little")]).tobytes())
