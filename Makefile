PYTHON ?= $(shell command -v python3.11 || command -v python3)
BIN = .venv/bin
# A target installs only the extra that it needs. Each of these holds the one before it.
SITE = .venv/.site
LAB = .venv/.book
TOOLS = .venv/.test
PINS = .venv/pins.txt
LOG = .venv/install.log
# With VERBOSE=1 every log is shown. Otherwise one is shown only if its step fails.
QUIETLY = $(if $(VERBOSE),,>$(LOG) 2>&1 || { cat $(LOG); exit 1; })
INSTALL = $(BIN)/python -m pip install --disable-pip-version-check -c $(PINS)
# The workers already share out the cores, so a numerical library's own threads only contend.
PYTEST = OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest
BUILD = $(BIN)/heatcourse build $(if $(VERBOSE),--verbose)

.PHONY: help book lab pdf check test test-release lint bench clean

help:  ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 14

$(PINS): requirements.txt pyproject.toml
	@$(PYTHON) -m venv .venv
	@grep -v '^-e' requirements.txt >$@

$(SITE): $(PINS)
	@echo "Installing what builds the book, in .venv."
	@$(INSTALL) -e ".[site]" $(QUIETLY)
	@touch $@

$(LAB): $(PINS)
	@echo "Installing the book and JupyterLab, in .venv."
	@$(INSTALL) -e ".[book]" $(QUIETLY)
	@touch $(SITE) $@

$(TOOLS): $(PINS)
	@echo "Installing the book and the tools that test it, in .venv."
	@$(INSTALL) -e ".[test]" $(QUIETLY)
	@touch $(SITE) $(LAB) $@

book: $(SITE)  ## Run every chapter and build the site in _build/html
	@$(BUILD)

lab: $(LAB)  ## Write the notebooks into notebooks/ and open them
	$(BIN)/heatcourse notebooks notebooks
	$(BIN)/jupyter lab notebooks

pdf: $(SITE)  ## Typeset _build/heat-transfer.pdf
	@$(BUILD) --pdf

check: lint  ## Lint, and run the tests that need no built book
	$(PYTEST) -n auto --dist worksteal -m "not release and not built"

test: $(TOOLS) book  ## Test the library, the course's tools and the built site
	$(PYTEST) -n auto --dist worksteal

test-release: $(TOOLS)  ## Test the PDF, the installed package and every notebook
	$(PYTEST) -m release -n 2 --dist loadfile

lint: $(TOOLS)  ## Run ruff and mypy, and check the order of the layers
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIN)/mypy

bench: $(TOOLS)  ## Install the peers, and measure beside them
	@$(INSTALL) -e ".[bench]" $(QUIETLY)
	$(BIN)/python -m benchmarks $(ONLY)

clean:  ## Remove what was built, but not the notebooks
	rm -rf _build
