"""Chromium for the tests, whose visitors keep their caches from one test to the next.

With an empty cache, half of a page's cost is loading and parsing Streamlit's and Plotly's scripts.
"""

import shutil
from contextlib import suppress
from urllib.parse import urlsplit

from playwright.sync_api import Error

from tests.pages.visiting import COUNT_DATA_REQUESTS

# The first needs no windows, and so is lighter.
_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")
# A profile's tabs share a process, which then holds on to the scripts that it has compiled.
# A tab lives for seconds, in which optimising and parsing in the background only cost the cores.
_V8_FLAGS = (
    "--no-flush-bytecode --no-maglev --no-turbofan --no-script-streaming --min-semi-space-size=64"
)
_ARGUMENTS = ["--process-per-site", f"--js-flags={_V8_FLAGS}", "--blink-settings=v8CacheOptions=1"]
_MOST_INTERRUPTIONS = 3
# Closing a tab empties its process's cache of scripts, so used tabs are parked and closed together.
_MOST_PARKED_TABS = 12


def chromium_program():
    return next(filter(None, map(shutil.which, _PROGRAMS)), None)


class Profile:
    """One person's browser, with cookies and storage of its own."""

    def __init__(self, browser, url, is_phone):
        self.is_phone, self._empty_page = is_phone, f"{url}/_stcore/health"
        self.context = browser.new_context(has_touch=is_phone, is_mobile=is_phone)
        self.context.add_init_script(COUNT_DATA_REQUESTS)
        self._idle_tab = self.context.new_page()  # which keeps the process alive
        self._idle_tab.goto(self._empty_page)
        self.context.clear_cookies()  # so that its first test starts as the later ones do
        self._device = self.context.new_cdp_session(self._idle_tab)
        self._origins, self._parked_tabs = set(), []

    def tabs_in_use(self):
        unused = (self._idle_tab, *self._parked_tabs)
        return [tab for tab in self.context.pages if tab not in unused]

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

    def _park(self, tab):
        for _ in range(_MOST_INTERRUPTIONS):
            with suppress(Error):  # for the page's own navigation, which has come between
                tab.goto(self._empty_page)
                self._parked_tabs.append(tab)
                return
        tab.close()

    def forget_the_visitor(self):
        self.context.set_offline(False)
        if len(self._parked_tabs) >= _MOST_PARKED_TABS:
            while self._parked_tabs:
                self._parked_tabs.pop().close()
        for tab in self.tabs_in_use():
            self._park(tab)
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

    def take(self, is_phone, is_newcomer):
        free = (each for each in self._all if each.is_phone == is_phone and each not in self._taken)
        if is_newcomer or not (profile := next(free, None)):
            self._all.append(profile := Profile(self._browser, self._url, is_phone))
        self._taken.append(profile)
        return profile

    def screens(self):
        """The address, the console and the text of each page that is in use."""
        for page in (page for profile in self._taken for page in profile.tabs_in_use()):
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
