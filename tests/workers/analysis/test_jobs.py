import json
import os
import random
import signal
import subprocess
import time
from pathlib import Path

import pytest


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
