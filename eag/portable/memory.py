"""A search's arrays, laid out as they will lie in the browser's memory.

That memory has the module's own part, then the graph's matrix, then the state of one run.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.searches.base import Search
from eag.compiling.private_lowering import passed_numbers
from eag.graph import Graph

MATRIX_ADDRESS = 1 << 16  # Below it, constants lie at the bottom and a stack at the top.
_ALIGNMENT = 64
# The browser reads or writes these arrays, and these fields of the scalars.
_ARRAYS = {"rng", "best", "gains", "phases", "cliques", "sizes", "order", "p", "vertex_in"}
_FIELDS = {
    "lambda_", "beta", "alpha", "delta", "steps", "generation", "best_size", "gain_count", "target",
    "purpose", "filled", "phase_count", "used", "scouts_left", "has_failed",
}  # fmt: skip


class StateImage(NamedTuple):
    content: bytes
    addresses: dict[str, int]


def _aligned(address: int) -> int:
    return address + -address % _ALIGNMENT


def state_address(graph: Graph) -> int:
    return _aligned(MATRIX_ADDRESS + graph.rows.nbytes)


def _named_arrays(values: Iterable[tuple[str, Any]]) -> Iterator[tuple[str, NDArray[Any]]]:
    for name, value in values:
        if isinstance(value, np.ndarray):
            yield name, value
        else:
            yield from _named_arrays(value._asdict().items())


def _addresses_within(name: str, array: NDArray[Any], address: int) -> dict[str, int]:
    if name in _ARRAYS:
        return {name: address}
    fields = dict(array.dtype.fields or {})
    return {field: address + fields[field][1] for field in fields if field in _FIELDS}


def image_of(search: Search) -> StateImage:
    """Lay out each array of the state, and then the `arguments` that lead the kernel to them."""
    rows, *state = search.kernel_arguments()
    assert rows is search.graph.rows, "Every kernel takes the matrix first."
    start, content = state_address(search.graph), bytearray()
    arguments = [*passed_numbers(search.graph.rows, MATRIX_ADDRESS)]
    addresses: dict[str, int] = {}
    for name, array in _named_arrays(("", part) for part in state):
        address = start + len(content)
        arguments += passed_numbers(array, address)
        addresses |= _addresses_within(name, array, address)
        # As records, the gaps between fields would not be copied, and hold anything.
        content += array.view(np.uint8).tobytes().ljust(_aligned(array.nbytes), b"\0")
    addresses["arguments"] = start + len(content)
    content += np.array(arguments, "<i8").tobytes()
    return StateImage(bytes(content), addresses)
