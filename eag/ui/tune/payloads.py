"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, TypedDict


class TuningPayload(TypedDict):
    id: str
    figure: Any
    symbols: list[str]
    meanings: list[str]
    importance: list[float]  # by symbol; empty until it is known
