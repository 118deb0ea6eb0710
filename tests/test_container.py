"""The Dockerfile, the compose file and the code agree. No container is built here."""

import json
import os
import re
import shlex
import subprocess
import sys
import threading
import tomllib
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import click
import pytest
import yaml

from eag.cli import _eag
from eag.folders import data_folder

ROOT = Path(__file__).parents[1]
DOCKERFILE = (ROOT / "Dockerfile").read_text(encoding="utf-8").replace("\\\n", "")
COMPOSE = yaml.safe_load((ROOT / "compose.yaml").read_text(encoding="utf-8"))
SERVICE = COMPOSE["services"]["eag"]


def instructions(name):
    return re.findall(rf"^{name} (.*)", DOCKERFILE, re.MULTILINE)


def options_of(line):
    """Parses a command line as `eag` does, without running it."""
    _, name, *arguments = shlex.split(line.removeprefix("exec "))
    return _eag.get_command(click.Context(_eag), name).make_context(name, arguments).params


IMAGE_VARIABLES = dict(each.split("=") for each in shlex.split(" ".join(instructions("ENV"))))
START = json.loads(instructions("CMD")[0])[-1]


def test_the_app_listens_on_the_published_port():
    options = options_of(START)
    assert options["host"] == "0.0.0.0"
    published = [each.rpartition(":")[2] for each in SERVICE["ports"]]
    assert published == instructions("EXPOSE") == [str(options["port"])]


def test_the_user_who_serves_is_not_root_and_has_prepared_the_cache():
    user, preparing = re.search(r"^USER (\d+).*^RUN (eag .*?)$", DOCKERFILE, re.M | re.S).groups()
    assert int(user) > 0
    assert len(instructions("USER")) == 1
    assert options_of(preparing) == {}


def test_classes_are_kept_in_the_volume(monkeypatch):
    monkeypatch.setenv("EAG_DATA_DIR", IMAGE_VARIABLES["EAG_DATA_DIR"])
    name, folder = SERVICE["volumes"][0].split(":")
    assert name in COMPOSE["volumes"]
    assert [folder] == instructions("VOLUME") == [data_folder().as_posix()]


def test_every_variable_is_read_by_the_app_or_its_command_line():
    readers = START + "".join(path.read_text("utf-8") for path in (ROOT / "eag").rglob("*.py"))
    names = {*SERVICE["environment"], *(key for key in IMAGE_VARIABLES if key.startswith("EAG"))}
    assert [name for name in names if f'{name}"' not in readers] == []


def test_the_build_is_given_all_that_the_package_is_made_from():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {*wheel["packages"], *wheel["force-include"], project["project"]["readme"]}
    needed |= {"pyproject.toml", *re.findall(r"\w+\.txt", DOCKERFILE)}
    let_in = re.findall(r"^!([^/\n]+)", (ROOT / ".dockerignore").read_text(encoding="utf-8"), re.M)
    assert needed <= set(let_in)


@pytest.mark.parametrize(("prefix", "status"), [("", 1), ("/eag", 0), ("eag/", 0)])
def test_the_health_check_asks_under_the_prefix_and_heeds_the_answer(prefix, status):
    class Health(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200 if self.path == "/eag/_stcore/health" else 503)
            self.end_headers()

    code = json.loads(instructions("HEALTHCHECK")[0].partition("CMD ")[2])[-1]
    port = str(options_of(START)["port"])
    assert port in code
    with HTTPServer(("127.0.0.1", 0), Health) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        command = [sys.executable, "-c", code.replace(port, str(server.server_port))]
        ended = subprocess.run(
            command, env=os.environ | {"EAG_PREFIX": prefix}, capture_output=True
        )
    assert (ended.returncode, ended.stderr) == (status, b"")
