"""Excel workbooks: one sheet becomes CSV, and is then read as any table is."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from eag.errors import InputError
from eag.sources.formats.messages import quoted
from eag.sources.formats.source import Source
from eag.sources.formats.tables.names import sure_ends
from eag.sources.formats.unpacking import WORKBOOK_PART, check_byte_count

_OLD_KIND = b"\xd0\xcf\x11\xe0"
_ABOUT_EDGES = re.compile(r"(?i)edge|link|relation|ties|matrix|adjacen|kanten")
_LOOKED_AT = 12  # rows of each sheet


class _Sheet(NamedTuple):
    name: str
    rows: Callable[[], Iterable[Sequence[Any]]]


def recognises(source: Source) -> bool:
    is_zip = source.data.startswith(b"PK") and WORKBOOK_PART.encode() in source.data
    return is_zip or source.data.startswith(_OLD_KIND)


def as_table(source: Source) -> Source:
    """A line of the text is a row of the sheet, so that a refusal names the right one."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and other things that are not read
            is_old = source.data.startswith(_OLD_KIND)
            sheet, notes = _choose((_old_sheets if is_old else _sheets)(source.data))
            text = _csv(sheet.rows())
    except InputError:
        raise
    except Exception:  # the libraries raise whatever a damaged part leads to
        raise InputError(
            "The file is a damaged or locked workbook, or another Office document: "
            "save the sheet as CSV."
        ) from None
    return replace(source, data=text, ending="csv", notes=[*source.notes, *notes])


def _sheets(data: bytes) -> list[_Sheet]:
    import openpyxl  # slow to import

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_byte_count(sum(member.file_size for member in archive.infolist()))
        if {it.compress_type for it in archive.infolist()} - {
            zipfile.ZIP_STORED,
            zipfile.ZIP_DEFLATED,
        }:
            raise NotImplementedError  # zipfile unpacks the other methods without any bound
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in sheets:
        sheet.reset_dimensions()  # which some programs state wrongly
    return [_Sheet(it.title, partial(it.iter_rows, values_only=True)) for it in sheets]


def _old_sheets(data: bytes) -> list[_Sheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO())

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return None if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    def rows(sheet: Any) -> Iterator[list[Any]]:
        return ([*map(value, row)] for row in sheet.get_rows())

    return [_Sheet(it.name, partial(rows, it)) for it in book.sheets() if not it.visibility]


def _choose(sheets: list[_Sheet]) -> tuple[_Sheet, list[str]]:
    tops = {}
    for sheet in sheets:
        filled = (row for row in sheet.rows() if any(cell not in (None, "") for cell in row))
        if top := [[*map(_text, row)] for row in islice(filled, _LOOKED_AT)]:
            tops[sheet] = top
    if not tops:
        raise InputError("The workbook is empty, or has only formulas that were never worked out.")

    def promise(sheet: _Sheet) -> tuple[bool, ...]:
        is_table = sum(sum(map(bool, row)) > 1 for row in tops[sheet]) > 1
        is_headed = any(map(sure_ends, tops[sheet]))
        is_of_vertices = re.search(r"(?i)node|vert|knoten", sheet.name)
        return is_headed, is_table, bool(_ABOUT_EDGES.search(sheet.name)), not is_of_vertices

    chosen = max(tops, key=promise)
    note = f"Of the workbook's sheets, only {quoted(chosen.name)} was read."
    return chosen, [note] if len(tops) > 1 else []


def _text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else re.sub(r"[\x00-\x1f]+", " ", str(value))


def _cell(value: Any) -> str:
    text = _text(value)
    if re.fullmatch(r"#(?:N/A|[A-Z/0]+[!?])", text):  # the error of a formula
        return ""
    return '"' + text.replace('"', '""') + '"' if re.search(r'[\s,;|"]', text) else text


def _csv(rows: Iterable[Sequence[Any]]) -> bytes:
    text = io.BytesIO()
    for row in rows:
        text.write(",".join(map(_cell, row)).encode() + b"\n")
        check_byte_count(text.tell())
    return text.getvalue()
