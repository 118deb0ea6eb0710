import re

import pytest

from eag.ui.web.private_plotly import with_only
from eag.ui.web.static_files import PLAIN_PLOTLY, script

WHOLE = script("shared/charts/plotly.min.js")


def test_the_plain_script_has_the_kinds_that_browsers_expect_and_the_licences():
    plain = script(PLAIN_PLOTLY)
    expected = re.search(r"PLAIN_KINDS = \[(.*?)\]", script("shared/charts/plotly.js"))[1]
    assert re.findall(r'moduleType:"trace",name:"(\w+)"', plain) == re.findall(r"\w+", expected)
    assert len(plain) < len(WHOLE) / 3
    assert plain.startswith(WHOLE[:500])
    assert plain.endswith(WHOLE[WHOLE.rindex("Bundled license information") :])


@pytest.mark.parametrize("known", ['.version="', ".register([", 'name:"bar"'])
def test_a_script_of_another_form_is_left_whole(known):
    changed = WHOLE.replace(known, known.upper())
    assert with_only(changed, ["bar"]) is changed
