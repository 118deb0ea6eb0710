"""The kinds of setting: values that belong to a visitor, and outlive the controls that show them.

Streamlit's own binding drops a bad value without a word; here it gets a notice.
"""

import inspect
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar

import streamlit as st

from eag.errors import InputError
from eag.ui.state.notices import notify

_T = TypeVar("_T")
_SETTINGS: dict[str, "Setting[Any]"] = {}


def _values() -> dict[str, Any]:
    return st.session_state.setdefault("setting_values", {})


@cache
def _parameters_of(draw: Callable[..., Any]) -> Collection[str]:
    return inspect.signature(draw).parameters


def is_hidden(name: str) -> bool:
    """Whether the link's `hide` names this control."""
    return name in _values().get("hide", ())


@dataclass
class _Control:
    number: int
    value: Any  # as the browser has it
    then: Callable[[], None] = lambda: None


def _controls() -> dict[str, _Control]:
    """The latest of each setting, by its name."""
    return st.session_state.setdefault("setting_controls", {})


class Setting(Generic[_T]):
    """`name` is its URL parameter; `parse` raises ValueError for a value that is not allowed."""

    def __init__(self, name: str, label: str, default: _T, parse: Callable[[str], _T]) -> None:
        self.name, self.label, self.parse = name, label, parse
        # Replaced where it follows another setting.
        self.default: Callable[[], _T] = lambda: default
        self.widget_key = f"widget_{name}-"  # how each of its controls' keys begins
        _SETTINGS[name] = self

    def get(self) -> _T:
        return _values().get(self.name, self.default())

    def set(self, value: _T) -> None:
        _values()[self.name] = value

    def reset(self) -> None:
        _values().pop(self.name, None)

    def to_text(self, value: _T) -> str:
        return str(value)

    def _control_showing(self, value: _T) -> _Control:
        """A value that comes from elsewhere, as after Back, gets a new control.

        Until the browser has heard of that value, it reports the old control's with every rerun.
        Had that control been set, the report would count as a move by the visitor.
        """
        controls = _controls()
        control = controls.setdefault(self.name, _Control(0, value))
        if control.value != value:
            controls[self.name] = _Control(control.number + 1, value)
        return controls[self.name]

    def widget(
        self,
        draw: Callable[..., Any],
        *,
        then: Callable[[], None] = lambda: None,
        **options: Any,
    ) -> _T:
        """Draw it with a Streamlit input, unless it is hidden."""
        value = self.get()
        if is_hidden(self.name):
            return value
        control = self._control_showing(value)
        control.then = then
        parameters = _parameters_of(getattr(draw, "__func__", draw))
        if "index" in parameters:
            options["index"] = options["options"].index(value)
        else:
            options["default" if "default" in parameters else "value"] = value
        draw(self.label, key=f"{self.widget_key}{control.number}", **options)
        return value


class Number(Setting[Any]):
    """A whole number if the default is one."""

    def __init__(self, name: str, label: str, default: float, low: float, high: float) -> None:
        def parse(text: str) -> float:
            value = type(default)(text)
            if not low <= value <= high:
                raise ValueError(text)
            return value

        super().__init__(name, label, default, parse)
        self.low, self.high = low, high
        self.limits: dict[str, Any] = {"min_value": low, "max_value": high}

    def slider(self, **options: Any) -> Any:
        return self.widget(st.slider, **self.limits, **options)

    def box(self, **options: Any) -> Any:
        return self.widget(st.number_input, **self.limits, **options)


class Flag(Setting[bool]):
    def __init__(self, name: str, label: str, default: bool = False) -> None:
        super().__init__(name, label, default, lambda text: bool(("0", "1").index(text)))

    def to_text(self, value: bool) -> str:
        return str(int(value))

    def toggle(self, **options: Any) -> bool:
        return self.widget(st.toggle, **options)


def _one_of(options: Sequence[str], text: str) -> str:
    return options[options.index(text)]


class Choice(Setting[str]):
    """One of the keys of `titles`; by default the first."""

    def __init__(self, name: str, label: str, titles: Mapping[str, str], default: str = "") -> None:
        first = default or next(iter(titles))
        super().__init__(name, label, first, lambda text: _one_of([*titles], text))
        self.titles = titles
        self._options: dict[str, Any] = {"options": [*titles], "format_func": titles.get}

    def select(self, **options: Any) -> str:
        return self.widget(st.selectbox, **self._options, **options)

    def segments(self) -> str:
        shown: dict[str, Any] = {"required": True, "label_visibility": "collapsed", "wrap": True}
        return self.widget(st.segmented_control, **self._options, **shown)


class Choices(Setting[list[str]]):
    def __init__(
        self, name: str, label: str, titles: Mapping[str, str], default: Sequence[str] = ()
    ) -> None:
        def parse(text: str) -> list[str]:
            return [_one_of([*titles], part) for part in dict.fromkeys(text.split(",")) if part]

        super().__init__(name, label, list(default), parse)
        self.titles = titles

    def to_text(self, value: list[str]) -> str:
        return ",".join(value)

    def in_order(self) -> list[str]:
        return [key for key in self.titles if key in self.get()]

    def pills(self, **options: Any) -> list[str]:
        return self.select(st.pills, selection_mode="multi", wrap=True, **options)

    def select(self, draw: Callable[..., Any] = st.multiselect, **options: Any) -> list[str]:
        self.widget(draw, options=[*self.titles], format_func=self.titles.get, **options)
        return self.in_order()


def hear_widgets() -> None:
    """Read them as state: a rerun can cut a callback short, and Streamlit calls none twice."""
    for name, control in [*_controls().items()]:
        setting = _SETTINGS[name]
        value = st.session_state.get(f"{setting.widget_key}{control.number}", control.value)
        if value != control.value:
            # A widget's own limits hold only in the browser.
            set_from_texts({name: setting.to_text(value)}, "page")
            control.then()
            control.value = value


def replaced_control_styles() -> str:
    """Streamlit keeps a replaced control under the new one until the page's script has ended."""
    keys = (setting.widget_key for setting in _SETTINGS.values() if setting.label)
    controls = (f'.stElementContainer[class*="st-key-{key}"]' for key in keys)
    return f"{', '.join(f'{control} ~ {control}' for control in controls)} {{ display: none; }}"


def is_setting(name: str) -> bool:
    return name in _SETTINGS


def texts_of(settings: Iterable[Setting[Any]]) -> dict[str, str]:
    """Defaults too, so that a link means the same should a default ever change."""
    return {each.name: each.to_text(each.get()) for each in settings}


def allowed_texts(texts: Mapping[str, str]) -> dict[str, str]:
    """Those that a setting accepts, in its own spelling. It needs no visitor's session."""
    allowed = {}
    for name, text in texts.items():
        if setting := _SETTINGS.get(name):
            with suppress(ValueError):
                allowed[name] = setting.to_text(setting.parse(text))
    return allowed


def without_blanks(texts: Mapping[str, str]) -> dict[str, str]:
    """A blank stays where the default is something else, as in `algorithms=`."""
    return {name: text for name, text in texts.items() if text or _SETTINGS[name].default()}


def changed_settings() -> list[Setting[Any]]:
    """Those that the visitor or their link has set."""
    return [_SETTINGS[name] for name in _values()]


def set_from_texts(texts: Mapping[str, str], source: str) -> None:
    for name, text in texts.items():
        if setting := _SETTINGS.get(name):
            try:
                setting.set(setting.parse(text))
            except ValueError as error:
                setting.reset()
                cause = f" {error}" if isinstance(error, InputError) else ""
                refused = f"The {source}'s {name}={text[:40]} is not allowed"
                notify(f"{refused}, so the default is used.{cause}")
