"""Time searches with their facets and timeline, over a million facts.

    python benchmarks/search.py --data-dir FOLDER
    python benchmarks/search.py --elasticsearch URL --namespace NAME

The store is first filled through its real write path, from where an earlier run stopped, and is kept. Stores with the
same `--facts` print the same digest of their answers.
"""

import argparse
import hashlib
import math
import time
from contextlib import closing, nullcontext
from functools import partial
from itertools import count, islice
from pathlib import Path

from search_traffic import made_up, traffic

from palabre.query.highlighting import explain_hit
from palabre.query.tree import EVERYTHING
from palabre_schemas import Analysis, Message
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.deployment import open_store
from palabre_workers.runtime.settings import Settings
from palabre_workers.search import prepare_query
from palabre_workers.stores import Store
from palabre_workers.stores.elasticsearch.reading import aggregate
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.facets import FACETS
from palabre_workers.stores.sqlite.store import SqliteStore

BATCH = 500
CONSOLE_FACETS = ["intent", "predicate", "object", "platform", "role", "author"]
QUERIES = {
    "rare": [
        *(made_up("mot", 20_000), made_up("nom", 900), f"predicate:{made_up('verbe', 400)}"),
        *("author:client77", "conversation:conversation-1234"),
        *("predicate:pirater object:compte", "intent:fraud amount:>500", '"voler mon carte"', "introuvable"),
        "predicate:résilier object:forfait negated:false subject:@author since:2026-03-20",
    ],
    "middling": [
        *("colis", "reçue", "contrat", "égarer", "intent:refund", "amount:>100", "intent:cancel platform:whatsapp"),
        *("predicate:recevoir object:(colis OR commande) negated:true", "object:chose_attendue modality:desired"),
        *("predicate:défaillance OR (predicate:fonctionner negated:true)", "since:2026-03-01 before:2026-03-08"),
        "fact(predicate:payer) fact(predicate:rembourser negated:true)",
        # What `--like "je n'ai pas reçu mon colis"` writes.
        "(predicate:(recevoir OR avoir) object:(colis OR commande) object.owner:(@author OR none) "
        "subject:(@author OR none) OR predicate:parvenir argument:(colis OR commande) owner:(@author OR none)) "
        "negated:true NOT modality:(conditional OR desired OR requested OR required) NOT tense:future",
    ],
    "common": [
        *("je", "pas", "negated:true", "negated:false", "subject:@author", "role:customer", "platform:whatsapp"),
        *("intent:*", "predicate:avoir", "object:commande", "NOT intent:*", "since:2026-02-01"),
    ],
    "all": ["*"] * 5,
}


class Prepared:
    """Stands for the pipeline: each message gets the analysis that was made for it."""

    def __init__(self, analyses: list[Analysis]) -> None:
        self._analyses = {(each.conversation_id, each.message_id): each for each in analyses}

    def update(self, message: Message, reading: object) -> Analysis:
        return self._analyses[message.conversation_id, message.message_id]

    def to_state(self) -> dict:
        return {}


def stored_facts(store: SqliteStore | ElasticsearchStore) -> int:
    if isinstance(store, SqliteStore):
        return store.database.execute("SELECT count(*) FROM facts").fetchone()[0]
    store.indexes.refresh(store.alias)
    return aggregate(store.indexes, {"match_all": {}}, {"facts": {"nested": {"path": "facts"}}})[1]["facts"][
        "doc_count"
    ]


def fill(store: SqliteStore | ElasticsearchStore, facts: int) -> None:
    """Write the traffic as `ingest` or a worker does."""
    done = store.count(EVERYTHING)
    analyses, offsets = islice(traffic(facts), done, None), count(done)
    while batch := list(islice(analyses, BATCH)):
        context = Prepared(batch)
        analyser = Analyser(lambda texts: texts, lambda _, context=context: context, "Europe/Paris")
        messages = [Message(conversation_id=a.conversation_id, message_id=a.message_id, text=a.text) for a in batch]
        if isinstance(store, SqliteStore):
            store.ingest(analyser, [Arrival(message, "", live=False) for message in messages])
        else:
            arrivals = [Arrival(message, "", next(offsets), live=False) for message in messages]
            result = analyse_batch(analyser, arrivals, {}, store.histories(each.key for each in arrivals))
            assert not store.write(result.entries)


def search(kept: Store, settings: Settings, facets: list, text: str) -> tuple[float, float, int, str]:
    """All that the server does for one page: its time by the clock and on the CPU, its total, and its answer."""
    if isinstance(kept, ElasticsearchStore):
        kept.indexes.client.indices.clear_cache(index=kept.alias, query=True, request=True)
    clock, processor = time.perf_counter(), time.process_time()
    # As in the server, a database is opened for each request.
    with closing(open_store(settings)) if isinstance(kept, SqliteStore) else nullcontext(kept) as store:
        query = prepare_query(text, settings).query
        page = store.page(query, 20, facets=facets, time_zone=settings.time_zone)
        answer = "".join(explain_hit(query, hit).to_json() for hit in page.hits)
        answer += page.model_dump_json(include={"total", "facets", "timeline"})
    return time.perf_counter() - clock, time.process_time() - processor, page.total, answer


def summary(seconds: list[float]) -> str:
    ordered = sorted(seconds)
    ranks = {"p50": 0.5, "p95": 0.95, "max": 1}
    return "  ".join(f"{name} {1000 * ordered[math.ceil(at * len(ordered)) - 1]:4.0f}" for name, at in ranks.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    where = parser.add_mutually_exclusive_group(required=True)
    where.add_argument("--data-dir", type=Path)
    where.add_argument("--elasticsearch", metavar="URL")
    parser.add_argument("--namespace", default="benchmark-search")
    parser.add_argument("--facts", type=int, default=1_000_000, help="how many the store should hold")
    parser.add_argument("--rounds", type=int, default=5, help="how often each query is timed")
    parser.add_argument("--warm-up", type=int, default=5, help="untimed rounds first, in which Java compiles")
    parser.add_argument("--facets", nargs="*", choices=FACETS, default=CONSOLE_FACETS, help="by default, the console's")
    parser.add_argument("--each", action="store_true", help="print each query's times")
    options = parser.parse_args()
    settings = Settings(data_dir=options.data_dir, elasticsearch=options.elasticsearch, namespace=options.namespace)
    with closing(SqliteStore(options.data_dir) if options.data_dir else ElasticsearchStore(settings)) as store:
        if isinstance(store, ElasticsearchStore):
            store.create()
        if stored_facts(store) < options.facts:
            fill(store, options.facts)
        print(f"{stored_facts(store):,} facts in {store.count(EVERYTHING):,} messages", flush=True)
        mix = [(kind, text) for kind, texts in QUERIES.items() for text in texts]
        timed = partial(search, store, settings, options.facets)
        for _ in range(max(1, options.warm_up)):
            answers = "".join(timed(text)[3] for _, text in mix)
        runs = [(kind, text, *timed(text)[:3]) for _ in range(options.rounds) for kind, text in mix]
        print(f"Digest of the answers: {hashlib.sha256(answers.encode()).hexdigest()[:12]}")
    groups = {text[:60]: [run for run in runs if run[1] == text] for _, text in mix} if options.each else {}
    groups |= {kind: [run for run in runs if run[0] == kind] for kind in QUERIES} | {"the whole mix": runs}
    for name, group in groups.items() if runs else ():
        _, _, clock, processor, totals = zip(*group, strict=True)
        print(f"{name:60} up to {max(totals):7,} hits  ms: {summary(clock)}  own CPU: {summary(processor)}")


if __name__ == "__main__":
    main()
