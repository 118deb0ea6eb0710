"""Keeps each kernel's WebAssembly in the kernel cache, under all that it depends on."""

import ast
import threading
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import llvmlite
import numba
import numpy as np

from eag.compiling import cache_files, private_lowering, webassembly
from eag.compiling.fingerprints import UncacheableError
from eag.compiling.jit import Kernel
from eag.compiling.kernel_cache import compiler_settings, kernel_folder
from eag.compiling.module_texts import digest, meaning

_CONVERTER_TEXTS = [
    Path(file).read_bytes() for file in (__file__, webassembly.__file__, private_lowering.__file__)
]
_CONVERTING = threading.Lock()
# Each is the digest of the arguments' types, followed by the module.
_AT_HAND: dict[Kernel, bytes] = {}


@cache
def _file(kernel: Kernel) -> Path | None:
    try:
        kernel_key = kernel._key("webassembly")
    except UncacheableError:
        return None
    converter = [meaning(ast.parse(text)) for text in _CONVERTER_TEXTS]
    versions = [package.__version__ for package in (numba, llvmlite, np)]
    key = digest(kernel_key, converter, versions, compiler_settings())
    module = kernel.function.__module__.rpartition(".")[2]
    folder = kernel_folder()
    return folder and folder / f"{module}-{key}.wasm"


def _kept(kernel: Kernel) -> bytes:
    if kernel not in _AT_HAND and (file := _file(kernel)) and (content := cache_files.read(file)):
        _AT_HAND[kernel] = content
    return _AT_HAND.get(kernel, b"")


def is_converted(kernel: Kernel) -> bool:
    return bool(_kept(kernel))


def webassembly_of(kernel: Kernel, arguments: Sequence[object]) -> bytes:
    """Convert the kernel, unless that has been done for its present code and these types."""
    types = private_lowering.types_digest(arguments).encode()
    if not _kept(kernel).startswith(types):
        with _CONVERTING:
            if not _kept(kernel).startswith(types):
                _AT_HAND[kernel] = types + webassembly.converted(kernel.function, arguments)
                if file := _file(kernel):
                    cache_files.write(file, _AT_HAND[kernel])
    return _AT_HAND[kernel].removeprefix(types)
