"""A benchmark goes by its name, and only an old link leads to a look-alike."""

import re

import pytest

from tests.ui.opening import opened

OLD_WORDS = re.compile(r"look.alike|\bconstructed", re.IGNORECASE)


def said_by(visitor):
    kinds = ("title", "header", "subheader", "markdown", "caption", "info", "warning")
    texts = [element.value for kind in kinds for element in visitor.get(kind)]
    texts = [text.replace("\\", "") for text in texts]
    texts += [element.proto.json for element in visitor.get("bidi_component")]
    texts += [option for box in visitor.selectbox for option in box.options]
    return " ".join([*texts, *(table.value.to_csv() for table in visitor.dataframe)])


@pytest.mark.parametrize("link", ["graphs?graph=DSJC500.5", "paper?live=gen200_p0.9_44&runs=2"])
def test_a_newcomer_meets_no_word_about_origins(link):
    said = said_by(opened(link))
    assert "DSJC500.5" in said
    assert not OLD_WORDS.search(said)


@pytest.mark.parametrize("name", ["DSJC500.5", "gen200_p0.9_44", "C125.9"])
def test_an_old_link_to_a_look_alike_opens_it_under_its_label(name):
    visitor = opened(f"graphs?graph={name}&origin=look-alike")
    assert f"{name} (look-alike)" in said_by(visitor)
    assert not visitor.warning


@pytest.mark.parametrize(
    ("query", "differs"),
    [
        ("graph=DSJC500.5&origin=original", False),
        ("graph=C125.9&origin=constructed", False),
        ("graph=MANN_a27&origin=constructed", False),
        ("graph=MANN_a27&origin=built", False),
        ("graph=MANN_a27&origin=original", True),
    ],
)
def test_a_link_gets_a_notice_only_if_its_graph_differs(query, differs):
    assert ("the runs will differ" in said_by(opened(f"graphs?{query}"))) == differs
