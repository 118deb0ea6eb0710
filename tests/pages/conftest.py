import os
import shlex
import shutil
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.serving import APP, ROOT, free_port, served

PATIENCE_SECONDS = int(os.environ.get("EAG_TEST_PATIENCE", 120))  # the first start compiles

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


@contextmanager
def _served(command, graph_folder, folder=ROOT):
    port = free_port()
    # The "mirror" is the app itself, on loopback: a reply that is never the file asked for.
    places = {"EAG_GRAPH_DIR": str(graph_folder), "EAG_MIRROR": f"http://127.0.0.1:{port}/mirror"}
    with served(command, port=port, folder=folder, environment=os.environ | places) as server:
        yield server.url


@pytest.fixture(scope="session")
def app_url(tmp_path_factory, pytestconfig):
    """`eag app` on a fresh install, without the original graphs."""
    empty, installed = tmp_path_factory.mktemp("empty"), pytestconfig.getoption("--installed")
    command = [*shlex.split(installed), *APP[3:]] if installed else APP
    with _served(command, empty, empty if installed else ROOT) as url:
        yield url


@pytest.fixture
def app_url_with_originals(originals):
    """The other way in, `streamlit run app.py`."""
    arguments = ["streamlit", "run", "app.py", "--server.headless", "true", "--server.port"]
    with _served([sys.executable, "-m", *arguments], originals) as url:
        yield url


@pytest.fixture
def app_url_with_prefix(tmp_path):
    with _served([*APP[:-1], "--prefix", "/class/eag", "--port"], tmp_path) as url:
        yield f"{url}/class/eag"


@pytest.fixture
def app_url_with_operators(tmp_path):
    for name, body in (("copy", "generation.x"), ("broken", "1 / 0")):
        (tmp_path / f"{name}.py").write_text(
            f"def operator(generation, random):\n    return {body}\n"
        )
    files = [word for file in sorted(tmp_path.glob("*.py")) for word in ("--operator", str(file))]
    with _served([*APP[:-1], *files, "--port"], tmp_path) as url:
        yield url


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("needs chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def new_page(browser):
    """Opens a page as another visitor. An error in any page's scripts fails the test."""
    contexts, errors = [], []

    def open_page(width=1366, height=768, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **options))
        contexts[-1].set_default_timeout(PATIENCE_SECONDS * 1000)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error.stack or error))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def phone(new_page):
    return new_page(390, 844, has_touch=True, is_mobile=True)


@pytest.fixture
def download(page, tmp_path):
    """Clicks a button, and returns the path of the file that it saved."""

    def click(button):
        with page.expect_download() as saving:
            (page.get_by_role("button", name=button) if isinstance(button, str) else button).click()
        path = tmp_path / saving.value.suggested_filename
        saving.value.save_as(path)
        return path

    return click
