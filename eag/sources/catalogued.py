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
    "C": "Its edges are random, so nothing points the way to the best clique.",
    "DSJC": "Half of all pairs are joined at random. The few largest cliques hide among countless "
    "slightly smaller ones.",
    "MANN": "Almost every pair is joined. Its cliques are huge, and nearly all fall just short of "
    "the best.",
    "brock": "One large clique is hidden in a random graph. The vertices with the most neighbours "
    "lead away from it.",
    "gen": "It was built around one large clique. Vertices with more neighbours act as decoys.",
    "hamming": "Binary words are joined if they differ in enough places, so a clique is an "
    "error-correcting code.",
    "keller": "It comes from Keller's question about tiling space with cubes. It has many middling "
    "cliques and few large ones.",
    "p_hat": "Its edges are random, but some vertices get far more than others. Those lead to the "
    "large cliques.",
}
FAMILY_GISTS = {
    "C": "Random edges",
    "DSJC": "Random, half of all pairs joined",
    "MANN": "Nearly all joined, huge cliques",
    "brock": "One clique hidden on purpose",
    "gen": "Built around one large clique",
    "hamming": "Error-correcting codes",
    "keller": "Tiling space with cubes",
    "p_hat": "Random, with popular vertices",
    "teaching": "Small enough to follow by eye",
    "real network": "Real networks",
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
        "It is small enough to follow by hand. It has a clique of four, and a triangle to get "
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
        "These are the friendships in a karate club that split between its instructor, Mr. Hi, "
        "and an officer (Zachary, 1977; from NetworkX).",
        (34, 78, 5),
    ),
    "les-miserables": (
        "Characters of Victor Hugo's Les Misérables are joined if they appear together "
        "(Knuth, 1993; from NetworkX).",
        (77, 254, 10),
    ),
    "florentine-families": (
        "Leading families of Renaissance Florence are joined by marriage "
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
