"""Against a server on loopback only."""

import gzip
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from eag.errors import InputError
from eag.folders import graph_folder
from eag.sources import catalogue, constructions, download
from eag.sources.formats import write
from eag.sources.originals import git_blob_sha1

FILE = write(constructions.keller(4), "dimacs")


def reply(body=FILE, status=200, headers=None):
    def answer(handler):
        handler.send_response(status)
        for header in ({"Content-Length": len(body)} if headers is None else headers).items():
            handler.send_header(*header)
        handler.end_headers()
        handler.wfile.write(body)

    return answer


def silence(handler):
    handler.server.over.wait(5)


def stall(handler):
    reply(FILE[:100], headers={"Content-Length": len(FILE)})(handler)
    silence(handler)


def trickle(handler):
    reply(b"", headers={"Content-Length": len(FILE)})(handler)
    for _ in range(500):
        handler.wfile.write(b"c")
        if handler.server.over.wait(0.01):
            return


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.paths.append(self.path)
        with suppress(ConnectionError):
            self.server.answer(self)

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def mirror(monkeypatch):
    """It serves our own keller4, whose checksum the catalogue is made to expect."""
    listed = replace(catalogue.BENCHMARKS["keller4"], git_blob_sha1=git_blob_sha1(FILE))
    monkeypatch.setitem(catalogue.BENCHMARKS, "keller4", listed)
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.paths, server.answer, server.over = [], reply(), threading.Event()
        monkeypatch.setenv("EAG_MIRROR", f"http://127.0.0.1:{server.server_port}/base/")
        monkeypatch.setenv("no_proxy", "*")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.over.set()
        server.shutdown()


def assert_refused(cause):
    with pytest.raises(InputError, match=cause):
        download.fetch("keller4")
    assert not list(graph_folder().iterdir())
    assert catalogue.origin_of("keller4") == "constructed"


@pytest.mark.parametrize(
    ("answer", "total"),
    [
        (reply(), len(FILE)),
        (reply(headers={}), None),
        (reply(gzip.compress(FILE), headers={"Content-Encoding": "gzip"}), None),
    ],
)
def test_download_becomes_the_original(answer, total, mirror):
    mirror.answer, reports = answer, []

    def progress(*report):
        assert catalogue.origin_of("keller4") == "constructed"  # nothing shows before the end
        reports.append(report)

    path = download.fetch("keller4", progress)
    assert mirror.paths == ["/base/instances/clique/DIMACS_cliques/keller4.clq.b"]
    assert list(graph_folder().iterdir()) == [path]
    assert (path.name, path.read_bytes()) == ("keller4.clq.b", FILE)
    assert (reports[0], reports[-1]) == ((0, total), (len(FILE), total))
    assert catalogue.origin_of("keller4") == catalogue.get("keller4").origin == "original"


def test_mirrors_own_file_passes_the_checksum(originals, mirror, monkeypatch, tmp_path):
    monkeypatch.setenv("EAG_GRAPH_DIR", str(tmp_path))
    mirror.answer = reply((originals / "C125.9.clq").read_bytes())
    assert download.fetch("C125.9").name == "C125.9.clq"


def test_many_requests_make_one_download(mirror):
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(download.fetch, ["keller4"] * 4))) == 1
    assert len(mirror.paths) == 1


def test_users_file_of_the_same_name_is_kept():
    graph_folder().mkdir()
    (graph_folder() / "keller4.clq.b").write_text("mine")
    assert download.fetch("keller4") == catalogue.original_path("keller4")
    assert (graph_folder() / "keller4.clq.b").read_text() == "mine"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (reply(b"<html>Sign in to the Wi-Fi</html>"), "checksum"),
        (reply(FILE[:-9], headers={}), "checksum"),
        (reply(FILE[:999], headers={"Content-Length": len(FILE)}), "cut off"),
        (reply(b"Not found", 404), "status 404"),
        (reply(FILE * 9, headers={}), "too large"),
        (reply(gzip.compress(FILE * 9), headers={"Content-Encoding": "gzip"}), "too large"),
    ],
)
def test_wrong_reply_leaves_nothing(answer, cause, mirror):
    mirror.answer = answer
    assert_refused(cause)


@pytest.mark.parametrize("answer", [silence, stall])
def test_silent_mirror_is_given_up(answer, mirror, monkeypatch):
    monkeypatch.setattr(download, "_SILENT_SECONDS", 0.2)
    mirror.answer = answer
    assert_refused("silent")


def test_trickling_mirror_is_given_up(mirror, monkeypatch):
    monkeypatch.setattr(download, "_TOTAL_SECONDS", 0.1)
    mirror.answer = trickle
    assert_refused("too slow")


def test_offline(monkeypatch):
    with socket.socket() as deaf:  # ours, and not listening
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("EAG_MIRROR", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        assert_refused("offline")


def test_mirror_that_is_no_address(monkeypatch):
    monkeypatch.setenv("EAG_MIRROR", "no address")
    assert_refused("EAG_MIRROR")


def test_interruption_leaves_nothing():
    def interrupt(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        download.fetch("keller4", interrupt)
    assert not list(graph_folder().iterdir())


def test_unwritable_folder_is_found_before_downloading(mirror):
    graph_folder().write_text("a file where the folder should be")
    with pytest.raises(InputError, match="cannot be written to"):
        download.fetch("keller4")
    assert not mirror.paths


@pytest.mark.parametrize("name", ["seven", "../keller4"])
def test_only_benchmarks_are_fetched(name, mirror):
    with pytest.raises(InputError):
        download.fetch(name)
    assert not mirror.paths
