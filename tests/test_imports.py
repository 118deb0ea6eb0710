import ast
import subprocess
import sys
from pathlib import Path

import eag

ROOT = Path(__file__).parents[1]
# A module may import its own part and those of later layers.
LAYERS = [
    {"__main__"},
    {"cli"},
    {"ui"},
    {"classes"},
    {"reports"},
    {"plots"},
    {"teaching"},
    {"experiments"},
    {"reference"},
    {"algorithms"},
    {"sources"},
    {"graph"},
    {"compiling"},
    {"errors", "folders", "cores"},
]
DEPTH = {part: depth for depth, layer in enumerate(LAYERS) for part in layer}


def imports():
    """Each module's path, its part of the package, and a dotted name that it imports."""
    for path in sorted(set((ROOT / "eag").rglob("*.py")) - {ROOT / "eag" / "__init__.py"}):
        part = path.relative_to(ROOT / "eag").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for alias in node.names:
                    yield path, part, (prefix + alias.name).split(".")


def test_imports_point_one_way():
    inner = [
        (path, part, name[1])
        for path, part, name in imports()
        if name[0] == "eag" and name[1:] and name[1] != part
    ]
    assert inner
    assert [(path, used) for path, part, used in inner if DEPTH[used] <= DEPTH[part]] == []


def test_only_the_ui_imports_streamlit():
    assert {part for _, part, name in imports() if name[0] == "streamlit"} == {"ui"}


def test_the_command_line_imports_no_slow_package_that_it_can_do_without():
    slow = {"streamlit", "pandas", "networkx", "plotly", "requests"}
    code = f"import sys, eag.cli.solve; print(sorted({slow} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT).strip() == b"[]"


def test_the_public_names_exist_and_no_others():
    assert [getattr(eag, name).__name__ for name in eag.__all__] == eag.__all__
    assert not hasattr(eag, "Task")
