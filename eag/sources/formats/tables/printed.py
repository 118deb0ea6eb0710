"""Text that was printed rather than saved, rewritten as plain lines of cells."""

import re

_TUPLE = rb"[(\[][^()\[\]\"\n]*+[)\]]"
_GROUP = re.compile(rb"[(\[]((?:[^()\[\]]++|[(\[][^()\[\]]*+[)\]])*+)[)\]]")
_VERTEX = rb"(?:%b|[^\n:#%%,;\"{>]+?)" % _TUPLE
_WITH_COLONS = re.compile(rb"(?:(?>%b *:)(?:[ \t][^:\n]*+)?(?:\n\s*+|\Z)){2,}+" % _VERTEX)
_WITH_ARROWS = re.compile(rb"(?:(?>%b *-+>)[^>\n]*+(?:\n\s*+|\Z)){2,}+" % _VERTEX)
_SEVERAL_AFTER_ARROW = re.compile(rb"->.*[^\s,;], *[^\s,]")


def without_brackets(text: bytes) -> bytes:
    """A line for each group, as of [(1, 2), (2, 3)] or [[0 1] [1 0]]."""
    if not re.match(rb"\s*[(\[]", text):
        return text
    whole = text.strip()
    for groups, is_enclosed in ((whole[1:-1], True), (whole, False)):
        outline = _GROUP.sub(b"\0", groups)
        # Several groups to a line, in lines that do not run on, are vertices such as (0, 1).
        are_vertices = not is_enclosed and re.search(rb"\0[^\n\0]*\0[^\n,]*\n", outline)
        if re.fullmatch(rb"\s*\0[\0,\s]*", outline) and not are_vertices:
            lines = (found[1].replace(b"\n", b" ").strip() for found in _GROUP.finditer(groups))
            return re.sub(rb"'([^'\"\n]*)'", rb'"\1"', b"\n".join(lines))
    return text


def with_quoted_tuples(text: bytes) -> bytes:
    """Where lines begin with a vertex such as (0, 1), each of them is one cell."""
    if not re.search(rb"(?m)^%b[\s,;|]" % _TUPLE, text[:10_000]):
        return text
    return re.sub(rb"(?<![^\s,;|])%b(?![^\s,;|])" % _TUPLE, rb'"\g<0>"', text)


def neighbour_lines(text: bytes) -> tuple[bytes, str | None] | None:
    """Lines such as "a: b, c" or "a -> b, c" as cells, with the separator that they then have."""
    if _WITH_COLONS.fullmatch(text.lstrip()):
        mark = b":"
    elif _SEVERAL_AFTER_ARROW.search(text, 0, 65_536) and _WITH_ARROWS.fullmatch(text.lstrip()):
        mark = b"-+>"
    else:
        return None
    outline = re.sub(rb"\([^()\n]*\)", b"_", text)
    has_commas = b"," in outline or re.search(rb"(?m)^\w+ \w+ ?:", outline)
    neighbour = re.compile(rb"(?:\([^()]*\)|%b)+" % (b"[^,]" if has_commas else rb"\S"))
    lines = []
    for line in text.split(b"\n"):
        vertex, *rest = re.split(mark, line, maxsplit=1)
        cells = [vertex, *neighbour.findall(b"".join(rest).strip().strip(b"[]{}"))]
        cells = [re.sub(rb"^(['\"])(.*)\1$", rb"\2", cell.strip()) for cell in cells]
        lines.append(b"\t".join(b'"%b"' % cell.replace(b'"', b'""') for cell in cells))
    return b"\n".join(lines), "\t" if has_commas else None
