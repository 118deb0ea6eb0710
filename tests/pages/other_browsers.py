"""Firefox ESR and WebKitGTK behind one small interface, as Playwright drives only its own builds.

    with STARTERS["firefox"](empty_folder) as browser:
        browser.open(url)  # or a file's URI
        browser.wait_for("document.querySelector('canvas')")
        assert browser.script_errors() == []

Both come from the system: nothing is downloaded, and a test skips if its browser is missing.
"""

import os
import re
import shutil
import subprocess
import time
from abc import ABC, abstractmethod
from contextlib import contextmanager
from unittest.mock import patch
from urllib.parse import urljoin

import pytest
from marionette_driver.marionette import Marionette
from selenium.webdriver import ActionChains, WebKitGTK, WebKitGTKOptions, WebKitGTKService

from benchmarks.serving import free_port
from tests.pages.visiting import PATIENCE_SECONDS

_WIDTH, _HEIGHT = 1366, 900
_POLL_SECONDS = 0.1

# The recommended ones switch off telemetry and updates. Without DNS, nothing else finds a host.
_FIREFOX_PREFERENCES = {
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "remote.prefs.recommended": True,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "ui.prefersReducedMotion": 1,
}
# Firefox's own scripts have other schemes.
_FIREFOX_PAGE_ERROR = re.compile(r"JavaScript error: (?:http|file|data|blob|,).*")

_WEBKIT_ARGUMENTS = (
    "--automation",
    "--javascript-can-open-windows-automatically=true",
    "--allow-file-access-from-file-urls=true",  # so that all files are of one origin
)
# WebKit's driver neither reports errors nor runs a script before the page's. But a new window keeps
# the listeners that its opener gives it, if the two are of one origin.
_OPEN_AND_LISTEN = """
    const opened = window.open(arguments[0]);
    const errors = (opened.scriptErrors = []);
    opened.addEventListener("error", ({ message }) => errors.push(message));
    opened.addEventListener("unhandledrejection", ({ reason }) => errors.push(`${reason}`));
"""


class Browser(ABC):
    """It shows one page at a time, in which nothing plays by itself."""

    @abstractmethod
    def open(self, url): ...

    @abstractmethod
    def evaluate(self, expression):
        """Returns the value, and awaits it if it is a promise."""

    @abstractmethod
    def drag(self, start, end):
        """Presses the mouse at one point of the viewport, and lets go at the other."""

    @abstractmethod
    def script_errors(self):
        """Returns what the page's scripts have thrown or rejected, from its first moment on."""

    def wait_for(self, expression):
        self.wait_until(lambda: self.evaluate(f"Boolean({expression})"), expression)

    def wait_until(self, is_true, description):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not is_true():
            assert time.monotonic() < deadline, f"Never true: {description}\n{self._report()}"
            time.sleep(_POLL_SECONDS)

    def _report(self):
        screen = self.evaluate("[location.href, document.body.innerText.slice(0, 1000)]")
        return f"{screen}\n{self.script_errors()}"


class _Firefox(Browser):
    def __init__(self, driver, log):
        self.driver, self._log, self._page_start = driver, log, 0

    def open(self, url):
        self.driver.navigate("about:blank")  # or the last page's errors would count
        self._page_start = self._log.stat().st_size
        self.driver.navigate(url)

    def evaluate(self, expression):
        # Without a sandbox, the script sees what the page's own have put on its elements.
        return self.driver.execute_script(f"return ({expression})", sandbox=None)

    def drag(self, start, end):
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(*start).pointer_down().pointer_move(*end).pointer_up().perform()

    def script_errors(self):
        logged = self._log.read_bytes()[self._page_start :]
        return _FIREFOX_PAGE_ERROR.findall(logged.decode(errors="replace"))


class _WebKit(Browser):
    def __init__(self, driver, empty_file):
        self.driver, self._empty_file = driver, empty_file
        self._opener = driver.current_window_handle

    def open(self, url):
        driver = self.driver
        if driver.current_window_handle != self._opener:
            driver.close()
            driver.switch_to.window(self._opener)
        is_file = url.startswith("file:")
        driver.get(self._empty_file.as_uri() if is_file else urljoin(url, "/_stcore/health"))
        driver.execute_script(_OPEN_AND_LISTEN, url)
        (opened,) = set(driver.window_handles) - {self._opener}
        driver.switch_to.window(opened)
        driver.set_window_rect(0, 0, _WIDTH, _HEIGHT)
        self.wait_for("location.href !== 'about:blank' && document.readyState === 'complete'")

    def evaluate(self, expression):
        return self.driver.execute_script(f"return ({expression})")

    def drag(self, start, end):
        actions = ActionChains(self.driver, duration=0)
        mouse = actions.w3c_actions.pointer_action
        mouse.move_to_location(*start).pointer_down().move_to_location(*end).pointer_up()
        actions.perform()

    def script_errors(self):
        return self.evaluate("scriptErrors")


def _program(name, package):
    return shutil.which(name) or pytest.skip(f"needs {name} on the PATH, from Debian's {package}")


@contextmanager
def _firefox(folder):
    program, log = _program("firefox-esr", "firefox-esr"), folder / "firefox.log"
    # Only with this variable does a release let its remote settings be switched off.
    with patch.dict(os.environ, HOME=str(folder), MOZ_REMOTE_SETTINGS_DEVTOOLS="1"):
        driver = Marionette(
            app="fxdesktop",
            bin=program,
            port=free_port(),
            headless=True,
            prefs=_FIREFOX_PREFERENCES,
            workspace=str(folder),
            gecko_log=str(log),
        )
    try:
        driver.start_session()
        driver.timeout.script = PATIENCE_SECONDS
        driver.set_window_rect(width=_WIDTH, height=_HEIGHT)
        yield _Firefox(driver, log)
    finally:
        driver.cleanup()


@contextmanager
def _virtual_screen():
    """WebKitGTK has no headless mode. Xvfb prints a free display's number once it is ready."""
    command = [_program("Xvfb", "xvfb"), "-displayfd", "1", "-nolisten", "tcp"]
    command += ["-screen", "0", f"{_WIDTH}x{_HEIGHT}x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as xvfb:
        try:
            yield f":{int(xvfb.stdout.readline())}"
        finally:
            xvfb.terminate()


def _webkit_environment(home, display):
    """It finds none of the developer's settings or proxies, and has no telemetry or updates."""
    settings = home / ".config/gtk-3.0/settings.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text("[Settings]\ngtk-enable-animations=0\n")  # to a page, reduced motion
    return {"PATH": os.environ["PATH"], "HOME": str(home), "DISPLAY": display, "LANG": "C.UTF-8"}


@contextmanager
def _webkit(folder):
    program, options = _program("WebKitWebDriver", "webkit2gtk-driver"), WebKitGTKOptions()
    for argument in _WEBKIT_ARGUMENTS:
        options.add_argument(argument)
    empty_file = folder / "empty.html"
    empty_file.write_text("<!doctype html>")
    with _virtual_screen() as display:
        service = WebKitGTKService(program, free_port(), env=_webkit_environment(folder, display))
        with WebKitGTK(options, service) as driver:
            driver.set_script_timeout(PATIENCE_SECONDS)
            yield _WebKit(driver, empty_file)


STARTERS = {"firefox": _firefox, "webkit": _webkit}
