"""From what the cells say to vertices: missing values, spellings of a number, lists in a cell."""

import re
from collections import defaultdict
from decimal import Decimal

import numpy as np

from eag.errors import InputError
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables.cells import MISSING, label_of
from eag.sources.formats.tables.listing import Listing
from eag.sources.formats.tables.table import Row

_PLAIN_NUMBERS = re.compile(r"(?:(?:[1-9][0-9]*+|0)\n)*+")
_NEVER_NAMES = frozenset({"#N/A", "\\N", "<NA>"})
_CODE_FOR_MISSING = re.compile(r"-(?:1|9+)(?:\.0)?")  # as the one negative id, and never a source
_DECIMAL = re.compile(r"[-+]?[0-9]{1,30}(?:[.,]([0-9]{0,30}))?(?:([eE]\+?)([0-9]{1,2}))?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([,. '’\u202f])[0-9]{3}(?:\1[0-9]{3}){0,8}")
_EXACT_DIGITS = 16  # of a double
_BRACKETS = ("()", "[]", "{}")
_ONE_VERTEX = re.compile(r"\d+,(?:0+|\d{3})|\([^,]+,[^,]+\)")  # 2,0 or 1,000 or (0, 1)
_LIST_MARKS = (";", "|", ",", " ")


def tidy(listing: Listing) -> None:
    if _PLAIN_NUMBERS.fullmatch("\n".join([*listing.labels, ""])):
        return
    listing.relabel([cell.strip().replace("\n", " ") for cell in listing.labels])
    _split_lists(listing)
    _drop_missing(listing)
    _merge_numbers(listing)
    _note_twins(listing)
    unescape(listing)


def unescape(listing: Listing) -> None:
    labels = [*map(label_of, listing.labels)]
    if len(set(labels)) < len(labels):
        listing.relabel(labels)
    else:  # a label may now be empty, which `relabel` would take for a blank
        listing.labels = labels


def refuse_broken_names(listing: Listing, rows: list[Row], choices: FileChoices) -> None:
    """Labels with half a bracket, or a colon in every second cell, are pieces of longer names."""
    sample = listing.labels[:1_000]
    broken = [
        label
        for label in sample
        if any(label.count(pair[0]) != label.count(pair[1]) for pair in _BRACKETS)
    ]
    has_colons = len(rows) > 1 and all(re.search(r":( |$)", row.at(1)) for row in rows)
    if (has_colons or 3 * len(broken) > len(sample)) and not choices.insist:
        raise InputError(
            f"It would have vertices such as {quoted(broken[0] if broken else rows[0].at(1))}: put "
            "quotation marks round names with spaces or commas, or choose the format (--format)."
        )


def _drop_missing(listing: Listing) -> None:
    suspects = [label for label in listing.labels if label.casefold() in MISSING]
    negative = [place for place, label in enumerate(listing.labels) if label.startswith("-")]
    if len(negative) == 1 and _CODE_FOR_MISSING.fullmatch(code := listing.labels[negative[0]]):
        suspects += [code] * bool(negative[0] not in listing.ends[:, 0])
    if not suspects:
        return
    others = [label for label in listing.labels if label not in suspects]
    among_numbers = bool(others) and all(map(_DECIMAL.fullmatch, others))
    missing = [label for label in suspects if among_numbers or label in _NEVER_NAMES]
    listing.relabel(["" if label in missing else label for label in listing.labels])
    for label in suspects[:3]:
        listing.notes.append(
            f"{quoted(label)} was read as a missing value."
            if label in missing
            else f"{quoted(label)} was kept as a name: if it means “missing”, empty those cells."
        )


def _value(label: str) -> Decimal | None:
    found = _DECIMAL.fullmatch(label)
    if not found:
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
    spellings = defaultdict(list)
    for place, label in enumerate(labels):
        digits = re.sub(r"\D", "", label) if _GROUPED.fullmatch(label) else None
        value = Decimal(digits) if digits in known else _value(label)
        if value is not None:
            spellings[value].append(place)
    are_whole = all(value == int(value) for value in spellings)
    are_ids = are_whole and sum(map(len, spellings.values())) == len(labels)
    columns = [listing.in_use(column) for column in listing.ends.T]
    new, examples = [*labels], []
    for value, places in spellings.items():
        is_padded = any(re.match(r"0[0-9]", labels[place]) for place in places)
        if are_ids and not is_padded:
            label = str(int(value))
        elif len(places) > 1 and all(column[places].sum() < 2 for column in columns):
            label = min((labels[place] for place in places), key=len)
        else:
            continue
        for place in places:
            new[place] = label
        if len(places) > 1:
            examples.append(" and ".join(quoted(labels[place]) for place in places[:2]))
    listing.relabel(new)
    if examples:
        listing.notes.append(f"Spellings of one number, such as {examples[0]}, are one vertex.")


def _note_twins(listing: Listing) -> None:
    seen: dict[object, str] = {}
    for label in listing.labels:
        value = _value(label)
        key = (label.casefold() if len(label) > 1 else label) if value is None else value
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
    sources = "\n".join(
        labels[place] for place in np.flatnonzero(listing.in_use(listing.ends[:, 0]))
    )
    for mark in (mark for mark in _LIST_MARKS if mark not in sources):
        lists = [_parts(label, mark) for label in labels if mark in label]
        parts = [part for each in lists for part in each]
        if len(lists) < (2 if mark == " " else 1) or not parts:
            continue
        single = {label.strip("[]{}()'\"") for label in labels if mark not in label}
        if all(_ONE_VERTEX.fullmatch(label) for label in labels if mark in label):
            continue
        if 2 * sum(part in single for part in parts) > len(parts) or all(map(str.isdigit, parts)):
            _spread(listing, [_parts(label, mark) for label in labels])
            listing.notes.append("Cells with several vertices were read as an edge to each.")
            return


def _spread(listing: Listing, parts: list[list[str]]) -> None:
    """A row for each part of a row's target. The parts join the labels."""
    parts = [each or [""] for each in [*parts, []]]  # the last stands for a blank
    counts = np.array([*map(len, parts)])
    firsts = len(listing.labels) + np.cumsum(counts) - counts
    sources, targets = listing.ends.T
    repeats = counts[targets]
    within = np.arange(repeats.sum()) - np.repeat(np.cumsum(repeats) - repeats, repeats)
    spread = np.repeat(firsts[targets], repeats) + within
    listing.ends = np.stack([np.repeat(sources, repeats), spread], axis=1).astype(np.int32)
    listing.relabel([*listing.labels, *(part for each in parts for part in each)])
    listing.drop_unused()
