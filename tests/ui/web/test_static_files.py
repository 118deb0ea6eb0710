import re

from eag.folders import PACKAGE
from eag.plots.colours import BY_MEANING
from eag.ui.layout.explanations import explanation_styles
from eag.ui.web.static_files import UI, script, style_sheets

SHEETS = [file.relative_to(UI).with_suffix("").as_posix() for file in UI.rglob("*.css")]


def test_scripts_and_style_sheets_get_the_colours_that_they_name():
    exported = r"export const (\w+)"
    declared = re.findall(exported, (UI / "shared/colours.d.ts").read_text())
    assert re.findall(exported, script("shared/colours.js")) == declared
    sheets = style_sheets(*SHEETS) + explanation_styles()
    used = set(re.findall(r"var\((--[\w-]+)", sheets))
    assert "--clique" in used
    assert used <= set(re.findall(r"(--[\w-]+):", sheets))


def test_a_colour_with_a_meaning_is_written_once():
    sources = [path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".js", ".css")]
    for colour in (BY_MEANING["clique"], BY_MEANING["missing"]):
        written = re.compile(r",\s*".join(map(str, colour)))
        found = [path.name for path in sources if written.search(path.read_text(encoding="utf-8"))]
        assert found == ["colours.py"]


def test_every_size_of_type_is_on_the_one_scale():
    sizes = set(re.findall(r"font(?:-size)?: (var\(--text-\w+\)|[\d.]+rem)", style_sheets(*SHEETS)))
    assert sizes == {f"var(--text-{name})" for name in ("tiny", "small", "body", "large", "title")}
