"""`python -m tests.benchmarks [NAME...]` prints the table of docs/speed.md. It needs Linux or macOS."""

import gc
import os
import sys
import tempfile

from hexrules.cli import GARBAGE_THRESHOLD
from tests.benchmarks import calculations, commands, growth

BENCHMARKS = (
    calculations.one_point,
    calculations.million_points,
    calculations.twelve_steps,
    commands.whole_commands,
    growth.ten_times_the_rules,
    growth.ten_times_the_works,
    growth.ten_times_the_input,
)


def duration(seconds):
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{seconds * scale:.3g} {unit}"


def row(figure):
    memory = f", {figure.megabytes:.0f} MB" if figure.megabytes else ""
    target = f"{figure.most:g}×" + (f", {figure.most_megabytes} MB" if figure.most_megabytes else "")
    cells = (
        figure.work,
        duration(figure.seconds) + memory,
        f"{figure.beside}, {duration(figure.reference)}",
        f"{figure.ratio:.2f}×",
        target if figure.is_met else f"{target}: missed",
    )
    return "| " + " | ".join(cells) + " |"


def main(names):
    gc.set_threshold(GARBAGE_THRESHOLD)  # as in every command
    print("| Work | Takes | Beside | Ratio | Target, at most |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["HEXRULES_CACHE"] = cache
        for benchmark in BENCHMARKS:
            if not names or benchmark.__name__ in names:
                for figure in benchmark():
                    print(row(figure), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
