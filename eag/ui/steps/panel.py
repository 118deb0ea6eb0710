"""Follow a run: the story of a branch, for steps/steps.js."""

from dataclasses import replace
from functools import partial
from typing import Any

from eag.experiments.replay.branch import Branch
from eag.experiments.running.tasks import Task
from eag.plots.drawing import drawing
from eag.teaching import story
from eag.teaching.generations import example_seed, mutation_pays_at_once
from eag.ui.layout import downloads
from eag.ui.state import moments, settings
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.html_export import animation


class _StoryFeed(feeds.Feed):
    def __init__(self, branch: Branch, note: str) -> None:
        super().__init__()
        self.branch, self.note = branch, note

    def answer(self, query: feeds.Query) -> dict[str, Any]:
        branch = self.branch
        return {
            **story.run_story(branch),
            "fork": story.fork_of(branch),
            "drawing": drawing(branch.task.graph),
            "note": self.note,
        }


def _hear(branch: Branch, action: object) -> None:
    if action == "quiz":
        settings.QUIZ.set(not settings.QUIZ.get())
    else:
        moments.hear_player(branch, action)


def follow_a_run(task: Task, *, as_example: bool) -> None:
    seed = example_seed(task.graph, task.parameters, mutation_pays_at_once) if as_example else None
    branch, moment = moments.current_branch(replace(task, seed=seed or task.seed))
    note = f"This run has seed {task.seed}."
    if seed:
        note = f"This is a teaching example: we chose seed {seed} because it succeeds early."
        moment = moment or story.first_model(branch)
    feed = feeds.held("story", (branch.key, note), lambda: _StoryFeed(branch, note))
    data = {"id": branch.key, "moment": moment, "quiz": settings.QUIZ.get()}
    shown = data | {"feed": feed.token}
    view("steps/steps", shown, key="steps_view", on_action=partial(_hear, branch))
    title = f"EA/G step by step on {task.graph.name}"
    page = downloads.File(
        "These steps, animated (HTML)",
        "steps.html",
        lambda: animation("steps/steps", title, data | {"story": feed.answer({})}),
    )
    downloads.offer(files=[page])
