"""What is compiled again after an edit, and what is not."""

import ast
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from eag.compiling import kernel_cache
from eag.compiling.fingerprints import UncacheableError, fingerprint
from eag.compiling.module_texts import kernel_sources
from eag.folders import PACKAGE

CONSTANTS = """
import numpy as np

STEP = 2
WIDTH = 1
OFFSET = 4
TABLE = np.array([10, 20])
KIND = np.int64
"""
HELPERS = """
from typing import NamedTuple

import numpy as np

import toy_constants
from eag.compiling.jit import inline
from toy_constants import KIND, STEP, TABLE

class Pair(NamedTuple):
    left: int
    right: int

class Cell:
    first: np.int64
    second: np.int64

@inline
def scaled(x, factor=STEP + 1):
    return x * factor + 1

@inline
def helper(x):
    return KIND(scaled(x) + 300) + TABLE[1] + toy_constants.OFFSET

@inline
def unused(x):
    return x - 7
"""
INTRINSICS = """
from numba import types

from eag.compiling.jit import intrinsic
from toy_constants import WIDTH

def _shift(builder, word):
    return builder.shl(word, word.type(WIDTH))

@intrinsic()
def shifted(_typing, _word):
    return types.int64(types.int64), lambda _c, builder, _s, args: _shift(builder, args[0])
"""
KERNELS = """
import numpy as np

from eag.compiling.jit import kernel
from toy_helpers import Cell, Pair, helper
from toy_intrinsics import shifted

@kernel
def work(pair, cells):
    return helper(pair.left) + shifted(cells[0].first)

@kernel
def other(x):
    return x + 1

def result():
    cells = np.array([(8, 64)], list(Cell.__annotations__.items()))
    return work(Pair(1, 2), cells)
"""
MODULES = {
    "toy_constants": CONSTANTS,
    "toy_helpers": HELPERS,
    "toy_intrinsics": INTRINSICS,
    "toy_kernels": KERNELS,
}
RESULT = 304 + 20 + 4 + 16


def edited(old, new):
    assert sum(text.count(old) for text in MODULES.values()) == 1
    return {name: text.replace(old, new) for name, text in MODULES.items()}


def was_loaded(kernel):
    return bool(kernel.compiled.stats.cache_hits)


def reworded(text):
    """The same code in another layout, with other comments and a docstring wherever one can be."""
    tree = ast.parse(text)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            old_docstrings = int(ast.get_docstring(node) is not None)
            node.body[:old_docstrings] = [ast.Expr(ast.Constant("These are other words."))]
    return f"# This is a comment.\n\n{ast.unparse(tree)}\n"


@pytest.mark.parametrize(
    "modules",
    [
        MODULES,
        {name: reworded(text) for name, text in MODULES.items()},
        edited("x - 7", "x - 8"),
        edited("return x + 1", "return x + 2"),
    ],
    ids=["a clone", "comments, docstrings and layout", "an unused helper", "another kernel"],
)
def test_an_edit_that_cannot_change_a_kernel_leaves_it_compiled(start, modules):
    first = start(**MODULES)
    assert (first.result(), was_loaded(first.work)) == (RESULT, False)
    second = start(**modules)
    assert (second.result(), was_loaded(second.work)) == (RESULT, True)


REAL_EDITS = {
    "the kernel": ("helper(pair.left)", "helper(pair.right)", 3),
    "a helper's helper": ("factor + 1", "factor + 2", 1),
    "a default": ("STEP = 2", "STEP = 3", 1),
    "a module's attribute": ("OFFSET = 4", "OFFSET = 5", 1),
    "an array": ("[10, 20]", "[10, 21]", 1),
    "a dtype": ("KIND = np.int64", "KIND = np.uint8", -256),
    "a tuple's fields": ("left: int\n    right: int", "right: int\n    left: int", 3),
    "a record's fields": ("first: np.int64\n    second:", "second: np.int64\n    first:", 112),
    "an intrinsic's function": ("builder.shl", "builder.lshr", -12),
    "an intrinsic's constant": ("WIDTH = 1", "WIDTH = 2", 16),
}


@pytest.mark.slow
@pytest.mark.parametrize("edit", REAL_EDITS)
def test_a_real_edit_is_never_missed_and_leaves_other_kernels_compiled(start, edit):
    old, new, change = REAL_EDITS[edit]
    first = start(**MODULES)
    assert (first.result(), first.other(1)) == (RESULT, 2)
    second = start(**edited(old, new))
    assert second.result() == RESULT + change
    assert (second.other(1), was_loaded(second.other)) == (2, True)


def test_code_that_was_edited_after_its_import_is_not_stored_as_the_new_code(start):
    running = start(**MODULES)
    new_modules = edited("factor + 1", "factor + 2")
    Path(running.__file__).with_name("toy_helpers.py").write_text(new_modules["toy_helpers"])
    assert running.result() == RESULT
    assert start(**new_modules).result() == RESULT + 1


def test_code_that_was_edited_during_its_import_is_not_cached(start):
    rewrite = "import pathlib; own = pathlib.Path(__file__)\n"
    rewrite += "own.write_text(own.read_text().replace('+ ' + '1', '+ 2'))"
    module = start(**MODULES | {"toy_kernels": rewrite + KERNELS})
    with pytest.raises(UncacheableError, match="source of other"):
        fingerprint(module.other)


def test_a_kernel_that_reads_what_cannot_be_described_is_not_cached(start, cache_root):
    text = """
import enum
from eag.compiling.jit import kernel

class Size(enum.IntEnum):
    LARGE = 5

@kernel
def work(x):
    return x + Size.LARGE.value
"""
    assert start(toy_kernels=text).work(1) == 6
    assert not [*cache_root.rglob("*.kernel")]


def test_a_setting_of_numba_gives_another_file(start, monkeypatch):
    start(**MODULES).other(1)
    monkeypatch.setenv("NUMBA_FULL_TRACEBACKS", "0")
    module = start(**MODULES)
    assert (module.other(1), was_loaded(module.other)) == (2, False)


LIST_KEYS = """
import gc, json, pkgutil, importlib
import eag.algorithms.registry, eag.graph
from eag.compiling.jit import Kernel

for module in pkgutil.walk_packages(eag.graph.__path__, "eag.graph."):
    importlib.import_module(module.name)
kernels = [each for each in gc.get_objects() if type(each) is Kernel]
print(json.dumps({f"{each.__module__}.{each.__name__}": each._key("") for each in kernels}))
"""


@pytest.fixture
def package(tmp_path):
    ignored = shutil.ignore_patterns("__pycache__", "ui")
    return shutil.copytree(PACKAGE, tmp_path / "eag", ignore=ignored)


def keys_in(package):
    """Python would reuse its bytecode after an edit of the same size in the same second."""
    without_bytecode = [sys.executable, "-B", "-c", LIST_KEYS]
    return json.loads(subprocess.check_output(without_bytecode, cwd=package.parent))


def replace_in(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def reword_all(package):
    for path in kernel_sources(package):
        path.write_text(reworded(path.read_text(encoding="utf-8")), encoding="utf-8")


@pytest.mark.slow
def test_which_of_our_kernels_an_edit_compiles_again(package):
    before = keys_in(PACKAGE)
    assert len(before) > 10
    reword_all(package)
    with (package / "algorithms" / "formulas" / "syntax.py").open("a") as parser:
        parser.write("A_NEW_LIMIT = 3\n")
    assert keys_in(package) == before
    replace_in(package / "algorithms" / "operators" / "mimic_chain.py", "held += ", "held -= ")
    after = keys_in(package)
    changed = [name for name in before if before[name] != after[name]]
    assert changed == ["eag.algorithms.searches.mimic._advance"]


@pytest.mark.slow
def test_the_stamp_covers_every_file_that_the_algorithms_import():
    code = """import sys, eag.algorithms.registry
for name, module in sys.modules.items():
    if name.startswith("eag."):
        print(module.__file__)"""
    imported = subprocess.check_output([sys.executable, "-c", code], cwd=PACKAGE.parent, text=True)
    assert str(PACKAGE / "graph" / "bit_matrix.py") in imported
    assert set(imported.splitlines()) <= set(map(str, kernel_sources()))


@pytest.mark.slow
def test_the_stamp_of_the_marks_heeds_code_and_names_but_not_words(package, tmp_path):
    def stamp():
        kernel_cache.source_stamp.cache_clear()
        return kernel_cache.code_stamp(tmp_path, package)

    original = kernel_cache.code_stamp(tmp_path)
    assert stamp() == original
    reword_all(package)
    assert stamp() == original
    replace_in(package / "algorithms" / "lowlevel" / "words.py", "ctlz", "cttz")
    after_an_edit = stamp()
    (package / "algorithms" / "run.py").rename(package / "algorithms" / "run2.py")
    assert len({original, after_an_edit, stamp()}) == 3


@pytest.mark.parametrize("name", ["errors.py", "graph", "algorithms"])
def test_a_missing_source_is_an_error(package, name):
    (package / name).rename(package / "elsewhere")
    with pytest.raises(FileNotFoundError, match=name):
        kernel_cache.source_stamp(package)
