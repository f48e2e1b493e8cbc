"""Pack the running copy of the course as a wheel. It needs no checkout, build tool or network."""

import base64
import csv
import hashlib
import io
import time
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from heatcourse.common import edition

PATTERN = "heatlib-*.whl"
_TAG = "py3-none-any"


def write(folder: Path) -> Path:
    """Leave one wheel in ``folder``, and return it. One that has the same files is kept."""
    contents = {name: path.read_bytes() for name, path in edition.files().items()}
    earlier = sorted(folder.glob(PATTERN))
    if len(earlier) == 1 and _unpacked(earlier[0]) == contents:
        return earlier[0]
    version = edition.version_at(time.time())
    info = f"heatlib-{version}.dist-info"
    contents |= {f"{info}/{name}": _lines(text) for name, text in _described(version).items()}
    contents[f"{info}/RECORD"] = _record(contents, f"{info}/RECORD")
    folder.mkdir(parents=True, exist_ok=True)
    partial = folder / ".partial"
    with zipfile.ZipFile(partial, "w") as wheel:
        for name, data in contents.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    for path in earlier:
        path.unlink()
    return partial.replace(folder / f"heatlib-{version}-{_TAG}.whl")


def _unpacked(path: Path) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(path) as wheel:
            return {
                name: wheel.read(name) for name in wheel.namelist() if ".dist-info/" not in name
            }
    except zipfile.BadZipFile:
        return {}


def _described(version: str) -> dict[str, list[str]]:
    """Return the lines of the files that describe the wheel, from ``pyproject.toml``."""
    project = edition.project()
    about = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {version}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {line}" for line in project["dependencies"]),
    ]
    for extra in project["optional-dependencies"]:
        about.append(f"Provides-Extra: {extra}")
        for line in edition.requirements(project, extra):
            needed, _, marker = line.partition(";")
            also = f"({marker.strip()}) and " if marker else ""
            about.append(f'Requires-Dist: {needed}; {also}extra == "{extra}"')
    entries = []
    for group, points in {"console_scripts": project["scripts"], **project["entry-points"]}.items():
        entries += [f"[{group}]", *(f"{name} = {target}" for name, target in points.items())]
    form = ["Wheel-Version: 1.0", "Generator: heatcourse", "Root-Is-Purelib: true", f"Tag: {_TAG}"]
    return {"METADATA": about, "WHEEL": form, "entry_points.txt": entries}


def _lines(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def _record(contents: Mapping[str, bytes], own_name: str) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for name, data in contents.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
        rows.writerow([name, f"sha256={digest}", len(data)])
    rows.writerow([own_name, "", ""])
    return text.getvalue().encode()
