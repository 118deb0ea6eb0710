"""The moment of a run that a link opens on, and the forks made by moving λ or β at a moment.

Only the browser knows the moment: a view states it in its `data-link`, and a slider sends it.
"""

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.branch import Branch, Change
from eag.experiments.running.tasks import Task
from eag.ui.state import settings as s
from eag.ui.state.notices import notify
from eag.ui.state.sitemap import current_page


def linked_moment(run: object) -> int:
    """Where the page's view should open; 0 if nothing says. It is dropped when `run` changes."""

    def place() -> object:
        return s.MOMENT.get(), s.FORK.get(), s.VISIT.get()

    last_run, last_place = st.session_state.get("moment_of", (None, None))
    # A place that differs from the last has come with a link or a file, together with its run.
    if last_run != (current_page(), run) and last_place == place():
        s.MOMENT.reset()
        s.FORK.reset()
    st.session_state["moment_of"] = (current_page(), run), place()
    return s.MOMENT.get()


def note_move(moment: object) -> None:
    """For the sliders of λ and β: unlike a link or Back, a hand on them forks the run."""
    is_sound = isinstance(moment, int) and 0 <= moment <= s.MOMENT.limits["max_value"]
    st.session_state["moved_at"] = current_page(), moment if is_sound else 0


def forget_move() -> None:
    st.session_state.pop("moved_at", None)


def _linked_branch(task: Task) -> Branch:
    earlier = s.FORK.get()
    values = [*(it[1:] for it in earlier), (task.parameters.lambda_, task.parameters.beta)]
    branch = Branch(task)
    for moment, them in zip([0, *(it.until for it in earlier)], values, strict=True):
        branch = branch.forked(Change(moment, *them))
    return branch


def _fork(shown: Branch, moment: int, task: Task) -> None:
    if sum(it.moment < moment for it in shown.changes) >= s.MOST_FORKS:
        moment = shown.changes[-1].moment
        notify(f"A run can fork {s.MOST_FORKS} times, so the new value replaces the last one.")
    branch = shown.forked(Change(moment, task.parameters.lambda_, task.parameters.beta))
    pairs = zip(branch.changes, branch.values, strict=False)
    earlier = tuple(s.Stretch(change.moment, *before[1:]) for change, before in pairs)
    s.FORK.set(earlier) if earlier else s.FORK.reset()
    s.MOMENT.set(moment) if moment else s.MOMENT.reset()


def current_branch(task: Task) -> tuple[Branch, int]:
    """The branch to show, and the moment to open it at. `task` has the sliders' λ and β."""
    run = task.with_parameters(lambda_=0.0, beta=0.0).key
    last_run, shown = st.session_state.get("branch_shown", (None, None))
    has_model = "beta" in ALGORITHMS[task.algorithm].uses
    moved_on, moved_at = st.session_state.get("moved_at", (None, 0))
    if has_model and last_run == run and moved_on == current_page():
        _fork(shown, moved_at, task)
    forget_move()
    moment = linked_moment(run)
    branch = _linked_branch(task) if has_model else Branch(task)
    st.session_state["branch_shown"] = run, branch
    return branch, moment


def _return_to_old(branch: Branch) -> None:
    """Undo the last fork, and stay at its moment."""
    _, lambda_, beta = branch.values[-2]
    s.LAMBDA.set(lambda_)
    s.BETA.set(beta)
    _fork(
        branch, branch.changes[-1].moment, branch.task.with_parameters(lambda_=lambda_, beta=beta)
    )


def hear_player(branch: Branch, action: object) -> None:
    """The buttons that Inside a run and Step by step share."""
    if action == "new-seed":
        s.new_seeds(1)
    elif action == "old-branch" and branch.changes:
        _return_to_old(branch)
    elif action == "from-start":  # so that the whole run has the sliders' values
        s.FORK.reset()
        s.MOMENT.reset()
