"""Programs and links that were written against a release keep working."""

import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest

import eag
from eag import cli
from eag.ui.state import controls, sitemap

RELEASES = sorted(Path(__file__).parent.glob("*/interface.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.parent.name)
def released(request):
    return json.loads(request.param.read_text(encoding="utf-8"))


def arguments(value):
    """Their names in order, with a * before those that must be given by name."""
    if not callable(value) or value is eag.InputError:
        return []
    parameters = inspect.signature(value).parameters.values()
    return [f"*{it.name}" if it.kind is it.KEYWORD_ONLY else it.name for it in parameters]


def interface():
    python = {name: getattr(eag, name) for name in eag.__all__}
    for name, kind in [*python.items()]:
        if inspect.isclass(kind):
            own = (member for member in vars(kind) if not member.startswith("_"))
            python |= {f"{name}.{member}": getattr(kind, member) for member in own}
    commands = {name: import_module(f"eag.cli.{name}").command for name in cli._COMMANDS}
    return {
        "python": {name: arguments(value) for name, value in python.items()},
        "commands": {
            name: [flag for option in it.params for flag in option.opts + option.secondary_opts]
            for name, it in commands.items()
        },
    }


def test_python_names_keep_their_arguments_and_those_their_places(released):
    today = interface()["python"]
    for name, old in released["python"].items():
        placed = [argument for argument in old if not argument.startswith("*")]
        assert set(old) <= set(today[name]), name
        assert today[name][: len(placed)] == placed, name


def test_commands_keep_their_flags(released):
    today = interface()["commands"]
    for name, flags in released["commands"].items():
        assert set(flags) <= set(today[name]), name


def test_links_keep_their_pages_defaults_and_values(released):
    assert set(released["pages"]) <= set(sitemap.PAGES)
    for name, default in released["link_defaults"].items():
        setting = controls._SETTINGS[name]
        assert setting.to_text(setting.default()) == default
        for text in released["link_values"].get(name, [default]):
            assert setting.to_text(setting.parse(text)) == text
