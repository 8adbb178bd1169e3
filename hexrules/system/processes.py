"""A pool in which a process that dies or hangs costs its own job alone, and none outlives its parent.

The standard pool fails every job when one process dies, and cannot stop a job that is running.
"""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing import connection, resource_tracker
from typing import Any, TypeVar

from hexrules.basics.errors import InputError
from hexrules.system.signals import exit_on_termination

JOB_SECONDS = 600
_GRACE = 2  # seconds in which a process may stop its own children and remove its temporary files

Result = TypeVar("Result")


class WorkerLost(BrokenProcessPool):
    """The process ended before its job did."""


class ProcessPool(Executor):
    """Processes start when they are needed. A fork would copy whatever locks other threads hold."""

    def __init__(self, size: int | None = None, start_method: str | None = "spawn") -> None:
        self._context = multiprocessing.get_context(start_method)
        self._threads = ThreadPoolExecutor(size or os.cpu_count())  # each waits for one process
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._is_open = True
        self._lock = threading.Lock()

    def submit(self, function: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        if not self._is_open:
            raise WorkerLost
        return self._threads.submit(self._run, (function, args, kwargs))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Jobs that have not finished are given up, so that an interrupted command ends at once."""
        with self._lock:
            self._is_open = False
            workers, self._idle = [*self._idle, *self._busy], []
        _stop(workers)
        self._threads.shutdown(wait)

    def _run(self, job: object) -> Any:
        worker = self._take()
        try:
            has_failed, outcome = worker.run(job)
        except BaseException:
            _stop([worker])
            raise
        finally:
            with self._lock:
                self._busy.remove(worker)
                self._idle.append(worker)
        if has_failed:
            raise outcome
        return outcome

    def _take(self) -> "_Worker":
        with self._lock:
            if not self._is_open:
                raise WorkerLost
            self._idle = [worker for worker in self._idle if worker.process.is_alive()]
            worker = self._idle.pop() if self._idle else _Worker(self._context)
            self._busy.add(worker)
            return worker


class _Worker:
    def __init__(self, context: Any) -> None:
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=[far_end], daemon=True)
        if sys.platform != "win32":  # the process inherits the mask, and so starts up deaf to Ctrl+C
            resource_tracker.ensure_running()  # which would reset the mask
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        with far_end:
            self.process.start()

    def run(self, job: object) -> Any:
        try:
            self.pipe.send(job)
            ready = connection.wait([self.pipe, self.process.sentinel], JOB_SECONDS)
            if self.pipe in ready:
                return self.pipe.recv()
        except (OSError, EOFError):
            raise WorkerLost from None
        raise WorkerLost if ready else InputError("classes.too_slow", limit=JOB_SECONDS // 60)


def _stop(workers: list[_Worker]) -> None:
    processes = [worker.process for worker in workers if worker.process.is_alive()]
    for process in processes:
        _ask_to_end(process.pid)
    deadline = time.monotonic() + _GRACE
    for process in processes:
        process.join(max(0, deadline - time.monotonic()))
        process.kill()
        process.join()


def _ask_to_end(pid: int) -> None:
    """With the programs that it has started, such as LibreOffice. Windows has no gentler way."""
    with suppress(OSError):
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True, check=False)
        else:
            os.kill(pid, signal.SIGTERM)


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to answer
    exit_on_termination()
    threading.Thread(target=_follow_the_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            function, args, kwargs = pipe.recv()
            try:
                pipe.send((False, function(*args, **kwargs)))
            except Exception as error:
                error.add_note("".join(traceback.format_tb(error.__traceback__)))
                pipe.send((True, error))


def _follow_the_parent() -> None:
    """A parent that is killed has no chance to stop its workers."""
    if sys.platform != "win32":  # only in the main thread does a signal break off a wait
        signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    if parent := multiprocessing.parent_process():
        parent.join()
        _ask_to_end(os.getpid())
        time.sleep(_GRACE)
        os._exit(1)
