"""Has kernels converted to WebAssembly, and caches each under all that it depends on."""

import ast
import subprocess
import sys
import threading
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import llvmlite
import numba
import numpy as np

from eag.compiling import cache_files, private_lowering
from eag.compiling.fingerprints import UncacheableError
from eag.compiling.jit import Kernel
from eag.compiling.kernel_cache import compiler_settings, kernel_folder
from eag.compiling.module_texts import digest, meaning
from eag.errors import InputError

_REFUSAL = "The installed numba and llvmlite cannot compile the algorithms for a browser."
# The script is run as it was read here, so that an edit meanwhile cannot belie the key.
_SCRIPT = Path(__file__).with_name("webassembly.py").read_text(encoding="utf-8")
_OWN_TEXTS = [Path(file).read_bytes() for file in (__file__, private_lowering.__file__)]
_CONVERTING: dict[Kernel, threading.Lock] = {}
# Each is the digest of the arguments' types, followed by the module.
_AT_HAND: dict[Kernel, bytes] = {}


@cache
def _file(kernel: Kernel) -> Path | None:
    try:
        kernel_key = kernel._key("webassembly")
    except UncacheableError:
        return None
    converter = [meaning(ast.parse(text)) for text in (_SCRIPT.encode(), *_OWN_TEXTS)]
    versions = [package.__version__ for package in (numba, llvmlite, np)]
    key = digest(kernel_key, converter, versions, compiler_settings())
    module = kernel.function.__module__.rpartition(".")[2]
    folder = kernel_folder()
    return folder and folder / f"{module}-{key}.wasm"


def _kept(kernel: Kernel) -> bytes:
    if kernel not in _AT_HAND and (file := _file(kernel)) and (content := cache_files.read(file)):
        _AT_HAND[kernel] = content
    return _AT_HAND.get(kernel, b"")


def _converted(kernel: Kernel, arguments: Sequence[object]) -> bytes:
    """The script has a process of its own, because LLVM aborts the one in which it fails."""
    text, name = private_lowering.lowered(kernel.function, arguments)
    command = [sys.executable, "-P", "-c", _SCRIPT, str(private_lowering.LEADING_POINTERS)]
    given = f"{name}\n{text}".encode()  # The name may be too long for a command line.
    return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def is_converted(kernel: Kernel) -> bool:
    return bool(_kept(kernel))


def _up_to_date(kernel: Kernel, arguments: Sequence[object]) -> bytes:
    types = private_lowering.types_digest(arguments).encode()
    with _CONVERTING.setdefault(kernel, threading.Lock()):
        if not _kept(kernel).startswith(types):
            _AT_HAND[kernel] = types + _converted(kernel, arguments)
            if file := _file(kernel):
                cache_files.write(file, _AT_HAND[kernel])
        return _AT_HAND[kernel].removeprefix(types)


def webassembly_of(kernel: Kernel, arguments: Sequence[object]) -> bytes:
    """Return the module for arguments of these types: arrays, or tuples of them, and a number."""
    try:
        return _up_to_date(kernel, arguments)
    except Exception as error:
        raise InputError(_REFUSAL) from error
