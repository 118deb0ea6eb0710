"""The tests' processes start servers at the same time, and none may get another's."""

import socket
import sys

import pytest

from benchmarks.serving import free_port, served

LISTENER = """
import socket, sys, time
with socket.create_server(("127.0.0.1", int(sys.argv[1]))):
    time.sleep(60)
"""
COMMAND = [sys.executable, "-c", LISTENER]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems give out their ports in turn")
def test_no_port_is_given_out_twice():
    ports = [free_port() for _ in range(400)]  # of which about ten would be the same by chance
    assert len(set(ports)) == len(ports)


def test_a_server_counts_as_started_once_it_listens():
    port = free_port()
    with served(COMMAND, port=port), socket.socket() as client:
        assert client.connect_ex(("127.0.0.1", port)) == 0


def test_another_server_on_the_port_is_not_taken_for_ours():
    port = free_port()
    with (
        socket.create_server(("127.0.0.1", port)),
        pytest.raises(RuntimeError, match="did not start"),
        served(COMMAND, port=port),
    ):
        pass
