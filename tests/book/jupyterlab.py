"""A real JupyterLab on the book's notebooks, for a test or a benchmark."""

import contextlib
import json
import os
import secrets
import socket
import subprocess
import sys
import time

from heatcourse.publish import notebooks

KERNEL = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"


def _address(server, runtime):
    """Wait until the server listens. It writes its port into a file some time before that."""
    for _ in range(1800):
        assert server.poll() is None, "JupyterLab stopped as it started"
        for path in runtime.glob("jpserver-*.json"):
            with contextlib.suppress(json.JSONDecodeError, ConnectionRefusedError):
                info = json.loads(path.read_text())
                socket.create_connection(("127.0.0.1", info["port"])).close()
                return info["url"]
        time.sleep(0.1)
    raise TimeoutError("JupyterLab did not listen within three minutes")


@contextlib.contextmanager
def running(chromium, folder, notebook):
    """Yield the browser's page, with the notebook open and told to run all its cells."""
    notebooks.write(folder / "course")
    token = secrets.token_hex()
    private = {
        f"JUPYTER{name}_DIR": str(folder / name)
        for name in ("_RUNTIME", "_CONFIG", "LAB_SETTINGS", "LAB_WORKSPACES")
    }
    # Without this, JupyterLab draws only the cells that are in view.
    settings = folder / "LAB_SETTINGS/@jupyterlab/notebook-extension/tracker.jupyterlab-settings"
    settings.parent.mkdir(parents=True)
    settings.write_text('{"windowingMode": "none"}')
    options = [
        *("--no-browser", "--allow-root", "--ip=127.0.0.1", "--expose-app-in-browser"),
        "--log-level=ERROR",
        f"--IdentityProvider.token={token}",
        "--LabApp.news_url=None",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    command = [sys.executable, "-m", "jupyterlab", *options]
    with subprocess.Popen(command, cwd=folder / "course", env=os.environ | private) as server:
        try:
            address = _address(server, folder / "_RUNTIME")
            page = chromium.new_page(viewport={"width": 1300, "height": 1000})
            page.set_default_timeout(300_000)
            page.goto(f"{address}lab/tree/{notebook}?token={token}")
            page.wait_for_function(f"{KERNEL}?.status === 'idle'")
            page.evaluate("void window.jupyterapp.commands.execute('notebook:run-all-cells')")
            yield page
            page.close()
        finally:
            server.terminate()
