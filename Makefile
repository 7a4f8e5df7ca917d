# Needs Python 3.11 or later: `make PYTHON=python3.12` picks one.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
TEMPLATES := $(basename $(notdir $(wildcard notebooks/templates/*.ipynb)))

.PHONY: all install test test-slow test-oldest acceptance lab site datapackage spanish

all: install
	$(BIN)/tablas run
	$(BIN)/tablas run century primer $(TEMPLATES)
	$(BIN)/python -m scripts.spanish store
	$(BIN)/python -m scripts.pages
	$(BIN)/tablas check

install: .venv/installed

.venv/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed.')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q analysis cr_mortality
	touch $@

# nbval needs a notebook's cells on one worker, in order: hence loadscope.
PYTEST := $(BIN)/pytest --quiet --numprocesses auto --maxprocesses 6 --dist loadscope

test: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(PYTEST) -m "not slow"

# Rebuilds, wrong versions of each lesson, the last release, long batches.
test-slow: install
	$(PYTEST) -m slow

# In an environment of its own, with each dependency at its lower bound.
OLDEST := .venv-oldest/$(notdir $(BIN))

test-oldest:
	$(PYTHON) -m venv .venv-oldest
	$(OLDEST)/python -m scripts.oldest > .venv-oldest/pins.txt
	$(OLDEST)/python -m pip install --quiet --requirement .venv-oldest/pins.txt --editable . \
		hypothesis nbval odfpy openpyxl pytest-xdist xlwt
	$(OLDEST)/pytest --quiet --numprocesses auto -m "not slow and not notebook" \
		-W error::FutureWarning tests/reading tests/frames tests/methods
	$(OLDEST)/pytest --quiet tests/whole/test_rebuild.py -k "tables_are_not_stale or warning"

# As a new user would: a fresh clone, two installs, and a browser. Needs git, chromium and chromedriver.
acceptance: install
	$(BIN)/pytest --verbose tests/acceptance

lab: install
	$(BIN)/jupyter lab

site: install
	$(BIN)/python -m scripts.site

# Adds new messages to the package's catalogue, and lists what the notebooks' catalogues lack.
spanish: install
	-$(BIN)/python -m scripts.messages
	$(BIN)/python -m scripts.spanish

datapackage: install
	$(BIN)/python -m scripts.datapackage
