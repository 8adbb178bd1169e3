"""Ending tidily when the system asks for it."""

import signal
import sys

_ENDINGS = ("SIGTERM", "SIGHUP", "SIGBREAK")  # kill, a closed terminal, and Ctrl+Break on Windows


def exit_on_termination() -> None:
    """Unwind as on Ctrl+C, so that child processes are stopped and drafts removed."""
    numbers = [getattr(signal, name) for name in _ENDINGS if hasattr(signal, name)]

    def end(number: int, _: object) -> None:
        for each in numbers:  # a second signal must not break off the tidying
            signal.signal(each, lambda *_: None)
        sys.exit(128 + number)

    for number in numbers:
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, end)
