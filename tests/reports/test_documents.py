from eag.reports.documents import csv_bytes


def test_text_in_a_csv_is_never_a_formula():
    assert csv_bytes([{"graph": "=1+1", "gap": -2}]) == b"graph,gap\n'=1+1,-2\n"
