import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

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
    {"portable"},
    {"experiments"},
    {"reference", "bitstrings"},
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


@pytest.mark.slow
def test_imports_point_one_way():
    inner = [
        (path, part, name[1])
        for path, part, name in imports()
        if name[0] == "eag" and name[1:] and name[1] != part
    ]
    assert inner
    assert [(path, used) for path, part, used in inner if DEPTH[used] <= DEPTH[part]] == []


def trees(*folders):
    paths = (path for folder in folders for path in sorted((ROOT / folder).rglob("*.py")))
    return {path: ast.parse(path.read_text(encoding="utf-8")) for path in paths}


def file_of(name):
    """Finds the module that a dotted name lies in."""
    for length in range(len(name), 0, -1):
        stem = ROOT.joinpath(*name[:length])
        for path in (stem.with_suffix(".py"), stem / "__init__.py"):
            if path.is_file():
                return path
    return None


@pytest.mark.slow
def test_no_modules_of_the_graph_the_experiments_or_the_pages_import_each_other():
    needs = {}
    for path, part, name in imports():
        if part in ("graph", "experiments", "ui") and name[0] == "eag":
            needs.setdefault(path, set()).add(file_of(name))
    assert ROOT / "eag/graph/limits.py" in needs[ROOT / "eag/graph/graph.py"]
    TopologicalSorter(needs).prepare()  # which raises an error that lists any circle


@pytest.mark.slow
def test_only_the_graphs_own_module_uses_its_private_members():
    graph = eag.Graph.from_edges(2, [(0, 1)])
    private = {name for name in dir(graph) if name.startswith("_") and not name.endswith("__")}
    users = {
        path.relative_to(ROOT).as_posix()
        for path, tree in trees("eag", "pages", "benchmarks").items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and node.attr in private
        if ast.unparse(node.value) != "self"
    }
    assert users == {"eag/graph/graph.py"}


def test_no_two_classes_have_the_same_name():
    names = Counter(
        node.name
        for tree in trees("eag").values()
        for node in tree.body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.slow
def test_only_the_ui_imports_streamlit():
    assert {part for _, part, name in imports() if name[0] == "streamlit"} == {"ui"}


@pytest.mark.slow
def test_the_command_line_imports_no_slow_package_that_it_can_do_without():
    slow = {"streamlit", "pandas", "networkx", "plotly", "requests"}
    code = f"import sys, eag.cli.solve; print(sorted({slow} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT).strip() == b"[]"


def test_the_public_names_exist_and_no_others():
    assert [getattr(eag, name).__name__ for name in eag.__all__] == eag.__all__
    assert not hasattr(eag, "Task")
