"""Plotly's script without the kinds of chart that few pages draw: maps, 3D and forty others.

They are three quarters of its size, and of the time for which it holds up a browser. This relies on
the script's undocumented form: a row of modules, the last of which registers the kinds. If that
form is not found the whole script is served, and shared/charts/plotly.js loads it if the part
fails.
"""

import re
from collections.abc import Collection
from itertools import pairwise

_NAME = r"[A-Za-z_$][\w$]*"
_FIRST_MODULE = re.compile(rf'var {_NAME}=({_NAME})\({_NAME}=>\{{"use strict";{_NAME}\.version="')
_DEFINER = re.compile(rf"({_NAME})=\([\w,]+\)=>\(\)=>")
_REQUIRE = re.compile(rf"(?<![\w$])({_NAME})\(\)")
_REGISTERED = re.compile(rf"\.register\(\[((?:{_NAME}\(\),?)+)\]\)")
_ALIAS = re.compile(rf'"use strict";{_NAME}\.exports=({_NAME})\(\)\}}\);$')
_KIND = re.compile(r'moduleType:"trace",name:"(\w+)"')


def _pieces(script: str, definer: str) -> dict[str, str]:
    """Each module's text by its name. What stands before the first has the empty name."""
    starts = [*re.finditer(rf"var ({_NAME})={re.escape(definer)}\([\w$,()]+=>\{{", script)]
    names = ["", *(start[1] for start in starts)]
    spans = pairwise([0, *(start.start() for start in starts), len(script)])
    return {name: script[start:end] for name, (start, end) in zip(names, spans, strict=True)}


def _kind_of(name: str, pieces: dict[str, str]) -> str:
    text = pieces.get(name, "")
    if alias := _ALIAS.search(text):
        text = pieces.get(alias[1], "")
    return kind[1] if (kind := _KIND.search(text)) else ""


def _reached(pieces: dict[str, str], waiting: list[str]) -> set[str]:
    """The pieces that these need. One may hold further modules, of another kind than its first."""
    definers = "|".join(map(re.escape, _DEFINER.findall(pieces[""])))
    definition = re.compile(rf"[ ,]({_NAME})=(?:{definers})\(\(\)=>\{{")
    homes = {inner: name for name, text in pieces.items() for inner in definition.findall(text)}
    needed = set()
    while waiting:
        if (name := waiting.pop()) in pieces and name not in needed:
            needed.add(name)
            waiting += (homes.get(called, called) for called in _REQUIRE.findall(pieces[name]))
    return needed


def with_only(script: str, kinds: Collection[str]) -> str:
    """Return a script that draws these kinds of trace, and scatter, which is in Plotly's core."""
    if not (first := _FIRST_MODULE.search(script)):
        return script
    pieces = _pieces(script, first[1])
    last = [*pieces][-1]
    if not (registered := _REGISTERED.search(pieces[last])):
        return script
    wanted = [name for name in _REQUIRE.findall(registered[1]) if _kind_of(name, pieces) in kinds]
    if len(wanted) != len(kinds):
        return script
    pieces[last] = pieces[last].replace(registered[1], ",".join(f"{name}()" for name in wanted))

    needed = _reached(pieces, ["", last])
    return "".join(text for name, text in pieces.items() if name in needed)
