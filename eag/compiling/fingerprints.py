"""All that a kernel's machine code depends on, as a hash.

numba builds into a kernel the helpers that it calls and the values of the globals that they read.
So we follow the same names. Whatever we cannot describe makes the kernel uncacheable, never stale.
"""

import ast
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from eag.compiling.module_texts import ModuleText, digest, meaning, nested_code, parsed

# The cache heeds the versions of these, so their names describe what they hold.
_LIBRARIES = {"numba", "llvmlite", "numpy", *sys.stdlib_module_names}
_PLAIN_VALUES = (type(None), bool, int, float, complex, str, bytes)


class UncacheableError(Exception):
    """A kernel depends on something whose changes we could not notice."""


@dataclass(eq=False)
class Origin:
    """An origin is the Python function from which something compiled is made."""

    function: Any
    text: bytes  # This is the function's whole file, as it was on import.
    is_intrinsic: bool

    @cached_property
    def _source(self) -> ModuleText:
        with suppress(SyntaxError, ValueError):
            if (source := parsed(self.text)).has(self.function.__code__):
                return source
        raise UncacheableError(f"The source of {self.function.__qualname__} is not at hand.")

    @cached_property
    def code_digest(self) -> str:
        """An intrinsic runs while numba compiles, so all of its module can shape the result."""
        source, function = self._source, self.function
        node = source.tree if self.is_intrinsic else source.definition(function.__code__)
        return digest(function.__module__, function.__qualname__, meaning(node))

    @cached_property
    def attributes(self) -> set[str]:
        return {name for code in nested_code(self.function.__code__) for name in code.co_names}

    @cached_property
    def _global_names(self) -> list[str]:
        if self.is_intrinsic:
            return sorted(_imported_names(self._source.tree))
        nodes = ast.walk(self._source.definition(self.function.__code__))
        return sorted({node.id for node in nodes if isinstance(node, ast.Name)} & self.attributes)

    def inputs(self) -> Iterator[tuple[str, object]]:
        """Yield the values that the function takes from outside its own text."""
        function = self.function
        for name in self._global_names:
            if name in function.__globals__:
                yield name, function.__globals__[name]
        for name, cell in zip(
            function.__code__.co_freevars, function.__closure__ or (), strict=True
        ):
            yield name, cell.cell_contents
        yield "defaults", (function.__defaults__, *(function.__kwdefaults__ or {}).items())


# The key is the `id` of what a decorator returned, which is held so that the `id` stays its own.
_ORIGINS: dict[int, tuple[object, Origin]] = {}


def note_origin(compiled: object, function: Callable[..., Any], is_intrinsic: bool = False) -> None:
    try:
        text = Path(function.__code__.co_filename).read_bytes()
    except OSError:
        text = b""
    _ORIGINS[id(compiled)] = compiled, Origin(function, text, is_intrinsic)


def origin_of(value: object) -> Origin | None:
    return _ORIGINS[id(value)][1] if id(value) in _ORIGINS else None


def _is_library(module: str | None) -> bool:
    return (module or "").partition(".")[0] in _LIBRARIES


def _imported_names(tree: ast.AST) -> Iterator[str]:
    """Yield what a module takes from other modules of ours. The decorators are in every key."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            if not all(_is_library(alias.name) for alias in node.names):
                raise UncacheableError("An intrinsic's module must import names, not modules.")
        elif isinstance(node, ast.ImportFrom) and not (
            _is_library(node.module) or node.module == "eag.compiling.jit"
        ):
            yield from (alias.asname or alias.name for alias in node.names)


def _described(value: Any, reader: Origin, reached: list[Origin]) -> object:
    if origin := origin_of(value):
        if origin not in reached:
            reached.append(origin)
        return "compiled", reached.index(origin)
    if type(value) in _PLAIN_VALUES:
        return value
    if isinstance(value, np.ndarray | np.generic) and not value.dtype.hasobject:
        return repr(value.dtype), value.shape, value.strides, value.tobytes()
    if isinstance(value, np.dtype):
        return repr(value)
    if isinstance(value, tuple):
        items = [_described(item, reader, reached) for item in value]
        return type(value).__name__, getattr(value, "_fields", None), items
    if isinstance(value, type) and issubclass(value, tuple) and hasattr(value, "_fields"):
        defaults = _described(value.__new__.__defaults__, reader, reached)
        return value.__module__, value.__qualname__, value._fields, defaults
    if isinstance(value, ModuleType):
        if _is_library(value.__name__):
            return "module", value.__name__
        if not reader.is_intrinsic:
            used = {name: vars(value)[name] for name in sorted(reader.attributes & {*vars(value)})}
            if not any(isinstance(member, ModuleType) for member in used.values()):
                return [(name, _described(used[name], reader, reached)) for name in used]
    elif hasattr(value, "__name__") and _is_library(module := getattr(value, "__module__", None)):
        return "library", module, value.__name__
    raise UncacheableError(f"{reader.function.__qualname__} reads a {type(value).__name__}.")


def fingerprint(compiled: object) -> str:
    reached = [_ORIGINS[id(compiled)][1]]
    parts: list[object] = []
    for origin in reached:  # The list grows as helpers are found.
        inputs = [(name, _described(value, origin, reached)) for name, value in origin.inputs()]
        parts.append((origin.code_digest, inputs))
    return digest(*parts)
