import io
import subprocess
from unittest.mock import Mock

import pytest
from fontTools.ttLib import TTFont

from eag.ui.web import icon_font, private_frontend


def icons_in(content):
    font = TTFont(io.BytesIO(content))
    letters = {glyph: chr(code).lower() for code, glyph in font.getBestCmap().items()}
    lookups = font["GSUB"].table.LookupList.Lookup
    tables = (getattr(each, "ExtSubTable", each) for lookup in lookups for each in lookup.SubTable)
    return {
        "".join(letters[glyph] for glyph in (first, *ligature.Component))
        for table in tables
        for first, ligatures in getattr(table, "ligatures", {}).items()
        for ligature in ligatures
    }


@pytest.fixture(autouse=True)
def own_cache(monkeypatch, tmp_path):
    monkeypatch.setattr(icon_font, "cache_folder", lambda: tmp_path / "cache")


@pytest.mark.slow
def test_the_small_font_has_every_named_icon_and_is_made_once(monkeypatch, tmp_path):
    small, whole = icon_font.cut_down(), private_frontend.icon_font().read_bytes()
    named = icon_font.icons_named_in(private_frontend.files_that_name_icons()) & icons_in(whole)
    assert {"expand_more", "keyboard_double_arrow_left", "upload"} <= named <= icons_in(small)
    assert len(small) < len(whole) / 10

    monkeypatch.setattr(subprocess, "check_output", cutter := Mock(return_value=small))
    assert (icon_font.cut_down(), cutter.call_count) == (small, 0)
    (kept,) = (tmp_path / "cache").iterdir()
    kept.write_bytes(small[:-1])
    assert (icon_font.cut_down(), cutter.call_count) == (small, 1)
    assert kept.read_bytes() == small


def test_it_needs_no_cache_folder(monkeypatch, tmp_path):
    (tmp_path / "cache").write_text("A file is in the way.")
    font = private_frontend.icon_font().read_bytes()
    monkeypatch.setattr(subprocess, "check_output", Mock(return_value=font))
    assert icon_font.cut_down() == font


@pytest.mark.parametrize("result", [subprocess.CalledProcessError(1, "python"), b"A warning"])
def test_there_is_none_if_the_cutting_fails(monkeypatch, result):
    monkeypatch.setattr(subprocess, "check_output", Mock(side_effect=[result]))
    assert icon_font.cut_down() is None
