import errno
import pickle
from pathlib import Path

import numba
import pytest
from numba.core import caching

from eag.compiling import jit, kernel_cache

MARK = 0x1122334455667788  # easy to find in machine code


def marked(x):
    return x + MARK


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(jit, "kernel_folder", kernel_cache.kernel_folder.__wrapped__)


def start(argument=1):
    """Where the code comes from when the program is started anew."""
    kernel = jit.kernel(marked)
    assert kernel(argument) == marked(argument)
    return "cache" if kernel.stats.cache_hits else "compiler"


def fill_the_disk(patch, ending):
    def full(path, mode):
        if mode == "wb" and ending in Path(path).name:
            raise OSError(errno.ENOSPC, "No space left on device")
        return Path(path).open(mode)

    patch.setattr(caching, "open", full, raising=False)


DAMAGE = {
    "emptied": lambda content: b"",
    "cut off": lambda content: content[: len(content) // 2],
    "zeroed": lambda content: bytes(len(content)),
    "another pickle": lambda content: pickle.dumps(numba.__version__) + pickle.dumps(7),
}


@pytest.mark.parametrize("ending", [".nbi", ".nbc"])
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_compiled_afresh_and_heals(tmp_path, ending, damage):
    start()
    (path,) = tmp_path.rglob(f"*{ending}")
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    assert [start(), start()] == ["compiler", "cache"]


def test_garbled_machine_code_is_never_run(tmp_path):
    start()
    (path,) = tmp_path.rglob("*.nbc")
    right, wrong = (number.to_bytes(8, "little") for number in (MARK, MARK + 1))
    content = path.read_bytes()
    # Not every processor keeps the constant in one piece.
    path.write_bytes(content.replace(right, wrong) if right in content else content[::-1])
    assert [start(), start()] == ["compiler", "cache"]


@pytest.mark.parametrize("ending", [".nbi", ".nbc"])
def test_a_failed_write_costs_only_another_compile(monkeypatch, ending):
    with monkeypatch.context() as patch:
        fill_the_disk(patch, ending)
        assert [start(), start()] == ["compiler", "compiler"]
    assert [start(), start()] == ["compiler", "cache"]


def test_a_half_made_entry_does_not_get_another_signatures_code(tmp_path, monkeypatch):
    start(1)
    next(tmp_path.rglob("*.nbi")).write_bytes(b"")
    with monkeypatch.context() as patch:
        fill_the_disk(patch, ".nbc")
        start(0.5)
    assert [start(0.5), start(0.5)] == ["compiler", "cache"]


@pytest.mark.parametrize("ending", [".nbi", ".nbc"])
def test_a_file_that_can_be_neither_read_nor_replaced(tmp_path, ending):
    start()
    (path,) = tmp_path.rglob(f"*{ending}")
    path.unlink()
    path.mkdir()
    assert [start(), start()] == ["compiler", "compiler"]


def test_no_other_folder_stands_in_for_a_blocked_one():
    folder = Path(jit.kernel(marked).stats.cache_path)
    folder.rmdir()
    folder.touch()
    assert [start(), start()] == ["compiler", "compiler"]
