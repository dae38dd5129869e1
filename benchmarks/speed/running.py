"""Run a command on given cores, and take its time and peak memory."""

import io
import os
import subprocess
import sys
import tarfile
import time
from pathlib import Path
from typing import NamedTuple

PALABRE = [Path(sys.executable).with_name("palabre")]

_ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
_ENVIRONMENT |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: bytes


def palabre_at(commit: str, folder: Path) -> list:
    """The command of an earlier commit, unpacked in `folder`. It runs on today's dependencies."""
    packages = ["schemas", "pipeline", "workers"]
    archive = subprocess.check_output(["git", "archive", commit, *packages], cwd=Path(__file__).parents[2])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return ["env", f"PYTHONPATH={os.pathsep.join(str(folder / name) for name in packages)}", *PALABRE]


def run(command: list, cores: set[int], *, keep: bool = False) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(
        command,
        stdout=subprocess.PIPE if keep else subprocess.DEVNULL,
        env=_ENVIRONMENT,
        preexec_fn=lambda: os.sched_setaffinity(0, cores),
    )
    output = process.stdout.read() if process.stdout else b""
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output)
