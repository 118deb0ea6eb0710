"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

from eag.ui.figure.payloads import FigureControls


class RaceView(TypedDict):
    feed: str
    controls: FigureControls
    moment: int  # at which a link wants the race to stand; 0 for none


class RaceInLine(TypedDict):
    waiting: str  # why it cannot go on yet


class WaitingPayload(TypedDict):
    feed: str  # the token of one that answers when the wait is over
