"""Inside a run: the recording of a branch, beside the old one after a fork; and its files."""

from collections.abc import Callable
from functools import partial
from typing import Any

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.branch import Branch
from eag.experiments.replay.recording import Recording
from eag.reports.snippets import Snippets
from eag.ui.compare.clique import solution_file
from eag.ui.inside.feed import RecordingFeed
from eag.ui.inside.payloads import ForkPayload
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.state import controls, moments, settings
from eag.ui.state.graph_choice import titled
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.html_export import animation

# Each fork takes the other name, so that the branch it leaves need not be recorded again.
_JOBS = ("The recording", "The fork's recording")


def _feed(branch: Branch, fork: int) -> RecordingFeed:
    name = _JOBS[len(branch.changes) % 2]
    handle = handles.start(
        name, [branch.task], branch.changes, lambda _: Recording(branch), keep=False
    )
    return feeds.held(name, (handle, fork), lambda: RecordingFeed(handle, fork))


def _fork(branch: Branch) -> ForkPayload | None:
    if not branch.changes:
        return None
    *earlier, moment = (change.moment for change in branch.changes)
    before, after = branch.titles()
    return {"moment": moment, "before": before, "after": after, "earlier": earlier}


def _sliders(branch: Branch) -> list[str]:
    """Those with which this visitor can fork the run."""
    if "beta" not in ALGORITHMS[branch.task.algorithm].uses:
        return []
    sliders = {"β": settings.BETA, "λ": settings.LAMBDA}
    return [letter for letter, it in sliders.items() if not controls.is_hidden(it.name)]


def _code(branch: Branch) -> Callable[[], Snippets]:
    solving = downloads.solving_code([branch.task], 1)
    if not branch.changes:
        return solving
    warning = (
        "# This makes the run WITHOUT its fork, with the first λ and β throughout.\n"
        "# To repeat the fork, share its link or save the experiment.\n"
    )
    return lambda: Snippets(*(warning + text for text in solving()))


def _offer(branch: Branch, shown: list[RecordingFeed], data: dict[str, Any]) -> None:
    task, recording = branch.task, shown[0].recording
    title = f"One run of {ALGORITHMS[task.algorithm].title} on {titled(task.graph)}"

    def animated() -> bytes:
        in_full = all(feed.fits_a_file for feed in shown)
        sources = [{"saved": feed.saved(in_full)} for feed in shown]
        return animation("inside/inside", title, data | {"sources": sources, "sliders": []})

    files = [
        downloads.File("The run, animated (HTML)", "run.html", animated),
        downloads.File("Its timeline (CSV)", "timeline.csv", shown[0].timeline_csv),
        solution_file(task.graph, recording.clique),
    ]
    # No row of settings describes a run that has forked.
    downloads.offer(None if branch.changes else recording.finished, files, _code(branch))


def show(branch: Branch, moment: int) -> None:
    fork = _fork(branch)
    forked_at = fork["moment"] if fork else 0
    shown = [_feed(each, forked_at) for each in (branch, branch.old) if each]
    if not fork:
        handles.release(_JOBS[1])
    unfinished = [feed.handle for feed in shown if not feed.handle.complete]
    algorithm = ALGORITHMS[branch.task.algorithm]
    data = {
        "about": f"{algorithm.full_name}. {algorithm.summary}",
        "id": shown[0].handle.id,
        "sources": [{"feed": feed.token} for feed in shown],
        "fork": fork,
        "moment": moment or forked_at,
        "sliders": _sliders(branch),
        "whole": settings.WHOLE.get(),
        "vertex": settings.VERTEX.get(),
    }
    view("inside/inside", data, key="inside_view", on_action=partial(moments.hear_player, branch))
    if not unfinished:
        _offer(branch, shown, data)
        return
    progress.follow(unfinished[0], "Recording the run")
    downloads.offer(code=_code(branch))
