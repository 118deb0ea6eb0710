"""From what the cells say to vertices: missing values, spellings of a number, lists in a cell."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.building import graph_from_names, graph_from_pairs, with_notes
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables.cells import MISSING, label_of
from eag.sources.formats.tables.listing import Listing
from eag.sources.formats.tables.table import Table

_PLAIN_NUMBERS = re.compile(r"(?:(?:[1-9][0-9]*+|0)\n)*+")
_NEVER_NAMES = frozenset({"#N/A", "\\N", "<NA>"})
_CODE_FOR_MISSING = re.compile(r"-(?:1|9+)(?:\.0)?")  # as the one negative id, and never a source
_DECIMAL = re.compile(r"[-+]?[0-9]{1,30}(?:[.,]([0-9]{0,30}))?(?:([eE]\+?)([0-9]{1,2}))?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([,. '’\u202f])[0-9]{3}(?:\1[0-9]{3}){0,8}")
_EXACT_DIGITS = 16  # of a double
_BRACKETS = ("()", "[]", "{}")
_ONE_VERTEX = re.compile(r"\d+,(?:0+|\d{3})|\([^,]+,[^,]+\)")  # 2,0 or 1,000 or (0, 1)


def tidy(listing: Listing, table: Table, *, is_sure: bool) -> None:
    """`is_sure` says that the table is known to be a graph, whatever its labels look like."""
    if not table.opening or _PLAIN_NUMBERS.fullmatch("\n".join([*listing.labels, ""])):
        return
    if not table.is_literal:
        listing.relabel([cell.strip().replace("\n", " ") for cell in listing.labels])
        _split_lists(listing)
        _drop_missing(listing)
        _merge_numbers(listing)
        _note_twins(listing)
        if not is_sure:
            _refuse_broken_names(listing.labels[:1_000], [row.at(1) for row in table.top_rows])
    listing.labels = [*map(label_of, listing.labels)]
    if len(set(listing.labels)) < len(listing.labels):  # else an empty label may stay one
        listing.relabel(listing.labels)


def graph_of(listing: Listing, nodes: Sequence[Any], is_sorted_by_number: bool = True) -> Graph:
    if is_sorted_by_number:
        return with_notes(graph_from_names(listing.labels, listing.pairs, nodes), *listing.notes)
    return with_notes(graph_from_pairs(len(nodes), listing.pairs, nodes), *listing.notes)


def _refuse_broken_names(labels: list[str], seconds: list[str]) -> None:
    """Labels with half a bracket, or a colon in every second cell, are pieces of longer names."""
    broken = [label for label in labels if len(re.findall(r"[][(){}]", label)) % 2]
    has_colons = len(seconds) > 1 and all(re.search(r":( |$)", cell) for cell in seconds)
    if has_colons or 3 * len(broken) > len(labels):
        raise InputError(
            f"It would have vertices such as {quoted((broken or seconds)[0])}: put quotation marks "
            "round names with spaces or commas, or choose the format (--format)."
        )


def _drop_missing(listing: Listing) -> None:
    labels, negative = listing.labels, [label for label in listing.labels if label[0] == "-"]
    suspects = [label for label in labels if label.casefold() in MISSING]
    if len(negative) == 1 and _CODE_FOR_MISSING.fullmatch(negative[0]):
        suspects += negative * (labels.index(negative[0]) not in listing.ends[:, 0])
    others = [label for label in labels if label not in suspects] if suspects else []
    is_among_numbers = others and all(map(_DECIMAL.fullmatch, others))
    if missing := [label for label in suspects if is_among_numbers or label in _NEVER_NAMES]:
        listing.relabel(["" if label in missing else label for label in labels])
    for label in suspects[:3]:
        kept = "kept as a name: if it means “missing”, empty those cells"
        reading = "read as a missing value" if label in missing else kept
        listing.notes.append(f"{quoted(label)} was {reading}.")


def _value(label: str) -> Decimal | None:
    if not (found := _DECIMAL.fullmatch(label)):
        return None
    decimals, exponent = len(found[1] or ""), int(found[3] or 0)
    is_displayed = found[2] == "E+" and decimals > 1  # as a spreadsheet shows it
    if exponent > decimals and (is_displayed or (exponent >= _EXACT_DIGITS and decimals)):
        raise InputError(
            f"The id {quoted(label)} has lost its last digits, so different vertices may look "
            "alike: save the ids as text, or in full."
        )
    return Decimal(label.replace(",", "."))


def _merge_numbers(listing: Listing) -> None:
    """2.0 is 2 where every id is a whole number. Elsewhere, if no column has both spellings."""
    labels, known = listing.labels, set(listing.labels)
    spellings: defaultdict[Any, list[int]] = defaultdict(list)  # by value
    for place, label in enumerate(labels):
        digits = re.sub(r"\D", "", label) if _GROUPED.fullmatch(label) else None
        spellings[Decimal(digits) if digits in known else _value(label)].append(place)
    has_words = bool(spellings.pop(None, None))
    are_ids = not has_words and all(value == int(value) for value in spellings)
    columns, examples = [*map(listing.in_use, listing.ends.T)], []
    new: dict[str, str] = {}
    for value, places in spellings.items():
        spelt = [labels[place] for place in places]
        if are_ids and not any(re.match(r"0[0-9]", label) for label in spelt):
            new |= dict.fromkeys(spelt, str(int(value)))
        elif len(places) > 1 and all(column[places].sum() < 2 for column in columns):
            new |= dict.fromkeys(spelt, min(spelt, key=len))
        if len(spelt) > 1 and spelt[0] in new:
            examples.append(f"{quoted(spelt[0])} and {quoted(spelt[1])}")
    listing.relabel([new.get(label, label) for label in labels])
    if examples:
        listing.notes.append(f"Spellings of one number, such as {examples[0]}, are one vertex.")


def _note_twins(listing: Listing) -> None:
    seen: dict[object, str] = {}
    for label in listing.labels:
        word = unicodedata.normalize("NFKC", label).casefold().rstrip(".") if label[1:] else label
        key = word if (value := _value(label)) is None else value
        if (twin := seen.setdefault(key, label)) != label:
            both = f"{quoted(twin)} and {quoted(label)}"
            listing.notes.append(f"{both} were kept as different vertices.")
            return


def _parts(cell: str, mark: str) -> list[str]:
    inside = cell[1:-1] if cell[:1] + cell[-1:] in _BRACKETS else cell
    return [part for each in inside.split(mark) if (part := each.strip().strip("'\""))]


def _split_lists(listing: Listing) -> None:
    """Targets such as "Ben; Cem", whose parts are vertices while no source looks like that."""
    labels = listing.labels
    sources = "\n".join(listing.labels_where(listing.in_use(listing.ends[:, 0])))
    for mark in (mark for mark in ";|, " if mark not in sources):
        lists = [label for label in labels if mark in label]
        if len(lists) < 1 + (mark == " ") or all(map(_ONE_VERTEX.fullmatch, lists)):
            continue
        parts = [part for label in lists for part in _parts(label, mark)]
        single = {label.strip("[]{}()'\"") for label in labels if mark not in label}
        are_known = 2 * sum(part in single for part in parts) > len(parts)
        if are_known or "".join(parts).isdigit():
            _spread(listing, [_parts(label, mark) for label in labels])
            listing.notes.append("Cells with several vertices were read as an edge to each.")
            return


def _spread(listing: Listing, parts: list[list[str]]) -> None:
    """A row for each part of a row's target. The parts join the labels."""
    parts = [each or [""] for each in [*parts, []]]  # the last stands for a blank
    counts = np.array([*map(len, parts)])
    rows = np.repeat(np.arange(len(listing.ends)), counts[listing.ends[:, 1]])
    listing.keep_rows(rows)
    firsts = len(listing.labels) + np.cumsum(counts) - counts
    listing.ends[:, 1] = firsts[listing.ends[:, 1]] + np.arange(len(rows)) - rows.searchsorted(rows)
    listing.relabel([*listing.labels, *(part for each in parts for part in each)])
    listing.drop_unused()
