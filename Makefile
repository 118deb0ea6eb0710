# make run     set everything up and open the app   (ARGS="--port 8600 --no-browser")
# make test    set everything up and run the tests  (ARGS="-k solve")
# make quick   only the quick tests, which need no browser or cluster
# make lint    check style, formatting and types; needs Node, and brings axe-core for the tests
# make stored  remake the runs that the Paper page opens on
# make animation  remake the README's pictures
# make constraints  renew the tested versions  (ARGS="--upgrade"); see docs/install.md
# make platforms    check that those versions have wheels for every supported platform

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --disable-pip-version-check --constraint constraints.txt
PYTEST := $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist load --maxschedchunk 8

# The tests start dozens of Pythons, each of which would compile the package anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test quick script-tests lint stored animation

run: $(VENV)/.installed
	$(BIN)/python -m eag app $(ARGS)

test: $(VENV)/.installed-dev script-tests
	$(PYTEST) $(ARGS)

quick: $(VENV)/.installed-dev script-tests
	$(PYTEST) -m "not slow" $(ARGS)

ifeq ($(shell command -v npm),)
script-tests:
	@echo "The scripts' unit tests are skipped, as they need Node."
else
script-tests: node_modules/.installed
	node --test --test-reporter=spec tests/scripts/all.js
endif

lint: $(VENV)/.installed-dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	.ci/javascript

# pip is the last thing that venv makes, so a set-up that failed half-way is tried again.
$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: choose one with make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: requirements.txt constraints.txt pyproject.toml | $(BIN)/pip
	@echo "Installing the app's packages into $(VENV); the first time takes a minute or two."
	$(INSTALL) --quiet --editable .
	@touch $@

# Dependency groups came with pip 25.1.
$(VENV)/.installed-dev: $(VENV)/.installed
	$(INSTALL) --quiet "pip>=25.1"
	$(INSTALL) --quiet --group dev
	@touch $@

.PHONY: constraints platforms

# Without ARGS, a version changes only if the requirements no longer allow it.
constraints: $(BIN)/uv
	$(BIN)/uv pip compile requirements.txt --group dev --universal --python-version 3.11 --quiet \
		--no-annotate --custom-compile-command "make constraints" --output-file constraints.txt $(ARGS)

platforms: $(BIN)/uv
	PATH="$(abspath $(BIN)):$$PATH" .ci/platforms $(ARGS)

$(BIN)/uv: | $(BIN)/pip
	$(INSTALL) --quiet uv

node_modules/.installed: package.json
	npm install --no-package-lock --no-audit --no-fund
	@touch $@

# The runs that the Paper page opens on. Downloaded files are kept out of it, because
# MANN's number their vertices differently.
stored: $(VENV)/.installed
	EAG_GRAPH_DIR=build/no-files $(BIN)/python -m eag reproduce claims --runs 10 --reading printed --reading reconstructed --out build/claims
	cp build/claims/claims-runs.csv eag/experiments/paper/stored_runs.csv

animation: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks.animations
