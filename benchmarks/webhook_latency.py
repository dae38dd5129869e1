"""Time signed WhatsApp calls, from the request until the server answers, and until a search finds the message.

    python benchmarks/webhook_latency.py --calls 200
    python benchmarks/webhook_latency.py --calls 200 --kafka localhost:9092 --elasticsearch http://localhost:9200

It starts the real `palabre serve`, and with --kafka a worker, in a folder and a namespace of their own. Calls go one at
a time, after a pause of 0 to 300 ms so that they fall at any point of the background rhythms.
"""

import argparse
import hmac
import json
import os
import random
import re
import secrets
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, closing
from pathlib import Path

import requests

PALABRE = [sys.executable, "-m", "palabre_workers.cli"]
SECRET = secrets.token_hex(16)
PATIENCE_SECONDS = 180
TEXTS = [
    "Bonjour, je n'ai toujours pas reçu ma commande du 3 mars.",
    "Ma carte est bloquée depuis hier, je vais la résilier si personne ne me rappelle.",
    "vous pouvez me rembourser les 49,90 € svp",
    "L'application ne marche plus. J'ai essayé de la réinstaller mais ça ne change rien.",
]


def signed_call(number):
    message = {
        "from": f"3363998{number // 10:04}",
        "id": f"wamid.{number}",
        "timestamp": str(int(time.time())),
        "type": "text",
        "text": {"body": f"{TEXTS[number % len(TEXTS)]} Dossier x{number}x."},
    }
    change = {"field": "messages", "value": {"metadata": {"phone_number_id": "1"}, "messages": [message]}}
    body = json.dumps({"object": "whatsapp_business_account", "entry": [{"changes": [change]}]}).encode()
    return body, {"X-Hub-Signature-256": "sha256=" + hmac.digest(SECRET.encode(), body, "sha256").hex()}


def wait_until(condition, log):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        if time.monotonic() > deadline:
            sys.exit(f"Nothing came in {PATIENCE_SECONDS} s.\n{log.read_text()[-2000:]}")
        time.sleep(0.02)
    return found


def timed_call(session, url, number, log):
    body, headers = signed_call(number)
    started = time.perf_counter()
    session.post(f"{url}/v1/webhooks/whatsapp", data=body, headers=headers).raise_for_status()
    answered = time.perf_counter()
    wait_until(lambda: session.get(f"{url}/v1/search", params={"q": f"x{number}x"}).json()["total"], log)
    return answered - started, time.perf_counter() - started


def remove_namespace(arguments, namespace):
    from elasticsearch import Elasticsearch
    from kafka import KafkaAdminClient

    with closing(KafkaAdminClient(bootstrap_servers=arguments.kafka.split(","))) as admin:
        admin.delete_topics([topic for topic in admin.list_topics() if topic.startswith(namespace)])
    with closing(Elasticsearch(arguments.elasticsearch)) as client:
        for index in client.indices.get(index=f"{namespace}*"):
            client.indices.delete(index=index)


def measure(arguments, stack):
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    log = folder / "log"
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PALABRE_")}
    environment |= {"PALABRE_DATA_DIR": str(folder / "data")}
    environment |= {"PALABRE_WHATSAPP_SECRET": SECRET, "PALABRE_WHATSAPP_VERIFY_TOKEN": SECRET}
    output = stack.enter_context(log.open("a"))

    def start(*command):
        process = stack.enter_context(subprocess.Popen([*PALABRE, *command], env=environment, stderr=output))
        stack.callback(process.terminate)

    if arguments.kafka:
        namespace = f"latency-{secrets.token_hex(6)}"
        environment |= {"PALABRE_KAFKA": arguments.kafka, "PALABRE_ELASTICSEARCH": arguments.elasticsearch}
        environment |= {"PALABRE_NAMESPACE": namespace}
        subprocess.run([*PALABRE, "setup"], env=environment, check=True, stdout=subprocess.DEVNULL)
        stack.callback(remove_namespace, arguments, namespace)
        start("worker")
    start("serve", "--port", "0")
    url = wait_until(lambda: re.search(r"Serving on (\S+)", log.read_text()), log)[1]
    session, pauses = stack.enter_context(requests.Session()), random.Random(0)
    # The first call also waits for the worker to start, and is not counted.
    timed_call(session, url, 0, log)
    times = []
    for number in range(1, arguments.calls + 1):
        time.sleep(pauses.uniform(0, 0.3))
        times.append(timed_call(session, url, number, log))
    return times


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--calls", type=int, default=200)
    parser.add_argument("--kafka", metavar="HOST:PORT")
    parser.add_argument("--elasticsearch", metavar="URL")
    arguments = parser.parse_args()
    if bool(arguments.kafka) != bool(arguments.elasticsearch) or arguments.calls < 2:
        parser.error("give both --kafka and --elasticsearch or neither, and at least 2 calls")
    with ExitStack() as stack:
        times = measure(arguments, stack)
    for name, seconds in zip(("answered", "searchable"), zip(*times, strict=True), strict=True):
        cuts = statistics.quantiles(seconds, n=20, method="inclusive")
        print(
            f"{name}: median {1000 * cuts[9]:.0f} ms, p95 {1000 * cuts[18]:.0f} ms, most {1000 * max(seconds):.0f} ms"
        )


if __name__ == "__main__":
    main()
