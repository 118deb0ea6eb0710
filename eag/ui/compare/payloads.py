"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

from eag.ui.engine.payloads import EngineKit
from eag.ui.figure.payloads import FigureControls


class RaceView(TypedDict):
    feed: str
    engine: str  # the same for races that one engine in the browser can run
    controls: FigureControls
    moment: int  # at which a link wants the race to stand; 0 for none


class RaceInLine(TypedDict):
    waiting: str  # why it cannot go on yet


class EngineAnswer(TypedDict):
    kit: EngineKit | None
    whyNot: str
    isPending: bool  # whether there will be one later


class WaitingPayload(TypedDict):
    feed: str  # the token of one that answers when the wait is over
