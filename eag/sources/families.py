"""Generators for a page with sliders, and the graph of any recipe."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from eag.errors import InputError
from eag.graph import Graph
from eag.sources import constructions, puzzles, random_graphs
from eag.sources.catalogued import BENCHMARKS
from eag.sources.formats.messages import quoted
from eag.sources.random_graphs import Planted
from eag.sources.recipes import LETTERED_NUMBERS, SEED, Parameter, values_in, written

_NOTABLE_DENSITY_GAP = 0.05


@dataclass(frozen=True)
class Generator:
    title: str
    sentence: str
    parameters: tuple[Parameter, ...]
    graph_name: str  # with a field for each parameter
    build: Callable[..., Graph | Planted]


_VERTICES = Parameter("vertices", "n", "Vertices", 5, 4000, 1, 200)
_DENSITY = Parameter("density", "p", "Density: share of pairs joined", 0.0, 1.0, 0.01, 0.5)
_CLIQUE = Parameter("clique", "k", "Size of the planted clique", 2, 500, 1, 14)
_PLANTED_NAME = "({vertices} vertices, density {density:g}, clique {clique}"

GENERATORS = {
    "random": Generator(
        "Random",
        "Every pair is joined with the same chance, as in the C and DSJC benchmarks.",
        (_VERTICES, _DENSITY, SEED),
        "random ({vertices} vertices, density {density:g}, seed {seed})",
        random_graphs.uniform,
    ),
    "planted": Generator(
        "Planted clique",
        "A random graph in which some vertices are all joined, which raises their degrees and so "
        "gives them away.",
        (_VERTICES, _DENSITY, _CLIQUE, SEED),
        "planted " + _PLANTED_NAME + ", seed {seed})",
        random_graphs.planted,
    ),
    "brock": Generator(
        "Hidden clique (like brock)",
        "The planted clique's vertices have fewer neighbours than the others, so degree misleads.",
        (
            _VERTICES,
            _DENSITY,
            _CLIQUE,
            Parameter(
                "hiding",
                "h",
                "Hiding: standard deviations below the mean degree",
                0.0,
                3.0,
                0.1,
                1.0,
            ),
            SEED,
        ),
        "brock-like " + _PLANTED_NAME + ", hiding {hiding:g}, seed {seed})",
        random_graphs.brock,
    ),
    "gen": Generator(
        "Known optimum (like gen)",
        "The planted clique's vertices have average degrees, and no clique can be larger.",
        (_VERTICES, replace(_DENSITY, default=0.9), replace(_CLIQUE, default=44), SEED),
        "gen-like " + _PLANTED_NAME + ", seed {seed})",
        random_graphs.gen,
    ),
    "p_hat": Generator(
        "Spread degrees (like p_hat)",
        "Each vertex has its own chance between two limits, and a pair is joined with the mean "
        "of its two.",
        (
            _VERTICES,
            Parameter("low", "a", "Lowest chance of a vertex", 0.0, 1.0, 0.01, 0.0),
            Parameter("high", "b", "Highest chance of a vertex", 0.0, 1.0, 0.01, 1.0),
            SEED,
        ),
        "p_hat-like ({vertices} vertices, chances {low:g} to {high:g}, seed {seed})",
        random_graphs.p_hat,
    ),
    "hamming": Generator(
        "Hamming",
        "Binary words are joined when they differ in enough places, so a clique is an "
        "error-correcting code.",
        (
            Parameter("bits", "n", "Bits in a word", 2, 12, 1, 6),
            Parameter("distance", "d", "Places in which neighbours must differ", 1, 12, 1, 4),
        ),
        "hamming{bits}-{distance}",
        constructions.hamming,
    ),
    "keller": Generator(
        "Keller",
        "A clique is a set of cubes that neither overlap nor share a whole face.",
        (Parameter("dimension", "d", "Dimension of the cubes", 2, 6, 1, 4),),
        "keller{dimension}",
        constructions.keller,
    ),
    "MANN": Generator(
        "Steiner triples (MANN)",
        "The fewer points meet every triple of a Steiner system, the larger the clique.",
        (
            Parameter(
                "points", "v", "Points of the system", 9, 81, 6, 9, constructions.STEINER_POINTS
            ),
        ),
        "MANN_a{points}",
        constructions.mann,
    ),
}

_RECIPE = re.compile(rf"({'|'.join(GENERATORS)}){LETTERED_NUMBERS}")


def recipe_text(family: str, values: Mapping[str, float]) -> str:
    """The recipe for these values, by parameter name. It spells out the defaults too."""
    if family not in GENERATORS:
        raise InputError(
            f"The family must be one of {', '.join(GENERATORS)}, not {quoted(family)}."
        )
    return written(family, GENERATORS[family].parameters, values)


def is_recipe(text: str) -> bool:
    """Whether the text has a recipe's form, whatever its values."""
    return bool(_RECIPE.fullmatch(text)) or puzzles.is_puzzle_recipe(text)


def parse_recipe(text: str) -> tuple[str, dict[str, float]]:
    """The family and the values that `recipe_text` was given."""
    found = _RECIPE.fullmatch(text)
    if not found:
        raise InputError(f"{quoted(text)} is not a graph recipe such as random-n200-p0.5-s1.")
    return found[1], values_in(text, GENERATORS[found[1]].parameters)


def from_recipe(text: str) -> Graph:
    return _generate(text).graph


def planted_clique(text: str) -> tuple[int, ...]:
    """The indices of the clique planted in `from_recipe(text)`; empty if its family has none."""
    return _generate(text).clique


@lru_cache(maxsize=16)  # of at most 2 MB each
def _generate(text: str) -> Planted:
    if puzzles.is_puzzle_recipe(text):
        return Planted(puzzles.graph_of(puzzles.puzzle_from(text)))
    family, values = parse_recipe(text)
    generator = GENERATORS[family]
    built = generator.build(**values)
    graph, clique = built if isinstance(built, Planted) else Planted(built)
    notes: tuple[str, ...] = ()
    if clique and abs(graph.density - values["density"]) > _NOTABLE_DENSITY_GAP:
        notes = (
            f"With this clique the density is {graph.density:.2f}, not {values['density']:g}.",
        )
    name = generator.graph_name.format(**values)
    if name in BENCHMARKS:  # such as keller4, which a definition fixes
        graph = replace(graph, best_known=BENCHMARKS[name].best_known)
    return Planted(replace(graph, name=name, origin="generated", notes=notes), clique)
