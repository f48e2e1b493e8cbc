"""The book's pages as plain notebooks, for stock JupyterLab or VS Code."""

from heatcourse.publish.notebooks.convert import convert
from heatcourse.publish.notebooks.folder import write

__all__ = ["convert", "write"]
