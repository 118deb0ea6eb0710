"""How functions become machine code."""

import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.core.types import unliteral

from eag.compiling.cache_files import CheckedCache
from eag.compiling.kernel_cache import kernel_folder

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Without numba's runtime nothing is reference counted, and compiled code cannot allocate.
OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_CONFIG_LOCK = threading.Lock()


class _HelperLibrary(JITCodeLibrary):
    """A helper is optimised and made machine code inside its kernel. Doing both for the helper
    alone too, as numba would, doubles the wait."""

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True
        self._get_module_for_linking()  # the copy that kernels get
        for function in self._final_module.functions:
            if not function.is_declaration:
                function.linkage = "available_externally"
        super()._finalize_final_module()


class _HelperCompiler(Compiler):
    def define_pipelines(self) -> Any:
        state = self.state
        state.library = _HelperLibrary(state.targetctx.codegen(), state.func_id.func_qualname)
        return super().define_pipelines()


def load_compiler() -> None:
    """What numba would otherwise do at the first kernel's first call, even if that is cached."""
    with global_compiler_lock:
        cpu_target.target_context.refresh()


def inline(function: _Function) -> _Function:
    """Compile a function that only compiled code calls."""
    helper = numba.njit(
        forceinline=True, no_cpython_wrapper=True, pipeline_class=_HelperCompiler, **OPTIONS
    )(function)
    # numba would compile it again for each constant that it is called with.
    template = helper.get_call_template
    helper.get_call_template = lambda args, kws: template([*map(unliteral, args)], kws)
    return cast(_Function, helper)


def view(function: _Function) -> _Function:
    """For a function that returns part of an array, which numba allows only inlined as source."""
    return cast(_Function, numba.njit(inline="always", **OPTIONS)(function))


def kernel(function: _Function) -> _Function:
    """Compile, on first call, a function that Python calls; cache it where that is possible."""
    compiled, folder = numba.njit(**OPTIONS)(function), kernel_folder()
    if folder and (cache := _cache_in(folder, function)):
        compiled._cache = cache
    return cast(_Function, compiled)


def _cache_in(folder: Path, function: Callable[..., Any]) -> CheckedCache | None:
    with _CONFIG_LOCK, suppress(RuntimeError):  # numba found nowhere to write
        theirs = numba.config.CACHE_DIR
        numba.config.CACHE_DIR = str(folder)
        try:
            cache = CheckedCache(function)
        finally:
            numba.config.CACHE_DIR = theirs
        # Any folder that numba falls back on would keep stale code after an edit to a helper.
        return cache if Path(cache.cache_path).is_relative_to(folder) else None
    return None
