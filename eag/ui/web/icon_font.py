"""Streamlit's font of icons, cut down to those that Streamlit or the app names.

Every page loads it, for two or three arrows. Cutting takes seconds, so a process of its own does it
once, and the result is kept in the cache folder. Until then the whole font is served.
"""

import hashlib
import io
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import streamlit as st

from eag.folders import PACKAGE, bundled, cache_folder
from eag.ui.web import private_frontend

_ICON = re.compile(rb":material/(\w+):")
_NICENESS = 15
_LENGTH_FIELD = slice(8, 12)  # of a WOFF2 file's header


def icons_named_in(files: Iterable[Path]) -> set[str]:
    return {name.decode() for file in files for name in _ICON.findall(file.read_bytes())}


def _is_whole(font: bytes) -> bool:
    return font.startswith(b"wOF2") and int.from_bytes(font[_LENGTH_FIELD]) == len(font)


def cut_down() -> bytes | None:
    """Return the small font, or None if it cannot be made."""
    if not (whole := private_frontend.icon_font()):
        return None
    ours = sorted(icons_named_in([*PACKAGE.glob("ui/**/*.py"), *bundled("pages").glob("*.py")]))
    recipe = ascii((st.__version__, whole.name, ours, Path(__file__).read_bytes()))
    kept = cache_folder() / f"icons-{hashlib.sha256(recipe.encode()).hexdigest()[:16]}.woff2"
    with suppress(OSError):
        if _is_whole(font := kept.read_bytes()):
            return font
    command = [sys.executable, "-m", __name__, str(whole), *ours]
    try:
        font = subprocess.check_output(command, cwd=PACKAGE.parent, stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return None
    if not _is_whole(font):
        return None
    with suppress(OSError):  # then each start makes it anew
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_bytes(font)
    return font


def _with_only(whole: Path, icons: set[str]) -> bytes:
    """An icon is the ligature of its name's letters."""
    from fontTools import subset, ttLib  # slow to import, and only this process needs it

    font = ttLib.TTFont(whole)
    glyphs = font.getBestCmap()
    letters = {code: glyph for code, glyph in glyphs.items() if chr(code).isascii()}
    spellings = {tuple(letters.get(ord(letter)) for letter in name) for name in icons}
    pictures = [
        ligature.LigGlyph
        for lookup in font["GSUB"].table.LookupList.Lookup
        for table in (getattr(each, "ExtSubTable", each) for each in lookup.SubTable)
        for first, ligatures in getattr(table, "ligatures", {}).items()
        for ligature in ligatures
        if (first, *ligature.Component) in spellings
    ]
    if not pictures:
        raise ValueError("The font has none of these icons.")
    # The closure would keep every icon that the letters can spell.
    cutter = subset.Subsetter(subset.Options(layout_closure=False, layout_features=["*"]))
    cutter.populate(glyphs=pictures, unicodes=letters)
    cutter.subset(font)
    font.save(result := io.BytesIO())
    return result.getvalue()


if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    wanted = {*sys.argv[2:], *icons_named_in(private_frontend.files_that_name_icons())}
    sys.stdout.buffer.write(_with_only(Path(sys.argv[1]), wanted))
