"""Settings that belong to a visitor, outlive their widgets and are kept in the URL.

Streamlit's own binding drops a bad value without a word; here it gets a notice.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, TypeVar

import streamlit as st

_T = TypeVar("_T")
_SETTINGS: dict[str, "Setting[Any]"] = {}


def _values() -> dict[str, Any]:
    return st.session_state.setdefault("linked_values", {})


class Setting(Generic[_T]):
    """`name` is its URL parameter; `parse` raises ValueError for a value that is not allowed."""

    def __init__(self, name: str, label: str, default: _T, parse: Callable[[str], _T]) -> None:
        self.name, self.label, self.default, self.parse = name, label, default, parse
        _SETTINGS[name] = self

    def get(self, fallback: _T | None = None) -> _T:
        return _values().get(self.name, self.default if fallback is None else fallback)

    def set(self, value: _T) -> None:
        _values()[self.name] = value

    def reset(self) -> None:
        _values().pop(self.name, None)

    def spell(self, value: _T) -> str:
        return str(value)

    def widget(
        self,
        draw: Callable[..., Any],
        *,
        fallback: _T | None = None,
        then: Callable[[], None] = lambda: None,
        edition: str = "",
        **options: Any,
    ) -> _T:
        """Draw it with a Streamlit input; `fallback` stands in for the default."""
        key, value = f"widget_{self.name}{edition}", self.get(fallback)
        if st.session_state.get(key) != value:
            st.session_state[key] = value

        def changed() -> None:
            self.set(st.session_state[key])
            then()

        draw(self.label, key=key, on_change=changed, **options)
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
        self.limits: dict[str, Any] = {"min_value": low, "max_value": high}

    def slider(self, **options: Any) -> Any:
        return self.widget(st.slider, **self.limits, **options)

    def box(self, **options: Any) -> Any:
        return self.widget(st.number_input, **self.limits, **options)


class Flag(Setting[bool]):
    def __init__(self, name: str, label: str, default: bool = False) -> None:
        super().__init__(name, label, default, lambda text: bool(("0", "1").index(text)))

    def spell(self, value: bool) -> str:
        return str(int(value))

    def toggle(self, **options: Any) -> bool:
        return self.widget(st.toggle, **options)


def _one_of(options: Sequence[str], text: str) -> str:
    return options[options.index(text)]


class Choice(Setting[str]):
    """One of the keys of `titles`; the first is the default."""

    def __init__(self, name: str, label: str, titles: Mapping[str, str]) -> None:
        super().__init__(name, label, next(iter(titles)), lambda text: _one_of([*titles], text))
        self.titles = titles

    def select(self, **options: Any) -> str:
        titles = self.titles
        return self.widget(st.selectbox, options=[*titles], format_func=titles.get, **options)


class Choices(Setting[list[str]]):
    def __init__(
        self, name: str, label: str, titles: Mapping[str, str], default: Sequence[str]
    ) -> None:
        def parse(text: str) -> list[str]:
            return [_one_of([*titles], part) for part in dict.fromkeys(text.split(",")) if part]

        super().__init__(name, label, list(default), parse)
        self.titles = titles

    def spell(self, value: list[str]) -> str:
        return ",".join(value)

    def pills(self, **options: Any) -> list[str]:
        chosen = self.widget(
            st.pills,
            options=[*self.titles],
            format_func=self.titles.get,
            selection_mode="multi",
            **options,
        )
        return [key for key in self.titles if key in chosen]


def notify(sentence: str) -> None:
    st.session_state.setdefault("linked_notices", []).append(sentence)


def take_notices() -> list[str]:
    return st.session_state.pop("linked_notices", [])


def read_link() -> None:
    """Adopt the URL's values where they are not the ones last written to it."""
    written = st.session_state.get("linked_written", {})
    for name, text in st.query_params.to_dict().items():
        if name in _SETTINGS and text != written.get(name):
            setting = _SETTINGS[name]
            try:
                setting.set(setting.parse(text))
            except ValueError:
                setting.reset()
                notify(f"The link's {name}={text[:40]} is not allowed, so the default is used.")


def write_link() -> None:
    spelled = {name: _SETTINGS[name].spell(value) for name, value in _values().items()}
    st.session_state["linked_written"] = spelled
    if spelled != st.query_params.to_dict():
        st.query_params.from_dict(spelled)
