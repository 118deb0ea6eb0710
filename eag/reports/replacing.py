"""Writing a set of files so that a failure leaves the earlier set whole."""

import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from eag.experiments.paper.reproduction import writing


def replace_together(contents: Mapping[Path, bytes]) -> None:
    """No file is touched until all the new ones are on the disk."""
    # A link to a file stays a link.
    targets = {path: path.resolve() if path.is_file() else path for path in contents}
    drafts = {path: target.with_name(f".{uuid4().hex}.part") for path, target in targets.items()}
    try:
        for path, content in contents.items():
            with writing(path):
                _write_draft(drafts[path], content, targets[path])
        for path, draft in drafts.items():
            with writing(path):
                draft.replace(targets[path])
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _write_draft(draft: Path, content: bytes, target: Path) -> None:
    with draft.open("xb") as file:
        if target.exists():
            target.open("r+b").close()  # fails now if it is read-only, or a spreadsheet locks it
            with suppress(OSError):  # some file systems have no modes
                shutil.copymode(target, draft)
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
