"""Where a user's own function stands, and where it failed, for a sentence without a traceback."""

import inspect
import traceback
from collections.abc import Callable
from pathlib import Path
from types import CodeType
from typing import Any

_LONGEST_CAUSE = 200


def _code_of(function: Callable[..., Any]) -> CodeType | None:
    """Looks through an operator's file, a `partial`, a decorator and a callable object."""
    inner = getattr(function, "function", None) or getattr(function, "func", function)
    candidates = inspect.unwrap(inner), getattr(type(inner), "__call__", None)  # noqa: B004
    return next(filter(None, (getattr(each, "__code__", None) for each in candidates)), None)


def _place(file: str, line: int | None) -> str:
    return f"{Path(file).name}, line {line}" if line else Path(file).name


def place_of(function: Callable[..., Any]) -> str:
    if code := _code_of(function):
        return _place(code.co_filename, code.co_firstlineno)
    return getattr(function, "__name__", type(function).__name__)


def failure_in(file: str | None, fallback: str, error: BaseException) -> str:
    """Returns one sentence, with the last line of `file` that was at work."""
    frames = traceback.extract_tb(error.__traceback__)[1:]  # the first has caught the error
    own = [frame for frame in frames if frame.filename == file] or frames
    place = _place(own[-1].filename, own[-1].lineno) if own else fallback
    cause = str(error)
    if isinstance(error, SyntaxError) and error.filename == file:
        place, cause = _place(error.filename or "", error.lineno), error.msg
    cause = " ".join(cause.split())[:_LONGEST_CAUSE].rstrip(".")
    return f"{place}: {type(error).__name__}{cause and ': '}{cause}."


def failure_of(function: Callable[..., Any], error: BaseException) -> str:
    code = _code_of(function)
    return failure_in(code.co_filename if code else None, place_of(function), error)
