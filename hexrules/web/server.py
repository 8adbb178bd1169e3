"""`serve`: run the page on this computer."""

import os
import socket
import threading
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import uvicorn

from hexrules.api.inputs import Folders, open_knowledge
from hexrules.basics.errors import InputError
from hexrules.basics.wording import DEFAULT_LANGUAGE, Message
from hexrules.render.formats import check_language
from hexrules.web.app import create_app
from hexrules.web.workers import Workers

_GRACE = 2  # seconds for open requests to end, once the server is told to stop


def serve(
    host: str = "127.0.0.1",
    port: int = 8765,
    *,
    open_browser: bool = True,
    lang: str | None = None,
    rules: Folders = None,
) -> None:
    """Serve until interrupted. Port 0 takes any free port. Without `lang`, the browser's language is used.

    Long work runs in other processes, so a script calls this under `if __name__ == "__main__":`.
    """
    query = f"?lang={check_language(lang)}" if lang else ""
    with suppress(KeyboardInterrupt), running(host, port, rules) as address:
        print(Message("web.serving", address=address + query).text(lang or DEFAULT_LANGUAGE), flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[address + query], daemon=True).start()
        never = threading.Event()
        while not never.wait(1):  # on Windows, Ctrl+C does not end a wait that has no timeout
            pass


@contextmanager
def running(host: str, port: int, rules: Folders = None) -> Iterator[str]:
    """The page's address, while a thread serves it. A thread works in a notebook too, whose loop is taken."""
    open_knowledge(rules)  # a fault in the user's rules is told at once, and not on every page
    with _listening(host, port) as listener, Workers() as workers:
        app = create_app(host, workers, rules)
        config = uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=_GRACE, ws="none")
        server = uvicorn.Server(config)
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        address = _address(listener)
        thread.start()
        try:
            yield address
        finally:
            server.should_exit = True
            thread.join()


def _listening(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as error:
        number = getattr(error, "errno", None) or 0
        cause = os.strerror(number) if number > 0 else error
        raise InputError("web.cannot_listen", host=host, port=port, cause=cause) from None


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    name = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}/"
