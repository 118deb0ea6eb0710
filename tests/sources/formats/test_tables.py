"""One graph, in tables that invite a wrong reading: each is read rightly, or refused."""

import random
import re

import networkx as nx
import pytest

from eag.errors import InputError
from eag.sources.formats import FileChoices, read_bytes

PAIRS = [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4), (4, 5), (5, 6)]
NAMES = dict(enumerate(["Ana", "Ben", "Cem", "Dia", "Eli", "Fay"], 1))
LISTS = {u: [v for w, v in PAIRS if w == u] for u in range(1, 6)}


def lines(pattern, pairs=PAIRS):
    """u and v are numbers, a and b names, and i counts the lines."""
    return "".join(
        pattern.format(u=u, v=v, a=NAMES[u], b=NAMES[v], i=i) + "\n"
        for i, (u, v) in enumerate(pairs, 1)
    )


def lists(pattern, between, name=NAMES.get):
    return "".join(
        pattern.format(name(u), between.join(map(name, others))) + "\n"
        for u, others in LISTS.items()
    )


def melted(pattern, yes="1", no="0"):
    return "".join(
        pattern.format(a=NAMES[u], b=NAMES[v], u=u, v=v, w=yes if (u, v) in PAIRS else no) + "\n"
        for u in NAMES
        for v in NAMES
        if u < v
    )


def read(text, name="pasted", **choices):
    return read_bytes(
        text.encode(), name, FileChoices.checked(*map(choices.get, ("format", "columns", "header")))
    )


def edges_of(graph):
    numbers = {name: str(number) for number, name in NAMES.items()}
    labels = [numbers.get(label, label) for label in graph.labels]
    return {*labels}, {frozenset((labels[u], labels[v])) for u, v in graph.edges()}


RIGHT = {*"123456"}, {frozenset(map(str, pair)) for pair in PAIRS}
MATRIX = [[int((u, v) in PAIRS or (v, u) in PAIRS) for v in NAMES] for u in NAMES]
KINDS = {
    "missing": [
        "from to\n" + lines('"{a}" "{b}"') + '"Ana" NA\n"Ben" NA\nNA "Cem"\n',
        '"";"from";"to"\n' + lines('"{i}";"{a}";"{b}"') + '"9";"Ana";NA\n"10";NA;"Ben"\n',
        *(
            lines("{u},{v}") + f"1,{word}\n2,{word}\n"
            for word in ["NA", "NaN", "NULL", "-", "?", "-1", "-99", "unknown"]
        ),
        *(
            "source\ttarget\n" + lines("{a}\t{b}") + f"Ana\t{it}\nBen\t{it}\n"
            for it in ["\\N", "#N/A", "<NA>"]
        ),
        lines("{u}.0 {v}.0") + "1.0 nan\n2.0 nan\n",
    ],
    "spellings": [
        lines("{u}.0,{v}"),
        lines("{u};{v},0"),
        lines("{u}.00\t+{v}"),
        lines("{u}e0 {v}.000000e+00 0.5"),
        "source,target\n" + lines("00{u},{v}").replace("001,", "1,"),
    ],
    "size lines": [
        *(
            head + lines("{u} {v}")
            for head in ["6 8\n", "6\n8\n", "6\n", "8\n", "8 6\n", "6 6 8\n"]
        ),
        *(head + lines("{u} {v}") for head in ["1\n6 8\n", "6 8 0\n", "6 12\n", "6\n\n8\n\n"]),
        "6 8\n" + lines("{u} {v} 1{i}"),
        "6 6 8\n" + lines("{u} {v} 1{i}"),
        "6,8\n" + lines("{a},{b}"),
        "6 8\n" + lines("{u} {v}") + lines("{v} {u}"),
    ],
    "lists": [
        *(lists("{}" + gap + "{}", gap) for gap in ",;\t "),
        *(lists("{}" + gap + "{}", gap, str) for gap in ", "),
        *(lists(pattern, between) for pattern, between in [("{}: {}", ", "), ("{} -> {}", ", ")]),
        *(lists(pattern, between) for pattern, between in [("{}\t{}", ","), ("{},{}", ";")]),
        lists("{}: [{}]", ", ", str),
        "source,target\n" + lists('{},"{}"', ", "),
        "source,target\n" + lists("{},{}", "|"),
        "source,target\n" + lists("{},{}", " "),
        "source,target\n" + lists("{},\"['{}']\"", "', '"),
        "source,target\n" + lists('{},"[{}]"', ", ", str),
        "source,targets\n" + lists("{},{}", ","),
        "name,friend 1,friend 2,friend 3\n" + lists("{},{}", ","),
        "Ana,Ben,Cem,Dia\nBen,Cem,Dia,\nCem,Dia,,\nDia,Eli,,\nEli,Fay,,\n",
        lists("{} pp {}", " "),
        lists("{}\tinteracts with\t{}", "\t"),
        "6\n" + lists("{} {}", " ", str) + "6\n",
    ],
    "an id or a date first": [
        lines("{i},{a},{b}"),
        lines("{i},{u},{v}"),
        lines("{u} knows {v}"),
        lines("e{i},{a},{b}"),
        lines("e{i} {u} {v}"),
        lines("10{i},{u},{v}"),
        lines("170000000{i} {u} {v}"),
        lines("2024-03-0{i},{u},{v}"),
        lines("2024-03-0{i} 12:00:00 {a} {b}"),
        lines("0{i}/03/2024;{a};{b};3"),
        lines("2019,{a},{b}"),
        lines("0.{i}5 {u} {v}"),
        "match_id,winner,loser\n" + lines("{i},{u},{v}"),
        "id,left,right\n" + lines("{i},{u},{v}"),
        "Timestamp,Your name,Your friend\n" + lines("3/{i}/2024 9:15:02,{a},{b}"),
        "season,city,first,second\n" + lines("2024,Town {i},{a},{b}"),
        "subject,predicate,object\n" + lines("{a},knows,{b}"),
        lines("{a} knows {b}"),
        "| from | to |\n|---|---|\n" + lines("| {a} | {b} |"),
    ],
    "the plain reading": [
        "player,team_mate\n" + lines("{u},{v}"),
        "user_id,mentor_id\n" + lines("{u},{v}"),
        "x,y,p,q\n" + lines("{a},{b},{b},{a}"),
        "Person 1,Person 2,From,To\n" + lines("{u},{v},200{u},200{v}"),
        "Person 1,Person 2,From,To\n" + lines("{a},{b},2001-01-0{u},2001-01-0{v}"),
        "From,To,Person 1,Person 2\n" + lines("200{u},200{v},{a},{b}"),
        "Husband,Wife,From,To\n" + lines("{a},{b},200{u},200{v}"),
        "Person 1,Person 2,From,To\n" + lines("{a},{b},200{u},200{v}") + "Total,,16019,16031\n",
        "age_a,age_b,source,target\n" + lines("2{u},2{v},{a},{b}"),
        "source_name,source_id,target_id,target_name\n" + lines("{a},7{u},7{v},{b}"),
        lines("{u} {v} 0"),
    ],
    "degrees first": [
        "6 8\n1 3\n2 3\n3 3\n4 4\n5 2\n6 1\n" + lines("{u} {v}"),
        "1 3\n2 3\n3 3\n4 4\n5 2\n6 1\n" + lines("{u} {v}"),
        "6 16\n1 3\n2 3\n3 3\n4 4\n5 2\n6 1\n" + lines("{u} {v}") + lines("{v} {u}"),
        "6 8\n3\n3\n3\n4\n2\n1\n" + lines("{u} {v}"),
        "6\n3\n3\n3\n4\n2\n1\n" + lines("{u} {v}"),
        "Ana,3\nBen,3\nCem,3\nDia,4\nEli,2\nFay,1\n" + lines("{a},{b}"),
    ],
    "Pajek": [
        "*Vector v\n*Vertices 6\n"
        + "0.5\n" * 6
        + "*Network n\n*Vertices 6\n*Edges\n"
        + lines("{u} {v}"),
        '*Vertices 6\n*Arcs :1 "likes"\n'
        + lines("{u} {v}", PAIRS[:3])
        + '*Arcs :2 "helps"\n'
        + lines("2: {u} {v} 1", PAIRS[3:]),
        "*Vertices 6\n*Edges\n" + melted("{u} {v} {w}", "0.5", "0.0"),
    ],
    "zero weights": [
        melted("{a} {b} {w}"),
        melted("{u},{v},{w}", "2.5", "0.0"),
        lines("{u} {v} 0.5") + "1 5 0\n",
        "Source;Target;Weight\n" + lines("{a};{b};1,5") + "Ana;Eli;0,0\n",
        '"","Var1","Var2","Freq"\n' + melted('"{u}{v}","{a}","{b}",{w}'),
        "first,second,hours\n" + melted("{a},{b},{w}", "3"),
        "from,to,connected\n" + melted("{a},{b},{w}", "TRUE", "FALSE"),
        melted("{a} {b} {{'weight': {w}}}", "2", "0.0"),
        "%%MatrixMarket matrix coordinate real general\n6 6 15\n"
        + melted("{u} {v} {w}", "0.1D+01", "0.0D+00"),
        "graph [\n" + melted("edge [ source {u} target {v} weight {w} ]") + "]",
        "<graphml><graph>"
        + melted('<edge source="{u}" target="{v}"><data key="weight">{w}</data></edge>')
        + "</graph></graphml>",
    ],
    "zeros that are no weights": [
        "source,target,time\n" + lines("{a},{b},0"),
        "".join(f"{u} {v} {time}\n" for time, (u, v) in enumerate(PAIRS)),
        "source,target,distance\n" + lines("{a},{b},0"),
    ],
    "a row of totals": ["date,from,to\n" + lines("2024-03-0{i},{u},{v}") + "Total,19,31\n"],
    "headers": [
        "ticket,opened_by,assigned_to\n" + lines("T{i},{a},{b}"),
        "| A | B |\n|---|---|\n" + lines("| {a} | {b} |"),
        "name1,dept1,name2,dept2\n" + lines("{a},D{u},{b},D{v}"),
    ],
    "totals": [
        f",{','.join(NAMES.values())},{word}\n"
        + "".join(
            f"{name},{','.join(map(str, row))},{sum(row)}\n"
            for name, row in zip(NAMES.values(), MATRIX, strict=True)
        )
        + f"{word},3,3,3,4,2,1,16\n"
        for word in ["Total", "All"]
    ],
}


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(text, id=f"{kind} {at}")
        for kind, texts in KINDS.items()
        for at, text in enumerate(texts)
    ],
)
def test_it_is_read_rightly(text):
    assert edges_of(read(text)) == RIGHT


@pytest.mark.parametrize(
    ("text", "cause", "way_on"),
    [
        (lines("2019 {u} {v}"), "column 2, or in column 2 and column 3", {"columns": (2, 3)}),
        (
            "x,y,from,to\n" + lines("{a},{b},Town {i},Town 1{i}").replace("Town 11", "Town 2"),
            "“x” and “y”, or in “from” and “to”",
            {"columns": "X,y"},
        ),
        (
            "From,To,Person 1,Person 2\n" + lines("{i},1{i},{a},{b}"),
            "“Person 1” and “Person 2”, or in “From” and “To”",
            {"columns": (3, 4)},
        ),
        ("1 2 3 4\n2 3 4\n4 3\n4 5\n5 6\n", "Line 1", {"format": "adjacency-list"}),
    ],
)
def test_where_two_readings_fit_it_is_refused_and_a_choice_settles_it(text, cause, way_on):
    with pytest.raises(InputError, match=f"{cause}.*--{next(iter(way_on))}"):
        read(text)
    assert edges_of(read(text, **way_on)) == RIGHT


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 Ana\n2 Ben\n3 Cem\n#\n1 2\n2 3\n", "TGF"),
        ("# 1\n2\n3\n# 2\n3\n", "LGL"),
        ("# by hand\nLEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n1\n1 2 0 |{}|\n", "LEDA"),
        ("graph TD\n" + lines("{a} --> {b}"), "Mermaid"),
        ("NAME: a\nTYPE: TSP\nNODE_COORD_SECTION\n1 5 5\n2 6 5\n", "TSPLIB"),
        ("nodes:\n  - Ana\n  - Ben\nedges:\n  - [Ana, Ben]\n", "YAML"),
        ("t # 0\nv 1 1\nv 2 1\ne 1 2 1\n", "gSpan"),
        ("\n".join(nx.generate_multiline_adjlist(nx.Graph(PAIRS))), "multi-line"),
        ("1 1 1 2 2 3\n2 3 4 3 4 4\n", "two long lines"),
        ("{1: [2, 3], 2: [3]}", "Python dictionary"),
        (lines("edge({u},{v})."), "vertices such as “edge(1”"),
        (
            "id,name\n" + "".join(f"{at},{name}\n" for at, name in NAMES.items()),
            "no vertex is in two",
        ),
        ("".join(f"0.{at} 0.{at}5\n" for at in range(9)), "no vertex is in two"),
        ("".join(f"v{at},x\n" for at in range(20)) + "source,target\nv1,v2\n", "in the midst"),
        ("source,target\n1.23457E+11,123456789012\n", "lost its last digits"),
        (",w,x,y,z\na,1,1,0,0\nb,0,1,1,0\nc,1,0,0,1\nd,1,1,0,1\n", "two-mode"),
        (
            "game,player1,player2,player3\ng1,Ana,Ben,Cem\ng2,Ana,Dia,Eli\n",
            "3 columns are named like",
        ),
        ("Mary Ann Ben\nBen Cem\nCem Mary Ann\n", "“Mary Ann” may be one name"),
        ("Ana Roe Ben Poe\nAna Roe Cem Doe\nBen Poe Cem Doe\n", "put commas between names"),
        ("Roe, Ana,Poe, Ben\nRoe, Ana,Doe, Cem\nPoe, Ben,Doe, Cem\n", "more than two columns"),
        ("Roe, Ana: Poe, Ben; Doe, Cem\nPoe, Ben: Doe, Cem\n", "vertices such as"),
        ("#a\n# GMT b\n#\nAna Roe Ben Poe Cem Doe\nBen Poe Cem Doe\nCem Doe\n", "may be one name"),
        ("Ana (0, 1)\nBen (0, 1)\nBen (0, 2)\n", "vertices such as"),
    ],
)
def test_what_is_no_edge_list_is_refused(text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        read(text)


@pytest.mark.parametrize(
    ("head", "choices"),
    [
        ("% bip unweighted\n", {}),
        ("userId,movieId\n", {}),
        ("author,paper\n", {}),
        ("", {"format": "two-mode"}),
    ],
)
def test_the_columns_of_a_two_mode_table_number_different_vertices(head, choices):
    graph = read(head + "1,2\n1,3\n2,3\n2,1\n3,1\n3,3\n", **choices)
    assert (graph.vertex_count, graph.edge_count) == (6, 6)
    assert nx.is_bipartite(graph.to_networkx())
    assert "two-mode" in graph.notes[-1]


def test_columns_that_count_apart_are_not_merged_in_silence():
    text = "".join(
        f"{u},{v}\n" for u in range(1, 21) for v in range(1, 11) if (u + v) % 3 and u != v
    )
    assert "two-mode" in read(f"buyer,seller\n{text}").notes[-1]
    assert "two-mode" in read(text).notes[-1]
    assert read(f"from_user,to_page\n{text}").vertex_count == 30


@pytest.mark.parametrize(
    "text",
    [
        *(f"(0, 0){gap}(0, 1)\n(0, 0){gap}(1, 0)\n" for gap in (" ", "\t", ",", ", ", ";")),
        "source,target\n(0, 0),(0, 1)\n(0, 0),(1, 0)\n",
        "((0, 0), (0, 1))\n((0, 0), (1, 0))\n",
        "[((0, 0), (0, 1)), ((0, 0), (1, 0))]",
        "(0, 0): (0, 1), (1, 0)\n(0, 1): (0, 0)\n",
        "(0, 0): [(0, 1), (1, 0)]\n(0, 1): []\n",
        "(0, 0) -> (0, 1), (1, 0)\n(0, 1) -> (0, 0)\n",
        "#a\n# GMT b\n#\n(0, 0) (0, 1) (1, 0)\n(0, 1)\n(1, 0)\n",
    ],
)
def test_a_tuple_is_one_vertex(text):
    hub, *leaves = "(0, 0)", "(0, 1)", "(1, 0)"
    assert edges_of(read(text)) == ({hub, *leaves}, {frozenset((hub, leaf)) for leaf in leaves})


@pytest.mark.parametrize(
    "text",
    [
        ",Ana,Ben,Cem\nBen,1,0,1\nAna,0,1,0\nCem,0,1,0\n",
        "source,Ben,Cem\nAna,1,0\nBen,0,1\n",
        '"","V1","V2","V3"\n"Ana",0,1,0\n"Ben",1,0,1\n"Cem",0,1,0\n',
        ",Ana,Ben,Cem\n0,0,1,0\n1,1,0,1\n2,0,1,0\n",
        ",Ana,Ben,Cem\nAna\nBen,1\nCem,0,1\n",
        ",Ana,Ben,Cem\nAna,0,2,inf\nBen,2,0,5\nCem,inf,5,0\n",
    ],
)
def test_a_matrix_is_read_by_its_labels(text):
    assert edges_of(read(text)) == ({*"123"}, {frozenset("12"), frozenset("23")})


def test_a_quoted_na_is_a_name_and_where_nothing_tells_a_bare_one_is_too():
    quoted = read('"from","to"\n"NA","ZA"\n"ZA",NA\n"BW","a,NA,b"\n')
    assert (quoted.labels, quoted.edge_count) == (("NA", "ZA", "BW", "a,NA,b"), 2)
    bare = read("from,to\nNA,ZA\nZA,BW\n")
    assert bare.edge_count == 2
    assert "“NA” was kept as a name" in bare.notes[0]


def test_spellings_stay_apart_where_one_column_has_both():
    assert read("1.1 1.10\n1.10 1.2\n1.1 1.2\n").vertex_count == 3
    assert read("0 00\n00 01\n0 1\n1 10\n").vertex_count == 5


def test_a_header_stands_out_from_the_names_whatever_later_columns_hold():
    assert edges_of(read("person,knows,met_at\n" + lines("{a},{b},work"))) == RIGHT


def test_the_header_can_be_said():
    assert read("Person,Knows\n" + lines("{a},{b}"), header=True).vertex_count == 6
    assert read("from,to\n" + lines("{a},{b}"), header=False).vertex_count == 8
    assert read("6 8\n" + lines("{u} {v}"), header=False).edge_count == 9
    assert read("3 2\n1 2\n1 3\n", header=True).edge_count == 2


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        ({"columns": "from,whom"}, "no column “whom”: the table has 2 columns"),
        ({"columns": "0,1"}, "counted from 1"),
        ({"columns": "1,from"}, "Both ends"),
        ({"columns": "from"}, "two different names"),
        ({"format": "pdf"}, "The format must be one of"),
        ({"format": "pajek"}, "does not begin as Pajek"),
        ({"format": "matrix"}, "in the matrix is no number"),
        ({"format": "matrix", "columns": "1,2"}, "Only an edge list has columns"),
    ],
)
def test_a_choice_that_does_not_fit_gets_a_sentence(choices, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        read("from,to\n" + lines("{a},{b}"), **choices)


@pytest.mark.slow
@pytest.mark.parametrize(
    "pattern",
    [
        "{u} {v}",
        "{u} {v} {w}",
        "{u},{v},{w},{time}",
        "n{u}\tn{v}\t{w}",
        "{u} {v} {w}.5",
        "n{u},n{v},red",
    ],
)
def test_ordinary_lists_are_not_taken_for_anything_else(pattern):
    """Nor refused, but for a few tiny ones that two readings fit."""
    chance, refused = random.Random(1), 0
    for seed in range(300):
        count = chance.choice([6, 9, 20, 60])
        network = nx.gnm_random_graph(count, chance.randint(count - 2, 2 * count), seed)
        pairs, first = [*network.edges], chance.randint(0, 1)
        if seed % 2:
            chance.shuffle(pairs)
        text = "".join(
            pattern.format(u=u + first, v=v + first, w=chance.randint(1, 9), time=10**9 + at) + "\n"
            for at, (u, v) in enumerate(pairs)
        )
        try:
            graph = read(text)
        except InputError:
            assert count < 10, text
            refused += 1
            continue
        is_sized = "graph's size" in " ".join(graph.notes)
        assert graph.edge_count == len(pairs) or (is_sized and count < 10), text
        refused += is_sized
    assert refused < 10


@pytest.mark.slow
def test_a_long_list_of_numbers_is_read_as_a_short_one_is():
    chance = random.Random(1)
    pairs = [(chance.randrange(3_000), chance.randrange(10**7)) for _ in range(60_000)]
    graph = read("".join(f"{u},{v % 5_000 * 1_999}\n" for u, v in pairs) + "07,1999\n")
    expected = {frozenset((str(u), str(v % 5_000 * 1_999))) for u, v in pairs} | {
        frozenset(("07", "1999"))
    }
    assert edges_of(graph)[1] == {pair for pair in expected if len(pair) == 2}
