"""What the catalogue lists: the paper's benchmarks and the small samples."""

import csv
import difflib
import re
from dataclasses import dataclass
from pathlib import Path

from eag.errors import InputError
from eag.sources.formats.messages import quoted


@dataclass(frozen=True)
class CataloguedGraph:
    """What is known of a graph before it is built or read."""

    name: str
    family: str
    description: str
    vertices: int
    edges: int
    best_known: int
    mirror_path: str = ""
    git_blob_sha1: str = ""
    hidden_clique: tuple[int, ...] = ()  # indices, where the original's authors name them

    @property
    def density(self) -> float:
        return 2 * self.edges / (self.vertices * (self.vertices - 1))


_FAMILIES = {
    "C": "A random graph in which every pair is joined with the same chance, hard because "
    "countless good cliques look alike and no structure points to the best.",
    "DSJC": "A random graph with half of all possible edges, hard because its few largest "
    "cliques lie among a vast number that are one or two vertices smaller.",
    "MANN": "A covering problem on a Steiner triple system, recast as an almost complete graph, "
    "hard because its cliques are huge and nearly all fall just short of the best.",
    "brock": "A random graph with one large clique hidden among vertices of ordinary or low "
    "degree, hard because following well-connected vertices leads away from it.",
    "gen": "A dense graph built around a clique of known size, hard because that clique's "
    "vertices have average degrees while better-connected ones form decoys.",
    "hamming": "Binary words, joined when they differ in enough places, so that a clique is an "
    "error-correcting code; hard because all vertices look exactly alike.",
    "keller": "A graph from Keller's conjecture on tiling space with cubes, hard because its "
    "symmetry makes a great many middling cliques and few large ones.",
    "p_hat": "A random graph with widely spread degrees, which gives larger cliques than its "
    "density suggests: hard to prove, though high degree is a good guide here.",
}


def _benchmark(row: dict[str, str]) -> CataloguedGraph:
    family = re.split(r"\d|_a\d", row["name"])[0]
    return CataloguedGraph(
        row["name"],
        family,
        _FAMILIES[family],
        int(row["vertices"]),
        int(row["edges"]),
        int(row["best_known"]),
        row["mirror_path"],
        row["git_blob_sha1"],
        tuple(int(number) - 1 for number in row["hidden_clique"].split()),
    )


_TABLE = Path(__file__).with_name("benchmarks.csv").read_text(encoding="utf-8")
BENCHMARKS = {row["name"]: _benchmark(row) for row in csv.DictReader(_TABLE.splitlines())}

_TEACHING = {
    "seven": (
        "Small enough to follow every step by hand: a clique of four, and a triangle to get "
        "stuck in.",
        (7, 11, 4),
    ),
    "first-clique": (
        "One clique of five lies among several cliques of four that no vertex can join.",
        (12, 32, 5),
    ),
    "stepping-stones": (
        "The only clique of six is hard to hit blindly, but the cliques of five overlap it.",
        (14, 51, 6),
    ),
    "hub-trap": (
        "Three hubs have by far the most neighbours, yet none belongs to the largest clique.",
        (20, 55, 5),
    ),
    "slow-climb": (
        "One clique of eight lies among many of six and seven, so a run takes several "
        "generations to reach it.",
        (40, 424, 8),
    ),
}
_NETWORKS = {
    "karate-club": (
        "Friendships in a university karate club that split between its instructor, Mr. Hi, and "
        "an officer (Zachary, 1977; from NetworkX).",
        (34, 78, 5),
    ),
    "les-miserables": (
        "Characters of Victor Hugo's Les Misérables, joined when they appear together "
        "(Knuth, 1993; from NetworkX).",
        (77, 254, 10),
    ),
    "florentine-families": (
        "Marriages between leading families of Renaissance Florence "
        "(Breiger and Pattison, 1986; from NetworkX).",
        (15, 20, 3),
    ),
}
SAMPLES = {
    name: CataloguedGraph(name, family, description, *figures)
    for family, samples in (("teaching", _TEACHING), ("real network", _NETWORKS))
    for name, (description, figures) in samples.items()
}


def entry_of(name: str) -> CataloguedGraph:
    if listed := BENCHMARKS.get(name) or SAMPLES.get(name):
        return listed
    raise InputError(f"The catalogue has no graph {quoted(str(name))}{suggestion(str(name))}")


def suggestion(name: str) -> str:
    """How a sentence about an unknown name ends: with the nearest name, if one is near."""
    names = {each.lower(): each for each in (*BENCHMARKS, *SAMPLES)}
    typed = name.strip().lower()[:60]
    nearest = difflib.get_close_matches(typed, names, n=1) or [
        each for each in names if len(typed) > 2 and typed in each
    ]
    return f"; the nearest name is {names[nearest[0]]}." if nearest else "."
