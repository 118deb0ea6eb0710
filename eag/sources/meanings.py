"""What a clique means, in a graph that stands for something."""

import re
from collections.abc import Sequence
from itertools import combinations

from eag.graph import Graph
from eag.sources.puzzles import puzzle_of

_MOST_WORDS_SHOWN = 4


def _code_of(graph: Graph) -> tuple[int, int] | None:
    """Returns a Hamming graph's bits and distance. Its vertex v is the word with the value v."""
    found = re.fullmatch(r"hamming(\d+)-(\d+)", graph.name)
    is_ours = graph.origin not in ("file", "look-alike")
    return (int(found[1]), int(found[2])) if found and is_ours else None


def _bits(count: int) -> str:
    return f"{count} bit{'s' * (count != 1)}"


def about_cliques(graph: Graph) -> str:
    """Says what any clique of the graph stands for; empty if it stands for nothing."""
    if puzzle := puzzle_of(graph):
        return f"Each vertex is {puzzle.choice}, and an edge joins two that {puzzle.fit}."
    if code := _code_of(graph):
        return (
            f"A clique here is an error-correcting code: words of {_bits(code[0])} that all differ "
            f"in at least {code[1]}, so that noise cannot easily turn one into another."
        )
    return ""


def meaning_of(graph: Graph, clique: Sequence[int]) -> str:
    """Judges one clique by the rules of what the graph stands for, and not by its edges."""
    if puzzle := puzzle_of(graph):
        return puzzle.check([graph.labels[vertex] for vertex in clique]).sentence
    if not (code := _code_of(graph)) or len(clique) < 2:
        return ""
    distance = min((one ^ other).bit_count() for one, other in combinations(map(int, clique), 2))
    words = [f"{word:0{code[0]}b}" for word in sorted(clique)[:_MOST_WORDS_SHOWN]]
    words += ["…"] * (len(clique) > _MOST_WORDS_SHOWN)
    if distance > 2:
        power = f"a receiver can correct {_bits((distance - 1) // 2)} that noise has flipped"
    else:
        power = "a receiver can notice a flipped bit" if distance == 2 else "it cannot resist noise"
    return (
        f"This is a code of {len(clique):,} words ({', '.join(words)}). Any two differ in at least "
        f"{_bits(distance)}, so {power}."
    )
