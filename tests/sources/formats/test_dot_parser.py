import sys
from types import SimpleNamespace

import pygraphviz
import pytest

import eag
from eag.sources.formats import dot_parser

TEXTS = {
    "labels": 'graph { b [label="Zoë"]; b -- a -- "ç d"; a -- b; lonely; a -- a }',
    "directed": "strict digraph { node [label=same]; {a b} -> {c d}; subgraph s { d -> a } }",
    "no labels": "graph { 2 -- 1 }",
    "a charset": 'graph { charset="latin1"; "é" [label="Zoë"]; "é" -- b }',
}
BINDINGS = {"gone": None, "emptied": SimpleNamespace(), "changed": SimpleNamespace(agread=len)}


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize("bindings", BINDINGS)
def test_the_public_classes_read_what_the_private_bindings_do(monkeypatch, text, bindings):
    with monkeypatch.context() as patch:
        patch.delattr(dot_parser, "_by_public_classes")
        expected = dot_parser.parse(TEXTS[text].encode())
    monkeypatch.delattr(pygraphviz, "graphviz")
    monkeypatch.setitem(sys.modules, "pygraphviz.graphviz", BINDINGS[bindings])
    assert dot_parser.parse(TEXTS[text].encode()) == expected


def test_without_pygraphviz_a_dot_file_gets_a_sentence(tmp_path, monkeypatch):
    (tmp_path / "pygraphviz.py").write_text("raise ModuleNotFoundError('pygraphviz')")
    (tmp_path / "graph.dot").write_text(TEXTS["no labels"])
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(eag.InputError, match=r"needs the package pygraphviz.*an edge list\.$"):
        eag.load(tmp_path / "graph.dot")
