"""What a message costs on a cluster, beside `palabre analyze`; how soon its alert comes; and how to size from that.

    infra/servers.py run python benchmarks/cluster_speed.py en-fr.csv

The file is one of the WMT24 chat task's, or messages as JSON Lines. It is repeated under new conversation ids up to
--messages. CPU times are those of the whole process, held to one core, without its start-up.

ratio    a worker and `palabre analyze` on the messages in the file's order
sizing   each role on interleaved conversations, as in live traffic, where nearly every message opens its own context
latency  from produce to alert, on such traffic, and where the worker's time goes

Latency is measured after --warm-up seconds of the same traffic, whose figures are printed too: a server that has just
started interprets its code until each kind of request has come some hundreds of times.
"""

import argparse
import json
import math
import os
import random
import resource
import subprocess
import tempfile
import threading
import time
import uuid
from collections import Counter
from contextlib import closing
from itertools import count, islice
from pathlib import Path

from cluster_parity import french_messages
from kafka import KafkaProducer
from trial_cluster import ENVIRONMENT, PALABRE, add_server_options, trial_cluster

from palabre_workers.cluster.stream.topics import client_options

PARTS = ("ratio", "sizing", "latency")
ALERTING_TEXT = "Bonjour, je veux résilier mon abonnement."
ONE_CORE = {"preexec_fn": lambda: os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})}


def repeated(path):
    given = french_messages(path) if path.suffix == ".csv" else [*map(json.loads, path.read_text().splitlines())]
    for turn in count():
        for number, fields in enumerate(given):
            ids = {"conversation_id": f"{turn}-{fields['conversation_id']}", "message_id": str(number)}
            # A batch reads equal texts only once, which would flatter the copies.
            yield fields | ids | {"text": fields["text"] + " " * turn}


def interleaved(messages):
    """The conversations advance side by side, each at the pace that ends it with the others."""
    lengths, seen, places = Counter(fields["conversation_id"] for fields in messages), Counter(), []
    pick = random.Random(1)
    for fields in messages:
        name = fields["conversation_id"]
        places.append((seen[name] + pick.random()) / lengths[name])
        seen[name] += 1
    return [messages[number] for number in sorted(range(len(messages)), key=places.__getitem__)]


def analyze_seconds(messages):
    def run(some):
        with tempfile.NamedTemporaryFile("w", suffix=".jsonl") as file:
            file.write("".join(json.dumps(fields) + "\n" for fields in some))
            file.flush()
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            command = [*PALABRE, "analyze", file.name]
            subprocess.run(command, env=ENVIRONMENT, stdout=subprocess.DEVNULL, check=True, **ONE_CORE)
            return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before

    return run(messages) - run(messages[:1])


def work_off(trial, role):
    """The CPU seconds, the seconds and the peak megabytes of one worker on the whole backlog."""
    worker = trial.start(role, role, **ONE_CORE)
    trial.wait_until(worker.is_ready, pause=0.01)
    cpu, started = worker.cpu_seconds(), time.monotonic()
    trial.wait_until(lambda: trial.lag(role) == 0)
    cost = worker.cpu_seconds() - cpu, time.monotonic() - started, worker.megabytes("VmHWM")
    trial.end(worker)
    return cost


def index_seconds(trial):
    nodes = trial.store.indexes.client.nodes.stats(metric="process")["nodes"].values()
    return sum(node["process"]["cpu"]["total_in_millis"] for node in nodes) / 1000


def topic_bytes(trial, topic):
    return sum(len(record.key) + len(record.value) for record in trial.records(topic))


def print_ratio(arguments, messages):
    alone = analyze_seconds(messages)
    with trial_cluster(arguments) as trial:
        trial.send(messages)
        whole, _, _ = work_off(trial, "both")
    print(
        f"Messages for each second of CPU: {len(messages) / alone:.0f} for analyze, "
        f"{len(messages) / whole:.0f} for a worker, which is {alone / whole:.0%}."
    )


def measure_whole(arguments, messages, costs, sizes):
    """Returns the messages a second of one worker."""
    with trial_cluster(arguments) as trial:
        trial.send(messages)
        index_before = index_seconds(trial)
        costs["--role both"], seconds, peak = work_off(trial, "both")
        costs["Elasticsearch"] = index_seconds(trial) - index_before
        indexes = trial.store.indexes.client.indices
        indexes.flush(index=trial.store.alias)
        sizes["Index"] = indexes.stats(index=trial.store.alias)["_all"]["primaries"]["store"]["size_in_bytes"]
        sizes["Messages topic"] = topic_bytes(trial, trial.topics.messages)
    print(f"One worker: {len(messages) / seconds:.0f} messages a second by the clock, in {peak:.0f} MB.")
    return len(messages) / seconds


def measure_roles(arguments, messages, costs, sizes):
    with trial_cluster(arguments) as trial:
        trial.send(messages)
        for role in ("tagger", "discourse"):
            costs[f"--role {role}"], _, peak = work_off(trial, role)
            print(f"A {role} worker: {peak:.0f} MB.")
        sizes["Tagged topic"] = topic_bytes(trial, trial.topics.tagged)
        # Live, nearly every message writes its conversation's state. A backlog's batches hold several of each.
        states = [len(record.value) for record in trial.records(trial.topics.changelog)]
        sizes["Changelog"] = len(messages) * sum(states) / len(states)


def latencies(trial, producer, messages, rate):
    """From the call that produces a message to the reading of its alert, with arrivals at random times."""
    sent, received, pick, done = {}, {}, random.Random(1), threading.Event()

    def listen():
        with closing(trial.consumer(trial.topics.alerts)) as consumer:
            while not done.is_set():
                for batch in consumer.poll(timeout_ms=200).values():
                    for record in batch:
                        received.setdefault(json.loads(record.value)["conversation_id"], time.monotonic())

    listener = threading.Thread(target=listen, daemon=True)
    listener.start()
    producer.partitions_for(trial.topics.messages)
    due = time.monotonic() + 2
    for number, fields in enumerate(messages):
        due += pick.expovariate(rate)
        time.sleep(max(0, due - time.monotonic()))
        if number % 10 == 0:
            fields = {"conversation_id": f"alerting-{uuid.uuid4()}", "message_id": "1", "text": ALERTING_TEXT}
            sent[fields["conversation_id"]] = time.monotonic()
        value = json.dumps(fields).encode()
        producer.send(trial.topics.messages, key=fields["conversation_id"].encode(), value=value)
    trial.wait_until(lambda: sent.keys() <= set(received))
    done.set()
    listener.join()
    return sorted(1000 * (received[name] - moment) for name, moment in sent.items())


def summary(found):
    median, high = (found[math.ceil(share * len(found)) - 1] for share in (0.5, 0.99))
    return f"over {len(found)} alerts: median {median:.0f} ms, p99 {high:.0f} ms, longest {found[-1]:.0f} ms"


def print_latency(arguments, rate):
    warming, number = int(rate * arguments.warm_up), int(rate * arguments.seconds)
    messages = interleaved(list(islice(repeated(arguments.file), warming + number)))
    with trial_cluster(arguments) as trial, closing(KafkaProducer(**client_options(trial.settings))) as producer:
        worker = trial.start("both", metrics=True)
        trial.wait_until(worker.is_ready)
        if warming:
            print(f"While warming up, {summary(latencies(trial, producer, messages[:warming], rate))}.")
        stages, cpu, index_cpu = worker.stage_seconds(), worker.cpu_seconds(), index_seconds(trial)
        found = latencies(trial, producer, messages[warming:], rate)
        cpu, index_cpu = worker.cpu_seconds() - cpu, index_seconds(trial) - index_cpu
        print_stages({key: value - stages[key] for key, value in worker.stage_seconds().items()})
    print(f"CPU for each message: worker {1000 * cpu / number:.1f} ms, index {1000 * index_cpu / number:.1f} ms.")
    print(f"From produce to alert at {rate:.0f} messages a second, {summary(found)}.")


def print_stages(samples):
    """Where the worker's time went. A histogram gives a percentile only as the bound of its bucket."""
    print("\n| Stage | Times | Mean | 99% within |\n|---|---|---|---|")
    for (stage, kind, _), times in samples.items():
        if kind == "count" and times:
            buckets = {float(key[2]): value for key, value in samples.items() if key[:2] == (stage, "bucket")}
            bound = min(seconds for seconds, within in buckets.items() if within >= 0.99 * times)
            mean = samples[stage, "sum", None] / times
            print(f"| {stage} | {times:.0f} | {1000 * mean:.1f} ms | {1000 * bound:.0f} ms |")
    print()


def print_sizing(number, costs, sizes):
    print("\n| | For each message | 1,000 a second | 100,000 a second |\n|---|---|---|---|")
    for name, seconds in costs.items():
        cores = (f"{math.ceil(2 * rate * seconds / number):,} cores" for rate in (1000, 100_000))
        print(f"| {name} | {1000 * seconds / number:.2f} ms | {' | '.join(cores)} |")
    for name, size in sizes.items():
        flows = (f"{rate * size / number / 1e6:.3g} MB/s" for rate in (1000, 100_000))
        print(f"| {name} | {size / number / 1000:.2f} kB | {' | '.join(flows)} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--messages", type=int, default=10_000)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--seconds", type=int, default=60, help="how long latency is measured")
    parser.add_argument("--warm-up", type=int, default=30, help="seconds of traffic before latency is measured")
    parser.add_argument("--rate", type=float, help="messages a second for latency; by default half of one worker's")
    add_server_options(parser)
    arguments = parser.parse_args()
    if "latency" in arguments.parts and "sizing" not in arguments.parts and not arguments.rate:
        parser.error("without sizing, latency needs --rate")
    messages = list(islice(repeated(arguments.file), arguments.messages))
    words = sum(len(fields["text"].split()) for fields in messages)
    print(f"{len(messages):,} messages, of {words / len(messages):.1f} words on average.")
    costs, sizes, rate = {}, {}, arguments.rate
    if "ratio" in arguments.parts:
        print_ratio(arguments, messages)
    if "sizing" in arguments.parts:
        full_rate = measure_whole(arguments, interleaved(messages), costs, sizes)
        rate = rate or full_rate / 2
        measure_roles(arguments, interleaved(messages), costs, sizes)
    if "latency" in arguments.parts:
        print_latency(arguments, rate)
    if costs:
        print_sizing(len(messages), costs, sizes)


if __name__ == "__main__":
    main()
