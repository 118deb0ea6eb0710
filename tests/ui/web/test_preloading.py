import json

import pytest

from eag.ui.web.preloading import NEEDS
from tests.ui.opening import opened

# AppTest cannot open Class, whose path is not the name of its script.
PATHS = [path for path, needs in NEEDS.items() if needs.views and path != "class"]


@pytest.mark.slow
@pytest.mark.parametrize("path", PATHS)
def test_a_page_shows_the_views_that_are_loaded_ahead_for_it(path):
    visitor = opened(f"{path}?graph=seven&runs=2&budget=50")
    shown = {json.loads(element.proto.json)["view"] for element in visitor.get("bidi_component")}
    assert set(NEEDS[path].views) <= shown
