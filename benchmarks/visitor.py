"""A visitor who uses the app's real websocket and feeds, as a browser would."""

import json
import time
from contextlib import ExitStack
from typing import Any
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

_PATIENCE_SECONDS = 120
_HTTP = build_opener(ProxyHandler({}))


class Visitor:
    def __init__(self, url: str, stack: ExitStack, query: str, page: str = "") -> None:
        address = f"{url.replace('http', 'ws')}/_stcore/stream"
        self.socket = stack.enter_context(
            connect(address, proxy=None, max_size=None, max_queue=None)
        )
        self.url, self.query, self.page = url, query, page
        self.slider, self.beta, self.drawing = "", 0.9, ""
        self._percent_done = 0

    def rerun(self) -> None:
        message = BackMsg()
        state = message.rerun_script
        state.query_string, state.page_name = self.query, self.page
        if self.slider:
            state.widget_states.widgets.add(id=self.slider).double_array_value.data.append(
                self.beta
            )
        self.socket.send(message.SerializeToString())

    def receive(self) -> ForwardMsg:
        return ForwardMsg.FromString(self.socket.recv(_PATIENCE_SECONDS, decode=False))

    def read(self, until_view: bool = False) -> dict[str, Any]:
        """Up to the race's view, whose data is returned, or to the end of the page."""
        while True:
            message = self.receive()
            element = message.delta.new_element
            if element.HasField("exception") or element.alert.format == element.alert.ERROR:
                raise RuntimeError(f"The page showed an error: {element}")
            if element.HasField("progress"):
                self._percent_done = element.progress.value
            if element.slider.label.startswith("β"):
                self.slider = element.slider.id
            if message.HasField("page_info_changed"):
                self.query = message.page_info_changed.query_string
            if until_view and '"race_view"' in element.bidi_component.json:
                return dict(json.loads(element.bidi_component.json)["data"])
            if message.HasField("script_finished") and not until_view:
                return {}

    def progress(self) -> float:
        """Draws the page again, and returns how far its bar has got."""
        self.rerun()
        self.read()
        return self._percent_done / 100

    def ask(self, token: str, known: dict[str, Any]) -> dict[str, Any] | None:
        query = urlencode({"drawing": self.drawing, **known})
        with _HTTP.open(f"{self.url}/eag-data/{token}?{query}", timeout=_PATIENCE_SECONDS) as reply:
            return json.load(reply) if reply.status == 200 else None

    def race(self, beta: float) -> tuple[float, float]:
        """Move the slider; the seconds until the first curve, and until the table."""
        if beta != self.beta and not self.slider:
            raise RuntimeError("The page has shown no slider for β.")
        self.beta, started, first = beta, time.perf_counter(), 0.0
        known: dict[str, Any] = {}
        self.rerun()
        view = self.read(until_view=True)
        while time.perf_counter() - started < _PATIENCE_SECONDS:
            if not (race := self.ask(view["feed"], known)):
                continue
            assert race["figure"]["data"][0]["x"], "an answer without a curve"
            first = first or time.perf_counter() - started
            self.drawing = race.get("drawing", {"id": self.drawing})["id"]
            clips = len(race["film"]["clips"]) if race["film"] else 0
            known = {"clips": known.get("clips", 0) + clips, "seen": race["state"]}
            if race["complete"] and race["film"]:
                self.read()
                self.rerun()
                self.read()
                return first, time.perf_counter() - started
            time.sleep(0.15)  # as compare/race.js does
        raise TimeoutError("A race did not finish.")
