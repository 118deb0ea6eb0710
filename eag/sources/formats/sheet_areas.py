"""What openpyxl's quick reader does not tell of a sheet: merged cells, and unsaved formulas."""

import io
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

from eag.sources.formats.tables.cells import UNSAVED

_MERGED = re.compile(rb'<(?:\w+:)?mergeCell +ref="([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)"')
_FORMULA = re.compile(
    rb'<c r="([A-Z]{1,3})(\d+)"([^>]*+)>\s*+<f\b(?:[^>]*/>|[^<]*+</f>)\s*+(?:<v>([^<]*+))?'
)


class Area(NamedTuple):
    rows: range
    columns: range
    value: str = ""  # by default, that of its first cell


def covered_areas(data: bytes, sheet_name: str) -> list[Area]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        book = archive.read("xl/workbook.xml")
        sheet = archive.read(_part_of(sheet_name, book, archive.read("xl/_rels/workbook.xml.rels")))
    formulas = _FORMULA.findall(sheet)
    # XlsxWriter saves a 0 for each formula, and asks that all be worked out on opening.
    are_stand_ins = b"fullCalcOnLoad" in book and all(saved == b"0" for *_, saved in formulas)
    unsaved = [
        _area(column, row, column, row)._replace(value=UNSAVED)
        for column, row, attributes, saved in formulas
        if are_stand_ins or not (saved or b't="str"' in attributes)
    ]
    return unsaved + [_area(*corners) for corners in _MERGED.findall(sheet)]


def _part_of(sheet_name: str, book: bytes, relations: bytes) -> str:
    sheets = ElementTree.fromstring(book).iterfind("{*}sheets/{*}sheet")
    attributes = next(sheet.attrib for sheet in sheets if sheet.get("name") == sheet_name)
    (relation,) = (value for name, value in attributes.items() if name.endswith("}id"))
    targets = {link.get("Id"): link.get("Target", "") for link in ElementTree.fromstring(relations)}
    return target[1:] if (target := targets[relation]).startswith("/") else f"xl/{target}"


def _area(left: bytes, top: bytes, right: bytes, bottom: bytes) -> Area:
    from openpyxl.utils import column_index_from_string  # slow to import

    first, last = (column_index_from_string(letters.decode()) for letters in (left, right))
    return Area(range(int(top) - 1, int(bottom)), range(first - 1, last))
