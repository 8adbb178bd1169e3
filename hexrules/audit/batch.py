"""Many works at once: running a job on each so that one failure stops no other."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, ProcessPoolExecutor, wait
from contextlib import nullcontext
from typing import Any, TypeVar

from hexrules.audit.readers import limits
from hexrules.audit.submissions import Work
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.system.processes import ProcessPool

_IN_FLIGHT = 64  # jobs, and
_IN_FLIGHT_BYTES = 2 * limits.FILE_BYTES  # the content that they hold between them

Result = TypeVar("Result")


class _InThisProcess(Executor):
    def submit(self, function: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        future: Future[Result] = Future()
        try:
            future.set_result(function(*args, **kwargs))
        except Exception as error:
            future.set_exception(error)
        return future


def run_each(
    jobs: Sequence[tuple[Callable[[str, bytes], Result], Work]], executor: Executor | None = None
) -> Iterator[tuple[int, Result | InputError]]:
    """Each job's index with its result or its reason for failing, as they finish.

    A job is sent the file's content, so a cluster needs no shared folder.
    """
    cut_short = []
    window = _IN_FLIGHT if executor else 1
    executor = executor or _InThisProcess()
    for index, future in _finishing(jobs, range(len(jobs)), executor, window):
        if isinstance(future.exception(), BrokenExecutor):
            cut_short.append(index)
        else:
            yield index, _failure(future) or future.result()
    # In some executors a crash takes its neighbours with it, and the standard one never recovers.
    # One at a time, only the culprit fails again.
    is_dead = cut_short and isinstance(executor, ProcessPoolExecutor)
    with ProcessPool(1, start_method=None) if is_dead else nullcontext(executor) as spare:
        for index, future in _finishing(jobs, cut_short, spare, window=1):
            yield index, _failure(future) or future.result()


def _finishing(
    jobs: Sequence[tuple[Callable[[str, bytes], Result], Work]],
    indexes: Iterable[int],
    executor: Executor,
    window: int,
) -> Iterator[tuple[int, Future[Result]]]:
    running: dict[Future[Result], tuple[int, int]] = {}

    def collect() -> Iterator[tuple[int, Future[Result]]]:
        # On Windows, Ctrl+C does not end a wait that has no timeout.
        for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
            yield running.pop(future)[0], future

    for index in indexes:
        job, work = jobs[index]
        try:
            content = work.read()
            running[executor.submit(job, work.name, content)] = index, len(content)
        except (InputError, BrokenExecutor) as error:
            failed: Future[Result] = Future()
            failed.set_exception(error)
            yield index, failed
        while len(running) >= window or sum(size for _, size in running.values()) > _IN_FLIGHT_BYTES:
            yield from collect()
    while running:
        yield from collect()


def _failure(future: Future[Any]) -> InputError | None:
    error = future.exception()
    if error is None or isinstance(error, InputError):
        return error
    if isinstance(error, BrokenExecutor):
        return InputError("classes.failed", cause=Message("classes.worker_lost"))
    return InputError("classes.failed", cause=type(error).__name__)
