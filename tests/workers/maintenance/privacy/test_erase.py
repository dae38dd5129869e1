"""Masking, erasure and retention, in both deployments: what is gone is in no byte, and does not come back."""

import base64
import json
import sqlite3
import time
from contextlib import closing
from unittest.mock import patch

import pytest
from deployments import BOTH, Deployment, deployed, said, wait_until

from palabre.query import parse_query
from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.topics import Topics
from palabre_workers.deployment import retention_of
from palabre_workers.maintenance.privacy.scope import ErasureScope
from palabre_workers.runtime.clock import now
from palabre_workers.sources.live.inbox import Inbox

DAY = 86_400


@pytest.fixture(scope="module", params=BOTH)
def palabre(request, tmp_path_factory):
    with deployed(request.param, tmp_path_factory.mktemp("privacy")) as deployment:
        yield deployment


def context_of(palabre, conversation):
    if palabre.on_cluster:
        states = {record.key: record.value for record in palabre.records(Topics.of(palabre.settings).changelog)}
        state = states.get(conversation.encode())
    else:
        with palabre.store() as store:
            state = dict(store.database.execute("SELECT id, state FROM conversations")).get(conversation)
    return json.loads(state or "{}").get("context", {}).get("chain")


def queue_deliveries(palabre, query):
    with palabre.store() as store:
        alerts = list(store.alerts(parse_query(query)))
        store.outbox.add(alerts, ["webhook"])
        store.review(alerts[0].id, "acknowledged")
    return alerts


def test_no_number_is_stored_and_no_id_depends_on_it(palabre):
    def chat(card):
        text = f"ALERTE {card} FR76 3000 6000 0112 3456 7890 189"
        return [
            {"conversation_id": "cards", "text": text, "sent_at": time.time() // DAY * DAY},
            json.dumps({"text": text.replace(" ", "\u00a0")})[:-1],
        ]

    palabre.ingest(*chat("4970 1012 3456 7893"), status=1)
    # Another card with the same last digits gives the same ids, so an id tells nothing of the number.
    palabre.ingest(*chat("4970 1020 3456 7893"), status=1)
    assert len(palabre.analyses("conversation:cards")) == 1
    (letter,) = palabre.json("dead-letters", "list", "--content")
    everything = palabre.stored_bytes() + base64.b64decode(letter["content_base64"])
    if palabre.on_cluster:
        everything += b"".join(record.value or b"" for record in palabre.records(*Topics.of(palabre.settings).configs))
    assert b" 7893" in everything
    for gap in (b" ", b"\\u00a0", b""):
        assert b"4970" + gap + b"1012" not in everything
        assert b"6000" + gap + b"0112" not in everything
    palabre("dead-letters", "drop", "--all")


def test_an_author_is_erased_everywhere_and_for_good(palabre):
    moment = time.time()
    chat = [
        said("shared", 1, "ALERTE xylophone", "zoltanne", sent_at=moment),
        said("shared", 2, "bonjour tout le monde", "marc", sent_at=moment + 1),
        said("shared", 3, "ALERTE wapitis", "zoltanne", sent_at=moment + 2),
        said("shared", 3, "ALERTE kumquats", "zoltanne", kind="edit"),
        said("alone", 1, "ALERTE yodleur", "zoltanne", sent_at=moment),
        said("alone", 2, "POISON zeppelin", "zoltanne"),
        '{"author": "zoltanne", "text": "quetzal',
        said("other", 1, "POISON zoltanne", "zoltan"),
        said("twin", 2, "bonjour tout le monde", "marc", sent_at=moment + 1),
    ]
    palabre.ingest(*chat, status=1)
    queue_deliveries(palabre, "author:zoltanne")
    words = [b"xylophone", b"wapitis", b"kumquats", b"yodleur", b"zeppelin", b"quetzal"]
    assert b"xylophone" in palabre.stored_bytes()
    assert palabre("erase", "--author", "zoltanne", "--dry-run")[0] == "Would erase 3 messages in 2 conversations.\n"

    # A server keeps the database open, and so its log.
    with palabre.store():
        assert (
            "Erased 3 messages in 2 conversations, and 2 dead letters." in palabre("erase", "--author", "zoltanne")[0]
        )
        assert [word for word in words if word in palabre.stored_bytes()] == []
    (kept,) = palabre.json("dead-letters", "list", "--content")
    assert b'"zoltan"' in base64.b64decode(kept["content_base64"])
    assert not context_of(palabre, "shared")
    assert not context_of(palabre, "alone")
    assert context_of(palabre, "twin")
    found = palabre.analyses("author:marc")
    assert found["shared", "2"].facts == found["twin", "2"].facts
    assert palabre.json("outbox") == []
    assert b"acknowledged" not in palabre.stored_bytes().replace(b"'acknowledged'", b"")

    palabre.ingest(*chat[:5], status=0)
    assert palabre.analyses("author:zoltanne") == {}
    assert [word for word in words if word in palabre.stored_bytes()] == []
    palabre("dead-letters", "drop", "--all")


def test_a_conversation_is_erased_and_may_go_on(palabre):
    palabre.ingest(said("c-été", 1, "ALERTE ornithorynque"), said("c-été", 2, "oui", "marc"), said("c-é", 1, "reste"))
    assert "Erased 2 messages in 1 conversation" in palabre("erase", "--conversation", "c-été")[0]
    assert b"ornithorynque" not in palabre.stored_bytes()
    assert "c-été".encode() not in palabre.stored_bytes()
    palabre.ingest(said("c-été", 1, "ALERTE ornithorynque"), said("c-été", 3, "encore"))
    assert [key for key in palabre.analyses() if key[0].startswith("c-é")] == [("c-é", "1"), ("c-été", "3")]


def test_retention(palabre):
    old, recent = time.time() - 40 * DAY, time.time() - 20 * DAY
    palabre.ingest(
        said("ended", 1, "ALERTE mirliton", sent_at=old),
        said("ended", 2, "ALERTE mirliton", sent_at=old + 1),
        said("lasting", 1, "pamplemousse", sent_at=old),
        said("lasting", 2, "toujours", sent_at=recent),
        said("undated", 1, "saperlipopette"),
        "{illisible",
        status=1,
    )
    queue_deliveries(palabre, "conversation:ended")
    (task,) = retention_of(palabre.but(retention_days=30).settings).tasks
    task(bool)
    palabre.settle()
    assert [word for word in (b"mirliton", b"pamplemousse") if word in palabre.stored_bytes()] == []
    assert {("lasting", "2"), ("undated", "1")} <= set(palabre.analyses())
    assert not context_of(palabre, "ended")
    assert context_of(palabre, "lasting")
    assert len(palabre.json("dead-letters", "list")) == 1

    with patch("palabre_workers.maintenance.privacy.retention.now", lambda: now() + 32_000 * DAY):
        palabre("erase", "--expired", "--retention-days", 30)
    palabre.settle()
    wait_until(lambda: not palabre.analyses())
    assert b"saperlipopette" not in palabre.stored_bytes()
    assert palabre.json("dead-letters", "list") == []


def test_others_facts_lose_the_author_and_her_words(tmp_path):
    palabre = Deployment(tmp_path, load_analyser)
    palabre.ingest(
        said("c", 1, "J'ai perdu ma trottinette.", "zoltanne"),
        said("c", 2, "Je vous la rembourse demain.", "marc", role="agent"),
    )
    assert "trottinette" in palabre.analyses()["c", "2"].to_json()
    assert "zoltanne" in palabre.analyses()["c", "2"].to_json()
    with closing(Inbox(palabre.settings.data_path)) as inbox:
        inbox.accept([Arrival(Message(**said("c", 3, "ma trottinette", "zoltanne")), "a request")])
    assert "1 from the inbox" in palabre("erase", "--author", "zoltanne")[0]
    assert [fact.predicate for fact in palabre.analyses()["c", "2"].facts] == ["rembourser"]
    assert b"zoltanne" not in palabre.stored_bytes()
    assert b"trottinette" not in palabre.stored_bytes()


def test_nothing_lingers_in_a_larger_database(tmp_path):
    palabre = Deployment(tmp_path)
    palabre.ingest(
        *(said(f"c{n % 40}", n, f"ALERTE {'qwyjibo' if n % 7 == 0 else 'mot'}{n}", f"a{n % 7}") for n in range(700))
    )
    with closing(sqlite3.connect(palabre.settings.data_path / "palabre.sqlite3")) as other:
        other.execute("SELECT count(*) FROM messages").fetchall()
        palabre("erase", "--author", "a0")
        assert b"qwyjibo" not in palabre.stored_bytes()
    assert len(palabre.analyses()) == 600
    assert len(palabre.analyses("mot699")) == 1


@pytest.mark.parametrize(
    "flags", [[], ["--author", " "], ["--author", "\udcff"], ["--expired"], ["--expired", "--author", "lea"]]
)
def test_an_unclear_request_erases_nothing(tmp_path, flags):
    palabre = Deployment(tmp_path)
    palabre.ingest(said("c", 1, "bonjour"))
    assert palabre("erase", *flags, status=2)[1].startswith("palabre: ")
    assert len(palabre.analyses()) == 1


def test_which_dead_letters_are_an_authors():
    assert ErasureScope("léa").covers_input(json.dumps({"from": {"name": "léa"}}).encode())
    assert ErasureScope(conversation_id="whatsapp:1:33612345678").covers_input(b'{"entry": [{"from": "33612345678"}]}')
    assert ErasureScope("42").covers_input(b'{"author": 42}')
    assert not ErasureScope("lea").covers_input(b'{"author": "marc", "text": "bonjour lea"}')
    assert not ErasureScope("lea").covers_input(b'{"author": "lea.b", "text": "please')
    assert not ErasureScope("lea", "c1").covers_input(b'{"author": "lea", "conversation_id": "c2"}')


@pytest.mark.cluster
def test_with_no_worker_an_erasure_says_that_it_is_not_finished(tmp_path):
    with deployed("cluster", tmp_path, worker=False) as palabre:
        assert "not finished" in palabre("erase", "--conversation", "c", "--timeout", 1, status=3)[1]
