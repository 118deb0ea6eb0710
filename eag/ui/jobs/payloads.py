"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict


class WorkState(TypedDict):
    share: float  # that is done
    text: str
    isCancelled: bool
    isOver: bool  # it is complete, or has failed


class WorkPayload(TypedDict):
    feed: str  # the token of one that answers with each new WorkState
    state: WorkState
    hasBar: bool
    isLive: bool  # the page shows the results so far, and is drawn again as they grow
