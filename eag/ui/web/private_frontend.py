"""What we know of Streamlit's files for the browser, none of which it documents.

If they change, these functions find nothing, and Streamlit serves its files as it always does.
"""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import streamlit as st

FOLDER = Path(st.__file__).parent / "static"
_ENTRY = re.compile(r'<script type="module"[^>]* src="\./(static/js/[\w.-]+)"')
_IMPORT = re.compile(r'(?:from|import)"\./([\w.-]+\.js)"')
_LAZY_IMPORT = re.compile(r"import\(.\./((\w+)\.[\w-]+\.js).\)")
_HASHED = re.compile(r".+\.[\w-]{8}\.(js|css)")


def _text(address: str) -> str:
    try:
        return (FOLDER / address).read_text(encoding="utf-8")
    except (OSError, ValueError):
        return ""


@cache
def scripts_and_sheets() -> dict[str, Path]:
    """Return the files whose names hold a hash of their content, by their relative addresses."""
    files = (file for file in FOLDER.glob("static/*/*") if _HASHED.fullmatch(file.name))
    return {file.relative_to(FOLDER).as_posix(): file for file in files}


@cache
def icon_font() -> Path | None:
    return next(FOLDER.glob("static/media/MaterialSymbols*.woff2"), None)


def files_that_name_icons() -> list[Path]:
    return [*FOLDER.glob("static/js/*.js"), *FOLDER.parent.glob("elements/**/*.py")]


@cache
def first_page() -> str:
    """Return the HTML with which every page starts, or nothing if it is not as we know it."""
    page = _text("index.html")
    has_its_parts = page.count("</head>") == page.count("</body>") == 1
    return page if has_its_parts and _ENTRY.search(page) else ""


@cache
def _files_beside_first_page() -> set[str]:
    return {file.name for file in FOLDER.glob("*")} - {"index.html"}


def starts_the_app(address: str) -> bool:
    """Tell whether Streamlit would start here, as it does at any name that is not a file's.

    Within a folder it cannot start, as the addresses of its scripts are relative.
    """
    return "/" not in address and address not in _files_beside_first_page()


def with_first_module(element: str) -> str:
    """Return the first page with this script element just before Streamlit's own."""
    return _ENTRY.sub(lambda entry: element + entry[0], first_page(), count=1)


@cache
def _lazy_scripts() -> dict[str, str]:
    entry = _ENTRY.search(first_page())
    found = _LAZY_IMPORT.findall(_text(entry[1])) if entry else []
    return {element: f"static/js/{name}" for name, element in found}


@cache
def _imports_of(address: str) -> list[str]:
    return [f"static/js/{name}" for name in _IMPORT.findall(_text(address))]


def scripts_for(elements: Iterable[str]) -> list[str]:
    """Return the scripts that Streamlit loads only once it meets such elements as "Slider"."""
    found = [_lazy_scripts()[element] for element in elements if element in _lazy_scripts()]
    for address in found:  # which grows meanwhile
        found += {
            imported: None
            for imported in _imports_of(address)
            if imported not in found and imported not in first_page()
        }
    return found
