"""What the catalogue gives for a benchmark whose original file is absent."""

import re
import zlib
from collections.abc import Callable
from dataclasses import replace

from eag.graph import Graph, Origin
from eag.graphs import constructions, random_graphs
from eag.graphs.entries import Entry
from eag.graphs.random_graphs import Planted

_CONSTRUCTIONS: dict[str, Callable[..., Graph]] = {
    "hamming": constructions.hamming,
    "keller": constructions.keller,
    "MANN": constructions.mann,
}
_BROCK_HIDING = 0.4  # as in brock800_2, the most deeply hidden of the originals
_P_HAT_REACH = {"1": 0.25, "2": 0.5, "3": 0.25}  # of a vertex's chance, either side of the mean


def stand_in_origin(entry: Entry) -> Origin:
    return "constructed" if entry.family in _CONSTRUCTIONS else "look-alike"


def stand_in(entry: Entry) -> Planted:
    if construct := _CONSTRUCTIONS.get(entry.family):
        graph = construct(*map(int, re.findall(r"\d+", entry.name)))
        return Planted(
            replace(graph, name=entry.name, origin="constructed", best_known=entry.best_known)
        )
    graph, clique = _look_alike(entry)
    note = (
        f"This is a look-alike of {entry.name}, with its size, density and character but other "
        "edges, so published results do not apply to it."
    )
    return Planted(replace(graph, name=entry.name, origin="look-alike", notes=(note,)), clique)


def _look_alike(entry: Entry) -> Planted:
    """Its edge count must differ from the original's, or an exported copy would pass for that."""
    vertices, density, seed = entry.vertices, entry.density, zlib.crc32(entry.name.encode())
    if entry.family == "brock":
        return random_graphs.brock(vertices, density, entry.best_known, _BROCK_HIDING, seed)
    if entry.family == "gen":
        return random_graphs.gen(vertices, density, entry.best_known, seed)
    if entry.family == "p_hat":
        reach = _P_HAT_REACH[entry.name[-1]]
        return Planted(random_graphs.p_hat(vertices, density - reach, density + reach, seed))
    return Planted(random_graphs.uniform(vertices, density, seed))
