"""One suite for both stores: each answers every query as the in-memory matcher does."""

import dataclasses
import itertools
import random
from contextlib import closing, suppress

import pytest

from palabre.query import QueryError, matches, parse_query
from palabre_schemas import Analysis, Argument, Fact, Intent, Message
from palabre_workers.batch import analyse_batch
from palabre_workers.records import Arrival
from palabre_workers.stores import elasticsearch, elasticsearch_reading
from palabre_workers.stores.sqlite import SqliteStore

WORDS = ["carte", "Sœur", "payé", "payer", "pas", "😡", "€", "l'eau", "OR", "a_b", "Straße", "中文", "x" * 300, '"*"']
HEADS = ["Léa", "carte", "Jean Paul", "@author", "*", "none", 'a"b', "y" * 9000]
CONDITIONS = [
    *("*", "carte", "soeur", "paye", "payer", "😡", "€", "l'eau", '"OR"', "a_b", "strasse", "中文", "x" * 300),
    *('"pas paye"', '"carte soeur"', "author:lea", "author:none", "role:agent", "platform:*", "conversation:é"),
    *("intent:cancel", "intent:none", "since:2026-03-14T09:00:00.001", "since:1969-12-01", "predicate:payer"),
    *("predicate:(payer OR perdre)", "negated:true", "tense:past", "modality:none", "modality:(desired reported)"),
    *("subject:@author", 'subject:"@author"', "subject:none", 'object:"*"', 'object:"jean paul"', "à:carte"),
    *(r'argument:"a\"b"', f"object:{'y' * 9000}", "owner:@author", "object.owner:lea", "amount:>49.9", "amount:49.90"),
    "amount:<=100",
]


@pytest.fixture(params=["sqlite", pytest.param("elasticsearch", marks=pytest.mark.cluster)])
def opened(request, tmp_path, monkeypatch):
    """A store, and a function that ingests messages into it."""
    if request.param == "sqlite":
        with closing(SqliteStore(tmp_path)) as store:
            yield store, lambda analyser, messages: store.ingest(analyser, [Arrival(each, "") for each in messages])
        return
    monkeypatch.setattr(elasticsearch_reading, "PAGE_SIZE", 25)
    offsets, states = itertools.count(), {}

    def ingest(analyser, messages):
        arrivals = [Arrival(message, "", next(offsets)) for message in messages]
        result = analyse_batch(analyser, arrivals, states, store.histories(arrival.key for arrival in arrivals))
        assert store.write(result.entries) == []
        states.update(result.states)
        store._client.indices.refresh(index=store.alias)
        return result

    with closing(elasticsearch.ElasticsearchStore(request.getfixturevalue("cluster_settings"))) as store:
        assert all(store.create().values())
        yield store, ingest


def random_fact(pick):
    arguments = [
        Argument(
            function=pick.choice(["subject", "object", "à"]),
            role="Theme",
            entity="e",
            head=pick.choice(HEADS),
            owner=pick.choice([None, "Léa", "Paul"]),
            value=pick.choice([None, None, "49.90 EUR", "100.01 EUR", "2026-03-15"]),
        )
        for _ in range(pick.randrange(4))
    ]
    return Fact(
        id="f",
        predicate=pick.choice(["payer", "perdre", "résilier"]),
        negated=pick.random() < 0.5,
        tense=pick.choice(["past", "present"]),
        modality=pick.sample(["desired", "reported"], pick.randrange(3)),
        start=0,
        end=1,
        arguments=arguments,
    )


def random_analysis(pick, number):
    times = [None, "1969-12-31T12:00:00Z", "2026-03-14T09:00:00+01:00", "2026-03-14T08:00:00.001Z"]
    return Analysis(
        conversation_id=pick.choice(["e", "é", "Z", "😡", "\ufffd"]),
        message_id=str(number),
        author=pick.choice([None, "Léa", "Paul"]),
        role=pick.choice(["customer", "agent"]),
        platform=pick.choice([None, "slack"]),
        sent_at=pick.choice(times),
        text=" ".join(pick.choices(WORDS, k=pick.randrange(8))),
        lemmas=pick.choices(WORDS, k=pick.randrange(3)),
        facts=[random_fact(pick) for _ in range(pick.randrange(4))],
        intents=[Intent(name=name) for name in pick.sample(["cancel", "refund"], pick.randrange(3))],
    )


def random_query(pick, depth):
    if depth == 0 or pick.random() < 0.2:
        return pick.choice(CONDITIONS)
    inner = pick.choice([" ", " OR "]).join(random_query(pick, depth - 1) for _ in range(pick.randint(2, 3)))
    return f"{pick.choice(['', '', 'NOT ', 'fact'])}({inner})"


def deepest_queries():
    """The most nesting and the most conditions that the parser lets through."""
    yield " OR ".join(f"mot{number}" for number in range(499)) + " OR carte"
    yield " ".join(f"NOT amount:{number}" for number in range(500))
    for leaf in ("carte", "since:1969-12-01", "negated:true", "amount:>50"):
        for wrap in ("{0} OR {0} ({1})", "{0} OR {0} NOT ({1})", "pas OR {0} NOT fact({1})"):
            query = deepest = leaf
            with suppress(QueryError):
                while True:
                    query = wrap.format(leaf, query)
                    parse_query(query)
                    deepest = query
            yield deepest


def newest_first(analysis):
    age = -analysis.sent_at.timestamp() if analysis.sent_at else float("inf")
    return age, analysis.conversation_id, analysis.message_id


def test_every_query_agrees_with_the_matcher(opened, chained_analyser):
    store, ingest = opened
    pick = random.Random(7)
    corpus = {str(number): random_analysis(pick, number) for number in range(80)}

    class Prepared:
        def update(self, message, reading):
            return corpus[message.message_id]

        def to_state(self):
            return {}

    messages = [Message.model_validate(analysis.to_dict()) for analysis in corpus.values()]
    ingest(dataclasses.replace(chained_analyser, open_context=lambda state: Prepared()), messages)
    ordered = sorted(corpus.values(), key=newest_first)
    queries = [parse_query(text) for text in [*CONDITIONS, *deepest_queries()]]
    for _ in range(120):
        with suppress(QueryError):
            queries.append(parse_query(random_query(pick, 3)))
    sizes = set()
    for query in queries:
        expected = [analysis for analysis in ordered if matches(query, analysis) is not None]
        assert list(store.search(query)) == expected, query
        assert store.count(query) == len(expected), query
        sizes.add(len(expected))
    assert len(sizes) > 30
    everything = parse_query("*")
    assert list(store.search(everything, 30)) == ordered[:30]
    assert list(store.search(everything, 0)) == []
    cancelling = [analysis.message_id for analysis in ordered if "cancel" in analysis.to_json()]
    assert [alert.message_id for alert in store.alerts(everything, "cancel", 28)] == cancelling[:28]
    assert len(list(store.alerts(everything))) == sum(len(analysis.intents) for analysis in ordered)


def test_edits_deletions_and_duplicates(opened, chained_analyser):
    store, ingest = opened

    def send(*messages):
        fields = ("message_id", "kind", "text", "author")
        given = [Message(conversation_id="c", **dict(zip(fields, each, strict=False))) for each in messages]
        return ingest(chained_analyser, given)

    def texts(query):
        return [analysis.text for analysis in store.search(parse_query(query))]

    originals = [("1", "message", "un ALERTE", "lea"), ("2", "message", "deux ALERTE"), ("3", "message", "trois")]
    send(*originals)
    assert [alert.message_id for alert in store.alerts(parse_query("*"))] == ["1", "2"]
    send(("1", "edit", "uno"), ("2", "delete"))
    assert send(*originals, ("1", "edit", "uno"), ("2", "delete"), ("2", "edit", "dos")).entries == []
    assert texts("*") == ["uno", "trois"]
    assert texts("predicate:uno author:lea") == ["uno"]
    assert texts("un OR deux OR predicate:(un OR deux)") == []
    assert texts("NOT trois") == ["uno"]
    assert list(store.alerts(parse_query("*"))) == []
