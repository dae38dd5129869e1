"""A full disk ends an import with one line, and running it again gives what an undisturbed one does."""

import json
import resource
import subprocess

import pytest


@pytest.mark.parametrize("room", [20_000, 1_500_000])
def test_an_import_that_fills_the_disk_is_finished_by_running_it_again(run_chained, tmp_path, room):
    source = tmp_path / "chat.jsonl"
    messages = [
        {"conversation_id": f"c{n % 37}", "message_id": str(n), "text": f"mot{n} " + "ALERTE" * (n % 9 == 0)}
        for n in range(2000)
    ]
    source.write_text("".join(json.dumps(message) + "\n" for message in messages))

    # A limit on the size of files fails the same writes as a full disk, and needs no privilege.
    process = run_chained.start(
        *("ingest", source),
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    (line,) = process.communicate(timeout=120)[1].splitlines()
    assert process.returncode == 3
    assert "palabre.sqlite3" in line
    assert "disk" in line

    assert ("Already stored" in run_chained("ingest", source).stdout) == (room > 1_000_000)
    undisturbed = ["--data-dir", tmp_path / "undisturbed"]
    run_chained("ingest", source, *undisturbed)
    for command in ("search", "alerts"):
        expected = run_chained.json(command, "*", "--json", "--limit", 5000, *undisturbed)
        assert run_chained.json(command, "*", "--json", "--limit", 5000) == expected != []
