"""A recorded run, fed to inside/inside.js: an overview at once, and any stretch by replay."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple, TypeVar, cast

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.recording import Recording, Snapshot
from eag.experiments.replay.whole_run import Part, brief, replay_parts, story
from eag.experiments.running.computation import in_slices
from eag.experiments.running.tasks import with_population
from eag.plots.drawing import is_drawn_as_web, run_drawing
from eag.reports.documents import csv_bytes
from eag.ui.inside.payloads import PartPayload, ScenePayload, WholeRunPayload
from eag.ui.jobs import handles
from eag.ui.jobs.pool import POOL, Job
from eag.ui.shared.pictures.adjacency import answer_rows, is_sent_whole, saved_rows
from eag.ui.web import feeds

_STRETCH = 64  # populations
_BEFORE_FORK = 16  # of them, in the stretch that has the fork
_SAVED_POPULATIONS, _SAVED_BYTES = 5_000, 12_000_000  # before compression
_REPLAY_WAIT_SECONDS = 0.15

_T = TypeVar("_T")


def _frames(snapshots: Sequence[Snapshot]) -> dict[str, Any]:
    packed = feeds.packed(b"".join(each.packed for each in snapshots))
    return {"frames": [each.figures for each in snapshots], "packed": packed}


class _Replay(NamedTuple):
    first: int
    job: Job
    found: list[Any]


class RecordingFeed(feeds.Feed):
    def __init__(self, handle: handles.JobHandle[Recording], fork: int = 0) -> None:
        """Both branches of a `fork` are cut into stretches alike, with that moment well inside."""
        super().__init__()
        self._shift = -max(fork - _BEFORE_FORK, 0) % _STRETCH
        self.handle, self.recording, self.graph = (
            handle,
            handle.computation,
            handle.computation.task.graph,
        )
        self._replays: dict[str, _Replay] = {}

    def answer(self, query: feeds.Query) -> Mapping[str, Any] | None:
        self.handle.keep_alive()
        if "rows" in query:
            return answer_rows(self.graph, query)
        if not self.handle.complete:
            self.handle.wait(0.2)
            return {"progress": self.recording.progress, "waiting": self.handle.waiting}
        last = self.recording.length - 1
        if "stretch" in query:
            stretches = self._stretches()
            stretch = stretches[feeds.whole_number(query, "stretch", len(stretches) - 1)]
            snapshots = self._replayed("stretch", stretch.start, len(stretch))
            return _frames(snapshots) if snapshots else None
        if "frame" in query:
            snapshots = self._replayed("frame", feeds.whole_number(query, "frame", last), 1)
            return _frames(snapshots) if snapshots else None
        if "scene" in query:
            scene = self.recording.scene_of(feeds.whole_number(query, "scene", last))
            snapshots = self._replayed("scene", scene[-1], 1)
            return self._scene(scene.start, snapshots[0]) if snapshots else None
        if "whole" in query:
            parts = self._found("whole", 0, self._replay_parts)
            return self._whole_run(parts) if parts else None
        return self._overview()

    def _stretches(self) -> list[range]:
        length = self.recording.length
        starts = range(-self._shift, length, _STRETCH)
        return [range(max(start, 0), min(start + _STRETCH, length)) for start in starts]

    def _found(
        self, kind: str, first: int, find: Callable[[list[_T]], Iterator[None]]
    ) -> list[_T] | None:
        # The view waits for one replay of each kind, so an earlier one is no longer wanted.
        replay = self._replays.get(kind)
        if replay is None or replay.first != first:
            if replay:
                POOL.cancel(replay.job)
            into: list[_T] = []
            replay = self._replays[kind] = _Replay(first, Job([find(into)]), into)
        POOL.keep_alive(replay.job)
        return replay.found if replay.job.ended.wait(_REPLAY_WAIT_SECONDS) else None

    def _replayed(self, kind: str, first: int, count: int) -> list[Snapshot] | None:
        return self._found(kind, first, partial(self.recording.replay, first, count))

    def _replay_parts(self, into: list[Part]) -> Iterator[None]:
        return in_slices(replay_parts(self.recording, into))

    def _whole_run(self, parts: Sequence[Part]) -> WholeRunPayload:
        told = [cast(PartPayload, part._asdict()) for part in parts]
        return {
            "parts": told,
            "story": story(self.recording, parts),
            "brief": brief(self.recording, parts),
        }

    def _scene(self, first: int, last: Snapshot) -> ScenePayload:
        clique = last.fittest(self.graph.vertex_count)
        return {"first": first, "last": last.figures["index"], "lastClique": clique.tolist()}

    def _overview(self) -> dict[str, Any]:
        recording, task = self.recording, self.recording.task
        return _frames(recording.key_frames) | {
            "length": recording.length,
            "stretchLength": _STRETCH,
            "stretchShift": self._shift,
            "hasMatrix": is_sent_whole(self.graph),
            "restarts": recording.restarts,
            "gains": recording.gains,
            "delta": task.parameters.delta,
            "hasModel": "beta" in ALGORITHMS[task.algorithm].uses,
            "title": ALGORITHMS[task.algorithm].title,
            "members": with_population(task.parameters, task.algorithm).population,
            "seed": task.seed,
            "drawing": run_drawing(self.graph),
        }

    def timeline_csv(self) -> bytes:
        """After a fork, each row has the λ and β with which its population was made."""
        branch, rows = self.recording.branch, []
        for figures, _ in self.recording.key_frames:
            rows.append({k: v for k, v in figures.items() if k not in ("shown", "parents")})
            if branch.changes:
                passed = sum(change.moment < figures["index"] for change in branch.changes)
                _, rows[-1]["lambda"], rows[-1]["beta"] = branch.values[passed]
        return csv_bytes(rows)

    @property
    def fits_a_file(self) -> bool:
        length = self.recording.length
        size = length * max(len(each.packed) for each in self.recording.key_frames)
        return size <= _SAVED_BYTES and length <= _SAVED_POPULATIONS

    def saved(self, in_full: bool) -> dict[str, Any]:
        """For a file, which cannot replay: every population, or only the overview's."""
        recording = self.recording
        every: list[Snapshot] = []
        parts: list[Part] = []
        deque(recording.replay(0, recording.length if in_full else 0, every), 0)
        deque(replay_parts(recording, parts), 0)
        by_scene = groupby(every, lambda each: recording.scene_of(each.figures["index"]))
        groups = [[*them] for _, them in by_scene] or [[each] for each in recording.key_frames]
        scenes = [self._scene(group[0].figures["index"], group[-1]) for group in groups]
        return {
            "overview": self._overview(),
            "stretches": [_frames(every[it.start : it.stop]) for it in self._stretches() if every],
            "scenes": scenes if is_drawn_as_web(self.graph) else [],
            "rows": saved_rows(self.graph),
            "whole": self._whole_run(parts),
        }
