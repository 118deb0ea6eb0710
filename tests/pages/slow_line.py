"""A page's websocket, which can hold back either side's messages, or be cut."""

import time
from contextlib import contextmanager

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.pages.visiting import PATIENCE_SECONDS

_LOOK_MS = 20
_ASKED_OVER_HTTP = ("**/_stcore/health", "**/eag-data/*")


class SlowLine:
    def __init__(self, page):
        self._page, self._answers, self._requests, self._reruns_asked = page, None, None, 0
        page.route_web_socket("**/_stcore/stream", self._connect)

    def _connect(self, browser):
        self._browser, self._server = browser, browser.connect_to_server()
        self._server.on_message(self._answer)
        browser.on_message(self._request)

    def _answer(self, message):
        self._browser.send(message) if self._answers is None else self._answers.append(message)

    def _request(self, message):
        self._reruns_asked += BackMsg.FromString(message).HasField("rerun_script")
        self._server.send(message) if self._requests is None else self._requests.append(message)

    @contextmanager
    def holding_answers(self):
        self._answers = []
        yield
        while self._answers:
            self._browser.send(self._answers.pop(0))
        self._answers = None

    @contextmanager
    def holding_requests(self, is_holding=True):
        """They are counted from here in either case."""
        self._requests, self._reruns_asked = [] if is_holding else None, 0
        yield
        while self._requests:
            self._server.send(self._requests.pop(0))
        self._requests = None

    @contextmanager
    def cut(self):
        for pattern in _ASKED_OVER_HTTP:
            self._page.route(pattern, lambda route: route.abort())
        self._server.close()
        self._browser.close()
        try:
            yield
        finally:  # or a failed test's tab could not be put away
            for pattern in _ASKED_OVER_HTTP:
                self._page.unroute(pattern)

    def _wait_until(self, is_so, what):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not is_so():
            assert time.monotonic() < deadline, f"It never happened that {what}."
            self._page.wait_for_timeout(_LOOK_MS)

    def wait_for_requests(self, count):
        self._wait_until(lambda: self._reruns_asked >= count, f"{count} reruns were asked for")

    def wait_for_finished_runs(self, count):
        """Until the held answers tell of so many runs of the page that reached their end."""

        def finished():
            messages = map(ForwardMsg.FromString, self._answers)
            ends = [each.script_finished for each in messages if each.HasField("script_finished")]
            return ends.count(ForwardMsg.FINISHED_SUCCESSFULLY)

        self._wait_until(lambda: finished() >= count, f"the server finished {count} runs")
