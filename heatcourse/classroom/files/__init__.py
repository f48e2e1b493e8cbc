"""Read the files that people save, within limits, and write files safely."""

from heatcourse.classroom.files.writing import (
    Cell,
    file_stem,
    keep_earlier,
    require_file,
    staged,
    write_table,
    write_text,
)

__all__ = [
    "Cell",
    "file_stem",
    "keep_earlier",
    "require_file",
    "staged",
    "write_table",
    "write_text",
]
