# Each target installs what it needs. torch has an environment of its own, so that it stays out of the others.

PYTHON ?= $(firstword $(foreach name,python3 python3.13 python3.12 python3.11,\
	$(shell $(name) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $(name))))
BIN := .venv/bin
TRAIN_BIN := .venv-train/bin
LOCK := requirements.lock
INSTALL := -m pip install --quiet --disable-pip-version-check --constraint $(LOCK)
# One resolution for every platform and extra. uv keeps the versions that the output file already holds.
RESOLVE := $(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 \
	--all-extras --group lock --group cuda-image --custom-compile-command "make lock"

.PHONY: help demo test test-browser test-cluster test-faults test-train lint messages hooks lock check-lock record-release

help:
	@echo "make demo          analyse the bundled conversations"
	@echo "make test          run the tests that need nothing but Python"
	@echo "make test-browser  run the console's tests (needs Chromium)"
	@echo "make test-cluster  run the tests on real Kafka and Elasticsearch (needs Java 17 and Maven)"
	@echo "make test-faults   run the long form of the fault suite, on the same servers"
	@echo "make test-train    type-check and test the training package and Stanza (installs torch)"
	@echo "make lint          run ruff, mypy and import-linter"
	@echo "make messages      refresh the French catalogue from the code and the templates"
	@echo "make hooks         have git run ruff and import-linter before each commit"
	@echo "make lock          bring $(LOCK) in step with pyproject.toml; UPGRADE=all or UPGRADE=NAME for newer versions"
	@echo "make check-lock    fail if the two are out of step"
	@echo "make record-release COMMIT=NAME  record a release's interface and data, for the compatibility tests"

demo: .venv/.installed
	@$(BIN)/palabre demo

test: .venv/.installed-dev
	$(BIN)/pytest -n auto --dist loadfile -m "not (browser or cluster or slow or train)"

test-browser: .venv/.installed-dev
	$(BIN)/pytest -m browser

# These mostly wait, so three run at once.
test-cluster: .venv/.installed-dev
	$(BIN)/python infra/servers.py run $(BIN)/pytest -n 3 -m "cluster and not slow"

test-faults: .venv/.installed-dev
	$(BIN)/python infra/servers.py run $(BIN)/pytest -m slow

test-train: .venv-train/.installed
	$(TRAIN_BIN)/mypy --cache-dir .mypy_cache/train pipeline workers
	$(TRAIN_BIN)/pytest -m train

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

hooks: .venv/.installed-dev
	$(BIN)/pre-commit install

lock: .venv/.installed-uv
	$(RESOLVE) --output-file $(LOCK) $(if $(filter all,$(UPGRADE)),--upgrade,$(UPGRADE:%=--upgrade-package %))

check-lock: .venv/.installed-uv
	@cp $(LOCK) .venv/$(LOCK)
	@$(RESOLVE) --output-file .venv/$(LOCK)
	@diff -u $(LOCK) .venv/$(LOCK) || { echo "$(LOCK) is out of step with pyproject.toml. Run: make lock"; exit 1; }

record-release: .venv/.installed-dev
	cd tests && ../$(BIN)/python -m compatibility.record $(COMMIT)

messages: .venv/.installed
	@mkdir -p build
	$(BIN)/pybabel -q extract -F pyproject.toml --add-location file -o build/messages.pot pipeline workers
	$(BIN)/pybabel -q update -i build/messages.pot -l fr -o workers/palabre_workers/web/locales/fr.po \
		--no-wrap --no-fuzzy-matching --ignore-obsolete --ignore-pot-creation-date

$(BIN)/pip $(TRAIN_BIN)/pip:
	@test -n "$(PYTHON)" || { echo "Python 3.11 or later is needed. Name it with: make PYTHON=/path/to/python"; exit 1; }
	$(PYTHON) -m venv $(@:/bin/pip=)

.venv/.installed: pyproject.toml $(LOCK) | $(BIN)/pip
	$(BIN)/python $(INSTALL) --editable .
	@touch $@

.venv/.installed-dev: pyproject.toml $(LOCK) | $(BIN)/pip
	$(BIN)/python $(INSTALL) --editable '.[dev,logic]'
	@touch .venv/.installed $@

# Alone, as the project cannot be installed while the lock contradicts it.
.venv/.installed-uv: $(LOCK) | $(BIN)/pip
	$(BIN)/python $(INSTALL) uv
	@touch $@

.venv-train/.installed: pyproject.toml $(LOCK) | $(TRAIN_BIN)/pip
	$(TRAIN_BIN)/python $(INSTALL) --editable '.[dev,logic,stanza,tables,train]'
	@touch $@
