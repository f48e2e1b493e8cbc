"""Turn what a chapter publishes into document nodes. MyST-NB finds this by its entry point."""

import base64
import hashlib
from typing import Any

from docutils import nodes
from myst_nb.core.render import MimeData, MimeRenderPlugin, NbElementRenderer

from heatcourse.common import medium


class Outputs(MimeRenderPlugin):
    """Figures, explorers and exercises."""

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
