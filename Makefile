# Each target installs what it needs. torch has an environment of its own, so that it stays out of the others.

PYTHON ?= $(firstword $(foreach name,python3 python3.13 python3.12 python3.11,\
	$(shell $(name) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $(name))))
BIN := .venv/bin
TRAIN_BIN := .venv-train/bin
INSTALL := -m pip install --quiet --disable-pip-version-check

.PHONY: help demo test test-browser test-cluster test-faults test-train lint messages

help:
	@echo "make demo          analyse the bundled conversations"
	@echo "make test          run the tests that need nothing but Python"
	@echo "make test-browser  run the console's tests (needs Chromium)"
	@echo "make test-cluster  run the tests on real Kafka and Elasticsearch (needs Java 17 and Maven)"
	@echo "make test-faults   run the long form of the fault suite, on the same servers"
	@echo "make test-train    run the training and Stanza tests (installs torch)"
	@echo "make lint          run ruff, mypy and import-linter (installs torch, for its types)"
	@echo "make messages      refresh the French catalogue from the code and the templates"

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
	$(TRAIN_BIN)/pytest -m train

lint: .venv-train/.installed
	$(TRAIN_BIN)/ruff check .
	$(TRAIN_BIN)/ruff format --check .
	$(TRAIN_BIN)/mypy schemas pipeline workers infra
	$(TRAIN_BIN)/lint-imports

messages: .venv/.installed
	@mkdir -p build
	$(BIN)/pybabel -q extract -F pyproject.toml --add-location file -o build/messages.pot pipeline workers
	$(BIN)/pybabel -q update -i build/messages.pot -l fr -o workers/palabre_workers/web/locales/fr.po \
		--no-wrap --no-fuzzy-matching --ignore-obsolete --ignore-pot-creation-date

$(BIN)/pip $(TRAIN_BIN)/pip:
	@test -n "$(PYTHON)" || { echo "Python 3.11 or later is needed. Name it with: make PYTHON=/path/to/python"; exit 1; }
	$(PYTHON) -m venv $(@:/bin/pip=)

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/python $(INSTALL) --editable .
	@touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/python $(INSTALL) --editable '.[dev,logic]'
	@touch .venv/.installed $@

.venv-train/.installed: pyproject.toml | $(TRAIN_BIN)/pip
	$(TRAIN_BIN)/python $(INSTALL) --editable '.[dev,logic,stanza,tables,train]'
	@touch $@
