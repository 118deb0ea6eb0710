import re
from pathlib import Path

import pytest

from eag.ui.web import old_browsers, private_frontend, static_files
from tests.newer_built_ins import NOT_SUPPLIED

ROOT = Path(__file__).parents[3]
# Each of these uses has been read. A script of Streamlit's goes by its name's first word.
GUARDED = {
    "Clipboard.prototype.readText": "DataFrame",
    "ClipboardItem": "DataFrame",
    "Error.captureStackTrace": "axios chunk GraphVizChart mermaid plotly PlotlyChart protobuf "
    "usecaseDiagram",
    "Intl.Locale.prototype.getTextInfo": "styled",
    "Intl.Locale.prototype.getWeekInfo": "DateField",
    "Intl.Segmenter": "chunk plotly PlotlyChart",
    "URLPattern": "UriUtil",
}
NAMESAKES = {
    "Blob.prototype.bytes": "protobuf recordbatch serialization",
    "Iterator": "StreamlitSyntaxHighlighter",
    "Response.prototype.bytes": "protobuf recordbatch serialization",
    "Set.prototype.difference": "architectureDiagram cytoscape numbro plotly PlotlyChart",
    "Set.prototype.intersection": "architectureDiagram cytoscape useSyncComboBoxEnterTargetFocus",
    "Set.prototype.union": "architectureDiagram EChartsChart embed plotly PlotlyChart "
    "useSyncComboBoxEnterTargetFocus",
    "Uint8Array.prototype.toHex": "ColorPicker",
}


def pattern_for(built_in):
    owner, _, method = built_in.partition(".prototype.")
    if owner == "Iterator" and method:  # which an array has too
        return rf"\.(?:keys|values|entries)\(\)\.{method}\("
    if method:
        return rf"\.{method}\("
    return rf"\b{re.escape(built_in)}[.(]"


def newer_built_ins_in(source):
    """Looking for the bare name first is far quicker."""
    named = (each for each in NOT_SUPPLIED if each.rpartition(".")[2] in source)
    return {each for each in named if re.search(pattern_for(each), source)}


def all_scripts():
    for file in private_frontend.FOLDER.glob("static/js/*.js"):
        yield re.split("[.-]", file.name)[0], file.read_text(encoding="utf-8")
    for file in static_files.UI.rglob("*.js"):
        yield file.relative_to(static_files.UI).as_posix(), file.read_text(encoding="utf-8")
    yield "plotly", static_files.script("shared/charts/plotly.min.js")


@pytest.mark.slow
def test_no_script_relies_on_a_built_in_that_our_oldest_browsers_lack():
    """Read a new use. Supply what it calls in built_ins.js, unless it belongs in a list above."""
    found = {(each, name) for name, source in all_scripts() for each in newer_built_ins_in(source)}
    read = [*GUARDED.items(), *NAMESAKES.items()]
    assert found == {(each, name) for each, names in read for name in names.split()}


def test_the_docs_name_the_versions_that_the_sentences_do():
    docs = (ROOT / "docs/install.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (Chrome|Firefox|Safari)[^|]*\| ([\d.]+) \| ([\d.]+) \|", docs, re.M)
    app, join = old_browsers.OLDEST["app"], old_browsers.OLDEST["join"]
    assert rows == [*zip(("Chrome", "Firefox", "Safari"), app, join, strict=True)]
