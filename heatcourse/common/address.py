"""The address at which the site lives."""

import re
from urllib.parse import quote, urlsplit

from heatcourse.common.errors import CourseError

# The file, below the address, that tells pip where the site's wheel is. Notebooks that have been
# handed out ask for it, so its name never changes.
REQUIREMENTS = "install/requirements.txt"

_HOST = re.compile(r"([a-z0-9_-]+(\.[a-z0-9_-]+)*|\[[0-9a-f:]+\])(:[0-9]+)?")


def checked(url: str) -> str:
    """Return a site's address with a final slash, and nothing that Python, pip or HTML would read.

    >>> checked("https://Example.org/Zoë's course/index.html")
    'https://example.org/Zo%C3%AB%27s%20course/'
    """

    def refuse(cause: str) -> CourseError:
        return CourseError(
            f"--url {cause}. Give the site's address, as in https://example.org/heat"
        )

    if not url.isprintable():
        raise refuse(f"{url!r} holds a character that cannot be printed")
    try:
        parts = urlsplit(url.strip())
        if "@" in parts.netloc:
            raise refuse("holds a user's name or a password, which every student would see")
        host = parts.netloc.encode("idna").decode().lower()
        known = _HOST.fullmatch(host) and parts.port != 0
    except CourseError:
        raise
    except ValueError:
        raise refuse(f"{url!r} has a host or a port that cannot be read") from None
    if parts.scheme not in ("http", "https"):
        raise refuse(f"{url!r} does not begin with https:// or http://")
    if not known:
        raise refuse(f"{url!r} has a host or a port that cannot be read")
    if "?" in url or "#" in url:
        raise refuse(f"{url!r} has a ? or a #, so no file can be named below it")
    path = re.sub(r"(/chapters)?/index\.html$", "", parts.path).rstrip("/")
    if path.endswith((".html", ".ipynb")):
        raise refuse(f"{url!r} is one page")
    return f"{parts.scheme}://{host}{quote(path, safe='/%')}/"
