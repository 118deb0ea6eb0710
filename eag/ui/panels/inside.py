"""A recorded run, fed to static/inside.js: an overview at once, and any stretch by replay."""

import base64
import zlib
from collections import deque
from collections.abc import Sequence
from typing import Any, NamedTuple

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.recording import Recording, Snapshot
from eag.experiments.tasks import Task
from eag.plots.drawing import drawing
from eag.reports.documents import csv_bytes
from eag.ui.jobs import handles
from eag.ui.jobs.pool import POOL, Job
from eag.ui.state import settings
from eag.ui.web import feeds
from eag.ui.web.components import view

_STRETCH = 64  # populations
_BAND_BYTES = 2_100_000  # of the adjacency matrix: all of it up to 4,000 vertices
_SAVED_POPULATIONS, _SAVED_BYTES = 5_000, 12_000_000  # before compression
_REPLAY_WAIT_SECONDS = 0.15


def _packed(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data, 1)).decode()


def _frames(snapshots: Sequence[Snapshot]) -> dict[str, Any]:
    packed = _packed(b"".join(each.packed for each in snapshots))
    return {"frames": [each.figures for each in snapshots], "packed": packed}


class _Replay(NamedTuple):
    first: int
    job: Job
    snapshots: list[Snapshot]


class RecordingFeed(feeds.Feed):
    def __init__(self, handle: handles.JobHandle[Recording]) -> None:
        super().__init__()
        self.handle, self.recording, self.graph = (
            handle,
            handle.computation,
            handle.computation.task.graph,
        )
        self._band_rows = _BAND_BYTES // self.graph.rows[0].nbytes
        self._replays: dict[int, _Replay] = {}

    def answer(self, query: feeds.Query) -> dict[str, Any] | None:
        self.handle.keep_alive()
        if not self.handle.complete:
            self.handle.wait(0.2)
            return {"progress": self.recording.progress}
        if "stretch" in query:
            last = (self.recording.length - 1) // _STRETCH
            return self._replayed(feeds.whole_number(query, "stretch", last) * _STRETCH, _STRETCH)
        if "frame" in query:
            return self._replayed(feeds.whole_number(query, "frame", self.recording.length - 1), 1)
        if "band" in query:
            last = (self.graph.vertex_count - 1) // self._band_rows
            return self._band(feeds.whole_number(query, "band", last))
        return self._overview()

    def _replayed(self, first: int, count: int) -> dict[str, Any] | None:
        # The view waits for one replay of each length, so an earlier one is no longer wanted.
        replay = self._replays.get(count)
        if replay is None or replay.first != first:
            if replay:
                POOL.cancel(replay.job)
            into: list[Snapshot] = []
            job = Job([self.recording.replay(first, count, into)])
            replay = self._replays[count] = _Replay(first, job, into)
        POOL.keep_alive(replay.job)
        return _frames(replay.snapshots) if replay.job.ended.wait(_REPLAY_WAIT_SECONDS) else None

    def _band(self, number: int) -> dict[str, Any]:
        rows = self.graph.rows[number * self._band_rows :][: self._band_rows]
        return {"packed": _packed(rows.tobytes()), "rowBytes": rows[0].nbytes}

    def _overview(self) -> dict[str, Any]:
        recording, task = self.recording, self.recording.task
        return _frames(recording.key_frames) | {
            "length": recording.length,
            "stretchLength": _STRETCH,
            "bandRows": self._band_rows,
            "restarts": recording.restarts,
            "gains": recording.gains,
            "delta": task.parameters.delta,
            "hasModel": "beta" in ALGORITHMS[task.algorithm].uses,
            "seed": task.seed,
            "drawing": drawing(self.graph),
        }

    def timeline_csv(self) -> bytes:
        frames = [each.figures for each in self.recording.key_frames]
        return csv_bytes(
            [{k: v for k, v in f.items() if k not in ("shown", "parents")} for f in frames]
        )

    def everything(self) -> dict[str, Any]:
        """For a file, which cannot replay: every population if they fit, else the overview's."""
        recording, stretches = self.recording, []
        size = recording.length * max(len(each.packed) for each in recording.key_frames)
        fits = size <= _SAVED_BYTES and recording.length <= _SAVED_POPULATIONS
        for first in range(0, recording.length * fits, _STRETCH):
            snapshots: list[Snapshot] = []
            deque(recording.replay(first, _STRETCH, snapshots), 0)
            stretches.append(_frames(snapshots))
        band = self.graph.vertex_count <= self._band_rows and self._band(0)
        saved = {"overview": self._overview(), "stretches": stretches, "band": band}
        return {"id": self.handle.id, "saved": saved}


def live_recording(task: Task) -> RecordingFeed:
    handle = handles.start("The recording", [task], None, lambda _: Recording(task), keep=False)
    feed = feeds.held("recording", handle, lambda: RecordingFeed(handle))
    data = {"id": handle.id, "feed": feed.token, "reported": handle.complete}
    if view("inside", data, key="inside_view") == "new-seed":
        settings.new_seeds(1)
        st.rerun()
    return feed
