import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from eag import cli

ROOT = Path(__file__).parents[2]
PROGRAM = [sys.executable, "-m", "eag"]
FULL = "Cannot write to standard output: no space left on device.\n"
CLOSED = "Cannot write to standard output: it is closed.\n"
LINES = [
    "--help",
    "solve --help",
    "info seven",
    "solve seven --json",
    "fetch keller4",
    "reproduce fig2 --graphs keller4 --runs 1 --out .",
]


class Failing(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def flush(self):
        raise OSError(self.number, os.strerror(self.number))


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Runs a command line with other streams, and gives its exit status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("eag.sources.download.fetch", lambda name, progress: Path(name))
    monkeypatch.setattr("eag.cli.solve._PATIENCE_SECONDS", 1_000)

    def run(line, **streams):
        with monkeypatch.context() as patch:
            for name, stream in streams.items():
                patch.setattr(sys, name, stream)
            status = cli.run(line.split())
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize("line", LINES)
def test_a_lost_stdout_gets_a_sentence_unless_its_reader_left(command, line):
    assert command(line, stdout=Failing(errno.ENOSPC)) == (2, "", FULL)
    assert command(line, stdout=None) == (2, "", CLOSED)
    assert command(line, stdout=Failing(errno.EPIPE)) == (141, "", "")


def test_the_app_says_so_once_and_goes_on(command, monkeypatch):
    monkeypatch.setattr("eag.ui.jobs.compilers.start", lambda: None)
    monkeypatch.setattr("eag.ui.server.serve", lambda *_: print("One line\nand", "more"))
    assert command("app", stdout=Failing(errno.ENOSPC)) == (0, "", FULL)
    assert command("app", stdout=None) == (0, "", CLOSED)


def test_a_lost_stderr_costs_only_the_notes(command):
    for stderr in (Failing(errno.ENOSPC), None):
        status, out, _ = command("solve seven --algorithm hga --beta 0.5", stderr=stderr)
        assert (status, out.splitlines()[-1]) == (0, "Largest clique found, of size 4: 1, 2, 3, 4")
    assert command("info nothing", stderr=Failing(errno.ENOSPC))[0] == 2


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_python_adds_no_complaint_at_exit(monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    reader, writer = os.pipe()
    os.close(reader)
    with Path("/dev/full").open("wb") as full, os.fdopen(writer, "wb") as pipe:
        ends = [
            subprocess.run(
                [*PROGRAM, "info", "seven"], cwd=ROOT, stdout=out, stderr=subprocess.PIPE, text=True
            )
            for out in (full, pipe)
        ]
    assert [(end.returncode, end.stderr) for end in ends] == [(2, FULL), (141, "")]


@pytest.mark.parametrize(
    ("line", "where"), [("info seven", "eag.cli.info.load"), ("--help", "eag.cli.import_module")]
)
def test_only_ctrl_c_passes_for_ctrl_c(command, monkeypatch, line, where):
    def raising(error):
        def fail(*_, **_options):
            raise error

        monkeypatch.setattr(where, fail)
        return command(line)

    sentence = "A file or a connection ended too early (Ran out of input).\n"
    assert raising(EOFError("Ran out of input")) == (2, "", sentence)
    assert raising(KeyboardInterrupt())[0] == 130
