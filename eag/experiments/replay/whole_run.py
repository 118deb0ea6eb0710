"""A recorded run told phase by phase; or record by record, if its algorithm has no phases."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from statistics import median_low
from typing import Literal, NamedTuple

from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Run
from eag.experiments.replay.recording import Recording
from eag.sources.formats.messages import counted

MOST_STALLED = 150  # of more phases that stalled, an even sample is told

Ending = Literal["record", "stalled", "unfinished"]


class Part(NamedTuple):
    """A phase; or without phases, the time for which one record stood."""

    number: int  # counted from 1
    first: int  # population
    last: int
    ending: Ending
    began: int  # the size of the fittest clique in its first population
    reached: int  # and in its last
    record: int  # the run's best size at its end
    held: int  # vertices that its last fittest clique shares with the run's best


class _Span(NamedTuple):
    number: int
    first: int
    last: int
    ending: Ending


def _spans(recording: Recording) -> list[_Span]:
    firsts = [index for index, _ in recording.restarts or recording.gains]
    gained = {firsts[bisect_right(firsts, at) - 1] for at, _ in recording.gains if at >= firsts[0]}
    spans = []
    for number, (first, end) in enumerate(
        zip(firsts, [*firsts[1:], recording.length], strict=True), 1
    ):
        ending: Ending = "unfinished" if end == recording.length else "stalled"
        if first in gained:
            ending = "record"
        spans.append(_Span(number, first, end - 1, ending))
    return spans


def replay_parts(recording: Recording, into: list[Part]) -> Iterator[None]:
    """Append the parts that are told, in slices."""
    spans = _spans(recording)
    stalled = [each for each in spans if each.ending == "stalled"]
    sample = stalled[:: -(-len(stalled) // MOST_STALLED) or 1]
    told = sorted([*sample, *(each for each in spans if each.ending != "stalled")])
    best, seen = set(recording.clique), []

    def look(run: Run) -> None:
        fittest = max(run.population, key=len).tolist()
        seen.append((len(fittest), run.size, len(best.intersection(fittest))))

    yield from recording.visit((at for each in told for at in (each.first, each.last)), look)
    for span, (began, _, _), end in zip(told, seen[::2], seen[1::2], strict=True):
        into.append(Part(*span, began, *end))


def _story_of_records(recording: Recording, parts: Sequence[Part]) -> str:
    title, last = ALGORITHMS[recording.task.algorithm].title, parts[-1]
    if not last.first:
        found = f"Its very first population had its best clique, of {last.record:,}."
    else:
        found = (
            f"It raised its record {counted(len(parts) - 1, 'time')}, from {parts[0].record:,} "
            f"to {last.record:,}, the last time in generation {last.first:,}."
        )
    if idle := last.last - last.first:
        found += f" It found nothing larger in the {counted(idle, 'generation')} after that."
    return f"{title} never restarts, so it has no phases. {found}"


def _stalls(recording: Recording) -> int:
    return sum(reason == "converged" for _, reason in recording.restarts)


def _about_stalled(recording: Recording, parts: Sequence[Part], with_overlap: bool) -> list[str]:
    """What is typical is a median."""
    stalled = [each for each in parts if each.ending == "stalled"]
    if not stalled:
        return []
    length = counted(median_low(each.last - each.first for each in stalled), "generation")
    reached = median_low(each.reached for each in stalled)
    sentences = [f"A typical stalled phase took {length} and reached a clique of {reached:,}."]
    if with_overlap:
        held = median_low(each.held for each in stalled)
        sentences.append(f"It shared {held:,} of its vertices with the run's best clique.")
    if len(stalled) < _stalls(recording):
        sentences.append(f"Only {len(stalled):,} of the stalled phases are drawn.")
    return sentences


def story(recording: Recording, parts: Sequence[Part]) -> str:
    """A few sentences."""
    if not recording.restarts:
        return _story_of_records(recording, parts)
    records = [each for each in parts if each.ending == "record"]
    finder = f"Phase {records[-1].number:,}" if records else "The very first repair"
    last = " The budget cut the last one short." if parts[-1].ending == "unfinished" else ""
    sentences = [
        f"Of {counted(len(recording.restarts), 'phase')}, {len(records):,} set a record and "
        f"{_stalls(recording):,} stalled.{last}",
        f"{finder} found the best clique, of {len(recording.clique):,}.",
    ]
    return " ".join(sentences + _about_stalled(recording, parts, with_overlap=True))


def brief(recording: Recording, parts: Sequence[Part]) -> str:
    """Short enough to be read beside another branch's."""
    phases = f"{counted(len(recording.restarts), 'phase')}."
    return " ".join([phases, *_about_stalled(recording, parts, with_overlap=False)])
