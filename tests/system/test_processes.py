"""A worker that dies costs its own job, and none outlives its parent."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from hexrules.basics.errors import InputError
from hexrules.basics.resources import PACKAGE
from hexrules.system import processes
from hexrules.system.processes import ProcessPool, WorkerLost

# A worker whose job has a child of its own, as a conversion has LibreOffice.
PARENT = """
import subprocess, sys
from hexrules.system.processes import ProcessPool
from hexrules.system.signals import exit_on_termination

exit_on_termination()
child = [sys.executable, "-c", "import time; print('busy', flush=True); time.sleep(600)"]
try:
    with ProcessPool(1) as pool:
        pool.submit(subprocess.run, child, start_new_session=True).result()
except KeyboardInterrupt:
    pass
"""


def test_a_death_leaves_the_running_and_the_waiting_jobs_alone(tmp_path):
    gate = tmp_path / "gate"
    waiting = f"import os, time\nwhile not os.path.exists({str(gate)!r}): time.sleep(0.01)"
    with ProcessPool(2) as pool:
        running, fatal = pool.submit(exec, waiting), pool.submit(os._exit, 1)
        queued = [pool.submit(abs, -number) for number in range(6)]
        assert isinstance(fatal.exception(), WorkerLost)
        gate.touch()
        assert [job.result() for job in (running, *queued)] == [None, *range(6)]


def test_an_error_comes_back_and_the_worker_goes_on():
    with ProcessPool(1) as pool:
        first = pool.submit(os.getpid).result()
        assert isinstance(pool.submit(int, "x").exception(), ValueError)
        assert isinstance(pool.submit(memoryview, b"cannot be sent back").exception(), TypeError)
        assert pool.submit(os.getpid).result() == first


def test_a_job_that_hangs_is_stopped(monkeypatch):
    with ProcessPool(1) as pool:
        with monkeypatch.context() as patch, pytest.raises(InputError, match="stopped at the limit"):
            patch.setattr(processes, "JOB_SECONDS", 0)
            pool.submit(time.sleep, 600).result()
        assert pool.submit(abs, -1).result() == 1


@pytest.mark.skipif(sys.platform == "win32", reason="signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_nothing_outlives_the_parent(name):
    with subprocess.Popen(
        [sys.executable, "-c", PARENT],
        cwd=PACKAGE.parent,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits SIG_IGN
    ) as parent:
        try:
            assert parent.stdout.readline() == b"busy\n"
            (os.killpg if name == "SIGINT" else os.kill)(parent.pid, getattr(signal, name))
            # Every descendant holds the pipes, so they close only when the last has ended.
            assert parent.communicate(timeout=120) == (b"", b"")
        finally:
            with suppress(ProcessLookupError):
                os.killpg(parent.pid, signal.SIGKILL)
