"""A recorded run, fed to static/inside.js: an overview at once, and any stretch by replay."""

from collections import deque
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.recording import Recording, Snapshot
from eag.experiments.tasks import Task
from eag.plots.drawing import drawing, is_drawn_in_full
from eag.plots.ring import ring
from eag.reports.documents import csv_bytes
from eag.ui.jobs import handles
from eag.ui.jobs.pool import POOL, Job
from eag.ui.state import settings
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.payloads import ScenePayload

_STRETCH = 64  # populations
_BAND_BYTES = 2_100_000  # of the adjacency matrix: all of it up to 4,000 vertices
_SAVED_POPULATIONS, _SAVED_BYTES = 5_000, 12_000_000  # before compression
_REPLAY_WAIT_SECONDS = 0.15


def _frames(snapshots: Sequence[Snapshot]) -> dict[str, Any]:
    packed = feeds.packed(b"".join(each.packed for each in snapshots))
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
        self._replays: dict[str, _Replay] = {}

    def answer(self, query: feeds.Query) -> Mapping[str, Any] | None:
        self.handle.keep_alive()
        if not self.handle.complete:
            self.handle.wait(0.2)
            return {"progress": self.recording.progress, "waiting": self.handle.waiting}
        last = self.recording.length - 1
        if "stretch" in query:
            first = feeds.whole_number(query, "stretch", last // _STRETCH) * _STRETCH
            snapshots = self._replayed("stretch", first, _STRETCH)
            return _frames(snapshots) if snapshots else None
        if "frame" in query:
            snapshots = self._replayed("frame", feeds.whole_number(query, "frame", last), 1)
            return _frames(snapshots) if snapshots else None
        if "scene" in query:
            scene = self.recording.scene_of(feeds.whole_number(query, "scene", last))
            snapshots = self._replayed("scene", scene.start, len(scene))
            return self._scene(snapshots) if snapshots else None
        if "band" in query:
            last = (self.graph.vertex_count - 1) // self._band_rows
            return self._band(feeds.whole_number(query, "band", last))
        return self._overview()

    def _replayed(self, kind: str, first: int, count: int) -> list[Snapshot] | None:
        # The view waits for one replay of each kind, so an earlier one is no longer wanted.
        replay = self._replays.get(kind)
        if replay is None or replay.first != first:
            if replay:
                POOL.cancel(replay.job)
            into: list[Snapshot] = []
            job = Job([self.recording.replay(first, count, into)])
            replay = self._replays[kind] = _Replay(first, job, into)
        POOL.keep_alive(replay.job)
        return replay.snapshots if replay.job.ended.wait(_REPLAY_WAIT_SECONDS) else None

    def _scene(self, snapshots: Sequence[Snapshot]) -> ScenePayload:
        n = self.graph.vertex_count
        weights = np.stack([each.weights(n) for each in snapshots])
        return {
            "first": snapshots[0].figures["index"],
            "last": snapshots[-1].figures["index"],
            "ring": ring(self.graph, weights, [each.fittest(n) for each in snapshots]),
        }

    def _band(self, number: int) -> dict[str, Any]:
        rows = self.graph.rows[number * self._band_rows :][: self._band_rows]
        return {"packed": feeds.packed(rows.tobytes()), "rowBytes": rows[0].nbytes}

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
        recording = self.recording
        size = recording.length * max(len(each.packed) for each in recording.key_frames)
        every: list[Snapshot] = []
        if size <= _SAVED_BYTES and recording.length <= _SAVED_POPULATIONS:
            deque(recording.replay(0, recording.length, every), 0)
        by_scene = groupby(every, lambda each: recording.scene_of(each.figures["index"]))
        scenes = [[*them] for _, them in by_scene] or [[each] for each in recording.key_frames]
        saved = {
            "overview": self._overview(),
            "stretches": [_frames(every[at:][:_STRETCH]) for at in range(0, len(every), _STRETCH)],
            "scenes": [] if is_drawn_in_full(self.graph) else [*map(self._scene, scenes)],
            "band": self.graph.vertex_count <= self._band_rows and self._band(0),
        }
        return {"id": self.handle.id, "saved": saved}


def live_recording(task: Task) -> RecordingFeed:
    handle = handles.start("The recording", [task], None, lambda _: Recording(task), keep=False)
    feed = feeds.held("recording", handle, lambda: RecordingFeed(handle))
    data = {"id": handle.id, "feed": feed.token, "reported": handle.complete}
    if view("inside", data, key="inside_view") == "new-seed":
        settings.new_seeds(1)
        st.rerun()
    return feed
