"""Small texts: what each is read as, what is noted, and why it is refused."""

import re

import pytest

from eag.errors import InputError
from eag.sources.formats import read_bytes

PATH = "1-2 2-3"
NAMES = "Ann-Bob Bob-Cy"
GRAPHML = "<graphml>{}<graph>{}</graph></graphml>"


def summary(graph):
    edges = {frozenset(graph.labels[v] for v in edge) for edge in graph.edges()}
    return edges | {
        frozenset([x]) for x, d in zip(graph.labels, graph.degrees, strict=True) if not d
    }


@pytest.mark.parametrize(
    ("text", "edges", "note"),
    [
        ("p edge 3 2\re 1 2\re 2 3\r", PATH, ""),
        ("p\xa0edge 3 2\ne 1 2\nc middle\ne 2 3\n\x1a", PATH, ""),
        (
            "p edge 3 5\ne 1 2\ne 2 3\n",
            PATH,
            "announces 5 edges, but the file has 2: it may be cut",
        ),
        ("p edge 3 3\ne 1 2\ne 2 3\ne 1", PATH, "breaks off"),
        ("p edge 3 2\ne 0 1\ne 1 2\n", "0-1 1-2", "numbered from 0"),
        ("p sp 3 2\na 1 2 7\na 2 3 9\n", PATH, "directions"),
        ("c PACE\np tw 3 2\n1 2\n2 3\n", PATH, ""),
        ("e 1 2\ne 2 3\n", PATH, "no “p” line"),
        ("My graph\np edge 3 2\ne 1 2\ne 2 3\n", PATH, "skipped"),
        ("c d\np q\ne c\n", "c-d p-q e-c", ""),
        ("p edge\nq edge\n", "p-edge q-edge", ""),
        ("p 1 2\nq 1 3\n", "p-1 q-1", "weights"),
        ("1 2\n2 3", PATH, ""),
        ("1 2", "1-2", ""),
        ("1 0", "1-0", ""),
        ("1\t2\n2 3\n", PATH, ""),
        ("1 2 0,5\n2 3 1,5\n", PATH, "weights"),
        ("1 2 # first\n2 3 # and the second\n", PATH, ""),
        ("% asym\n1 2 1 1199\n2 3 1 1200\n", PATH, "directions"),
        ("# Nodes: 9 Edges: 9\n1 2\n2 3\n", PATH, "cut off"),
        ("1 2\n2 3\n#3 4\n", PATH, "commented out"),
        ("1 2\n2 1\n2 3\n3 3\n", PATH, "1 self-loop was dropped. 1 repeated"),
        ("1 2\n2 3\n4\n", PATH + " 4", "one vertex"),
        ("1 2 3\n2 3 1\n3 1 2\n", PATH + " 1-3", "weights"),
        ("0 1 1\n1 2 1\n0 2 1\n", "0-1 1-2 0-2", "weights"),
        ("4\n1 2\n2 3\n", PATH + " 4", "graph's size"),
        ("4 5\n1 2\n1 3\n1 4\n2 3\n3 4\n", PATH + " 1-3 1-4 3-4", "graph's size"),
        ("3 3 2\n2 1\n3 2\n", PATH, "graph's size"),
        ("121;128\n100;107\n114;121\n107;114\n", "100-107 107-114 114-121 121-128", ""),
        ("3 2\n1 2\n1 3\n", PATH + " 1-3", "read as an edge"),
        ("[(1, 2), (2, 3)]", PATH, ""),
        ("[('Ann', 'Bob'),\n ('Bob', 'Cy')]", NAMES, ""),
        ("Ann -> Bob\nBob -> Cy\n", NAMES, "directions"),
        ("Ann: Bob\nBob: Ann, Cy\nCy:\n", NAMES, "neighbours"),
        ('"Ann Lee" Bob\nBob Cy\n', "Ann_Lee-Bob Bob-Cy", ""),
        ("Ann Lee\tBob\nBob\tCy\n", "Ann_Lee-Bob Bob-Cy", ""),
        ("Lee, Ann;Bob\nBob;Cy\n", "Lee,_Ann-Bob Bob-Cy", ""),
        ("Ann,Bob\nbob,Cy\n", "Ann-Bob bob-Cy", "different vertices"),
        ("Ann,Bob\nBob.,Cy\n", "Ann-Bob Bob.-Cy", "different vertices"),
        ("Ann,Bob\nＢｏｂ,Cy\n", "Ann-Bob Ｂｏｂ-Cy", "different vertices"),
        ("1 -- 2\n2 -- 3\n", PATH, ""),
        ("sep=;\nAnn;Bob\nBob;Cy\n", NAMES, ""),
        (",,\n,Ann,Bob\n,Bob,Cy\n", NAMES, ""),
        ("0,Ann,Bob\n1,Bob,Cy\n2,Cy,Ann\n", NAMES + " Ann-Cy", "row numbers"),
        (",0,1\n0,Ann,Bob\n1,Bob,Cy\n", NAMES, "header"),
        (",0,1\n0,1,2\n1,2,3\n", PATH, "header"),
        ("0,1\nAnn,Bob\nBob,Cy\n", NAMES, "header"),
        ('"","V1","V2"\n"1","Ann","Bob"\n"2","Bob","Cy"\n', NAMES, "header"),
        ('"from" "to"\n"1" "Ann" "Bob"\n"2" "Bob" "Cy"\n', NAMES, ""),
        ("Character 1,Character 2\nAnn,Bob\nBob,Cy\n", NAMES, "header"),
        ("pupil,partner,hours\nAnn,Bob,3\nBob,Cy,4\n", NAMES, "header"),
        ("left right\n1 2\n2 3\n", PATH, "header"),
        ("u v\n1 2\n2 3\n", PATH, "header"),
        ("u v\nv w\n", "u-v v-w", ""),
        ("v1 v2\nv3 v4\n", "v1-v2 v3-v4", "if it is a header"),
        ("Class survey 2024\nfrom to\nAnn Bob\nBob Cy\n", NAMES, "title"),
        ("Who knows whom\nAnn,Bob\nBob,Cy\n", NAMES, "title"),
        ("Target,Type,Source\nAnn,Directed,Bob\nBob,Directed,Cy\n", NAMES, "directions"),
        ('from,to,note\nAnn,Bob,"two\nlines"\nfrom,to,note\nBob,Cy,\n', NAMES, "“note”"),
        ("source,target\n#a,#b\nNA,null\n", "#a-#b NA-null", "“NA” was kept as a name"),
        ("#a #b\n#b #c\n", "#a-#b #b-#c", ""),
        ("```csv\nAnn,Bob\n\x1b[32mBob\x1b[0m,Cy\n```\n", NAMES, ""),
        ("from,to,weight\nAnn,Bob,1\nBob,Cy,2\nTotal,,3\n", NAMES, "1 line was skipped"),
        ('from,to\n"Ann\nLee",Bob\n', "Ann_Lee-Bob", ""),
        ("Zoë,Ann\nZoe\u0308,Bob\n", "Zoë-Ann Zoë-Bob", "if it is a header"),
        ("source,target\np edge 1 2,a\n", "p_edge_1_2-a", ""),
        ("0 1\n1 0\n", "1-2", "matrix"),
        ("010\n101\n010\n", PATH, "matrix"),
        ("[[0 1 0]\n [1 0 1]\n [0 1 0]]", PATH, "matrix"),
        ("0,1,0,\n1,0,1,\n0,1,0,\n", PATH, "matrix"),
        ("0 1 0\n0 0 1\n0 0 0\n", PATH, "one direction only"),
        ("0 2.5 0\n2.5 0 7\n0 7 0\n", PATH, "weights"),
        ("Ann,Bob,Cy\n0,1,0\n1,0,1\n0,1,0\n", NAMES, ""),
        ("Ann Bob Cy\nAnn 0 1 0\nBob 1 0 1\nCy 0 1 0\n", NAMES, ""),
        ("Ann,0,1,0\nBob,1,0,1\nCy,0,1,0\n", NAMES, ""),
        ("Friends,,,\nName,Ann,Bob,Cy\nAnn,,x,\nBob,x,,x\nCy,,x,\n", NAMES, "skipped"),
        (
            "\tOur class\n\t\tAnn\tBob\tCy\n\tAnn\t0\t1\t0\n\tBob\t1\t0\t1\n\tCy\t0\t1\t0\n",
            NAMES,
            "title",
        ),
        ("2,1\nAnn,1\nBob,1\nAnn,Bob\n", "Ann-Bob", "read as degrees"),
        ("3 2\n2\n1 3\n2\n", PATH, ""),
        ("3 3\n2 3\n1 3\n1 2\n", PATH + " 1-3", ""),
        ("4 2\n2\n1 3\n2", PATH + " 4", ""),
        ("3 2 011 2\n5 6 2 9\n% c\n5 6 1 9 3 8\n5 6 2 8\n", PATH, "Vertex weights"),
        ('*Network x\n*vertices 3\n1 "Ann" 0.1\n2 Bob\n3 "Cy"\n*Edgeslist\n2 1 3\n', NAMES, ""),
        ("*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n", PATH, "zero"),
        ("*Vertices 3 1\n*Matrix\n1 1\n", "1-2 1-3", "zero"),
        ("*Vertices 3\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n", PATH, "ignored"),
        ("*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n", "a_(1)-a_(2)", "Several"),
        (
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n2 1 1\n3 2 -.5\n3 1 0e0\n",
            PATH,
            "zero",
        ),
        ("%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n", PATH, "zero"),
        (
            'Creator "yFiles"\nVersion 2.2\ngraph\n[\n'
            'node [ id 0 LabelGraphics [ text "A&amp;B" ] ]\n'
            'node [ id 1 label "]" graphics [ x 1 ] ]\nedge [ source 0 target 1 ] ]',
            "A&B-]",
            "",
        ),
        (
            GRAPHML.format(
                '<key id="d6" for="node" yfiles.type="nodegraphics"/>',
                '<node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel>Ann<y:LabelModel/>\n'
                '</y:NodeLabel></y:ShapeNode></data></node><edge source="n0" target="n1"/>',
            ),
            "Ann-n1",
            "not declared",
        ),
        ("Bg\nBw\n", "0-1 1-2", "only the first"),
        ("&BP?\n", "0-1 1-2", "one direction"),
    ],
)
def test_text_is_read(text, edges, note):
    graph = read_bytes(text.encode(), "pasted")
    assert summary(graph) == {frozenset(e.replace("_", " ").split("-")) for e in edges.split()}
    assert note in " ".join(graph.notes) if note else graph.notes == ()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (" \n\n", "empty"),
        ("# nothing\n", "only comments"),
        ("Ann\nBob\n", "No edges"),
        ("this is not a graph", "Line 1"),
        ("Dear Ann,\nthank you for the graph.\nBest wishes\n", "Line"),
        ("a b\nMary Ann Bob\n", "Line 2: “Mary Ann Bob” has 3 parts"),
        ("1 2\n2 3 4 5\n", "Line 2"),
        ("a,b\nb,c\nc d\n", "Line 3: “c d” has no comma"),
        ("a b\nb c\nc,d\n", "Line 3: “c,d” has no space"),
        ("from,to\nLee, Ann,Bob\n", "Line 2"),
        ('a,b\n"b,c\nc,d\n', "Line 2: a quotation mark"),
        ("p edge 3 1\ne 1 x\n", "Line 2: “x” is not a vertex number"),
        ("p edge 3 2\ne 1 2\ne 0 3\n", "Line 3: there is no vertex 0"),
        ("p edge 3 2\ne 1\ne 1 2\n", "Line 2: expected an edge"),
        ("p edge 3 1\ne 1 2\np edge 3 1\n", "Line 3"),
        ("p edge many 2\n", "Line 1"),
        ("p edge 0 0\n", "no vertices"),
        ("p cnf 3 1\n1 -2 0\n", "satisfiability"),
        ("0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n", "5 columns but 3 rows"),
        ("0 1 0 0 1\n1 0 1 0 0\n0 1 0 1\n0 0 1 0 1\n1 0 0 1 0\n", "Line 3: the row has 4 values"),
        (",a,b,c\na,0,1,0\nb,1,0,?\nc,0,1,0\n", "Line 3: “?”"),
        (",a,b,c,d\na,n/a,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\ne,0,0,1,0", "Line 2: “n/a”"),
        (",a,b,c\nunit,m,m,m\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "Line 2: “m” in the matrix"),
        (",a,b,c,note\na,0,1,0,ok\nb,1,0,1,ok\nc,0,1,0,ok\n", "Line 2: “ok” in the matrix"),
        (",a,b,a\nb,1,0,1\na,0,1,0\na,0,1,0\n", "label comes twice"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 3\n", "Line 2: a matrix of 2"),
        ("%%MatrixMarket matrix array real general\n2 2\n0\n1\n", "needs 4 values"),
        ("*Vertices 2\n*Edges\n1 2\n1 3\n", "Line 4: there is no vertex 3"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]", "Line 3: an edge lacks"),
        ("graph [ node [ id 1 ]", "ends early"),
        ('\n<graphml><graph>\n<node id="a"/>', "Line 3: the XML is broken"),
        ('<!DOCTYPE g [<!ENTITY a "aa">]><graphml>&a;</graphml>', "entities"),
        ('<!DOCTYPE g [<!ENTITY a SYSTEM "a.txt">]><graphml>&a;</graphml>', "entities"),
        ('<?xml version="1.0"?><notes/>', "not GraphML"),
        (">>graph6<<F~C\n", "7 vertices need 4"),
        ('{"nodes": []}', "JSON"),
        ("graph G {\n a -- b;\n a -> c\n}", "Line 3: the DOT is broken near “->”"),
        ("404: Not Found", "error message"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0", "image"),
        (bytes(range(256)), "binary data"),
        *[
            (text, "limit")
            for text in [
                "p edge 2000001 0",
                "*Vertices 2000001",
                ":~~~~~~~~",
                "%%MatrixMarket matrix array real general\n99999 99999\n",
                "2000001\n1 2\n",
                b"15\np edge 20001 0\n",
            ]
        ],
    ],
)
def test_text_is_refused(content, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        read_bytes(content if isinstance(content, bytes) else content.encode(), "pasted")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r\r\n"])
def test_encodings_and_line_ends(encoding, line_end):
    data = "from,to\nZoë,Åsa\n".replace("\n", line_end).encode(encoding)
    assert read_bytes(data, "x.csv").labels == ("Zoë", "Åsa")


def test_one_stray_byte_leaves_the_rest_as_utf8():
    graph = read_bytes("Zoë,Åsa\nÅsa,José\n".encode() + b"Bj\xf6rn,Ann\n", "x")
    assert graph.labels[:3] == ("Zoë", "Åsa", "José")
    assert "line 3" in graph.notes[0]


def test_old_mac_text():
    assert read_bytes("from,to\rZoë,Åsa\r".encode("mac-roman"), "x.csv").labels == ("Zoë", "Åsa")


@pytest.mark.parametrize(
    ("file_name", "name"),
    [("C1000.9.clq.b", "C1000.9"), ("a/b\\My.Net.CSV.gz", "My.Net"), ("net", "net"), ("", "graph")],
)
def test_names(file_name, name):
    assert read_bytes(b"1 2", file_name).name == name


def test_vertex_limit_of_an_edge_list(monkeypatch):
    monkeypatch.setattr("eag.sources.formats.building.MOST_SPARSE_VERTICES", 1_000)
    lines = [f"hub,v{leaf}\n".encode() for leaf in range(2_000)]
    assert read_bytes(b"".join(lines[:999]), "x").vertex_count == 1_000
    with pytest.raises(InputError, match="limit of 1,000"):
        read_bytes(b"".join(lines), "x")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("head", "edge", "wrong"),
    [("p edge 2 1", "e 1 2", "e 1 3"), ("a b", "a b", "a b c d\na"), ("from,to", "a,b", "a;b")],
)
def test_line_numbers_hold_deep_in_a_file(head, edge, wrong):
    text = f"{head}\n" + f"{edge}\n" * 199_998 + f"{wrong}\n{edge}\n"
    with pytest.raises(InputError, match="Line 200000:"):
        read_bytes(text.encode(), "x")


def test_quoted_line_breaks_hold_deep_in_a_file():
    graph = read_bytes(b"from,to,note\n" + b'a,b,"one\nc,d,two\nthree"\n' * 40_000, "x")
    assert graph.labels == ("a", "b")


@pytest.mark.slow
@pytest.mark.parametrize("row", ['"{}","{}"', '"{}" "{}"', "{} {} {{'weight': 2}}", "{}, {},1"])
def test_long_lists_are_read_as_short_ones_are(row):
    edges = [(f"a{at % 300}", f"b{at // 300}") for at in range(60_000)]
    graph = read_bytes("\n".join(row.format(*edge) for edge in edges).encode(), "x")
    assert summary(graph) == set(map(frozenset, edges))


def test_cut_off_metis_is_told_by_its_ending():
    with pytest.raises(InputError, match="ends early"):
        read_bytes(b"9 9\n2 3 4 5\n1\n", "x.graph")
