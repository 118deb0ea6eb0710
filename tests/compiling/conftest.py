import sys
from importlib import import_module, invalidate_caches

import pytest

from eag.compiling import jit, kernel_cache


@pytest.fixture
def cache_root(tmp_path, monkeypatch):
    """An empty NUMBA_CACHE_DIR, in which kernels that are defined from now on are cached."""
    root = tmp_path / "cache"
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(root))
    monkeypatch.setattr(jit, "kernel_folder", kernel_cache.kernel_folder.__wrapped__)
    return root


@pytest.fixture
def start(tmp_path, monkeypatch, cache_root):
    """A function that writes modules into a new folder and imports the last, as a start would."""
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    names, folders = set(), []

    def forget():
        for name in names:
            sys.modules.pop(name, None)

    def import_anew(**modules):
        folder = tmp_path / f"clone{len(folders)}"
        folder.mkdir()
        folders.append(folder)
        for name, text in modules.items():
            (folder / f"{name}.py").write_text(text)
        names.update(modules)
        forget()
        monkeypatch.syspath_prepend(folder)
        invalidate_caches()
        return import_module([*modules][-1])

    yield import_anew
    forget()
