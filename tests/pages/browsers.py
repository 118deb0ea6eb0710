"""Chromium for the tests, whose visitors keep their caches from one test to the next.

With an empty cache, half of a page's cost is loading and parsing Streamlit's and Plotly's scripts.
"""

import shutil
from contextlib import suppress
from urllib.parse import urlsplit

from playwright.sync_api import Error

# The first needs no windows, and so is lighter.
_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")
# A profile's tabs share a process, which then holds on to the scripts that it has compiled.
# A tab lives for seconds, in which optimising and parsing in the background only cost the cores.
_V8_FLAGS = (
    "--no-flush-bytecode --no-maglev --no-turbofan --no-script-streaming --min-semi-space-size=64"
)
_ARGUMENTS = ["--process-per-site", f"--js-flags={_V8_FLAGS}", "--blink-settings=v8CacheOptions=1"]
_MOST_INTERRUPTIONS = 3


def chromium_program():
    return next(filter(None, map(shutil.which, _PROGRAMS)), None)


def _come_to_rest(page):
    """Closing waits for ever if the page is just going elsewhere, as a student's may be."""
    for _ in range(_MOST_INTERRUPTIONS):
        with suppress(Error):  # for the page's own navigation, which has come between
            page.goto("about:blank")
            return


class Profile:
    """One person's browser, with cookies and storage of its own."""

    def __init__(self, browser, url, is_phone):
        self.is_phone = is_phone
        self.context = browser.new_context(has_touch=is_phone, is_mobile=is_phone)
        self._idle_tab = self.context.new_page()  # which keeps the process alive
        self._idle_tab.goto(f"{url}/_stcore/health")
        self.context.clear_cookies()  # so that its first test starts as the later ones do
        self._device = self.context.new_cdp_session(self._idle_tab)
        self._origins = set()

    def new_page(self):
        page = self.context.new_page()
        page.on("framenavigated", self._note_origin)
        return page

    def _note_origin(self, frame):
        if (address := urlsplit(frame.url)).scheme == "http":
            self._origins.add(f"http://{address.netloc}")

    def has_true_clock(self):
        """A test's false one outlasts its page, and hides what later pages load."""
        return self._idle_tab.evaluate("performance.getEntriesByType('navigation').length > 0")

    def forget_the_visitor(self):
        for page in self.context.pages:
            if page is not self._idle_tab:
                _come_to_rest(page)
                page.close()
        self.context.set_offline(False)
        self.context.clear_cookies()
        self.context.clear_permissions()
        while self._origins:
            wanted = {"origin": self._origins.pop(), "storageTypes": "local_storage"}
            self._device.send("Storage.clearDataForOrigin", wanted)


class Profiles:
    def __init__(self, playwright, url):
        self._browser = playwright.chromium.launch(
            executable_path=chromium_program(), args=_ARGUMENTS
        )
        self._url, self._all, self._taken = url, [], []

    def take(self, is_phone):
        free = (each for each in self._all if each.is_phone == is_phone and each not in self._taken)
        if not (profile := next(free, None)):
            self._all.append(profile := Profile(self._browser, self._url, is_phone))
        self._taken.append(profile)
        return profile

    def screens(self):
        """The address, the console and the text of each page that is in use."""
        for page in (page for profile in self._taken for page in profile.context.pages[1:]):
            with suppress(Error):
                yield from (message.text for message in page.console_messages())
                for frame in page.frames:
                    yield f"{frame.url}: {frame.evaluate('document.body.innerText')[:1000]!r}"

    def give_back_all(self):
        while self._taken:
            profile = self._taken.pop()
            profile.forget_the_visitor()
            if not profile.has_true_clock():
                self._all.remove(profile)
                profile.context.close()
