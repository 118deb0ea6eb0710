import shutil
import subprocess
import sys

import pytest

from eag.compiling import jit, kernel_cache
from eag.folders import PACKAGE

stamp_of = kernel_cache.source_stamp.__wrapped__


@pytest.fixture
def package(tmp_path):
    return shutil.copytree(PACKAGE, tmp_path / "eag", ignore=shutil.ignore_patterns("__pycache__"))


def test_the_cache_follows_every_file_that_the_algorithms_import():
    code = """import sys, eag.algorithms.registry
for name, module in sys.modules.items():
    if name.startswith("eag."):
        print(module.__file__)"""
    imported = subprocess.check_output([sys.executable, "-c", code], cwd=PACKAGE.parent, text=True)
    assert str(PACKAGE / "graph" / "bit_matrix.py") in imported
    assert set(imported.splitlines()) <= set(map(str, kernel_cache.kernel_sources()))


def test_an_edit_or_a_move_gives_another_cache_and_a_copy_the_same(package):
    stamps = [stamp_of(package)]
    assert stamps == [kernel_cache.source_stamp()]
    for path in kernel_cache.kernel_sources(package):
        path.write_bytes(path.read_bytes() + b"\n")
        stamps.append(stamp_of(package))
    (package / "algorithms" / "run.py").rename(package / "algorithms" / "run2.py")
    stamps.append(stamp_of(package))
    assert len(set(stamps)) == len(stamps)


@pytest.mark.parametrize("name", ["errors.py", "graph", "algorithms"])
def test_a_missing_source_is_an_error(package, name):
    (package / name).rename(package / "elsewhere")
    with pytest.raises(FileNotFoundError, match=name):
        stamp_of(package)


def test_kernels_compile_without_a_writable_cache(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file" / "folder"))
    monkeypatch.setattr(jit, "kernel_folder", kernel_cache.kernel_folder.__wrapped__)
    assert jit.kernel(lambda x: x + 1)(1) == 2
