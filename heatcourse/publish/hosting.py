"""Where the site will live, and the links that open its notebooks in Colab and Binder."""

import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote

import yaml

from heatcourse.common import address, book
from heatcourse.common.errors import CourseError

# The environment variable that hands a Hosting, as JSON, to the Sphinx extension.
VARIABLE = "HEATCOURSE_HOSTING"
BRANCH = "gh-pages"
# What a site has only because it has an address.
FILES = (
    "install/heatlib-*.whl",
    address.REQUIREMENTS,
    "binder/requirements.txt",
    "binder/runtime.txt",
)

_REPOSITORY = re.compile(
    r"(?:(?:https?://)?(?:www\.)?github\.com/|git@github\.com:)?"
    r"([a-z0-9][a-z0-9_-]*/(?!\.\.?/?$)[a-z0-9_.-]+?)(?:\.git)?/?",
    re.IGNORECASE | re.ASCII,
)
_PAGES = re.compile(r"https?://([a-z0-9-]+)\.github\.io/(.*)")


@dataclass(frozen=True)
class Hosting:
    """The site's address, and the GitHub ``repository`` whose ``branch`` holds it in ``folder``."""

    url: str = ""
    repository: str = ""
    branch: str = BRANCH
    folder: str = ""

    def links(self, notebook: str) -> dict[str, str]:
        """Return each service's link to a notebook, or none if the repository is not known."""
        if not self.repository:
            return {}
        path = f"{self.folder}notebooks/{notebook}"
        colab = f"{self.repository}/blob/{self.branch}/{quote(path)}"
        binder = f"{self.repository}/{self.branch}?urlpath={quote(f'lab/tree/{path}', safe='')}"
        return {
            "Colab": f"https://colab.research.google.com/github/{colab}",
            "Binder": f"https://mybinder.org/v2/gh/{binder}",
        }


def find(
    url: str | None = None,
    repository: str | None = None,
    branch: str | None = None,
    root: Path = book.ROOT,
) -> Hosting:
    """Check the options, and fill in the rest from a github.io address or from ``_config.yml``."""
    url = "" if url is None else address.checked(url)
    if repository is not None and not _REPOSITORY.fullmatch(repository):
        raise CourseError(
            f"--repository {repository!r} is not one on GitHub: give it as owner/name"
        )
    if branch is not None and not re.fullmatch(r"\w[\w.-]*", branch, re.ASCII):
        raise CourseError(f"--branch {branch!r} may have only letters, digits, -, _ and .")
    # A fork keeps the original's _config.yml, so its own address says more.
    served, folder = _served_from(url)
    named = _REPOSITORY.fullmatch(repository or served or _configured(root))
    if not named:
        if branch:
            raise CourseError("--branch needs to know the repository: give --repository too")
        return Hosting(url)
    repository, branch = named[1], branch or BRANCH
    if (
        pages := _PAGES.fullmatch(url)
    ) and repository.lower() == f"{pages[1]}/{pages[1]}.github.io":
        folder = unquote(pages[2])
    elif repository.lower() != served.lower():
        folder = ""
    # GitHub serves a branch's files whether or not Pages is on.
    url = url or f"https://raw.githubusercontent.com/{repository}/{branch}/"
    return Hosting(url, repository, branch, folder)


def _served_from(url: str) -> tuple[str, str]:
    """Return the repository behind an address of GitHub Pages, and the site's folder in it."""
    if not (pages := _PAGES.fullmatch(url)):
        return "", ""
    name, _, folder = pages[2].partition("/")
    return f"{pages[1]}/{name or f'{pages[1]}.github.io'}", unquote(folder)


def _configured(root: Path) -> str:
    config = yaml.safe_load((root / "_config.yml").read_text(encoding="utf-8"))
    return str((config.get("repository") or {}).get("url") or "")


def clear(site: Path, keep: Path | None = None) -> None:
    """Remove what an earlier build left in ``site`` for its address."""
    for path in [path for pattern in FILES for path in site.glob(pattern)]:
        if path != keep:
            path.unlink()
        if not any(path.parent.iterdir()):
            path.parent.rmdir()
