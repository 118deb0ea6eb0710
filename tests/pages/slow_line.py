"""A page's websocket, on which the server's answers can be held back."""

from contextlib import contextmanager

from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

_MOST_LOOKS, _LOOK_MS = 3_000, 20


class SlowLine:
    def __init__(self, page):
        self._page, self._held = page, None
        page.route_web_socket("**/_stcore/stream", self._connect)

    def _connect(self, browser):
        self._browser = browser
        browser.connect_to_server().on_message(self._pass_on)

    def _pass_on(self, message):
        self._browser.send(message) if self._held is None else self._held.append(message)

    @contextmanager
    def holding_answers(self):
        self._held = []
        yield
        while self._held:
            self._browser.send(self._held.pop(0))
        self._held = None

    def wait_for_finished_runs(self, count):
        """Until the held answers tell of so many runs of the page that reached their end."""
        for _ in range(_MOST_LOOKS):
            messages = map(ForwardMsg.FromString, self._held)
            ends = [each.script_finished for each in messages if each.HasField("script_finished")]
            if ends.count(ForwardMsg.FINISHED_SUCCESSFULLY) >= count:
                return
            self._page.wait_for_timeout(_LOOK_MS)
        raise TimeoutError(f"The server did not finish {count} runs of the page.")
