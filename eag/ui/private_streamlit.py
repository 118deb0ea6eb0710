"""Every use of what Streamlit does not document, each with what we do if it is gone or raises."""

import sys
import tomllib
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from eag.folders import bundled

if TYPE_CHECKING:
    from streamlit.delta_generator import DeltaGenerator as Container
else:
    Container = Any

__all__ = [
    "Container",
    "config_files",
    "file_that_sets",
    "is_connected",
    "keep_answers_through_reruns",
    "keep_large_elements_longer",
    "option_in",
    "session_id",
]

# The browser waits for these after it has asked for an upload, a download or a sign of life.
_ANSWERS = frozenset({"file_urls_response", "backend_operation_response", "heartbeat_ack"})
# More would cost each rerun, as the browser's request lists all that it keeps.
_RUNS_TO_KEEP_LARGE_ELEMENTS = 100


def _private(module: str) -> Any:
    return import_module(f"streamlit.{module}")


def _script_context() -> Any:
    return _private("runtime.scriptrunner").get_script_run_ctx()


def session_id() -> str | None:
    try:
        return str(_script_context().session_id)
    except Exception:
        return None


def is_connected(session: str) -> bool:
    """If Streamlit does not say, a visitor's work goes on only while their page asks for it."""
    try:
        return bool(_private("runtime").get_instance().is_active_session(session))
    except Exception:
        return False


def keep_answers_through_reruns() -> None:
    """A rerun drops the messages that are not yet sent, and the browser does not ask again.

    If Streamlit cannot be told, an upload or download that meets a rerun may need a second try.
    """
    with suppress(Exception):
        _private("runtime.forward_msg_queue")._LIFECYCLE_MSG_TYPES |= _ANSWERS


def keep_large_elements_longer() -> None:
    """A browser says which large elements it has, and then forgets those that two runs left unused.

    On a slow line an answer may still count on one of them, and then the page stops with an error.
    If Streamlit cannot be told, a quick round of pages on such a line needs a reload.
    """
    with suppress(Exception):
        _private("config").set_option("global.maxCachedMessageAge", _RUNS_TO_KEEP_LARGE_ELEMENTS)


def config_files() -> list[Path]:
    """Return the places of config.toml. A later one overrides an earlier one."""
    try:
        return [*map(Path, _private("config").get_config_files("config.toml"))]
    except Exception:
        folders = [Path.home() / ".streamlit", Path.cwd() / ".streamlit", bundled(".streamlit")]
        return [folder / "config.toml" for folder in folders]


def option_in(file: Path, option: str) -> Any:
    section, name = option.split(".")
    try:
        return tomllib.loads(file.read_text(encoding="utf-8"))[section][name]
    except (OSError, ValueError, KeyError, TypeError):
        return None


def file_that_sets(option: str) -> Path | None:
    """Return the file from which an option has its value, given that no variable sets it."""
    try:
        file = Path(_private("config").get_where_defined(option))
        return file if file.is_file() else None
    except Exception:
        if any(argument.partition("=")[0] == f"--{option}" for argument in sys.orig_argv):
            return None
        files = (file for file in reversed(config_files()) if option_in(file, option) is not None)
        return next(files, None)
