"""What the names in a header say about their columns."""

import re
from collections import defaultdict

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
_NUMBERED = re.compile(r"(.+?)(\d{1,3}|a|b|one|two)(?:id|name)?")
_WEIGHT = re.compile(
    r"(?:edge|link|tie)?(?:weights?|w|value|count|strength|score|freq(?:uency)?|corr(?:elation)?"
    r"|similarity|connected|adjacent|gewicht|poids|peso)"
)
_NO_END = re.compile(
    r"|(?:edge|row|link|match|game|event|record|message)?(?:id|index|no|nr|number)|unnamed0|suid"
    r"|type|date|day|year|round|time(?:stamp)?|cost|distance|length"
)
# The sorts of thing that two-mode tables join. Names of one sort share their ids.
_SORTS = [
    "user|person|people|customer|client|member|student|pupil|teacher|author|actor|employee|manager"
    "|player|reader|viewer|voter|patient|friend|director|woman|women|man|men|uid",
    *(
        "item|product|article|paper|publication|book|movie|film|song|track|post|page|iid",
        "course|class",
    ),
    *("event|meeting", "group|club|team|committee|board|company", "project|repo", "tag|topic"),
    *("gene|protein|target", "disease", "drug", "plant", "pollinator", "order|basket", "artist"),
]


def plain(name: str) -> str:
    return re.sub(r"[\W_]+", "", name[:60].casefold())


def _pair(names: list[str], pairs: list[tuple[str, str]]) -> tuple[int, int] | None:
    words = [*map(plain, names)]
    for pair in pairs:
        patterns = (f"{_FILLER}(?:{each}){_FILLER}" for each in pair)
        first, second = (
            [at for at, it in enumerate(words) if re.fullmatch(p, it)] for p in patterns
        )
        if first and second:
            return first[0], second[0]
    return None


def sure_ends(names: list[str]) -> tuple[int, int] | None:
    """The columns with names such as Source and Target."""
    return _pair(names, _SURE_ENDS)


def doubtful_ends(names: list[str]) -> tuple[int, int] | None:
    return _pair(names, _DOUBTFUL_ENDS)


def families(names: list[str]) -> dict[str, list[int]]:
    """By their stem, columns with names such as "Character 1" and "Character 2"."""
    found: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for at, name in enumerate(names):
        if (numbered := _NUMBERED.fullmatch(plain(name))) and not is_weight(numbered[1]):
            found[numbered[1]][numbered[2]] = at
    return {stem: [*places.values()] for stem, places in found.items() if len(places) > 1}


def is_weight(name: str) -> bool:
    return bool(_WEIGHT.fullmatch(plain(name)))


def is_no_end(name: str) -> bool:
    return is_weight(name) or bool(_NO_END.fullmatch(plain(name)))


def is_id(name: str) -> bool:
    return plain(name).endswith("id")


def sort_of(name: str) -> int | None:
    """By any word of a name such as "from_user" or "movieId"."""
    words = re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:60]).casefold())
    for at, sort in enumerate(_SORTS):
        if any(re.fullmatch(f"(?:{sort})s?(?:id|no|name)?", word) for word in words):
            return at
    return None


def is_about_vertices(stem: str) -> bool:
    return bool(re.fullmatch(_FILLER, stem)) or sort_of(stem) is not None
