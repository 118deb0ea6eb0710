import re
import typing

import pytest

from eag.classes import payloads as classes
from eag.plots.drawing import Drawing
from eag.teaching import payloads as teaching
from eag.ui.web import payloads
from eag.ui.web.static_files import STATIC

SIMPLE = {int: "number", float: "number", str: "string", bool: "boolean", type(None): "null"}
SIMPLE[typing.Any] = "unknown"


def in_typescript(hint):
    origin, parts = typing.get_origin(hint), typing.get_args(hint)
    if origin in (list, tuple):
        return f"{in_typescript(parts[0])}[]"
    if origin is typing.Literal:
        return " | ".join(f'"{part}"' for part in parts)
    if parts:
        return " | ".join(map(in_typescript, parts))
    return SIMPLE.get(hint) or hint.__name__


@pytest.mark.parametrize(
    ("file", "types"),
    [
        ("payloads", [Drawing, *vars(payloads).values()]),
        ("teaching", [*vars(teaching).values()]),
        ("classes", [*vars(classes).values()]),
    ],
)
def test_both_sides_declare_the_same_payloads(file, types):
    text = (STATIC / f"{file}.d.ts").read_text()
    aliases = dict(re.findall(r"export type (\w+) = (.+);", text))
    theirs = {
        name: {key: aliases.get(kind, kind) for key, kind in re.findall(r"(\w+\??): (.+);", body)}
        for name, body in re.findall(r"interface (\w+) {(.*?)}", text, re.DOTALL)
    }
    ours = {
        each.__name__: {
            f"{key}?" if key in each.__optional_keys__ else key: in_typescript(hint)
            for key, hint in typing.get_type_hints(each).items()
        }
        for each in types
        if typing.is_typeddict(each)
    }
    assert ours == theirs
