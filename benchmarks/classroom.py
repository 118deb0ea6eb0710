"""Thirty visitors at once, through the app's real websocket and feeds, as their browsers would."""

import json
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from typing import Any
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import numpy as np
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from benchmarks.release import Install, installs, side_by_side
from benchmarks.serving import wait_until_compiled

_VISITORS, _MOVES = 30, 5
_PATIENCE_SECONDS = 120
_ASK_EVERY_SECONDS = 0.4  # as static/race.js does
_HTTP = build_opener(ProxyHandler({}))


class Visitor:
    def __init__(self, url: str, stack: ExitStack, query: str, page: str = "") -> None:
        address = f"{url.replace('http', 'ws')}/_stcore/stream"
        self.socket = stack.enter_context(connect(address, proxy=None, max_size=None))
        self.url, self.query, self.page = url, query, page
        self.slider, self.beta, self.drawing = "", 0.9, ""

    def rerun(self) -> None:
        message = BackMsg()
        state = message.rerun_script
        state.query_string, state.page_name = self.query, self.page
        if self.slider:
            state.widget_states.widgets.add(id=self.slider).double_array_value.data.append(
                self.beta
            )
        self.socket.send(message.SerializeToString())

    def read(self, until_view: bool = False) -> dict[str, Any]:
        """Up to the race's view, whose data is returned, or to the end of the page."""
        while True:
            message = ForwardMsg()
            message.ParseFromString(self.socket.recv(_PATIENCE_SECONDS, decode=False))
            element = message.delta.new_element
            if element.HasField("exception") or element.alert.format == element.alert.ERROR:
                raise RuntimeError(f"The page showed an error: {element}")
            if element.slider.label.startswith("β"):
                self.slider = element.slider.id
            if message.HasField("page_info_changed"):
                self.query = message.page_info_changed.query_string
            if until_view and '"race_view"' in element.bidi_component.json:
                return dict(json.loads(element.bidi_component.json)["data"])
            if message.HasField("script_finished") and not until_view:
                return {}

    def _ask(self, token: str, known: dict[str, int]) -> dict[str, Any] | None:
        query = urlencode({"drawing": self.drawing, **known})
        with _HTTP.open(f"{self.url}/eag-data/{token}?{query}", timeout=_PATIENCE_SECONDS) as reply:
            return json.load(reply) if reply.status == 200 else None

    def race(self, beta: float) -> tuple[float, float]:
        """Move the slider; the seconds until the first curve, and until the table."""
        self.beta, started, first = beta, time.perf_counter(), 0.0
        known: Counter[str] = Counter()
        self.rerun()
        view = self.read(until_view=True)
        while time.perf_counter() - started < _PATIENCE_SECONDS:
            if not (race := self._ask(view["feed"], known)):
                continue
            assert race["figure"]["data"][0]["x"], "an answer without a curve"
            first = first or time.perf_counter() - started
            self.drawing = race.get("drawing", {"id": self.drawing})["id"]
            if "frames" in race:  # the release's feed
                known["frames"] += len(race["frames"])
                is_complete = race["computed"] == 1
            else:
                known["clips"] += len(race["film"]["clips"]) if race["film"] else 0
                is_complete = race["complete"] and race["film"]
            if is_complete:
                self.read()
                self.rerun()
                self.read()
                return first, time.perf_counter() - started
            time.sleep(_ASK_EVERY_SECONDS)
        raise TimeoutError("A race did not finish.")


def _lesson(install: Install) -> Iterator[tuple[str, float, float, float]]:
    """For each round: its kind, the time that 95% need for a curve and for the table, and MB."""
    with install.served() as server, ExitStack() as stack, ThreadPoolExecutor(_VISITORS) as threads:
        visitors = [Visitor(server.url, stack, f"seed={100 * at}") for at in range(_VISITORS)]
        wait_until_compiled(server)
        visitors[0].race(0.9)  # the teacher comes first
        kinds = ["Opening the page", *["Moving β"] * _MOVES, "Moving β beside a huge grid"]
        for turn, kind in enumerate(kinds):
            if turn > _MOVES:
                sweeper = Visitor(server.url, stack, "runs=50&budget=200000", "parameters")
                sweeper.rerun()
                sweeper.read()
            times = list(threads.map(Visitor.race, visitors, [0.9 - turn / 20] * _VISITORS))
            first, table = np.percentile(times, 95, axis=0)
            yield kind, first, table, psutil.Process(server.process.pid).memory_info().rss / 1e6


def thirty_visitors() -> Iterator[str]:
    """Each has seeds of their own, and all move the slider in the same instant."""
    figures: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    most: dict[str, float] = defaultdict(float)
    with installs() as both:
        for install in both:
            for kind, first, table, megabytes in _lesson(install):
                figures[f"{kind}: first curve"][install.name].append(first)
                figures[f"{kind}: table"][install.name].append(table)
                most[install.name] = max(most[install.name], megabytes)
    yield from side_by_side(figures)
    yield f"\nMemory at most: {', '.join(f'{name} {mb:.0f} MB' for name, mb in most.items())}"
