"""Benchmarks without their files: constructed exactly where that is possible, or look-alikes."""

import re
import zlib
from collections.abc import Callable
from dataclasses import replace

from eag.graph import Graph, Origin
from eag.sources import constructions, random_graphs, seeded_benchmarks
from eag.sources.entries import BENCHMARKS, Entry
from eag.sources.random_graphs import Planted

_CONSTRUCTIONS: dict[str, Callable[..., Graph]] = {
    "hamming": constructions.hamming,
    "keller": constructions.keller,
    "MANN": constructions.mann,
}
_BROCK_HIDING = 0.4  # as in brock800_2, the most deeply hidden of the originals
_P_HAT_REACH = {"1": 0.25, "2": 0.5, "3": 0.25}  # of a vertex's chance, either side of the mean


# Each stays to be had under such a name, as links and saved experiments were made on them.
LOOK_ALIKES = {
    f"{name}-look-alike": entry
    for name, entry in BENCHMARKS.items()
    if entry.family not in _CONSTRUCTIONS
}


def look_alike_name(benchmark: str) -> str | None:
    return next((name for name, entry in LOOK_ALIKES.items() if entry.name == benchmark), None)


def built_origin(entry: Entry) -> Origin:
    is_exact = entry.family in _CONSTRUCTIONS or entry.name in seeded_benchmarks.BUILDERS
    return "constructed" if is_exact else "look-alike"


def built(entry: Entry) -> Planted:
    if built_origin(entry) == "look-alike":
        return look_alike(entry)
    if construct := _CONSTRUCTIONS.get(entry.family):
        graph, clique = Planted(construct(*map(int, re.findall(r"\d+", entry.name))))
    else:
        graph, clique = seeded_benchmarks.BUILDERS[entry.name]()
    graph = replace(graph, name=entry.name, origin="constructed", best_known=entry.best_known)
    return Planted(graph, clique)


def look_alike(entry: Entry) -> Planted:
    graph, clique = _generated_like(entry)
    note = (
        f"This is a look-alike of {entry.name}, with its size, density and character but other "
        "edges, so published results do not apply to it."
    )
    return Planted(replace(graph, name=entry.name, origin="look-alike", notes=(note,)), clique)


def _generated_like(entry: Entry) -> Planted:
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
