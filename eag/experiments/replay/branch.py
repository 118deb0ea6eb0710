"""A run in which λ and β change on the way: the answer to "what if, from here on…?"."""

from dataclasses import dataclass
from typing import NamedTuple

from eag.experiments.running.tasks import Task


class Change(NamedTuple):
    """The values that hold after a moment: a population's number, or an event's."""

    moment: int
    lambda_: float
    beta: float


@dataclass(frozen=True)
class Branch:
    task: Task  # as the run begins
    changes: tuple[Change, ...] = ()

    @property
    def values(self) -> tuple[Change, ...]:
        """Those of the start, and then each change."""
        parameters = self.task.parameters
        return Change(0, parameters.lambda_, parameters.beta), *self.changes

    @property
    def old(self) -> "Branch | None":
        """How it would have gone on without the last change."""
        return Branch(self.task, self.changes[:-1]) if self.changes else None

    @property
    def key(self) -> str:
        return " ".join([self.task.key, *(str(part) for it in self.changes for part in it)])

    def forked(self, change: Change) -> "Branch":
        """The same up to that moment. Any later changes are forgotten."""
        if change.moment == 0:
            return Branch(self.task.with_parameters(lambda_=change.lambda_, beta=change.beta))
        before = Branch(self.task, tuple(it for it in self.changes if it.moment < change.moment))
        if before.values[-1][1:] == change[1:]:
            return before
        return Branch(self.task, (*before.changes, change))

    def titles(self) -> tuple[str, str]:
        """What the last change altered, before and after, such as "β = 0.9" and "β = 0.5"."""
        before, after = self.values[-2:]
        altered = [it for it in zip("λβ", before[1:], after[1:], strict=True) if it[1] != it[2]]
        return (
            ", ".join(f"{name} = {old:g}" for name, old, _ in altered),
            ", ".join(f"{name} = {new:g}" for name, _, new in altered),
        )
