import re
import typing
from importlib import import_module

from eag.classes import payloads as classes
from eag.plots.drawing import Drawing, PuzzleDrawing
from eag.teaching import payloads as teaching
from eag.ui.web.static_files import UI

SIMPLE = {int: "number", float: "number", str: "string", bool: "boolean", type(None): "null"}
SIMPLE[typing.Any] = "unknown"
DECLARATIONS = sorted(UI.rglob("payloads.d.ts"))
ALL_DECLARATIONS = "".join(file.read_text("utf-8") for file in DECLARATIONS)


def in_typescript(hint):
    origin, parts = typing.get_origin(hint), typing.get_args(hint)
    if origin in (list, tuple):
        item = in_typescript(parts[0])
        return f"({item})[]" if " | " in item and not item.endswith(("[]", ">")) else f"{item}[]"
    if origin is dict:
        return f"Record<string, {in_typescript(parts[1])}>"
    if origin is typing.Literal:
        return " | ".join(f'"{part}"' for part in parts)
    if parts:
        return " | ".join(map(in_typescript, parts))
    return SIMPLE.get(hint) or hint.__name__


def declared_in_typescript(file):
    aliases = dict(re.findall(r"export type (\w+) = (.+);", ALL_DECLARATIONS))
    return {
        name: {key: aliases.get(kind, kind) for key, kind in re.findall(r"(\w+\??): (.+);", body)}
        for name, body in re.findall(r"interface (\w+) {(.*?)}", file.read_text("utf-8"), re.DOTALL)
    }


def declared_in_python(values):
    return {
        kind.__name__: {
            f"{key}?" if key in kind.__optional_keys__ else key: in_typescript(hint)
            for key, hint in typing.get_type_hints(kind).items()
        }
        for kind in values
        if typing.is_typeddict(kind)
    }


def test_both_sides_declare_the_same_payloads():
    folders = (".".join(file.parent.relative_to(UI).parts) for file in UI.rglob("payloads.py"))
    modules = [teaching, classes, *(import_module(f"eag.ui.{name}.payloads") for name in folders)]
    ours = [
        Drawing,
        PuzzleDrawing,
        *(value for module in modules for value in vars(module).values()),
    ]
    theirs = [pair for file in DECLARATIONS for pair in declared_in_typescript(file).items()]
    assert len(theirs) == len(dict(theirs))
    assert dict(theirs) == declared_in_python(ours)
