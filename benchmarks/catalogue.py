"""How soon the catalogue's graphs are ready."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial

from benchmarks.common import heading, row
from eag.sources import catalogue
from eag.sources.built import built
from eag.sources.families import GENERATORS, from_recipe, recipe_text

_FRESH_START = (
    "from eag.sources.catalogue import get; import time; get({!r}); print(time.process_time())"
)


def _seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def _fresh_seconds(name: str) -> float:
    """In a new interpreter, with its start and imports, and with no downloaded files."""
    with tempfile.TemporaryDirectory() as empty:
        command = [sys.executable, "-c", _FRESH_START.format(name)]
        return float(subprocess.check_output(command, env={**os.environ, "EAG_GRAPH_DIR": empty}))


def _benchmarks() -> Iterator[str]:
    yield heading("Graph", "CPU seconds to build it", "With Python's start")
    for name, listed in catalogue.BENCHMARKS.items():
        yield row(name, f"{_seconds(partial(built, listed)):.2f}", f"{_fresh_seconds(name):.2f}")


def _slowest_recipe() -> str:
    largest = (
        recipe_text(
            family,
            {each.name: each.high for each in generator.parameters if isinstance(each.step, int)},
        )
        for family, generator in GENERATORS.items()
    )
    seconds, recipe = max((_seconds(partial(from_recipe, text)), text) for text in largest)
    return f"The slowest recipe, {recipe}, takes {seconds:.2f} s."


def report() -> str:
    return "\n".join([*_benchmarks(), "", _slowest_recipe()])


if __name__ == "__main__":
    print(report())
