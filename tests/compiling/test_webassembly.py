"""When a kernel's WebAssembly is made again, and what happens if it cannot be made."""

from unittest.mock import Mock

import numpy as np
import pytest

from eag.compiling import kernel_cache, private_lowering, webassembly_cache
from eag.compiling.webassembly_cache import is_converted, webassembly_of
from eag.errors import InputError

pytestmark = pytest.mark.slow

TOY = """
from eag.compiling.jit import inline, kernel

STEP = 2

@inline
def scaled(x):
    return x * 3

@kernel
def advance(numbers, until):
    numbers[0] = scaled(until) + STEP
"""
ARGUMENTS = (np.zeros(1, np.int64), 0)


@pytest.fixture(autouse=True)
def own_folder(cache_root, monkeypatch):
    monkeypatch.setattr(webassembly_cache, "kernel_folder", kernel_cache.kernel_folder.__wrapped__)


@pytest.fixture
def first_build(start):
    return webassembly_of(start(toy=TOY).advance, ARGUMENTS)


def test_the_next_start_only_loads_it(first_build, start, monkeypatch):
    monkeypatch.setattr(private_lowering, "lowered", Mock(side_effect=AssertionError))
    kernel = start(toy=f"# A comment changes nothing.\n{TOY}").advance
    assert is_converted(kernel)
    assert webassembly_of(kernel, ARGUMENTS) == first_build


@pytest.mark.parametrize("edit", [("+ STEP", "- STEP"), ("x * 3", "x * 5"), ("= 2", "= 7")])
def test_an_edit_of_the_kernel_a_helper_or_a_constant_is_built_anew(first_build, start, edit):
    kernel = start(toy=TOY.replace(*edit)).advance
    assert not is_converted(kernel)
    assert webassembly_of(kernel, ARGUMENTS) != first_build


def test_an_edit_of_the_converter_is_built_anew(first_build, start, monkeypatch):
    monkeypatch.setattr(webassembly_cache, "_SCRIPT", "print(end='new')")
    assert webassembly_of(start(toy=TOY).advance, ARGUMENTS) == b"new"


def test_other_types_of_arguments_are_built_anew(first_build, start):
    assert webassembly_of(start(toy=TOY).advance, (np.zeros(1, np.int32), 0)) != first_build


@pytest.mark.parametrize(
    "change",
    [
        ("eag.compiling.private_numba.helper_pipeline", Mock(side_effect=AttributeError)),
        ("eag.compiling.webassembly_cache._SCRIPT", "import os; os._exit(134)"),
    ],
    ids=["numba lacks a name", "LLVM ends its process"],
)
def test_a_failure_is_a_refusal_and_is_not_kept(start, monkeypatch, change):
    kernel = start(toy=TOY).advance
    monkeypatch.setattr(*change)
    with pytest.raises(InputError, match="cannot compile the algorithms for a browser"):
        webassembly_of(kernel, ARGUMENTS)
    assert not is_converted(kernel)
