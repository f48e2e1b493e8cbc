"""The book's text, before it is built."""

import ast
import re

import pytest

import heatlib
from heatcourse.common import book
from heatcourse.publish.notebooks.prose import Prose, labels

PAGES = {page.slug: page for page in book.pages()}
CHAPTERS = pytest.mark.parametrize("page", book.chapters().values(), ids=lambda page: page.slug)
PUBLISHED = {
    "conduction": "heat-equation boundary-conditions wall-balance steady lumped transient numerical drying-plate",
    "convection": "coefficient equations boundary-layers flat-plate similarity forced natural "
    "condensation-boiling microchannel",
    "moving-boundaries": "stefan density-jump stability welding electropainting",
    "appendix": "notation formulas properties functions correlations sources heatlib solutions bibliography",
}


@CHAPTERS
def test_a_chapter_has_the_length_and_parts_of_a_lecture(page):
    prose = re.sub(r"^```.*?^```|\$\$.*?\$\$|\A---.*?---", "", page.text, flags=re.M | re.S)
    assert 2000 <= len(re.sub(r"\{q\}`.*?`|\$.*?\$", "X", prose).split()) <= 3500
    for part in ("hc.verify(", "hc.agree(", "{q}`", "## Explore", "{admonition} Summary"):
        assert part in page.text
    assert not re.search(r"^\s*assert ", page.text, re.M), "a student's change would trip it"


def published(parts):
    return {f"{part}/{slug}" for part in parts for slug in PUBLISHED[part].split()}


def test_published_addresses_are_kept():
    assert {f"chapters/{name}" for name in published(PUBLISHED)} <= {p.name for p in book.pages()}


def test_the_plan_of_the_course_has_every_published_chapter():
    weeks = "".join(re.findall(r"^\| \d+ \|.*", PAGES["index"].text, re.M))
    assert published(PUBLISHED.keys() - {"appendix"}) <= set(re.findall(r"\]\((\S+)\.md\)", weeks))


def test_the_reference_covers_heatlib():
    calls = re.findall(r"hc\.reference\((.*?)\)", PAGES["heatlib"].text, re.S)
    assert sorted(re.findall(r"\w+", " ".join(calls))) == dir(heatlib)


def test_no_two_works_share_a_key():
    text = "".join(path.read_text("utf-8") for path in book.ROOT.glob("chapters/**/*.bib"))
    assert len(re.findall(r"^@", text, re.M)) == len(Prose().works)


def shown_cells(page):
    found = re.findall(r"^```\{code-cell\}.*?\n(:tags: .*?\n)?(.*?)^```", page.text, re.M | re.S)
    return [code for tags, code in found if not re.search("hide|remove", tags)]


def outside_functions(node):
    yield node
    if not isinstance(node, ast.FunctionDef):
        for child in ast.iter_child_nodes(node):
            yield from outside_functions(child)


@CHAPTERS
def test_shown_code_has_no_imports_string_building_or_loops_over_cases(page):
    loops = (ast.For, ast.While, ast.comprehension)
    faults = []
    for code in shown_cells(page):
        tree = ast.parse(code)
        faults += [node for node in outside_functions(tree) if isinstance(node, loops)]
        for node in ast.walk(tree):
            builds = isinstance(node, ast.Attribute) and node.attr in ("tex", "join", "format")
            if builds or isinstance(node, ast.JoinedStr | ast.Import | ast.ImportFrom):
                faults.append(node)
    assert [ast.unparse(node).splitlines()[0] for node in faults] == []


@CHAPTERS
def test_every_worked_problem_shows_its_arithmetic(page):
    sections = re.split(r"^#{2,3} ", page.text, flags=re.M)
    worked = [s for s in sections if re.match(r".*[Ww]orked problem:", s) or "**Find" in s]
    assert worked
    assert [s.splitlines()[0] for s in worked if "hc.calculate(" not in s] == []
    last = [ast.unparse(ast.parse(code).body[-1]) for code in shown_cells(page)]
    assert not any(line.startswith("hc.calculate(") for line in last), "it would print its value"


@CHAPTERS
def test_a_chapter_numbers_its_key_equations(page):
    assert len(labels(page.text)) >= 5
