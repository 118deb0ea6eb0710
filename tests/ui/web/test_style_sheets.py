import re

from eag.ui.web.static_files import UI

OUTER = r'(?:\bhtml|\bbody|:root|\.stApp|"stMain(?:BlockContainer)?"\])'


def test_no_rule_makes_the_browser_restyle_the_page_after_every_change():
    """That is what :has() on an outer element does: see _PAGE_SHEETS in layout/frame.py."""
    asks_outer = re.compile(rf"{OUTER}(?::not\()?:has\(")
    assert asks_outer.search('body:has(.classroom) [data-testid="stSidebar"]')
    sheets = [*UI.rglob("*.css")]
    assert len(sheets) > 20
    assert [sheet.name for sheet in sheets if asks_outer.search(sheet.read_text("utf-8"))] == []
