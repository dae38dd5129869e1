"""Kill a worker again and again under load, and compare all that is stored with an undisturbed run of the pipeline.

    infra/servers.py run python benchmarks/endurance.py

Two workers share the partitions. One is killed at random points of a backlog, and one time in four loses its local
state. The other lives throughout, so that a leak would show. The exit status is 1 if anything is lost or doubled, or
if a worker takes 1 GB.
"""

import argparse
import json
import random
import shutil
import sys
import time
from dataclasses import replace
from functools import cache

from trial_cluster import add_server_options, trial_cluster

from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.settings import Settings

THINGS = ["ma carte", "mon colis", "mon forfait", "ma box", "ma commande", "mon compte", "ma facture", "mon contrat"]
CUSTOMER = [
    *("Bonjour", "merci", "ok 👍", "J'attends {}", "{} ne marche plus", "Je veux résilier {}", "Je l'ai perdue"),
    *("Où est {} ?", "Je ne l'ai pas reçu", "Je vais le garder", "J'ai payé {} hier", "Elle est bloquée"),
]
AGENT = ["Bonjour !", "Je regarde.", "Nous allons le remplacer.", "Vous l'avez reçu ?"]
FIRST_TIME = 1_773_475_200
MEMORY_LIMIT = 1000


def traffic(count, conversations):
    """Every conversation is open from the first kill to the last."""
    pick = random.Random(1)
    messages = []
    for number in range(count):
        role = "agent" if pick.random() < 0.3 else "customer"
        text = pick.choice(AGENT if role == "agent" else CUSTOMER).format(pick.choice(THINGS))
        ids = {"conversation_id": f"c{number % conversations}", "message_id": str(number)}
        messages.append(ids | {"author": role, "role": role, "sent_at": FIRST_TIME + number // 10, "text": text})
    return messages


def disturb(trial, messages, kills, pick):
    """Send the messages in parts, with a kill in each. Returns the steady worker's memory after each, and the peak."""
    steady, victim = trial.start("steady"), trial.start("victim")
    memory, peak = [], 0
    for kill in range(kills):
        trial.wait_until(lambda victim=victim: steady.is_ready() and victim.is_ready())
        part = messages[kill * len(messages) // kills : (kill + 1) * len(messages) // kills]
        trial.send(part)
        left = pick.uniform(0.3, 1) * trial.lag()
        trial.wait_until(lambda left=left: trial.lag() <= left)
        time.sleep(pick.random())
        peak = max(peak, victim.megabytes("VmHWM"))
        trial.end(victim, kill=True)
        memory.append(steady.megabytes())
        print(f"Kill {kill + 1}: {trial.lag()} uncommitted, steady worker at {memory[-1]:.0f} MB", file=sys.stderr)
        if pick.random() < 0.25:
            shutil.rmtree(victim.folder)
        victim = trial.start("victim")
    trial.wait_until(lambda: trial.lag() == 0)
    return memory, max(peak, steady.megabytes("VmHWM"))


def compare(trial, messages):
    """The count of each kind of fault."""
    analyser = load_analyser(Settings())
    # A reading depends on its text alone, and there are few texts.
    reading = cache(lambda text: analyser.read([text])[0])
    undisturbed = replace(analyser, read=lambda texts: list(map(reading, texts)))
    conversations = {}
    for fields in messages:
        conversations.setdefault(fields["conversation_id"], []).append(Arrival(Message(**fields), ""))
    applied = {
        record.key.decode(): json.loads(record.value)["applied"] for record in trial.records(trial.topics.changelog)
    }
    client, groups = trial.store.indexes.client, list(conversations.values())
    lost = different = 0
    alerts = set()
    for start in range(0, len(groups), 100):
        arrivals = [arrival for group in groups[start : start + 100] for arrival in group]
        entries = analyse_batch(undisturbed, arrivals, {}, {}).entries
        keys = [entry.arrival.key for entry in entries]
        documents = client.mget(index=trial.store.alias, ids=keys, source_includes=["analysis"])["docs"]
        lost += len(arrivals) - sum(document["found"] for document in documents)
        for entry, document in zip(entries, documents, strict=True):
            different += document["found"] and document["_source"]["analysis"] != entry.analysis.to_dict()
            alerts |= {alert.id for alert in entry.alerts}
    trial.store.indexes.refresh(trial.store.alias)
    published = [record.key.decode() for record in trial.records(trial.topics.alerts)]
    print(
        f"Alerts: {len(alerts):,}. Repeats in their topic, under the same id: {len(published) - len(set(published))}."
    )
    return {
        "Messages lost": lost,
        "Documents too many": client.count(index=trial.store.alias)["count"] - (len(messages) - lost),
        "Analyses that differ": different,
        "Contexts that miss or double a message": sum(
            applied.get(name) != len(own) for name, own in conversations.items()
        ),
        "Alert ids missing or too many": len(alerts ^ set(published)),
        "Dead letters": sum(trial.broker.ends(trial.topics.dead_letters).values()),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for name, default in {"messages": 100_000, "conversations": 10_000, "kills": 20, "seed": 1}.items():
        parser.add_argument(f"--{name}", type=int, default=default)
    add_server_options(parser)
    arguments = parser.parse_args()
    messages = traffic(arguments.messages, arguments.conversations)
    with trial_cluster(arguments) as trial:
        memory, peak = disturb(trial, messages, arguments.kills, random.Random(arguments.seed))
        for worker in list(trial.workers):
            trial.end(worker)
        print(
            f"Sent: {len(messages):,} messages in {arguments.conversations:,} conversations. Kills: {arguments.kills}."
        )
        print(f"The steady worker at each kill, in MB: {' '.join(f'{each:.0f}' for each in memory)}")
        print(f"The peak of any worker: {peak:.0f} MB", flush=True)
        faults = compare(trial, messages)
    for name, count in faults.items():
        print(f"{name}: {count}")
    return int(any(faults.values()) or peak >= MEMORY_LIMIT)


if __name__ == "__main__":
    sys.exit(main())
