"""How functions become machine code.

A kernel is compiled with the shortcuts of `private_numba.py`. If that fails, as it may with another
numba, it is compiled again with only what numba documents: slower, but with the same results.
"""

import ast
import re
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property, partial, update_wrapper
from pathlib import Path
from traceback import walk_tb
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
from numba import extending

from eag.compiling import private_numba
from eag.compiling.fingerprints import Origin, fingerprint, note_origin, origin_of
from eag.compiling.kernel_cache import kernel_folder
from eag.compiling.module_texts import digest, meaning
from eag.compiling.private_numba import array_start

__all__ = ["array_start", "inline", "intrinsic", "kernel", "load_compiler", "view"]

_Function = TypeVar("_Function", bound=Callable[..., Any])

_PUBLIC_OPTIONS = {"nogil": True, "error_model": "numpy"}
_OWN_TEXTS = [Path(file).read_bytes() for file in (__file__, private_numba.__file__)]
_SUBSTITUTES: dict[int, Any] = {}  # Each intrinsic's `id` leads to its `public_form`.
_PUBLIC_COPIES: dict[Origin, Callable[..., Any]] = {}
_COPYING = threading.Lock()


class SlowerWayWarning(RuntimeWarning):
    """A shortcut does not work with the installed numba."""


@cache
def _warn(loss: str) -> None:
    message = f"With numba {numba.__version__}, {loss}. The results are the same."
    warnings.warn(message, SlowerWayWarning, stacklevel=1)


def _warn_of_no_cache() -> None:
    _warn("every start compiles the kernels again")


def options() -> dict[str, Any]:
    return _PUBLIC_OPTIONS | private_numba.OPTIONS


def load_compiler() -> None:
    """Do now what numba would do at the first kernel's first call, even if that is cached."""
    with suppress(Exception):
        private_numba.load_compiler()


def _jitted(function: Callable[..., Any], **more_options: Any) -> Any:
    try:
        return numba.njit(**options(), **more_options)(function)
    except Exception:
        _warn("kernels run more slowly")
        return numba.njit(**_PUBLIC_OPTIONS)(function)


def inline(function: _Function) -> _Function:
    """Compile a function that only compiled code calls."""
    more_options: dict[str, Any] = dict(private_numba.HELPER_OPTIONS)
    try:
        more_options["pipeline_class"] = private_numba.helper_pipeline()
    except Exception:
        _warn("compiling takes longer")
    helper = _jitted(function, **more_options)
    try:
        private_numba.ignore_constants(helper)
    except Exception:
        _warn("compiling takes longer")
    note_origin(helper, function)
    return cast(_Function, helper)


def view(function: _Function) -> _Function:
    """Compile a helper that returns part of an array, which numba allows only inlined as source."""
    helper = _jitted(function, inline="always")
    note_origin(helper, function)
    return cast(_Function, helper)


def intrinsic(public_form: Any = None) -> Callable[[Callable[..., Any]], Any]:
    """Define an operation in LLVM's own terms.

    One that uses `array_start` needs a `public_form`: a helper of its module that does the same.
    """

    def define(function: Callable[..., Any]) -> Any:
        operation = extending.intrinsic(function)
        note_origin(operation, function, is_intrinsic=True)
        if public_form is not None:
            _SUBSTITUTES[id(operation)] = public_form
        return operation

    return define


def _public_form(value: Any) -> Any:
    """Return, for a helper or a kernel, a copy that calls only such copies; else the value."""
    value = _SUBSTITUTES.get(id(value), value)
    origin = origin_of(value)
    if origin is None or origin.is_intrinsic:
        return value
    if origin not in _PUBLIC_COPIES:
        function, scope = origin.function, dict(origin.function.__globals__)
        copy = FunctionType(
            function.__code__, scope, None, function.__defaults__, function.__closure__
        )
        _PUBLIC_COPIES[origin] = extending.register_jitable(**_PUBLIC_OPTIONS)(copy)
        scope.update({name: _public_form(scope[name]) for name in origin.attributes & {*scope}})
    return _PUBLIC_COPIES[origin]


@cache
def _own_digest() -> str:
    return digest(*(meaning(ast.parse(text)) for text in _OWN_TEXTS))


def _arose_in_compiling(error: Exception) -> bool:
    """An error of the machine code passes through no Python of numba's. It is never retried."""
    modules = (frame.f_globals.get("__name__", "") for frame, _ in walk_tb(error.__traceback__))
    return any(module.startswith("numba.") for module in modules)


class Kernel:
    """A kernel is compiled at its first call, in the best way that works."""

    def __init__(self, function: Callable[..., Any]) -> None:
        update_wrapper(self, function)
        note_origin(self, function)
        self.function = function
        self.compiled = self._with_cache(_jitted(function), "shortcuts")

    @property
    def signatures(self) -> list[Any]:
        return list(self.compiled.signatures)

    def _key(self, way: str) -> str:
        return digest(fingerprint(self), _own_digest(), way)

    def _with_cache(self, compiled: Any, way: str) -> Any:
        if folder := kernel_folder():
            module = self.function.__module__.rpartition(".")[2]
            name = re.sub(r"[^\w.]", "", f"{module}.{self.function.__name__}")
            key = partial(self._key, way)
            try:
                private_numba.Cache(folder, name, key, _warn_of_no_cache).attach_to(compiled)
            except Exception:
                _warn_of_no_cache()
        return compiled

    @cached_property
    def _public_ways(self) -> tuple[Any, Any]:
        with _COPYING:
            function = _public_form(self)
        cached, uncached = (numba.njit(**_PUBLIC_OPTIONS)(function) for _ in range(2))
        return self._with_cache(cached, "public"), uncached

    def __call__(self, *arguments: Any) -> Any:
        try:
            return self.compiled(*arguments)
        except Exception as error:
            if not _arose_in_compiling(error):
                raise
            first_error = error
        for compiled in self._public_ways:
            try:
                result = compiled(*arguments)
            except Exception as error:
                if not _arose_in_compiling(error):
                    raise
            else:
                self.compiled = compiled
                _warn("kernels run more slowly")
                return result
        raise first_error  # No way works, so the fault is in the kernel or its arguments.


def kernel(function: _Function) -> _Function:
    """Compile, on first call, a function that Python calls; cache it where that is possible."""
    return cast(_Function, Kernel(function))
