import os
import shlex
import sys
from contextlib import contextmanager
from tempfile import TemporaryDirectory

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.serving import APP, ROOT, free_port, served
from tests.pages.browsers import Profiles, chromium_program
from tests.pages.cloud import hosted
from tests.pages.visiting import PATIENCE_SECONDS

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """A failure by chance may not come again, so its report says what was on the screens."""
    report = yield
    if report.failed and report.when == "call" and "profiles" in item.funcargs:
        report.sections.append(("The pages", "\n".join(item.funcargs["profiles"].screens())))
    return report


@contextmanager
def _served(command, graph_folder, folder=ROOT):
    port = free_port()
    # The "mirror" is the app itself, on loopback: a reply that is never the file asked for.
    places = {"EAG_GRAPH_DIR": str(graph_folder), "EAG_MIRROR": f"http://127.0.0.1:{port}/mirror"}
    with TemporaryDirectory() as classes:  # of which only one server may have the file
        environment = os.environ | places | {"EAG_DATA_DIR": classes}
        with served(command, port=port, folder=folder, environment=environment) as server:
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


@pytest.fixture(scope="session")
def second_app_url(tmp_path_factory):
    """Another server, which has a prefix and two operators, and none of the first one's runs."""
    folder, options = tmp_path_factory.mktemp("second"), ["--prefix", "/class/eag"]
    for name, body in (("copy", "generation.x"), ("broken", "1 / 0")):
        file = folder / f"{name}.py"
        file.write_text(f"def operator(generation, random):\n    return {body}\n")
        options += ["--operator", str(file)]
    with _served([*APP[:-1], *options, "--port"], folder) as url:
        yield f"{url}/class/eag"


@pytest.fixture(scope="session")
def cloud_url(app_url):
    with hosted(app_url) as url:
        yield url


@pytest.fixture(scope="session")
def profiles(app_url):
    if not chromium_program():
        pytest.skip("needs chromium on the PATH")
    with sync_playwright() as playwright:
        yield Profiles(playwright, app_url)


@pytest.fixture
def new_page(profiles):
    """Opens a page as another visitor. An error in any page's scripts fails the test.

    Nothing plays by itself unless `moving` is set, as a playback keeps a core busy.
    Only a newcomer has empty caches: the others also list fonts that earlier tests loaded.
    """
    errors = []

    def open_page(
        width=1366,
        height=768,
        *,
        is_phone=False,
        is_newcomer=False,
        moving=False,
        theme="light",
        permissions=(),
    ):
        page = profiles.take(is_phone, is_newcomer).new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(
            color_scheme=theme, reduced_motion="no-preference" if moving else "reduce"
        )
        if permissions:
            page.context.grant_permissions(permissions)
        page.set_default_timeout(PATIENCE_SECONDS * 1000)
        page.on("pageerror", lambda error: errors.append(error.stack or error))
        return page

    yield open_page
    profiles.give_back_all()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def moving_page(new_page):
    return new_page(moving=True)


@pytest.fixture
def phone(new_page):
    return new_page(390, 844, is_phone=True)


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
