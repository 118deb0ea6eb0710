"""The benchmarks, built here, and the look-alikes that earlier releases had in their place."""

import re
import zlib
from collections.abc import Callable
from dataclasses import replace

from eag.graph import Graph
from eag.sources import constructions, random_graphs, seeded_benchmarks
from eag.sources.catalogued import BENCHMARKS, CataloguedGraph
from eag.sources.random_graphs import Planted

_CONSTRUCTIONS: dict[str, Callable[..., Graph]] = {
    "hamming": constructions.hamming,
    "keller": constructions.keller,
    "MANN": constructions.mann,
}
_BROCK_HIDING = 0.4  # as in brock800_2, the most deeply hidden of the originals
_P_HAT_REACH = {"1": 0.25, "2": 0.5, "3": 0.25}  # of a vertex's chance, either side of the mean

# Links, saved experiments and classes were made on these, so each keeps a name.
LOOK_ALIKES = {
    f"{name}-look-alike": listed
    for name, listed in BENCHMARKS.items()
    if listed.family not in _CONSTRUCTIONS
}


def look_alike_name(benchmark: str) -> str | None:
    return next((name for name, listed in LOOK_ALIKES.items() if listed.name == benchmark), None)


def built(listed: CataloguedGraph) -> Planted:
    if construct := _CONSTRUCTIONS.get(listed.family):
        graph, clique = Planted(construct(*map(int, re.findall(r"\d+", listed.name))))
    else:
        graph, clique = seeded_benchmarks.BUILDERS[listed.name]()
    graph = replace(graph, name=listed.name, origin="constructed", best_known=listed.best_known)
    return Planted(graph, clique)


def look_alike(listed: CataloguedGraph) -> Planted:
    graph, clique = _generated_like(listed)
    note = (
        f"This is a look-alike of {listed.name}, with its size, density and character but other "
        "edges, so published results do not apply to it."
    )
    return Planted(replace(graph, name=listed.name, origin="look-alike", notes=(note,)), clique)


def _generated_like(listed: CataloguedGraph) -> Planted:
    """Its edge count must differ from the original's, or an exported copy would pass for that."""
    vertices, density, seed = listed.vertices, listed.density, zlib.crc32(listed.name.encode())
    if listed.family == "brock":
        return random_graphs.brock(vertices, density, listed.best_known, _BROCK_HIDING, seed)
    if listed.family == "gen":
        return random_graphs.gen(vertices, density, listed.best_known, seed)
    if listed.family == "p_hat":
        reach = _P_HAT_REACH[listed.name[-1]]
        return Planted(random_graphs.p_hat(vertices, density - reach, density + reach, seed))
    return Planted(random_graphs.uniform(vertices, density, seed))
