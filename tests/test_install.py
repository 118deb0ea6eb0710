"""The docs, the workflow, the package and the tested set say the same."""

import re
import runpy
import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def requirements_in(name):
    lines = (line.strip() for line in text_of(name).splitlines())
    return [Requirement(line) for line in lines if line and not line.startswith("#")]


PYPROJECT = tomllib.loads(text_of("pyproject.toml"))
CHECK = runpy.run_path(str(ROOT / ".ci" / "platforms"))
PYTHONS = CHECK["supported_pythons"]()
MACHINES = {
    "Linux, x86-64": ("linux", "x86_64"),
    "Linux, ARM": ("linux", "aarch64"),
    "macOS, Apple silicon": ("darwin", "arm64"),
    "macOS, Intel": ("darwin", "x86_64"),
    "Windows, x86-64": ("win32", "AMD64"),
    "Windows, ARM": ("win32", "ARM64"),
}


def applying(requirements, platform, python):
    system, machine = MACHINES[platform]
    environment = {"sys_platform": system, "platform_machine": machine}
    environment |= {"python_version": python, "python_full_version": f"{python}.0"}
    return [each for each in requirements if not each.marker or each.marker.evaluate(environment)]


def pins_for(platform, python):
    pins = applying(requirements_in("constraints.txt"), platform, python)
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    assert len(versions) == len(pins)
    return versions


def test_the_workflow_selects_the_pythons_of_the_package():
    job = yaml.safe_load(text_of(".github/workflows/ci.yml"))["jobs"]["check"]
    assert job["strategy"]["matrix"]["python"] == PYTHONS
    assert {"python-version": "${{ matrix.python }}"} in [step.get("with") for step in job["steps"]]
    assert PYPROJECT["project"]["requires-python"] == f">={PYTHONS[0]}"


def test_the_docs_name_the_platforms_and_pythons_that_are_checked():
    rows = re.findall(r"^\| (\w+, [^|]+) \| (3\.[^|]+) \|", text_of("docs/install.md"), re.M)
    assert {platform: pythons.split(", ") for platform, pythons in rows} == {
        platform: [python for python in PYTHONS if (platform, python) not in CHECK["UNSUPPORTED"]]
        for platform in CHECK["PLATFORMS"]
    }
    assert f"Python {PYTHONS[0]} to {PYTHONS[-1]}" in text_of("README.md")


def test_the_tested_set_has_only_names_and_versions():
    for pin in requirements_in("constraints.txt"):
        assert re.fullmatch(r"==[\w.]+", str(pin.specifier))
        assert not pin.extras
    assert "://" not in text_of("constraints.txt")


@pytest.mark.parametrize("python", PYTHONS)
@pytest.mark.parametrize("platform", CHECK["PLATFORMS"])
def test_every_requirement_has_one_tested_version_that_it_allows(platform, python):
    pins = pins_for(platform, python)
    development = map(Requirement, PYPROJECT["dependency-groups"]["dev"])
    for wanted in applying([*requirements_in("requirements.txt"), *development], platform, python):
        assert pins[canonicalize_name(wanted.name)] in wanted.specifier
    assert ("pygraphviz" in pins) == (platform != "Windows, ARM")
    assert pins["numba"].startswith("0.62.") == (platform == "macOS, Intel")


@pytest.mark.parametrize("name", ["numba", "streamlit"])
@pytest.mark.parametrize("platform", CHECK["PLATFORMS"])
def test_the_package_allows_no_release_after_the_tested_one(platform, name):
    wanted = applying(requirements_in("requirements.txt"), platform, PYTHONS[-1])
    (allowed,) = (each.specifier for each in wanted if each.name == name)
    major, minor, *_ = pins_for(platform, PYTHONS[-1])[name].split(".")
    assert f"{major}.{int(minor) + 1}" not in allowed


@pytest.mark.parametrize("name", ["Makefile", ".ci/installed", "README.md", "docs/install.md"])
def test_every_route_installs_the_tested_set(name):
    commands = re.findall(r"pip\"? install[^`\n]*", text_of(name).replace("\\\n", ""))
    assert commands
    assert [command for command in commands if "constraints.txt" not in command] == []
