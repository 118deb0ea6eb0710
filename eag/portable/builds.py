"""Each algorithm's kernel as WebAssembly."""

from eag.algorithms.parameters import Parameters, check_choice
from eag.algorithms.registry import ALGORITHMS, EVOLUTIONARY
from eag.compiling.webassembly_cache import is_converted, webassembly_of
from eag.errors import InputError
from eag.graph import Graph

PORTABLE = EVOLUTIONARY
_FAILURES: dict[str, str] = {}  # by algorithm, so that nobody waits for the same failure twice


def build(algorithm: str) -> bytes:
    """Return the algorithm's module, which takes some seconds unless it `is_built`."""
    check_choice("An algorithm for the browser", algorithm, PORTABLE)
    if failure := failure_of(algorithm):
        raise InputError(failure)
    search = ALGORITHMS[algorithm](Graph.from_edges(3, [(0, 1)]), Parameters(), 0)
    until = 0
    try:
        return webassembly_of(search.advancing_kernel, (*search.kernel_arguments(), until))
    except InputError as error:
        _FAILURES[algorithm] = str(error)
        raise


def is_built(algorithm: str) -> bool:
    return algorithm in PORTABLE and is_converted(ALGORITHMS[algorithm].advancing_kernel)


def failure_of(algorithm: str) -> str:
    """Return why this process could not build it, or "" if it could or has not tried."""
    return _FAILURES.get(algorithm, "")
