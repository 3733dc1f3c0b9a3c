"""A plain static host on loopback, and a Chromium to visit it. The browser tests and the benchmarks share them."""

import re
import shutil
import socket
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler
from pathlib import Path
from typing import Any

from playwright.sync_api import Frame, Page

from turbheat.bundle.server import Handler, local_server

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
_LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
_SETTLED = """() => {
  const html = document.documentElement;
  return html.dataset.state === "failed" || (html.dataset.state === "live" && !html.hasAttribute("data-busy"));
}"""
_FRAME_DRAWN = "frame => frame.contentDocument.documentElement?.hasAttribute('data-drawn')"


def launch_options() -> dict[str, Any]:
    """A Chromium on PATH, or else Playwright's own."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    return {"executable_path": path, "args": [*_QUIET, _LOOPBACK_ONLY, "--no-proxy-server"]}


def free_port() -> str:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return str(probe.getsockname()[1])


@contextmanager
def serving(*command: str | Path, **options: Any) -> Iterator[str]:
    """Runs a server, and gives the first address that it prints."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options) as process:
        lines = iter(process.stdout or ())
        reader = threading.Thread(target=list, args=[lines], daemon=True)  # or a full pipe would stop the server
        try:
            address = next(found[0] for line in lines if (found := re.search(r"http://127\.0\.0\.1:\d+/\w*", line)))
            reader.start()
            yield address
        finally:
            process.terminate()
            if reader.is_alive():
                reader.join(30)


def settle(page: Page | Frame) -> None:
    """Wait until the page has drawn its answer to the last edit."""
    page.wait_for_function(_SETTLED, timeout=90_000, polling=20)
    assert page.get_attribute("html", "data-state") == "live", page.inner_text("#status")


def kept(page: Page | Frame) -> None:
    """Wait until the page has stored what it can for later visits."""
    page.wait_for_selector("html[data-kept]", state="attached", timeout=180_000)


def follow(page: Page, query: str) -> None:
    """Go to a link without starting Python again, as Back and Forward do."""
    page.evaluate(
        "query => { history.pushState(null, '', query); dispatchEvent(new PopStateEvent('popstate')) }", query
    )
    settle(page)


def scroll_through(page: Page) -> list[Frame]:
    """From frame to frame, as soon as each is drawn."""
    frames = []
    for element in page.query_selector_all("iframe"):
        element.evaluate("frame => frame.scrollIntoView()")
        page.wait_for_function(_FRAME_DRAWN, arg=element, timeout=90_000, polling=20)
        frames.append(element.content_frame())
    return [frame for frame in frames if frame]


class Host:
    """It compresses nothing, logs each request with the bytes sent, and shares `rate` bytes a second among them."""

    def __init__(self, folder: Path, rate: float | None = None) -> None:
        self.requests: list[tuple[str, int]] = []
        self.faults: dict[str, int | bytes] = {}  # a status or a body, for paths that hold the key
        self.headers: dict[str, str] = {}  # for every response
        self.held, self.released = "", threading.Event()
        self.rate, self._free_at, self._lock = rate, 0.0, threading.Lock()
        self.server = local_server(folder, 0, type("Logged", (_Logged,), {"host": self}))
        self.address = f"http://127.0.0.1:{self.server.server_port}/"

    def __enter__(self) -> "Host":
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.release()
        self.server.shutdown()
        self.server.server_close()

    def hold(self, part: str) -> None:
        """Paths that hold `part` are not answered until `release`."""
        self.held = part

    def release(self) -> None:
        self.released.set()

    def pace(self, size: int) -> None:
        if self.rate:
            with self._lock:
                self._free_at = due = max(self._free_at, time.monotonic() - 0.02) + size / self.rate
            time.sleep(max(due - time.monotonic(), 0))


class _Logged(Handler):
    host: Host

    def end_headers(self) -> None:
        for name, value in ({"Cache-Control": "no-cache"} | self.host.headers).items():
            self.send_header(name, value)
        SimpleHTTPRequestHandler.end_headers(self)

    def do_GET(self) -> None:
        if self.host.held and self.host.held in self.path:
            self.host.released.wait()
        fault = next((fault for part, fault in self.host.faults.items() if part in self.path), None)
        body = fault if isinstance(fault, bytes) else b""
        if fault is not None:
            self.host.requests.append((self.path, len(body)))  # first, since an empty reply is complete at once
            self.send_response(fault if isinstance(fault, int) else 200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
        else:
            if file := self.send_head():
                with file:
                    body = file.read()
            self.host.requests.append((self.path, len(body)))
        for start in range(0, len(body), 32_768):
            self.host.pace(len(chunk := body[start : start + 32_768]))
            self.wfile.write(chunk)
