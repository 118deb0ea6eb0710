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
        self.beta, self.drawing = 0.9, ""
        self.slider = ""  # Streamlit's, in a release that has none of our own
        self._outbox_id = self._inbox = ""
        self._actions: list[dict[str, Any]] = []
        self._share_done = 0.0

    def rerun(self) -> None:
        message = BackMsg()
        state = message.rerun_script
        state.query_string, state.page_name = self.query, self.page
        if self.slider:
            state.widget_states.widgets.add(id=self.slider).double_array_value.data.append(
                self.beta
            )
        elif self._actions:
            outbox = {"outbox": {"inbox": self._inbox, "actions": self._actions[-1:]}}
            state.widget_states.widgets.add(id=self._outbox_id, json_value=json.dumps(outbox))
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
                self._share_done = element.progress.value / 100
            view = json.loads(element.bidi_component.json or "{}")
            if view.get("key") == "outbox":
                self._outbox_id, self._inbox = element.bidi_component.id, view["data"]["inbox"]
            if view.get("view") == "jobs/progress":
                self._share_done = view["data"]["state"]["share"]
            if element.slider.label.startswith("β"):
                self.slider = element.slider.id
            if message.HasField("page_info_changed"):
                self.query = message.page_info_changed.query_string
            if until_view and view.get("key") == "race_view":
                return dict(view["data"])
            if message.HasField("script_finished") and not until_view:
                return {}

    def progress(self) -> float:
        """Draws the page again, and returns how far its bar has got."""
        self.rerun()
        self.read()
        return self._share_done

    def ask(self, token: str, known: dict[str, Any]) -> dict[str, Any] | None:
        query = urlencode({"drawing": self.drawing, **known})
        with _HTTP.open(f"{self.url}/eag-data/{token}?{query}", timeout=_PATIENCE_SECONDS) as reply:
            return json.load(reply) if reply.status == 200 else None

    def race(self, beta: float) -> tuple[float, float]:
        """Move the slider; the seconds until the first curve, and until the table."""
        if beta != self.beta:
            if not (self.slider or self._inbox):
                raise RuntimeError("The page has shown no slider for β.")
            action = {"setting": "beta", "text": str(beta)}
            number = len(self._actions) + 1
            self._actions.append({"number": number, "sender": "race_view", "action": action})
        self.beta, started, first = beta, time.perf_counter(), 0.0
        known: dict[str, Any] = {}
        self.rerun()
        view = self.read(until_view=True)
        while time.perf_counter() - started < _PATIENCE_SECONDS:
            if not (race := self.ask(view["feed"], known)):
                continue
            assert race["figure"]["data"][0]["x"], "an answer without a curve"
            first = first or time.perf_counter() - started
            self.drawing = race["drawing"]["id"] if race.get("drawing") else self.drawing
            film = race["film"] or {"clips": []}
            clips = film.get("firstClip", known.get("clips", 0)) + len(film["clips"])
            known = {"clips": clips, "seed": film.get("seed", "")}
            known["seen"] = race["state"] if race["film"] else ""
            if race["film"] and (race.get("isComplete") or race.get("complete")):
                self.read()
                self.rerun()
                self.read()
                return first, time.perf_counter() - started
            time.sleep(0.15)  # as compare/served_race.js does
        raise TimeoutError("A race did not finish.")
