PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: demo test lint bench docs

demo: $(READY)
	$(BIN)/hexrules ask required_area condenser
	$(BIN)/hexrules note condenser-task -o build/note.docx --lang uk --frame

test: $(READY)-dev
	$(BIN)/pytest -q -n auto --dist worksteal

lint: $(READY)-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: $(READY)-dev
	$(BIN)/python -m tests.benchmarks

docs: $(READY)
	$(BIN)/hexrules rules --format markdown >docs/rule-reference.md

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

$(READY)-dev: $(READY)
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@
