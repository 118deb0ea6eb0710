import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PATIENCE_SECONDS = 120  # the first start compiles

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


@contextmanager
def _served(arguments, graph_folder):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", *arguments, str(port)]
    # The "mirror" is the app itself, on loopback: a reply that is never the file asked for.
    places = {"EAG_GRAPH_DIR": graph_folder, "EAG_MIRROR": f"http://127.0.0.1:{port}/mirror"}
    server = subprocess.Popen(command, cwd=ROOT, env=os.environ | places)
    try:
        for _ in range(PATIENCE_SECONDS * 10):
            assert server.poll() is None, "the server ended"
            with socket.socket() as client:
                if client.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        server.kill()
        server.wait()


@pytest.fixture(scope="session")
def app_url(tmp_path_factory):
    """`eag app` on a fresh install, without the original graphs."""
    with _served(
        ["eag", "app", "--no-browser", "--port"], str(tmp_path_factory.mktemp("g"))
    ) as url:
        yield url


@pytest.fixture
def app_url_with_originals(originals):
    """The other way in, `streamlit run app.py`."""
    arguments = ["streamlit", "run", "app.py", "--server.headless", "true", "--server.port"]
    with _served(arguments, str(originals)) as url:
        yield url


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("needs chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser):
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        yield context.new_page()
