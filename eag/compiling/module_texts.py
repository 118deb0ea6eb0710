"""What a source file says, apart from its comments, docstrings and layout."""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from types import CodeType

from eag.folders import PACKAGE


def kernel_sources(package: Path = PACKAGE) -> list[Path]:
    """Return every file that a kernel can depend on: the algorithms, and the layers below them."""
    sources = [package / "errors.py", package / "folders.py"]
    for folder in (package / name for name in ("algorithms", "graph", "compiling")):
        if not (found := sorted(folder.rglob("*.py"))):
            raise FileNotFoundError(f"There are no sources in {folder}.")
        sources += found
    return sources


def digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


def meaning(node: object) -> object:
    """Return a syntax tree as nested lists, without its positions and docstrings."""
    if isinstance(node, ast.AST):
        return [type(node).__name__, *(meaning(value) for _, value in ast.iter_fields(node))]
    if isinstance(node, list):
        return [meaning(item) for item in node if not _does_nothing(item)]
    return node


def _does_nothing(node: object) -> bool:
    is_constant = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return is_constant or isinstance(node, ast.Pass)


def nested_code(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from nested_code(constant)


class ModuleText:
    """The text of one module is parsed and compiled, but not run."""

    def __init__(self, text: bytes) -> None:
        self.tree = ast.parse(text)
        self._code = set(nested_code(compile(text, "", "exec", dont_inherit=True)))

    def has(self, code: CodeType) -> bool:
        """Tell whether the code came from this text: a file can change after it was imported."""
        return code in self._code

    def definition(self, code: CodeType) -> ast.AST:
        """Return the function's own statement if it has one at the top level, else the module."""
        for node in self.tree.body:
            if isinstance(node, ast.FunctionDef):
                first_line = node.decorator_list[0].lineno if node.decorator_list else node.lineno
                if (node.name, first_line) == (code.co_qualname, code.co_firstlineno):
                    return node
        return self.tree


@cache
def parsed(text: bytes) -> ModuleText:
    return ModuleText(text)
