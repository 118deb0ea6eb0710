"""Excel workbooks: one sheet becomes CSV, and is then read as any table is."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.building import with_notes
from eag.sources.formats.messages import quoted
from eag.sources.formats.sheet_areas import Area, covered_areas
from eag.sources.formats.source import Source
from eag.sources.formats.tables.cells import UNSAVED
from eag.sources.formats.tables.names import named_ends
from eag.sources.formats.unpacking import WORKBOOK_PART, check_byte_count

_OLD_KIND = b"\xd0\xcf\x11\xe0"
_ABOUT_EDGES = re.compile(r"(?i)edge|link|relation|ties|matrix|adjacen|kanten")
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # others are unpacked without a limit
_LOOKED_AT = 12  # rows of each sheet


class _Sheet(NamedTuple):
    name: str
    rows: Callable[[], Iterable[Sequence[Any]]]
    areas: Callable[[], list[Area]]


def recognises(source: Source) -> bool:
    is_zip = source.data.startswith(b"PK") and WORKBOOK_PART.encode() in source.data
    return is_zip or source.data.startswith(_OLD_KIND)


def read(source: Source, read_text: Callable[[Source], Graph]) -> Graph:
    """Formulas without saved values are a fault only if the graph depends on them."""
    _turn_into_csv(source)
    if not re.search(rb"(?m)(?:^|,)%b(?:,|$)" % re.escape(UNSAVED.encode()), source.data):
        return read_text(source)
    cause = "The sheet's formulas have no saved values"
    try:
        graph = read_text(source)
    except InputError:
        graph = None
    if graph is None or UNSAVED in graph.labels:
        raise InputError(f"{cause}: open it in a spreadsheet program, and save it again.")
    return with_notes(graph, f"{cause}, and were ignored.")


def _turn_into_csv(source: Source) -> None:
    """A line of the text is a row of the sheet, so that a refusal names the right one."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and other things that are not read
            is_old = source.data.startswith(_OLD_KIND)
            sheet, notes = _choose((_old_sheets if is_old else _sheets)(source.data))
            text = _csv(_filled(sheet))
    except InputError:
        raise
    except Exception:  # the libraries raise whatever a damaged part leads to
        raise InputError(
            "The file is a damaged or locked workbook, or another Office document: "
            "save the sheet as CSV."
        ) from None
    source.data, source.ending, source.separator = text, "csv", ","
    source.notes += notes


def _filled(sheet: _Sheet) -> Iterator[list[Any]]:
    """Its rows, with a merged cell's value in each of its places."""
    waiting = sorted(sheet.areas(), key=lambda area: -area.rows.start)
    current: list[Area] = []
    for number, row in enumerate(sheet.rows()):
        cells, current = [*row], [area for area in current if number in area.rows]
        while waiting and waiting[-1].rows.start <= number:
            area = waiting.pop()
            corner = next(iter(cells[area.columns.start :]), None)
            current.append(area._replace(value=area.value or _text(corner)))
        for area in (area for area in current if area.value):
            cells += [None] * (area.columns.stop - len(cells))
            cells[area.columns.start : area.columns.stop] = [area.value] * len(area.columns)
        yield cells


def _sheets(data: bytes) -> list[_Sheet]:
    import openpyxl  # slow to import

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_byte_count(sum(member.file_size for member in archive.infolist()))
        if any(member.compress_type not in _BOUNDED_METHODS for member in archive.infolist()):
            raise NotImplementedError
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in sheets:
        sheet.reset_dimensions()  # which some programs state wrongly
    rows = {sheet.title: partial(sheet.iter_rows, values_only=True) for sheet in sheets}
    return [_Sheet(name, rows[name], partial(covered_areas, data, name)) for name in rows]


def _old_sheets(data: bytes) -> list[_Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, ragged_rows=True, formatting_info=True, logfile=io.StringIO()
    )

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return None if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    def rows(sheet: Any) -> Iterator[list[Any]]:
        return ([*map(value, row)] for row in sheet.get_rows())

    def areas(sheet: Any) -> list[Area]:
        return [Area(range(*edges[:2]), range(*edges[2:])) for edges in sheet.merged_cells]

    shown = (sheet for sheet in book.sheets() if not sheet.visibility)
    return [_Sheet(sheet.name, partial(rows, sheet), partial(areas, sheet)) for sheet in shown]


def _choose(sheets: list[_Sheet]) -> tuple[_Sheet, list[str]]:
    tops = {}
    for sheet in sheets:
        filled = (row for row in sheet.rows() if any(cell not in (None, "") for cell in row))
        if top := [[*map(_text, row)] for row in islice(filled, _LOOKED_AT)]:
            tops[sheet] = top
    if not tops:
        raise InputError("The workbook is empty, or its formulas have no saved values.")

    def promise(sheet: _Sheet) -> tuple[bool, ...]:
        is_table = sum(sum(map(bool, row)) > 1 for row in tops[sheet]) > 1
        is_headed = any(map(named_ends, tops[sheet]))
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
