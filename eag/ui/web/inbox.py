"""A visitor's actions on the server. Each is heard once, in the order in which it was made.

Streamlit's events are lost when another rerun cuts in, but its state comes again with every rerun.
So web/outbox.js numbers the actions, and keeps them as state until they have been heard.
"""

import secrets
import threading
from collections.abc import Callable
from typing import Any

Handler = Callable[[Any], object]


class Inbox:
    def __init__(self) -> None:
        self.id = secrets.token_urlsafe(8)
        self.heard = 0  # the number of the last action that was dealt with
        self.heard_from: dict[str, int] = {}  # the same for each sender
        self.handlers: dict[str, Handler] = {}  # by sender
        self.knows_every_sender = False  # once a page has been drawn to its end
        self._waiting: dict[int, tuple[str, object]] = {}
        # A rerun starts while the run that it replaces may still be within a handler.
        self._lock = threading.Lock()

    @property
    def has_waiting(self) -> bool:
        return bool(self._waiting)

    def accept(self, outbox: object) -> None:
        """An outbox for another inbox is from before a restart, and may have been heard there."""
        match outbox:
            case {"inbox": self.id, "actions": list(actions)}:
                with self._lock:
                    for numbered in actions:
                        self._accept_one(numbered)

    def _accept_one(self, numbered: object) -> None:
        match numbered:
            case {"number": int(number), "sender": str(sender), "action": action}:
                if number > self.heard:
                    self._waiting[number] = sender, action

    def deliver(self) -> None:
        """A handler that a rerun cuts short is called again, so it must bear being repeated."""
        with self._lock:
            for number, (sender, action) in sorted(self._waiting.items()):
                if sender in self.handlers:
                    self.handlers[sender](action)
                    self.heard_from[sender] = number
                elif not self.knows_every_sender:
                    return
                self.heard = number
                del self._waiting[number]
