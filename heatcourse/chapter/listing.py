"""The appendix's entries for heatlib, made from its docstrings."""

import inspect
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import heatlib
from heatcourse.common import medium


def reference(*names: str) -> None:
    """Show the entries for these topics, functions or classes of heatlib."""
    for name in names:
        medium.markdown("\n\n".join(entries(f"hl.{name}", getattr(heatlib, name))))


def entries(name: str, item: Any) -> Iterator[str]:
    """Yield the Markdown for ``item``, and then for each of its public members."""
    if callable(item):
        yield f"**`{name}{_arguments(item)}`**"
    yield from _paragraphs(inspect.getdoc(item) or "")
    for key, member in vars(item).items():
        if key.startswith("_"):
            continue
        if inspect.ismodule(item):
            if callable(member) and getattr(member, "__module__", "").startswith(item.__name__):
                yield from entries(f"{name}.{key}", member)
        elif inspect.isclass(item) and (callable(member) or inspect.isdatadescriptor(member)):
            call = _arguments(member) if callable(member) else ""
            words = "\n\n".join(_paragraphs(inspect.getdoc(member) or ""))
            yield f"- `.{key}{call}`: {textwrap.indent(words, '  ').lstrip()}"


def _arguments(function: Any) -> str:
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return ""
    public = [p for p in parameters if p.name != "self" and not p.name.startswith("_")]
    return str(inspect.Signature([p.replace(annotation=p.empty) for p in public]))


def _paragraphs(docstring: str) -> Iterator[str]:
    for paragraph in filter(None, docstring.split("\n\n")):
        if paragraph.startswith((">>>", "    ")):
            yield f"```{'pycon' if paragraph[0] == '>' else 'text'}\n{paragraph}\n```"
        else:
            # Outside code, a docstring's *, _ and ^ are mathematics, and not Markdown.
            pieces = re.split(r"(?::\w+:)?`+([^`]*)`+", paragraph)
            yield "".join(
                f"`{piece}`" if n % 2 else re.sub(r"([\\*_<>$\[\]|{}'])", r"\\\1", piece)
                for n, piece in enumerate(pieces)
            )
