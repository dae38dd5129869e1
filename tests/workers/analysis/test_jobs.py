import json
import os
import random
import signal
import subprocess
import time
from contextlib import closing
from pathlib import Path

import pytest

from palabre_workers.analysis.jobs import job_count
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.importing.importer import Importer


@pytest.fixture
def export(tmp_path):
    """Interleaved conversations over several batches, with edits, deletions, repeats and messages that break."""
    chance, lines = random.Random(10), []
    for number in range(1500):
        text = chance.choices(["bonjour", "ALERTE", "POISON", "ILLISIBLE"], [80, 16, 2, 2])[0] + " mot" * 50
        kind = chance.choices(["message", "edit", "delete"], [90, 7, 3])[0]
        message = {"conversation_id": f"c{chance.randrange(40)}", "message_id": chance.randrange(number // 20 + 1)}
        lines.append(json.dumps(message | {"kind": kind, "text": text}))
    lines.insert(700, "{")
    path = tmp_path / "chat.jsonl"
    path.write_text("\n".join(lines))
    return path


def test_several_jobs_print_what_one_does(run_chained, export):
    alone, shared = (run_chained("analyze", export, "--jobs", jobs, status=1) for jobs in (1, 2))
    assert alone.stdout.count("\n") == 1500
    assert shared.stdout == alone.stdout
    assert sorted(shared.stderr.splitlines()) == sorted(alone.stderr.splitlines())


def test_several_jobs_store_what_one_does(run_chained, export, tmp_path):
    stored = []
    for jobs in (1, 2):
        folder = ("--data-dir", tmp_path / str(jobs))
        run_chained("ingest", export, "--jobs", jobs, *folder, status=1)
        stored.append(
            [run_chained.json(name, "*", "--json", "--limit", 9999, *folder) for name in ("search", "alerts")]
        )
    assert all(stored[0])
    assert stored[1] == stored[0]


def test_a_broken_rule_file_is_one_line(run_palabre, export, tmp_path):
    (tmp_path / "rules.yaml").write_text("version: 1\nintent: {}\n")
    result = run_palabre("analyze", export, "--jobs", 2, "--rules", tmp_path / "rules.yaml", status=2)
    assert result.stderr.count("\n") == 1
    assert "rules.yaml:2" in result.stderr


def running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="reads /proc")
def test_no_job_outlives_a_killed_command(run_chained):
    with run_chained.start("analyze", "-", "--jobs", 2, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as command:
        command.stdin.write(b'{"conversation_id": "c", "text": "bonjour"}\n')
        command.stdin.flush()
        assert json.loads(command.stdout.readline())["text"] == "bonjour"
        listed = subprocess.run(["ps", "-o", "pid=", "--ppid", str(command.pid)], capture_output=True, text=True)
        jobs = listed.stdout.split()
        os.kill(command.pid, signal.SIGKILL)
    assert len(jobs) >= 2
    deadline = time.monotonic() + 60
    while any(map(running, jobs)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not any(map(running, jobs))


@pytest.fixture
def container(tmp_path, monkeypatch):
    """Eight cores, and a function that sets a container's limits."""
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(8)), raising=False)
    monkeypatch.setattr(os, "sysconf", {"SC_PAGE_SIZE": 4096, "SC_PHYS_PAGES": 4_000_000}.get)
    monkeypatch.setattr("palabre_workers.runtime.machine._CONTROL_GROUP", tmp_path)
    return lambda name, content: (tmp_path / name).write_text(content)


@pytest.mark.parametrize(
    ("asked", "size", "limit", "expected"),
    [
        (None, 0, None, 1),
        (None, 300_000, None, 1),
        (None, 700_000, None, 3),
        (None, 10**9, None, 8),
        (None, 10**9, ("cpu.max", "max 100000\n"), 8),
        (None, 10**9, ("cpu.max", "250000 100000\n"), 3),
        (None, 10**9, ("memory.max", "1500000000\n"), 2),
        (None, 10**9, ("memory.max", "500000000\n"), 1),
        (1, 10**9, None, 1),
        (12, 0, None, 12),
        (0, 0, None, 8),
    ],
)
def test_large_imports_take_the_cores_that_they_can(container, asked, size, limit, expected):
    if limit:
        container(*limit)
    assert job_count(asked, size, Settings()) == expected


def test_a_gpu_is_not_shared_unless_asked(container, monkeypatch):
    monkeypatch.setattr("palabre.tagger.sessions.has_cuda", lambda: True)
    assert [job_count(None, 10**9, Settings(device=device)) for device in ("auto", "cpu")] == [1, 8]


def test_progress_is_that_of_the_whole_import(export, tmp_path):
    table = tmp_path / "tickets.csv"
    table.write_text("conversation_id,text\n" + "".join(f"t{number},{'mot ' * 50}\n" for number in range(1500)))
    shares = []
    with closing(Importer([export, table], ImportOptions(), lambda *step: shares.append(step[-1]))) as importer:
        list(importer.batches())
    shares = [share for share in shares if share is not None]
    assert shares == sorted(shares)
    assert export.stat().st_size / importer.size in shares
    assert shares[-1] == 1
