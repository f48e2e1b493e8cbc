"""A site's address, its links, its wheel, and the cell that installs from it."""

import ast
import base64
import csv
import hashlib
import re
import subprocess
import sys
import zipfile
from email import message_from_bytes
from importlib import metadata
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

from heatcourse.common import address, book, edition, first_cell
from heatcourse.common.errors import CourseError
from heatcourse.publish import hosting
from heatcourse.publish.site import wheel


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("", "does not begin with https"),
        ("example.org/heat", "does not begin with https"),
        ("javascript:alert(1)", "does not begin with https"),
        ("https:///heat", "a host or a port"),
        ('https://exa"mple.org', "a host or a port"),
        ("https://example.org:99999", "a host or a port"),
        ("https://[::1", "a host or a port"),
        ("https://example.org/a\nb", "cannot be printed"),
        ("https://example.org/?page=1", r"has a \?"),
        ("https://example.org/chapters/steady.html", "is one page"),
        ("https://me:hunter2@example.org", "password"),
    ],
)
def test_a_bad_address_is_refused(url, cause):
    with pytest.raises(CourseError, match=cause) as refused:
        address.checked(url)
    assert "hunter2" not in str(refused.value)


def test_an_address_stays_text():
    url = 'https://example.org/");print("<b>${HOME}\\ ;'
    safe = "https://example.org/%22%29%3Bprint%28%22%3Cb%3E%24%7BHOME%7D%5C%20%3B/"
    assert address.checked(url) == address.checked(safe) == safe
    _, call = ast.parse(first_cell.source(url)).body
    assert [argument.value for argument in call.value.args] == [safe + address.REQUIREMENTS]


@pytest.mark.parametrize(
    ("options", "found"),
    [
        (("https://Me.github.io/heat",), "me/heat/blob/gh-pages"),
        (("https://me.github.io",), "me/me.github.io/blob/gh-pages"),
        (("https://me.github.io/heat/2027/",), "me/heat/blob/gh-pages/2027"),
        (("https://me.github.io/heat", "me/me.github.io"), "me/me.github.io/blob/gh-pages/heat"),
        (("https://example.org/x", "https://github.com/us/heat.git", "site"), "us/heat/blob/site"),
        (("https://example.org/x",), None),
        (("https://me.github.io.example.org/heat",), None),
        ((), None),
    ],
)
def test_colab_is_sent_to_the_branch_that_holds_the_site(options, found, tmp_path):
    (tmp_path / "_config.yml").write_text('repository:\n  url: ""\n')
    link = hosting.find(*options, root=tmp_path).links("01-a.ipynb").get("Colab")
    assert link == (
        found and f"https://colab.research.google.com/github/{found}/notebooks/01-a.ipynb"
    )


def test_the_settings_name_the_repository_unless_the_address_does(tmp_path):
    config = tmp_path / "_config.yml"
    config.write_text("repository:\n  url: https://github.com/us/heat\n")
    host = hosting.find(root=tmp_path)
    assert host.url == "https://raw.githubusercontent.com/us/heat/gh-pages/"
    assert host.links("01-a.ipynb")["Binder"] == (
        "https://mybinder.org/v2/gh/us/heat/gh-pages?urlpath=lab%2Ftree%2Fnotebooks%2F01-a.ipynb"
    )
    assert hosting.find("https://me.github.io/fork", root=tmp_path).repository == "me/fork"
    config.write_text("repository:\n  url: https://git.example.org/us/heat\n")
    assert hosting.find(root=tmp_path) == hosting.Hosting()


def test_the_wheel_is_whole_and_never_names_itself(tmp_path):
    path = wheel.write(tmp_path)
    with zipfile.ZipFile(path) as packed:
        files = {name: packed.read(name) for name in packed.namelist()}
    name, version, *_ = parse_wheel_filename(path.name)
    info = f"{name}-{version}.dist-info"
    about = message_from_bytes(files[f"{info}/METADATA"])
    needs = [Requirement(line) for line in about.get_all("Requires-Dist")]
    assert about["Version"] == str(version)
    assert "heatlib" not in {need.name for need in needs}
    light = {n.name for n in needs if not n.marker or n.marker.evaluate({"extra": "notebook"})}
    assert light >= {"numpy", "CoolProp", "sympy"} and not light & {"jupyter-book", "jupyterlab"}

    for name, digest, size in csv.reader(files.pop(f"{info}/RECORD").decode().splitlines()[:-1]):
        data = files.pop(name)
        assert base64.urlsafe_b64decode(digest[7:] + "=") == hashlib.sha256(data).digest()
        assert int(size) == len(data) and not name.endswith(".pyc")
    assert not files


def test_the_light_extra_has_all_that_a_notebook_imports():
    layers = ("common", "marking", "exercises", "bank", "chapter", "classroom/model")
    folders = [book.ROOT / "heatlib", *(book.ROOT / "heatcourse" / layer for layer in layers)]
    sources = [path.read_text("utf-8") for folder in folders for path in folder.rglob("*.py")]
    sources.append((book.ROOT / "heatcourse/classroom/sheet.py").read_text("utf-8"))
    for page in book.pages():
        sources += re.findall(r"^```\{code-cell\}.*?^```", page.text, re.S | re.M)
    statement = r"^ *(?:from (\w+)[\w.]* import |import (\w+)[\w.]*(?: as \w+)?$)"
    imported = {a or b for text in sources for a, b in re.findall(statement, text, re.M)}
    others = imported - sys.stdlib_module_names - {"heatlib", "heatcourse"}
    owners, table = metadata.packages_distributions(), edition.project()
    lines = table["dependencies"] + edition.requirements(table, edition.EXTRA)
    # Matplotlib brings cycler.
    given = {canonicalize_name(Requirement(line).name) for line in lines} | {"cycler"}
    assert "sympy" in others
    assert {canonicalize_name(owners[module][0]) for module in others} <= given


def test_a_missing_or_old_library_is_named(monkeypatch):
    real = metadata.version
    monkeypatch.setattr(metadata, "version", lambda n: "1.12" if n == "sympy" else real(n))
    assert edition.lacks() == "sympy 1.12 is too old"
    monkeypatch.setattr(metadata, "version", lambda n: real("none-such" if n == "pint" else n))
    assert edition.lacks() == "pint is missing"


def test_only_an_older_copy_with_other_code_is_replaced(monkeypatch, tmp_path):
    later, earlier = "999", "0.0.1"
    assert not edition.lacks(later, "other code"), "a checkout"
    monkeypatch.setattr(edition, "HOME", tmp_path)
    assert "older" in edition.lacks(later, "other code")
    assert not edition.lacks(earlier, "other code")
    assert not edition.lacks(later, edition.current()[1])


def test_a_library_replaced_under_the_kernel_stops_the_notebook(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", SimpleNamespace(__version__="1.11.4"))
    with pytest.raises(RuntimeError, match=r"newer scipy .* Restart the kernel"):
        edition.after_installing()


@pytest.mark.parametrize("url", ["", "https://example.org"])
def test_the_cell_does_nothing_when_all_is_there(url, monkeypatch, capsys):
    monkeypatch.delattr(subprocess, "run")
    names = {}
    exec(first_cell.source(url, edition.current()), names)
    assert capsys.readouterr() == ("", "")
    assert all(name.startswith("_") for name in names)
