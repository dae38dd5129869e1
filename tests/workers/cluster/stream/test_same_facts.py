"""The real pipeline gives the same facts and alerts on a cluster as on one machine, in one role or two."""

import json
from pathlib import Path

import pytest

from palabre_workers.cli.demo.tour import CONVERSATIONS
from palabre_workers.cluster.stream.watermark import WatermarkTracker

pytestmark = pytest.mark.cluster


def test_the_cluster_agrees_with_the_embedded_run(cluster, run_palabre):
    messages = [json.loads(line) for line in CONVERSATIONS.read_text(encoding="utf-8").splitlines()]
    openings = [message for message in messages if message["message_id"] == "m1"]
    changes = [
        {"conversation_id": "colis", "message_id": "m3", "kind": "edit", "text": "Nous allons expédier le colis."},
        {"conversation_id": "forfait", "message_id": "m1", "kind": "delete"},
        {"conversation_id": "forfait", "text": "mot " * 20_000},
    ]
    run_palabre("ingest", "-", lines=messages + changes)

    run_palabre("setup", *cluster.flags)
    # The discourse worker can only resolve the pronouns with contexts from the changelog.
    turns = [(["both"], openings, len(openings)), (["tagger", "discourse"], messages + changes, len(messages))]
    for roles, lines, total in turns:
        run_palabre("ingest", "-", "--notify", *cluster.flags, lines=lines)
        workers = {role: cluster.start_worker(run_palabre, role, "--role", role) for role in roles}
        cluster.wait_until(WatermarkTracker(cluster.settings).advance)
        for role, worker in workers.items():
            assert ("onnxruntime" in Path(f"/proc/{worker.pid}/maps").read_text()) == (role != "discourse")
        cluster.store._client.indices.refresh(index=cluster.store.alias)
        assert cluster.count() == total
        cluster.stop_all()

    for command in (["search", "*"], ["search", "predicate:perdre object:carte"], ["alerts"]):
        embedded = run_palabre.json(*command, "--json")
        assert embedded
        assert run_palabre.json(*command, "--json", *cluster.flags) == embedded
    published = {alert["id"]: alert | {"review": "open"} for alert in cluster.records(cluster.topics.alerts)}
    assert published == {alert["id"]: alert for alert in embedded}
