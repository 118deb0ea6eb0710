"""numba needs its own private names, so a test takes one away by misspelling it in our module."""

import csv
import re
import shutil
import subprocess
import sys
import threading
import warnings
from pathlib import Path

import numpy as np
import pytest
from llvmlite.binding import get_process_triple
from numba.core.errors import TypingError

from eag.algorithms.lowlevel import simd
from eag.compiling import jit, private_numba
from eag.folders import PACKAGE

SOURCE = Path(private_numba.__file__).read_text(encoding="utf-8")
LOOKED_UP = sorted(set(re.findall(r'_private\("(\w+)", "(\w+)"\)', SOURCE)))
OPTIONS = [*private_numba.OPTIONS, *private_numba.HELPER_OPTIONS]
MEMBERS = [
    "_optimize_final_module", "_finalize_final_module", "_finalized", "_get_module_for_linking",
    "_final_module", "define_pipelines", "targetctx", "func_id", "library", "get_call_template",
    "target_context", "refresh", "make_array", "instance_class", "BaseTuple", "_cache", "codegen",
    "magic_tuple", "load_overload", "save_overload", "_rebuild", "_reduce", "has_dynamic_globals",
]  # fmt: skip
NAMES = sorted({*OPTIONS, *MEMBERS, *(name for pair in LOOKED_UP for name in pair)})
TOY = """
from typing import NamedTuple

from eag.algorithms.lowlevel.simd import load, store
from eag.compiling.jit import inline, kernel, view

class Job(NamedTuple):
    words: object

@view
def last_four(words):
    return words[4:]

@inline
def double(words, place):
    store(words, place, load(words, place) << 1)

@kernel
def work(job):
    double(last_four(job.words), 0)
    return job.words[7]
"""


def without(*names):
    """Return our module's text with these attributes, methods and quoted names misspelt."""
    text = re.sub(rf'(\.|"|def )({"|".join(names)})\b', r"\1\2_gone", SOURCE)
    assert all(f"{name}_gone" in text for name in names)
    return text


@pytest.fixture
def use_instead(monkeypatch):
    def replace(text):
        changed = {"__name__": private_numba.__name__}
        exec(text, changed)
        for name in vars(private_numba).keys() & changed.keys():
            if not name.startswith("__"):
                monkeypatch.setattr(private_numba, name, changed[name])
        monkeypatch.setattr(simd, "array_start", changed["array_start"])

    return replace


def check_two_starts(start):
    """The second start meets whatever the first left in the cache."""
    for _ in range(2):
        with warnings.catch_warnings(action="ignore", category=jit.SlowerWayWarning):
            jit.load_compiler()
            toy, words = start(toy_kernels=TOY), np.arange(8, dtype=np.uint64)
            assert toy.work(toy.Job(words)) == 14
            assert toy.work(toy.Job(words)) == 28
        assert words.tolist() == [0, 1, 2, 3, 16, 20, 24, 28]
    other_thread = threading.Thread(target=get_process_triple, daemon=True)
    other_thread.start()
    other_thread.join(20)
    assert not other_thread.is_alive(), "A failed shortcut has left LLVM's lock held."


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_a_name_that_has_vanished(start, use_instead, name):
    use_instead(without(name))
    check_two_starts(start)


class Changed:
    def __init__(self, *_arguments, **_options):
        raise TypeError("This takes other arguments now.")

    _rebuild = target_context = None


@pytest.mark.parametrize("name", [name for _, name in LOOKED_UP])
def test_a_name_that_raises_when_it_is_used(start, monkeypatch, name):
    real = private_numba._private
    monkeypatch.setattr(
        private_numba,
        "_private",
        lambda module, wanted: Changed if wanted == name else real(module, wanted),
    )
    monkeypatch.setattr(private_numba, "helper_pipeline", private_numba.helper_pipeline.__wrapped__)
    check_two_starts(start)


def test_the_slower_way_is_announced_and_cached(start, use_instead):
    use_instead(without("_nrt"))
    for loads in (0, 1):
        jit._warn.cache_clear()
        toy = start(toy_kernels=TOY)
        with pytest.warns(jit.SlowerWayWarning, match="kernels run more slowly"):
            toy.work(toy.Job(np.arange(8, dtype=np.uint64)))
        assert len(toy.work.compiled.stats.cache_hits) == loads
    jit._warn.cache_clear()


def count_and_fail(counts):
    counts[0] += 1
    raise ValueError("This is the kernel's own error.")


@pytest.mark.usefixtures("cache_root")
def test_a_kernels_own_error_does_not_run_it_again():
    counts = np.zeros(1)
    with pytest.raises(ValueError, match="own error"):
        jit.kernel(count_and_fail)(counts)
    assert counts[0] == 1


@pytest.mark.usefixtures("cache_root")
def test_wrong_arguments_do_not_make_a_kernel_slower():
    kernel = jit.kernel(count_and_fail)
    with_shortcuts = kernel.compiled
    with pytest.raises(TypingError):
        kernel(1)
    assert kernel.compiled is with_shortcuts


@pytest.mark.slow
def test_a_seed_keeps_its_released_run_without_any_private_name(tmp_path, cache_root):
    shutil.copytree(PACKAGE, tmp_path / "eag", ignore=shutil.ignore_patterns("__pycache__", "ui"))
    (tmp_path / "eag" / "compiling" / "private_numba.py").write_text(without(*NAMES), "utf-8")
    released = Path(__file__).parents[1] / "releases" / "3d4a015" / "seeded_runs.csv"
    runs = csv.DictReader(released.read_text().splitlines())
    run = next(run for run in runs if run["algorithm"] == "eag")
    arguments = f"{run['graph']!r}, reading={run['reading']!r}"
    numbers = f"seed={run['seed']}, budget={run['budget']}"
    code = f"import eag; print(*eag.solve({arguments}, {numbers}).clique)"
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == run["clique"]
    assert "kernels run more slowly" in done.stderr
    assert not [*cache_root.rglob("*.kernel")]
