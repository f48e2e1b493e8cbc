"""The code at the top of a notebook, which must run before anything of the course is installed."""

import json
from collections.abc import Sequence

from heatcourse.common import address

_CHECK = """\
# @title Check that the course is installed
def _check():
    import sys

    try:
        from heatcourse.common.edition import lacks

        cause = lacks()
    except ImportError:
        cause = "the course's package is missing, incomplete or out of date"
    if cause:
        raise ImportError(
            f"This notebook cannot run, because {cause}. Ask your instructor for the course's "
            "files. Open a terminal in their top folder, which holds pyproject.toml, and run\\n"
            f'    "{sys.executable}" -m pip install ".[notebook]"\\n'
            "Then restart the kernel."
        )


_check()"""

# pip is given the wheel's own address, so it never asks an index for the course by name.
_INSTALL = """\
# @title Install the course from its site, if it is missing or out of date
def _install(source, *edition):
    import importlib
    import site
    import subprocess
    import sys

    try:
        from heatcourse.common.edition import lacks

        if not lacks(*edition):
            return
    except ImportError:
        pass
    print("Installing the course. This may take a minute or two.", flush=True)
    _pip = subprocess.run(
        [sys.executable, "-m", "pip", "install", "--quiet", "--no-cache-dir", "-r", source],
        capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL,
    )
    if _pip.returncode:
        raise RuntimeError(
            f"The course could not be installed from {source}\\nCheck your connection, and run "
            "this cell again. If it still fails, show your instructor what pip said:\\n\\n"
            + _pip.stderr[-1500:]
        )
    # Find the new files, and forget an older copy, so that the kernel need not restart.
    if site.ENABLE_USER_SITE and site.getusersitepackages() not in sys.path:
        sys.path.insert(0, site.getusersitepackages())
    importlib.invalidate_caches()
    for name in list(sys.modules):
        if name.partition(".")[0] in ("heatlib", "heatcourse"):
            del sys.modules[name]
    importlib.import_module("heatcourse.common.edition").after_installing(*edition)


"""


def source(url: str, edition: Sequence[str] = ()) -> str:
    """Return code that installs from the site at ``url``, or with no ``url`` says how to install.

    With an ``edition``, from :func:`heatcourse.common.edition.current`, an older copy is replaced.
    """
    if not url:
        return _CHECK
    arguments = [address.checked(url) + address.REQUIREMENTS, *edition]
    return f"{_INSTALL}_install({', '.join(map(json.dumps, arguments))})"
