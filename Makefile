PYTHON ?= python3
PYTHONS ?= python3.11 python3.13
BIN := .venv/bin
INSTALL ?= $(BIN)/python -m pip install
# The tests start many processes, and each would otherwise compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint test-install lowest bench docs mutate mutate-changed

# Both reviews are shown whole. The second must end with 1, the exit code of a precluded test.
demo: .venv/demo-installed
	$(BIN)/vaporgate check examples/carb-tp-201.2f/passing.yaml
	@echo
	$(BIN)/vaporgate check examples/carb-tp-201.1a/leak.yaml; test $$? -eq 1

test: .venv/installed
	$(BIN)/python -m pytest -q -n auto

# mypy finds the `vaporgate` namespace through a link to this folder.
lint: .venv/installed
	mkdir -p build/typecheck && ln -sfn ../.. build/typecheck/vaporgate
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

test-install: .venv/installed
	VAPORGATE_TEST_PYTHONS="$(PYTHONS)" $(BIN)/python -m pytest -q tests/install

# Each direct dependency at its lower bound, in an environment of its own.
lowest: .venv/installed
	$(BIN)/python -m uv venv --quiet --clear --python $(BIN)/python build/lowest
	$(BIN)/python -m uv pip install --quiet --python build/lowest --resolution lowest-direct -e '.[postgres,dask,specs]'
	build/lowest/bin/python tests/install/every_format.py

bench: .venv/installed
	$(BIN)/python -m pip install --quiet -c constraints.txt -e '.[bench]'
	$(BIN)/python tests/benchmarks/run.py

mutate: .venv/installed
	$(BIN)/vaporgate mutate

mutate-changed: .venv/installed
	$(BIN)/python tests/mutate_changed.py

docs: .venv/demo-installed
	$(BIN)/python tests/command_reference.py > docs/commands.md
	mkdir -p docs/rules
	for pack in rules/*/pack.yaml; do name=$$(basename $$(dirname $$pack)); \
		$(BIN)/vaporgate rules show $$name --format markdown > docs/rules/$$name.md || exit 1; done

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/demo-installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -c constraints.txt -e .
	touch $@

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --quiet -c constraints.txt -e '.[dev]'
	touch $@ .venv/demo-installed
