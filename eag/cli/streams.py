"""Stdout and stderr on a full disk, closed, or with nobody left to read them."""

import errno
import io
from collections.abc import Callable
from contextlib import suppress
from typing import TextIO

from eag.cli.common import tell
from eag.errors import cause_of


class OutputLost(Exception):
    """Stdout failed. This is no OSError, so that nothing takes it for the fault of a file."""

    def __init__(self, error: OSError) -> None:
        self.cause = cause_of(error)
        self.reader_left = isinstance(error, BrokenPipeError)

    def explain(self) -> None:
        if not self.reader_left:  # as `head` does on purpose
            tell(f"Cannot write to standard output: {self.cause}.")


def end_command(lost: OutputLost) -> None:
    raise lost


class GuardedStream(io.TextIOBase):
    """Passes text on at once. After a failure, which `on_failure` hears of, it drops the text."""

    def __init__(self, stream: TextIO | None, on_failure: Callable[[OutputLost], None]) -> None:
        self._stream, self._failed, self.on_failure = stream, False, on_failure

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return getattr(self._stream, "encoding", None) or "utf-8"

    def isatty(self) -> bool:
        return self._stream is not None and self._stream.isatty()

    def fileno(self) -> int:
        return self._stream.fileno() if self._stream else super().fileno()

    def write(self, text: str) -> int:
        if not isinstance(text, str):  # how click tells a text stream from a binary one
            raise TypeError("Only text can be written here.")
        if text and not self._failed:
            try:
                self._pass_on(text)
            except OSError as error:
                self._give_up()
                self.on_failure(OutputLost(error))
        return len(text)

    def _pass_on(self, text: str) -> None:
        if self._stream is None:
            raise OSError(errno.EBADF, "it is closed")
        self._stream.write(text)
        self._stream.flush()

    def _give_up(self) -> None:
        stream, self._stream, self._failed = self._stream, None, True
        if stream:
            with suppress(OSError):
                stream.close()  # or Python would try the rest again at exit, and complain
