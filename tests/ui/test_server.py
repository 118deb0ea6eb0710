import subprocess
from urllib.request import ProxyHandler, build_opener

import pytest

from benchmarks.serving import APP, served


@pytest.mark.slow
def test_sharing_with_a_class_prints_an_address_and_serves():
    command = [*APP[:-1], "--host", "0.0.0.0", "--port"]
    with served(command, output=subprocess.PIPE) as server:
        lines = (line.decode() for line in server.process.stdout)
        assert "http://localhost:" in next(line for line in lines if "Explorer is at" in line)
        assert next(lines).startswith("Give this address to the class: ")
        with build_opener(ProxyHandler({})).open(server.url) as reply:
            assert "eag_visitor=" in str(reply.headers)
