import asyncio
import gzip
import threading

import brotli
import pytest
from starlette.requests import Request

from eag.ui.web.packing import PackedFile, best_encoding


@pytest.mark.parametrize(
    ("offered", "chosen"),
    [
        ("gzip, deflate, br, zstd", "br"),
        ("gzip, deflate", "gzip"),
        ("GZIP;q=0.5, br; q=0", "gzip"),
        ("gzip;q=0.0", "identity"),
        ("library", "identity"),
        ("", "identity"),
    ],
)
def test_the_best_encoding_that_a_browser_takes_is_chosen(offered, chosen):
    assert best_encoding(offered) == chosen


@pytest.mark.parametrize(("encoding", "unpack"), [("gzip", gzip), ("br", brotli)])
def test_a_file_is_packed_once_for_a_class_and_not_in_the_event_loop(encoding, unpack):
    readers, content = [], b"const clique = 1;" * 100

    def read():
        readers.append(threading.current_thread())
        return content

    async def ask_thirty_times():
        request = Request({"type": "http", "headers": [(b"accept-encoding", encoding.encode())]})
        file = PackedFile(read, "text/javascript")
        return await asyncio.gather(*(file.response(request, "no-cache") for _ in range(30)))

    (body,) = {response.body for response in asyncio.run(ask_thirty_times())}
    assert unpack.decompress(body) == content
    assert len(readers) == 1
    assert readers != [threading.current_thread()]
