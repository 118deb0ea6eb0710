import json
import os
import re
import shlex
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import eag
from eag import cli
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.cli import solve
from eag.sources.catalogued import BENCHMARKS

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs" / "usage.md").read_text(encoding="utf-8")
PROGRAM = [sys.executable, "-m", "eag"]


@pytest.fixture
def command(capsys):
    """Runs a command line, and gives its exit status, stdout and stderr."""
    return lambda line: (cli.run(shlex.split(line)), *capsys.readouterr())


def block(language):
    return re.search(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)[1]


@pytest.mark.parametrize("line", block("sh").splitlines())
def test_the_manuals_commands(command, line):
    status, out, _ = command(line.removeprefix("eag "))
    assert status == 0
    assert "vertices" in out


def test_json_is_as_the_manual_shows(command):
    shown, printed = json.loads(block("json")), json.loads(command("solve seven --json")[1])
    del shown["runs"][0]["seconds"]
    assert printed["runs"][0].pop("seconds") > 0
    assert printed == shown
    assert json.loads(command("info seven --json")[1]) == {"graph": shown["graph"]}


@pytest.mark.parametrize("algorithm", PAPER_TRIO)
def test_options_give_what_the_library_gives(command, algorithm):
    chosen = {"lambda_": 0.3, "beta": 0.6, "alpha": 0.02, "delta": 2, "population": 6, "jobs": 2}
    chosen |= {"reading": "reconstructed", "enlarge": 1, "ties": "parents"}
    chosen |= {"budget": 300, "runs": 3, "seed": 5}
    options = " ".join(f"--{name.rstrip('_')} {value}" for name, value in chosen.items())
    _, out, err = command(
        f"solve gen200_p0.9_44-look-alike --algorithm {algorithm} {options} --no-keep-best --json"
    )
    solution = eag.solve("gen200_p0.9_44-look-alike", algorithm, keep_best=False, **chosen)
    assert [(run["seed"], tuple(run["clique"])) for run in json.loads(out)["runs"]] == [
        (run.seed, run.clique) for run in solution.runs
    ]
    assert "look-alike" in err
    assert ("does not use --beta" in err) == ("beta" not in ALGORITHMS[algorithm].uses)


def test_a_benchmark_goes_by_its_name_alone(command):
    _, out, err = command("info DSJC500.5")
    assert out.startswith("DSJC500.5: 500 vertices, 62,624 edges")
    assert not err
    assert command("info DSJC500.5-look-alike")[1].startswith("DSJC500.5 (look-alike): 500")


def test_an_original_file(command, originals):
    report = json.loads(command(f"solve '{originals}/C1000.9.clq.b' --runs 2 --json")[1])
    assert (report["graph"]["origin"], report["graph"]["edges"]) == ("original", 450_079)
    assert [run["repairs"] for run in report["runs"]] == [20_000, 20_000]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("slove seven", "slove"),
        ("solve", "GRAPH"),
        ("info 'no\nsuch.clq'", "such.clq"),
        ("solve seven --betta 1", "--betta"),
        ("solve seven --beta much", "much"),
        ("solve seven --beta nan", "beta"),
        ("solve seven --algorithm best", "best"),
        ("solve C250.9 --jobs 0", "jobs"),
        ("solve C250.9 --runs 0", "runs"),
        ("solve seven --seconds -1", "seconds"),
        ("app --port 70000", "port"),
        ("app --host ''", "host"),
        ("app --public-url ftp://host.example", "http://"),
        ("fetch", "--all"),
        ("fetch keller4 --all", "--all"),
        ("fetch keller4 keler5", "keller5"),
    ],
)
def test_bad_input_is_one_line_and_status_2(command, monkeypatch, line, cause):
    monkeypatch.setattr("eag.sources.download.fetch", lambda *_: pytest.fail("downloaded"))
    monkeypatch.setattr("eag.ui.server.serve", lambda *_: pytest.fail("served"))
    status, out, err = command(line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_app_listens_on_loopback_unless_told(command, monkeypatch):
    calls = []
    monkeypatch.setattr("eag.ui.jobs.compilers.start", lambda: None)
    monkeypatch.setattr("eag.ui.server.serve", lambda *arguments: calls.append(arguments))
    command("app")
    command("app --host ::1 --port 8600 --no-browser --prefix /a/b")
    assert calls == [("127.0.0.1", None, True, ""), ("::1", 8600, False, "/a/b")]
    assert command("app --prefix ../x")[0] == 2


def test_app_takes_its_public_address_from_the_option_before_the_variable(command, monkeypatch):
    from eag.ui.web.addresses import public_url

    served = []
    monkeypatch.setattr("eag.ui.jobs.compilers.start", lambda: None)
    monkeypatch.setattr("eag.ui.server.serve", lambda *_: served.append(public_url()))
    monkeypatch.setenv("EAG_PUBLIC_URL", "not an address")
    status, _, err = command("app")
    assert (status, err.count("\n")) == (2, 1)
    assert "EAG_PUBLIC_URL" in err
    command("app --public-url host.example/eag")
    assert served == ["http://host.example/eag/"]


def test_app_does_not_start_with_a_bad_memory_budget(command, monkeypatch):
    started = []
    monkeypatch.setattr("eag.ui.jobs.compilers.start", lambda: started.append("compilers"))
    monkeypatch.setattr("eag.ui.server.serve", lambda *_: started.append("server"))
    monkeypatch.setenv("EAG_MEMORY_MB", "2G")
    status, out, err = command("app")
    assert (status, out, err.count("\n"), started) == (2, "", 1, [])
    assert "EAG_MEMORY_MB must be a whole number of megabytes, not “2G”." in err


@pytest.mark.parametrize(("line", "names"), [("keller4", ["keller4"]), ("--all", [*BENCHMARKS])])
def test_fetch_prints_each_path(command, monkeypatch, line, names):
    def fetch(name, progress):
        progress(0, None)
        progress(5, 10)
        return Path(f"{name}.clq")

    monkeypatch.setattr("eag.sources.download.fetch", fetch)
    assert command(f"fetch {line}")[:2] == (0, "".join(f"{name}.clq\n" for name in names))


def test_a_slow_compile_is_announced(monkeypatch):
    told = threading.Event()
    monkeypatch.setattr(solve, "_PATIENCE_SECONDS", 0)
    monkeypatch.setattr(solve, "tell", lambda message: "Compiling" in message and told.set())
    monkeypatch.setattr(solve, "compile_algorithm", lambda algorithm: told.wait(10))
    assert cli.run(["solve", "seven"]) == 0
    assert told.is_set()


@pytest.mark.slow
def test_labels_print_on_a_cp1252_console(tmp_path):
    path = tmp_path / "names.edges"
    path.write_text("Zoë 李\n李 β\nZoë β\n", encoding="utf-8")
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    out = subprocess.check_output([*PROGRAM, "solve", path], cwd=ROOT, env=environment)
    assert r"Zoë, \u674e, \u03b2" in out.decode("cp1252")


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_leaves_no_traceback():
    line = [*PROGRAM, "solve", "DSJC500.5-look-alike", "--seconds", "30"]
    with subprocess.Popen(line, cwd=ROOT, stderr=subprocess.PIPE, text=True) as process:
        assert "look-alike" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode == -signal.SIGINT


def test_exact_says_whether_it_has_proved(command):
    (proved,) = json.loads(command("solve keller4 --algorithm exact --json")[1])["runs"]
    assert (proved["size"], proved["proved"], proved["repairs"]) == (11, True, 0)
    assert (
        "not settled: the maximum is between"
        in command("solve C1000.9 --algorithm exact --seconds 0.1")[1]
    )


def test_the_reading_of_a_file_can_be_chosen(command, tmp_path):
    path = tmp_path / "games.csv"
    path.write_text("x,y,z\nAna,Ben,Cem\nBen,Cem,Ana\nCem,Ana,Dia\n")

    def edges(options):
        return json.loads(command(f"info {path} --json {options}")[1])["graph"]["edges"]

    assert edges("--columns x,y") == edges("--columns 1,2 --header") == 3
    assert edges("--columns 1,2 --no-header") == 4
    assert edges("--format adjacency-list --header") == 4
    assert "size 3" in command(f"solve {path} --columns x,y --budget 50")[1]
    status, _, error = command("info seven --format dimacs")
    assert (status, error) == (2, "“seven” is no file, so it has no format, columns or header.\n")


def test_a_formula_and_an_operator_can_be_given(command, tmp_path):
    report = json.loads(
        command("solve keller4 --algorithm formula --formula '(a+b)/2' --budget 99 --json")[1]
    )
    assert report["parameters"]["formula"] == "(a+b)/2"
    assert report["runs"][0]["clique"] == [
        *eag.solve("keller4", formula="(a+b)/2", budget=99).clique
    ]
    status, _, error = command("solve keller4 --formula 'p +'")
    assert (status, error.count("\n")) == (2, 1)

    file, progress = tmp_path / "mine.py", tmp_path / "progress.csv"
    file.write_text("def operator(generation, random):\n    return generation.x\n")
    assert command(f"solve seven --operator {file} --budget 50 --iohanalyzer {progress}")[0] == 0
    assert progress.read_text().startswith("neval,fval,fname,algname,dim,run\n1,")
    file.write_text("def operator(generation, random):\n    return oops\n")
    status, _, error = command(f"solve seven --operator {file}")
    assert (status, error) == (2, "mine.py, line 2: NameError: name 'oops' is not defined.\n")
    assert "cannot be read" in command(f"app --operator {tmp_path / 'gone.py'}")[2]
