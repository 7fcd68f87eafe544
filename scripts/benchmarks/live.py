"""The real window following a pipe: how fresh a frame is at 1,000 lines a second, memory, and CPU in silence.

Give a number of seconds to run for longer. The samples that are kept fill up after 130 s.
"""

import math
import os
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from measuring import megabytes, report, scratch_folder
from window import cpu_seconds, idle

RATE_HZ, RUN_S = 1000, float(sys.argv[1]) if sys.argv[1:] else 300.0
WARM_UP_S = 3.0

# The real command, made to print for each frame when it began and ended, and the time of the sample in it.
REPORTING = """
import sys, time
from viewer.__main__ import program
from viewer.ui.shell.window import App

def draw(app, draw=App.draw, **how):
    began = time.monotonic()
    draw(app, **how)
    recording = app.interface.session.scene.log.recording
    print(began, time.monotonic(), recording.duration_s if recording else -1, flush=True)

App.draw = draw
program()
"""


@contextmanager
def window(source: str) -> Iterator[tuple[subprocess.Popen[bytes], Path]]:
    """Once it has drawn a frame, with the file that it records to. `source` may name its {folder}."""
    with scratch_folder() as folder:
        Path(folder, "growing.csv").write_text("qw,qx,qy,qz\n1,0,0,0\n")
        record = Path(folder, "out.csv")
        command = [sys.executable, "-c", REPORTING, "live", source.format(folder=folder), "--record", record]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        with subprocess.Popen(command, bufsize=0, **pipes) as process:
            try:
                if not process.stdout.readline():
                    sys.exit("the window did not open")
                yield process, record
            finally:
                process.kill()


def send(process: subprocess.Popen[bytes], sent: list[float]) -> None:
    """Notes when each line had been written."""
    process.stdin.write(b"time_s,qw,qx,qy,qz\n")
    start = time.monotonic()
    for index in range(int(RUN_S * RATE_HZ)):
        t = index / RATE_HZ
        time.sleep(max(start + t - time.monotonic(), 0.0))
        cosine, sine = math.cos(0.5 * t), math.sin(0.5 * t)
        axis = 0.6 * math.cos(0.3 * t), 0.6 * math.sin(0.3 * t), 0.8
        process.stdin.write(f"{t:.3f},{cosine:.6f},{','.join(f'{sine * a:.6f}' for a in axis)}\n".encode())
        sent.append(time.monotonic())


def spread(milliseconds: list[float]) -> str:
    worst = statistics.quantiles(milliseconds, n=100)[98]
    return f"{statistics.median(milliseconds):.1f} ms, 99% within {worst:.1f}"


def fast() -> None:
    sent: list[float] = []
    frames: list[list[float]] = []
    with window("-") as (process, record):
        lines = os.fdopen(os.dup(process.stdout.fileno()))
        threading.Thread(
            target=lambda: frames.extend([*map(float, line.split())] for line in lines), daemon=True
        ).start()
        sender = threading.Thread(target=send, args=(process, sent))
        cpu_before, memory = cpu_seconds(process.pid), []
        sender.start()
        while sender.is_alive():
            sender.join(RUN_S / 10)
            memory.append(megabytes(process.pid, "VmRSS"))
        cpu = (cpu_seconds(process.pid) - cpu_before) / RUN_S
        process.kill()
        process.wait()
        lost = len(sent) - (record.read_text().count("\n") - 3)
    steady = [(began, ended, round(t * RATE_HZ)) for began, ended, t in frames if WARM_UP_S < t < RUN_S - 1]
    report(
        "1,000 lines a second",
        f"{len(steady) / (RUN_S - 1 - WARM_UP_S):.0f} frames a second, {cpu:.0%} of a core",
    )
    report(
        "oldest line left out as a frame begins",
        spread([1e3 * max(began - sent[i + 1], 0) for began, _, i in steady]),
    )
    report("age of its sample as a frame ends", spread([1e3 * (ended - sent[i]) for _, ended, i in steady]))
    report(f"memory, every {RUN_S / 10:g} s", f"{' '.join(f'{size:.0f}' for size in memory[:10])} MB")
    report("lost from the recording by a kill", f"{lost} lines")


if __name__ == "__main__":
    fast()
    for name, source in (("pipe", "-"), ("file", "{folder}/growing.csv"), ("UDP", "udp:0")):
        with window(source) as (process, _):
            process.stdin.write(b"qw,qx,qy,qz\n1,0,0,0\n")
            time.sleep(2)
            idle(f"a silent {name}", process.pid)
