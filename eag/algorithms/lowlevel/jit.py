"""How functions become machine code."""

import threading
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler

from eag.algorithms.lowlevel.kernel_cache import kernel_folder

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Without numba's runtime nothing is reference counted, and compiled code cannot allocate.
OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_CONFIG_LOCK = threading.Lock()


class _UnoptimisedLibrary(JITCodeLibrary):
    def _optimize_final_module(self) -> None:
        """A helper is optimised inside its kernel. Doing so before too adds half to the wait."""


class _HelperCompiler(Compiler):
    def define_pipelines(self) -> Any:
        state = self.state
        state.library = _UnoptimisedLibrary(state.targetctx.codegen(), state.func_id.func_qualname)
        return super().define_pipelines()


def inline(function: _Function) -> _Function:
    """Compile a function that only compiled code calls."""
    compiler = numba.njit(
        forceinline=True, no_cpython_wrapper=True, pipeline_class=_HelperCompiler, **OPTIONS
    )
    return cast(_Function, compiler(function))


def view(function: _Function) -> _Function:
    """For a function that returns part of an array, which numba allows only inlined as source."""
    return cast(_Function, numba.njit(inline="always", **OPTIONS)(function))


def kernel(function: _Function) -> _Function:
    """Compile, on first call, a function that Python calls; cache it where that is possible."""
    folder = kernel_folder()
    if folder is None:
        return cast(_Function, numba.njit(**OPTIONS)(function))
    with _CONFIG_LOCK:
        theirs = numba.config.CACHE_DIR
        numba.config.CACHE_DIR = str(folder)
        try:
            return cast(_Function, numba.njit(cache=True, **OPTIONS)(function))
        finally:
            numba.config.CACHE_DIR = theirs
