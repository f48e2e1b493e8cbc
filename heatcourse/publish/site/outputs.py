"""Turn what a chapter publishes into document nodes. MyST-NB finds this by its entry point."""

import base64
import hashlib
from typing import Any

from docutils import nodes
from myst_nb.core.render import MimeData, MimeRenderPlugin, NbElementRenderer

from heatcourse.common import medium


class Outputs(MimeRenderPlugin):
    """Figures, calculations, explorers and exercises."""

    @staticmethod
    def handle_mime(
        renderer: NbElementRenderer, data: MimeData, inline: bool
    ) -> list[nodes.Element] | None:
        if data.mime_type != medium.MIME:
            return None
        payload: Any = data.content

        def image(encoded: str, suffix: str, **options: Any) -> nodes.image:
            content = base64.b64decode(encoded)
            name = f"{hashlib.sha256(content).hexdigest()[:20]}.{suffix}"
            uri = renderer.write_file([name], content, overwrite=False, exists_ok=True)
            return nodes.image(uri=uri, classes=["hc-figure"], **options)

        if payload["kind"] == "html":
            return [nodes.raw(text=payload["html"], format="html")]
        if payload["kind"] == "calculation":
            wide, narrow = payload["wide"], payload["narrow"]
            if wide == narrow:
                return [_calculation(wide)]
            return [_calculation(wide, "hc-wide"), _calculation(narrow, "hc-narrow")]
        body: nodes.Element
        if payload["kind"] == "explorer":
            body = nodes.raw(text=payload["html"], format="html")
        elif payload["kind"] == "still":
            width = "65%" if len(payload["images"]) == 1 else "48%"
            body = nodes.paragraph(
                "", "", *(image(i, "pdf", width=width) for i in payload["images"])
            )
        else:
            size = {"width": "80%"} if payload["suffix"] == "pdf" else {}
            body = image(payload["image"], payload["suffix"], alt=payload["alt"], **size)
        caption = nodes.caption()
        with renderer.renderer.current_node_context(caption):
            renderer.renderer.nested_render_text(payload["caption"], data.line or 0, inline=True)
        return [nodes.figure("", body, caption)]


def _calculation(steps: list[list[str]], *classes: str) -> nodes.container:
    """Set each piece as inline mathematics, since neither MathJax nor TeX breaks a display."""
    line = nodes.paragraph()
    for pieces in steps:
        step = nodes.inline(classes=["hc-step"])
        for piece in pieces:
            step += [nodes.math(text=piece), nodes.Text(" ")]
        line += step
    return nodes.container("", line, classes=["hccalculation", *classes])
