"""Send real chat through Kafka, a worker and Elasticsearch, and compare every analysis with the embedded run's.

    infra/servers.py run python benchmarks/cluster_parity.py en-fr.csv

The file is one of the WMT24 chat task's (github.com/WMT-Chat-task/chat-task-2024-data), of which the rows written in
French are used, or JSON Lines of messages, each with its own `message_id` and a `sent_at`.
The exit status is 1 if a message is lost or differs.
"""

import argparse
import csv
import json
import os
import subprocess
import sys
import tempfile
import time
import uuid
from pathlib import Path

PALABRE = [sys.executable, "-m", "palabre_workers.cli"]
STALL_SECONDS = 120


def palabre(environment, *arguments):
    return subprocess.run([*PALABRE, *arguments], env=environment, check=True, stdout=subprocess.PIPE).stdout


def french_messages(path):
    if path.suffix == ".jsonl":
        return list(map(json.loads, path.read_bytes().splitlines()))
    with path.open(encoding="utf-8", newline="") as file:
        return [
            {
                "conversation_id": row["doc_id"],
                "message_id": str(number),
                "author": row["sender"],
                "role": row["sender"],
                # The corpus has no times, and relative dates need one.
                "sent_at": 1_773_475_200 + number,
                "text": row["source"],
            }
            for number, row in enumerate(csv.DictReader(file))
            if row["source_language"] == "fr"
        ]


def stored(environment, limit):
    """The analyses by message id, and the alerts."""
    analyses, alerts = (
        [json.loads(line) for line in palabre(environment, command, "--json", "--limit", str(limit), "*").splitlines()]
        for command in ("search", "alerts")
    )
    return {analysis["message_id"]: analysis for analysis in analyses}, alerts


def run_workers(environment, expected, roles):
    flags = [["--role", "tagger"], ["--role", "discourse"]] if roles else [[]]
    workers = [subprocess.Popen([*PALABRE, "worker", *own], env=environment) for own in flags]
    try:
        count, last_progress = 0, time.monotonic()
        while count < expected and time.monotonic() - last_progress < STALL_SECONDS:
            if any(worker.poll() is not None for worker in workers):
                break
            time.sleep(10)
            if (found := int(palabre(environment, "search", "--count", "*"))) > count:
                count, last_progress = found, time.monotonic()
    finally:
        for worker in workers:
            worker.terminate()
            worker.wait()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--roles", action="store_true", help="a tagger and a discourse worker, in place of one")
    for server in ("kafka", "elasticsearch"):
        default = os.environ.get(f"PALABRE_TEST_{server.upper()}")
        parser.add_argument(f"--{server}", default=default, required=default is None)
    arguments = parser.parse_args()
    messages = french_messages(arguments.file)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "messages.jsonl")
        source.write_text("".join(json.dumps(message) + "\n" for message in messages))
        embedded = {name: value for name, value in os.environ.items() if not name.startswith("PALABRE_")}
        embedded["PALABRE_DATA_DIR"] = folder
        cluster = embedded | {
            "PALABRE_KAFKA": arguments.kafka,
            "PALABRE_ELASTICSEARCH": arguments.elasticsearch,
            "PALABRE_NAMESPACE": f"parity-{uuid.uuid4().hex[:8]}",
        }
        palabre(embedded, "ingest", source)
        palabre(cluster, "setup")
        palabre(cluster, "ingest", source)
        run_workers(cluster, len(messages), arguments.roles)
        (expected, expected_alerts), (found, alerts) = (
            stored(each, 100 * len(messages)) for each in (embedded, cluster)
        )

    lost = [message for message in messages if message["message_id"] not in found]
    different = [name for name in expected.keys() | found.keys() if expected.get(name) != found.get(name)]
    print(
        f"Sent: {len(messages)} messages in {len({message['conversation_id'] for message in messages})} conversations"
    )
    for name, analyses, raised in (("Embedded", expected, expected_alerts), ("Cluster", found, alerts)):
        facts = sum(len(analysis["facts"]) for analysis in analyses.values())
        print(f"{name}: {len(analyses)} messages, {facts} facts, {len(raised)} alerts")
    print(f"Lost: {len(lost)}. Analyses that differ: {len(different)}. Same alerts: {alerts == expected_alerts}.")
    return int(bool(lost or different or alerts != expected_alerts))


if __name__ == "__main__":
    sys.exit(main())
