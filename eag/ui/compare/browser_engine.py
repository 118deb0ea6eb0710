"""What a page's browser needs to run a race's algorithms itself, while a slider is dragged."""

import hashlib
import threading
from collections.abc import Mapping
from dataclasses import replace

from cachetools import LRUCache

from eag.errors import InputError
from eag.experiments.studies.race import Race
from eag.portable import engine_kit, why_not_portable
from eag.ui.compare.captions import without_sliders
from eag.ui.compare.payloads import EngineAnswer
from eag.ui.jobs import compilers

_MOST_KEPT = 8
_ANSWERS: LRUCache[str, EngineAnswer] = LRUCache(_MOST_KEPT)
_LOCK = threading.Lock()


def engine_id(race: Race, axis: str) -> str:
    """It is the same for all races that get the same answer."""
    tasks = {key: replace(without_sliders(task), seed=0) for key, task in race.racers.items()}
    described = [(key, task.key) for key, task in tasks.items()], axis == "seconds"
    return hashlib.sha256(ascii(described).encode()).hexdigest()[:16]


def _made(race: Race) -> EngineAnswer:
    try:
        return EngineAnswer(kit=engine_kit([*race.racers.values()]), whyNot="", isPending=False)
    except InputError as refusal:
        return EngineAnswer(kit=None, whyNot=str(refusal), isPending=False)


def answer(race: Race, axis: str, query: Mapping[str, str]) -> EngineAnswer | None:
    """A browser that has `seen` that the kit is not yet built gets no answer until it is."""
    racers = [*race.racers.values()]
    why_not = why_not_portable(racers)
    if axis == "seconds" and not why_not:
        why_not = "This axis has the server's seconds, which a browser cannot measure."
    if why_not:
        return EngineAnswer(kit=None, whyNot=why_not, isPending=False)
    if any(compilers.is_portable_pending(task.algorithm) for task in racers):
        why_not = "The algorithms are still being built for the browser."
        return None if "seen" in query else EngineAnswer(kit=None, whyNot=why_not, isPending=True)
    with _LOCK:
        identity = engine_id(race, axis)
        if identity not in _ANSWERS:
            _ANSWERS[identity] = _made(race)
        return _ANSWERS[identity]
