"""How like the originals the look-alikes are, and how soon the catalogue's graphs are ready."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from statistics import fmean

from eag import Graph, Run
from eag.sources import catalogue
from eag.sources.built import built_origin, look_alike
from eag.sources.families import GENERATORS, from_recipe, recipe_text
from eag.sources.seeded_benchmarks import BUILDERS

_RUNS = 30
_FRESH_START = (
    "from eag.sources.catalogue import get; import time; get({!r}); print(time.process_time())"
)


def _seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def _fresh_seconds(name: str) -> float:
    """In a new interpreter, with its start and imports, and with no originals."""
    with tempfile.TemporaryDirectory() as empty:
        command = [sys.executable, "-c", _FRESH_START.format(name)]
        return float(subprocess.check_output(command, env={**os.environ, "EAG_GRAPH_DIR": empty}))


def _times() -> Iterator[str]:
    def origins() -> list[str]:
        return [catalogue.origin_of(name) for name in catalogue.BENCHMARKS]

    def slowest(title: str, seconds: dict[str, float]) -> str:
        name = max(seconds, key=seconds.__getitem__)
        return f"| {title}: {name} | {seconds[name]:.2f} |"

    yield "| What | CPU seconds |\n|---|---|"
    yield f"| All 37 origins, first time | {_seconds(origins):.3f} |"
    present = origins().count("original")
    yield f"| All 37 origins, again ({present} originals) | {_seconds(origins):.4f} |"
    fresh = {name: _fresh_seconds(name) for name in catalogue.BENCHMARKS}
    yield slowest("Slowest benchmark on a fresh install", fresh)
    yield slowest("Slowest from its seed", {name: _seconds(it) for name, it in BUILDERS.items()})
    largest = (
        recipe_text(
            family,
            {each.name: each.high for each in generator.parameters if isinstance(each.step, int)},
        )
        for family, generator in GENERATORS.items()
    )
    yield slowest(
        "Slowest recipe", {text: _seconds(partial(from_recipe, text)) for text in largest}
    )


def _figures(graph: Graph) -> list[str]:
    clique_sizes = [Run(graph, seed=seed).finish().size for seed in range(1, _RUNS + 1)]
    reached = sum(size >= (graph.best_known or 0) for size in clique_sizes)
    return [
        f"{graph.degrees.std():.1f}",
        f"{fmean(clique_sizes):.1f}",
        str(max(clique_sizes)),
        str(reached) if graph.best_known else "–",
    ]


def _likeness() -> Iterator[str]:
    yield f"Original / look-alike, over {_RUNS} runs of EA/G at its defaults.\n"
    yield "| Graph | Deviation of degrees | Mean size | Best size | Runs at the best known |"
    yield "|---|---|---|---|---|"
    for name, listed in catalogue.BENCHMARKS.items():
        if built_origin(listed) == "look-alike":
            present = catalogue.origin_of(name) == "original"
            theirs = _figures(catalogue.get(name)) if present else ["–"] * 4
            pairs = zip(theirs, _figures(look_alike(listed).graph), strict=True)
            yield f"| {name} | {' | '.join(map(' / '.join, pairs))} |"


def report() -> str:
    return "\n".join([*_times(), "", *_likeness()])


if __name__ == "__main__":
    print(report())
