"""A kernel as LLVM's text, and its arguments as that text takes them.

numba documents neither. If anything here raises, `webassembly_cache.py` refuses in a sentence.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numba
from numpy.typing import NDArray

from eag.compiling import jit, private_numba
from eag.compiling.module_texts import digest

# A compiled function first takes room for its result and for an exception.
LEADING_POINTERS = 2


class Lowered(NamedTuple):
    text: str
    function_name: str


def types_digest(arguments: Sequence[object]) -> str:
    return digest([private_numba._described(numba.typeof(argument)) for argument in arguments])


def lowered(function: Callable[..., Any], arguments: Sequence[object]) -> Lowered:
    """It is compiled as a helper is, because code that is tuned to this processor ports badly."""
    compiled = numba.njit(
        **jit.options(),
        **private_numba.HELPER_OPTIONS,
        pipeline_class=private_numba.helper_pipeline(),
    )(function)
    signature = tuple(map(numba.typeof, arguments))
    compiled.compile(signature)
    result = compiled.overloads[signature]
    # `inspect_llvm` would give the text as this processor's code generator has left it.
    return Lowered(str(result.library._get_module_for_linking()), result.fndesc.mangled_name)


def passed_numbers(array: NDArray[Any], address: int) -> Iterator[int]:
    """Yield the numbers as which an array is passed, if its items lie at this address."""
    yield from (0, 0)  # It has neither a reference count nor a Python object.
    yield from (array.size, array.itemsize, address)
    yield from array.shape
    yield from array.strides
