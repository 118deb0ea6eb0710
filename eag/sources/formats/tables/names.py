"""What the names in a header say about their columns. A name counts only as a whole."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from typing import Any

_FILLER = r"(?:node|vertex|name|label|id|team|player)*"
_SURE_ENDS = [
    ("source|src|from|origin|orig", "targets?|tgt|trg|dst|dest|destination|to"),
    ("sender", "receiver|recipient"),
    ("follower", "followee|followed|following"),
    ("ego", "alter"),
    ("subject", "object"),
    ("von|quelle", "nach|zu|ziel"),
    ("source|origen|origem|origine", "cible|destino|destinazione"),
]
# These could as well be vertices, so they make a header only if they never come again.
_DOUBTFUL_ENDS = [
    *(("u", "v"), ("i", "j"), ("start", "end"), ("tail", "head"), ("parent", "child")),
    *(("row", "col|column"), ("name|person", "friend"), ("home", "away")),
    *(("winner", "loser"), ("citing", "cited")),
]
_NUMBERED = re.compile(r"(.*?\D)(\d{1,3}|a|b|one|two)(?:id|name)?")
_WEIGHT = re.compile(
    r"(?:edge|link|tie)?(?:weights?|w|value|count|strength|score|freq(?:uency)?|corr(?:elation)?"
    r"|similarity|connected|adjacent|gewicht|poids|peso)"
)
_NO_END = re.compile(
    r"(?:edge|row|link|match|game|event|record|message)?(?:id|index|no|nr|number)|suid"
    r"|type|date|day|year|round|time(?:stamp)?|cost|distance|length"
)
# The sorts of thing that two-mode tables join. Names of one sort share their ids.
_SORTS = [
    "user|person|people|customer|client|member|student|pupil|teacher|author|actor|employee|manager"
    "|player|reader|viewer|voter|patient|friend|director|woman|women|man|men|uid",
    "item|product|article|paper|publication|book|movie|film|song|track|post|page|iid",
    *("course|class", "event|meeting", "group|club|team|committee|board|company", "project|repo"),
    *("tag|topic", "gene|protein", "disease", "drug", "plant", "pollinator", "order|basket"),
    "artist",
]
_MOST_NAMES = 60  # that are looked at, as a matrix may have thousands
Places = tuple[int, int]


def plain(name: str) -> str:
    return re.sub(r"[\W_]+", "", name[:60].casefold())


def _fillers(header: Sequence[str], end: str) -> list[tuple[str, int]]:
    """For each column that is named like that end: the rest of its name, and its place."""
    named = re.compile(f"({_FILLER})(?:{end})({_FILLER})").fullmatch
    found = enumerate(map(named, map(plain, header[:_MOST_NAMES])))
    return [(name[1] + name[2], place) for place, name in found if name]


def _pair(header: Sequence[str], pairs: list[tuple[str, str]]) -> Places | None:
    """Of several, the two whose names have the same filler, and the least."""
    for source, target in pairs:
        if (sources := _fillers(header, source)) and (targets := _fillers(header, target)):
            ranked = (
                (filler != other_filler, bool(filler), place, other_place)
                for (filler, place), (other_filler, other_place) in product(sources, targets)
            )
            return min(ranked)[2:]
    return None


def sure_ends(header: Sequence[str]) -> Places | None:
    return _pair(header, _SURE_ENDS)


def doubtful_ends(header: Sequence[str]) -> Places | None:
    return _pair(header, _DOUBTFUL_ENDS)


def families(header: Sequence[str]) -> dict[str, list[int]]:
    """By their stem, columns with names such as "Character 1" and "Character 2"."""
    found: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for place, name in enumerate(header):
        if (numbered := _NUMBERED.fullmatch(plain(name))) and not is_weight(numbered[1]):
            found[numbered[1]][numbered[2]] = place
    return {stem: [*places.values()] for stem, places in found.items() if len(places) > 1}


def named_ends(header: Sequence[str]) -> list[Places]:
    """All pairs of columns that are named like an edge's ends, the surest first."""
    of_vertices = (
        (places[0], places[1])
        for stem, places in families(header).items()
        if re.fullmatch(_FILLER, stem) or sort_of(stem) is not None
    )
    return [*dict.fromkeys(filter(None, (sure_ends(header), *of_vertices, doubtful_ends(header))))]


@lru_cache(maxsize=100)
def end_fields(fields: tuple[Any, ...], only_sure: bool = False) -> list[Any]:
    """Those of a record's fields that are named like an edge's ends."""
    header = [*map(str, fields)]
    places = sure_ends(header) if only_sure else next(iter(named_ends(header)), None)
    return [fields[place] for place in places or ()]


def is_weight(name: str) -> bool:
    return bool(_WEIGHT.fullmatch(plain(name)))


def is_no_end(name: str) -> bool:
    return is_weight(name) or bool(_NO_END.fullmatch(plain(name)))


def sort_of(name: str) -> int | None:
    """Of a name such as "movieId" or "from_user"."""
    patterns = (f"(?:from|to)?(?:{sort})s?(?:id|no|name)?" for sort in _SORTS)
    fitting = (place for place, sort in enumerate(patterns) if re.fullmatch(sort, plain(name)))
    return next(fitting, None)
