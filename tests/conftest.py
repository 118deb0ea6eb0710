import gc
import os
import signal
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest
from hypothesis import settings
from streamlit.components.v2.component_manager import BidiComponentManager

from eag.cores import core_count

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"
ORIGINALS = Path(os.environ.get("EAG_GRAPH_DIR") or SHARED / "dimacs").resolve()


@pytest.fixture(autouse=True)
def no_originals(monkeypatch, tmp_path):
    """Every test starts as a fresh install does, unless it asks for `originals`."""
    monkeypatch.setenv("EAG_GRAPH_DIR", str(tmp_path / "graphs"))


@pytest.fixture(autouse=True, scope="session")
def own_data_folder(tmp_path_factory):
    """No server of the tests opens the developer's classes."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EAG_DATA_DIR", str(tmp_path_factory.mktemp("data")))
        yield


@pytest.fixture(autouse=True)
def process_left_as_found(monkeypatch):
    """Streamlit's AppTest replaces `__main__`, which Dask's workers import, and commands take
    over Ctrl+C: either would reach the tests that follow."""
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    on_interrupt = signal.getsignal(signal.SIGINT)
    yield
    signal.signal(signal.SIGINT, on_interrupt)


@pytest.fixture
def originals(no_originals, monkeypatch):
    """The folder of original benchmark files, made the catalogue's own."""
    if len(list(ORIGINALS.glob("*.clq*"))) < 36:
        pytest.skip("needs the original benchmark files: see CONTRIBUTING.md")
    monkeypatch.setenv("EAG_GRAPH_DIR", str(ORIGINALS))
    return ORIGINALS


@pytest.fixture
def public_file():
    """Finds one of the other people's files that CONTRIBUTING.md lists."""

    def find(name):
        if not (path := SHARED / "graph_files" / "public" / name).is_file():
            pytest.skip(f"needs ../shared/graph_files/public/{name}: see CONTRIBUTING.md")
        return path

    return find


@pytest.fixture(autouse=True, scope="session")
def no_search_for_components():
    """Each AppTest would spend 0.4 s on looking through all packages for components."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(BidiComponentManager, "discover_and_register_components", Mock())
        yield


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """What is imported and collected lasts, so no later search for garbage need look at it."""
    gc.disable()
    try:
        return (yield)
    finally:
        gc.freeze()
        gc.enable()


def pytest_collection_modifyitems(items):
    """The pages' tests come last: once Playwright has started, no other event loop can."""
    in_browser = [item for item in items if item.path.parent.name == "pages"]
    for item in in_browser:
        item.add_marker(pytest.mark.slow)
    items.sort(key=set(in_browser).__contains__)


def pytest_xdist_auto_num_workers():
    """One more than the cores, as a worker often waits for its server or its browser."""
    return core_count() + 1


def pytest_addoption(parser):
    parser.addoption("--installed", help="the command of an installed `eag`, to serve the pages")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and os.environ.get("EAG_TEST_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"skipped, which EAG_TEST_NO_SKIPS forbids: {report.longrepr}"
    return report
