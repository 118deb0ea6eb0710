from xml.etree import ElementTree

import pytest
from streamlit.testing.v1 import AppTest


def show(text, copy_button):
    from eag.ui.shared.page.text import code_block

    code_block(text, copy_button=copy_button)


@pytest.mark.parametrize("copy_button", [True, False])
def test_a_code_block_shows_exactly_its_text(copy_button):
    text = "  <b>x</b> & **y**\n    </code></pre><script>\n\nlast"
    (element,) = AppTest.from_function(show, args=(text, copy_button)).run(timeout=60).get("html")
    block = ElementTree.fromstring(element.proto.body)
    assert block.find("pre/code").text == text
    assert [button.text for button in block.iter("button")] == ["Copy"] * copy_button
