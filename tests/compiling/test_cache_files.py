import errno
import os
import time
from pathlib import Path

import pytest

from eag.compiling import cache_files, jit, kernel_cache

MARK = 0x1122334455667788  # This is easy to find in machine code.
LONG_AGO = time.time() - cache_files.KEPT_SECONDS - 60

pytestmark = pytest.mark.usefixtures("cache_root")


def marked(x):
    return x + MARK


def source_of_code(argument=1):
    """Where the code comes from when the program is started anew."""
    kernel = jit.kernel(marked)
    assert kernel(argument) == marked(argument)
    return "cache" if kernel.compiled.stats.cache_hits else "compiler"


def only_file(root):
    (path,) = (path for path in root.rglob("*") if path.is_file())
    return path


def garbled(content):
    right, wrong = (number.to_bytes(8, "little") for number in (MARK, MARK + 1))
    # Not every processor keeps the constant in one piece.
    return content.replace(right, wrong) if right in content else content[::-1]


DAMAGE = {
    "emptied": lambda content: b"",
    "cut off": lambda content: content[: len(content) // 2],
    "zeroed": lambda content: bytes(len(content)),
    "garbled machine code": garbled,
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_compiled_afresh_and_heals(cache_root, damage):
    source_of_code()
    path = only_file(cache_root)
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    assert [source_of_code(), source_of_code()] == ["compiler", "cache"]


def test_a_failed_write_costs_only_another_compile(cache_root, monkeypatch):
    def fill_the_disk(path, _content):
        path.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", fill_the_disk)
        assert [source_of_code(), source_of_code()] == ["compiler", "compiler"]
    assert [source_of_code(), source_of_code()] == ["compiler", "cache"]
    assert only_file(cache_root).suffix == ".kernel"


def test_each_signature_has_its_own_code():
    assert [*map(source_of_code, (1, 0.5, 1, 0.5))] == ["compiler", "compiler", "cache", "cache"]


def test_a_file_that_can_be_neither_read_nor_replaced(cache_root):
    source_of_code()
    path = only_file(cache_root)
    path.unlink()
    path.mkdir()
    assert [source_of_code(), source_of_code()] == ["compiler", "compiler"]


def test_kernels_compile_without_a_writable_cache(cache_root):
    cache_root.touch()
    assert [source_of_code(), source_of_code()] == ["compiler", "compiler"]


def make_files(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).touch()
    return [root / name for name in names]


def let_a_month_pass(root):
    for path in root.rglob("*"):
        os.utime(path, (LONG_AGO, LONG_AGO))


def test_what_nobody_used_for_a_month_goes_when_something_is_compiled(cache_root):
    source_of_code(1)
    source_of_code(0.5)
    key = "0" * 32
    names = (
        f"hga-{key}.wasm",
        f"eag-{key}.ready",
        f"sources-{key}.stamp",
        f"hga._advance-{key}.kernel.{key[:16]}",
    )
    make_files(cache_root / "eag-kernels", *names)
    let_a_month_pass(cache_root)
    assert source_of_code(1) == "cache"
    assert source_of_code(True) == "compiler"
    assert [path.suffix for path in (cache_root / "eag-kernels").iterdir()] == [".kernel"] * 2
    assert [source_of_code(1), source_of_code(0.5)] == ["cache", "compiler"]


def test_a_running_program_outlives_the_removal_of_its_file(cache_root):
    source_of_code()
    running = jit.kernel(marked)
    running(1)
    only_file(cache_root).unlink()
    assert running(2) == MARK + 2


FORMER = f"{'a' * 16}/searches_{'b' * 40}"


@pytest.mark.parametrize("is_read", [False, True])
def test_an_earlier_versions_cache_goes_unless_it_is_still_read(cache_root, is_read):
    marks = f"{'a' * 16}/ready-{'c' * 16}/eag"
    index, *_ = make_files(cache_root, f"{FORMER}/hga.nbi", f"{FORMER}/hga.1.nbc", marks)
    let_a_month_pass(cache_root)
    if is_read:
        os.utime(index, (time.time(), LONG_AGO))
    source_of_code()
    assert (cache_root / ("a" * 16)).exists() == is_read


def test_nothing_is_removed_that_is_not_ours(cache_root):
    theirs = make_files(
        cache_root,
        "notes.txt",
        f"model-{'0' * 32}.kernel",
        "eag-kernels/notes.kernel",
        f"graph_{'b' * 40}/their.nbi",
        f"{'d' * 16}/their_{'b' * 40}/their.nbi",
        f"elsewhere/searches_{'b' * 40}/hga.nbi",
        f"{FORMER}/hga.nbi",
        f"{FORMER}/notes.txt",
    )
    (cache_root / ("e" * 16)).mkdir()
    (cache_root / ("f" * 16)).symlink_to(cache_root / "elsewhere")
    let_a_month_pass(cache_root)
    kernel_cache.remove_old_caches(cache_root / "eag-kernels")
    assert [path for path in [*theirs, cache_root / ("e" * 16)] if not path.exists()] == []
