# Needs only Python 3.11 or later and make. Each target sets up what it needs in .venv.
#
#   make run ARGS="--speed 60"      serve the default venue
#   make test ARGS="-k closing"     run the quick tests
#   make test-all                   run those, and the long ones: kills, planted bugs, other engines
#   make interop                    trade through jspurefix and asyncfix; this alone needs Node
#   make lint                       ruff, mypy and the layer check
#   make check-wheel                build the wheel, and try it in a clean environment
#   make bench                      measure speed and memory
#   make up, make down              start and stop the venue in Docker
#   make dictionaries               write fix_specs/ from tools/dictionaries/
#   make schema                     add new stored fields to the journal's schema snapshot
#   make lock ARGS=--upgrade        write requirements/ from pyproject.toml
#
#   PYTHON=python3.13               the Python that a new .venv is made from
#   QUICKFIX=official               compile the official quickfix, in place of quickfix-tls
#   COMPOSE=docker-compose          another Compose command

NEW_ENOUGH := import sys; sys.exit(sys.version_info < (3, 11))
PYTHON ?= $(shell for python in python3 python3.13 python3.12 python3.11 python; do \
	$$python -c '$(NEW_ENOUGH)' 2>/dev/null && echo $$python && break; done)
QUICKFIX ?= tls
ARGS ?=

# Both distributions install a module named quickfix, so each has an environment of its own.
ifeq ($(QUICKFIX),official)
VENV := .venv-official
ENGINE := quickfix==1.16.0
else ifeq ($(QUICKFIX),tls)
VENV := .venv
ENGINE := --only-binary :all: --constraint requirements/run.txt quickfix-tls
else
$(error QUICKFIX must be tls or official)
endif

BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps
PYTEST := $(BIN)/python -m pytest -n auto --maxprocesses 4 --dist worksteal -ra
JSPUREFIX := tests/interop/jspurefix
COMPOSE ?= docker compose
LOCK := .venv-lock/bin/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 \
	--only-binary :all: --no-annotate --custom-compile-command "make lock"

.PHONY: run test test-all test-slow interop lint check-wheel bench up down dictionaries schema lock

run: $(VENV)/run.installed
	@exec $(BIN)/exchange-sim serve $(ARGS)

test: $(VENV)/dev.installed
	$(PYTEST) -m 'not slow and not interop' $(ARGS)

test-all: test test-slow interop

test-slow: $(VENV)/dev.installed
	$(PYTEST) -m slow $(ARGS)

interop: $(VENV)/dev.installed $(JSPUREFIX)/node_modules/.package-lock.json
	$(BIN)/python -m pytest -ra -m interop tests/interop $(ARGS)

$(JSPUREFIX)/node_modules/.package-lock.json: $(JSPUREFIX)/package-lock.json
	cd $(JSPUREFIX) && npm ci --silent --ignore-scripts --no-audit --no-fund

lint: $(VENV)/dev.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

check-wheel: $(VENV)/dev.installed
	$(BIN)/python -m hatchling build --target wheel --clean
	$(BIN)/python .ci/check_install.py dist/*.whl

bench: $(VENV)/run.installed
	$(BIN)/python -m benchmarks $(ARGS)

up:
	$(COMPOSE) -f docker/compose.yaml up --build $(ARGS)

down:
	$(COMPOSE) -f docker/compose.yaml down $(ARGS)

dictionaries: $(VENV)/run.installed
	$(BIN)/python -m tools.write_dictionaries
	$(BIN)/python -m tools.write_names

schema: $(VENV)/run.installed
	$(BIN)/python -m tools.write_schema

lock: | .venv-lock/bin/pip
	.venv-lock/bin/pip install --quiet --disable-pip-version-check --only-binary :all: uv
	$(LOCK) --extra dev --output-file requirements/dev.txt $(ARGS)
	$(LOCK) --constraint requirements/dev.txt --output-file requirements/run.txt $(ARGS)

$(BIN)/pip .venv-lock/bin/pip:
	@'$(or $(PYTHON),python3)' -c '$(NEW_ENOUGH)' || \
		{ echo 'Python 3.11 or later is needed; name yours with PYTHON=...' >&2; exit 2; }
	'$(PYTHON)' -m venv $(@:/bin/pip=)

# Installs the lock file $(1), apart from the engine, from wheels only.
define install_locked
	@echo 'Installing $(1) into $(VENV)'
	@grep -v '^quickfix' $(1) > $(VENV)/requirements.txt
	@$(INSTALL) --only-binary :all: --requirement $(VENV)/requirements.txt
endef

$(VENV)/run.installed: requirements/run.txt pyproject.toml | $(BIN)/pip
	$(call install_locked,$<)
	$(INSTALL) $(ENGINE)
	@$(INSTALL) --editable .
	@touch $@

$(VENV)/dev.installed: requirements/dev.txt $(VENV)/run.installed
	$(call install_locked,$<)
	@touch $@
