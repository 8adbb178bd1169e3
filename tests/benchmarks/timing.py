"""Processor time, the best of several runs. Rivals take turns, so that a busy spell hits both."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass

RUNS = 5


@dataclass(frozen=True)
class Figure:
    work: str
    seconds: float
    beside: str
    reference: float
    most: float  # the target for the ratio
    megabytes: float | None = None
    most_megabytes: float | None = None

    @property
    def ratio(self):
        return self.seconds / self.reference

    @property
    def is_met(self):
        return self.ratio <= self.most and (self.megabytes or 0) <= (self.most_megabytes or float("inf"))


def best_times(*functions, calls=1, runs=RUNS):
    """Seconds for one call of each, after one call to warm up."""
    times = [[] for _ in functions]
    for function in functions:
        function()
    for _ in range(runs):
        for function, own in zip(functions, times, strict=True):
            start = time.process_time()
            for _ in range(calls):
                function()
            own.append((time.process_time() - start) / calls)
    return [min(own) for own in times]


# A child's peak memory starts from its parent's, so a small process stands between.
_LAUNCHER = """
import os, subprocess, sys
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


def process(*arguments):
    """Seconds and peak megabytes of a Python process."""
    command = [sys.executable, "-c", _LAUNCHER, sys.executable, *map(str, arguments)]
    # NumPy's idle threads would be charged to pint, which imports it. An installed package has its bytecode.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}
    done = subprocess.run(command, capture_output=True, text=True, check=True, env=environment)
    status, seconds, peak = done.stdout.split()
    assert status in ("0", "1") and "Traceback" not in done.stderr, done.stderr
    return float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10)


def best_processes(*commands, runs=RUNS):
    """Each command is a function that runs a process. After one run of each, which fills the caches."""
    rounds = [[command() for command in commands] for _ in range(runs + 1)]
    return [min(own) for own in zip(*rounds[1:], strict=True)]
