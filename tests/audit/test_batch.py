import os
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

from hexrules.audit.batch import run_each
from hexrules.audit.submissions import Work
from hexrules.basics.errors import InputError
from hexrules.system.processes import ProcessPool


def job(name, content):
    if name == "refused":
        raise InputError("readers.empty")
    return 1 / len(content)


class Crash:
    """Ends the worker process that receives it, as running out of memory would."""

    def __reduce__(self):
        return os._exit, (1,)


def outcomes(jobs, executor):
    found = dict(run_each(jobs, executor))
    return [r.message.code if isinstance(r, InputError) else r for _, r in sorted(found.items())]


@pytest.mark.parametrize("executor", [None, ThreadPoolExecutor(2)])
def test_one_failure_stops_no_other_job(executor, tmp_path):
    works = [Work("a", b"12"), Work("refused", b"1"), Work("bug", b""), Work("gone", tmp_path / "gone")]
    assert (
        outcomes([(job, work) for work in works * 40], executor)
        == [
            0.5,
            "readers.empty",
            "classes.failed",
            "files.not_found",
        ]
        * 40
    )


@pytest.mark.parametrize("kind", [ProcessPool, ProcessPoolExecutor])
def test_a_crashed_worker_costs_only_its_own_file(kind):
    sound = ("{}".format, Work("sound", b""))
    with kind(2) as pool:
        found = outcomes([sound, (Crash(), Work("fatal", b"")), sound, sound], pool)
    assert found == ["sound", "classes.failed", "sound", "sound"]
