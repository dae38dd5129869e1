"""One suite for both stores: each answers every query as the in-memory matcher does."""

import random
from collections import Counter
from contextlib import suppress

import pytest
from filled_stores import KINDS, new_store

from palabre.query import QueryError, Searchable, matches, parse_query
from palabre.query.expansion import expand_query
from palabre.query.scope import TooComplexError
from palabre.query.thesaurus import Thesaurus
from palabre.query.tree import EVERYTHING, all_of
from palabre_schemas import Analysis, Argument, Fact, Intent, Message
from palabre_workers.search import prepare_query
from palabre_workers.stores.elasticsearch import reading
from palabre_workers.stores.facets import FACETS, count_of, labels_of
from palabre_workers.stores.sqlite import columns, selection

WORDS = ["carte", "Sœur", "payé", "payer", "pas", "😡", "€", "l'eau", "OR", "a_b", "Straße", "中文", "x" * 300, '"*"']
HEADS = ["Léa", "carte", "Jean Paul", "@author", "*", "none", 'a"b', "y" * 9000]
CONDITIONS = [
    *("*", "carte", "soeur", "paye", "payer", "😡", "€", "l'eau", '"OR"', "a_b", "strasse", "中文", "x" * 300),
    *('"pas paye"', '"carte soeur"', "author:lea", "author:none", "role:agent", "platform:*", "conversation:é"),
    *("intent:cancel", "intent:none", "since:2026-03-14T09:00:00.001", "since:1969-12-01", "predicate:payer"),
    *("predicate:(payer OR perdre)", "negated:true", "tense:past", "modality:none", "modality:(desired reported)"),
    *("subject:@author", 'subject:"@author"', "subject:none", 'object:"*"', 'object:"jean paul"', "à:carte"),
    *(r'argument:"a\"b"', f"object:{'y' * 9000}", "owner:@author", "object.owner:lea", "amount:>49.9", "amount:49.90"),
    *("amount:<=100", "before:2026-03-14T09:00:00.001", "bien", "object:bien", "predicate:agir", "object:=bien"),
    *("confidence:>0.8", "confidence:<=0.49", "confidence:1", "confidence:*", "confidence:none"),
]
THESAURUS = Thesaurus(
    {"bien": ["carte", "eau", "jean paul", "€"], "agir": ["perdre", "payer carte"], "locution": ["pas carte"]}
)


@pytest.fixture(scope="module", params=KINDS)
def corpus(request, tmp_path_factory):
    """A store of generated analyses, and those in the order of results. Small sizes reach every path."""
    pick = random.Random(7)
    analyses = [random_analysis(pick, number) for number in range(90)]
    with pytest.MonkeyPatch.context() as patch, new_store(request.param, tmp_path_factory.mktemp("corpus")) as filled:
        patch.setattr(reading, "PAGE_SIZE", 25)
        patch.setattr("palabre_workers.stores.elasticsearch.selection._SPARE", 2)
        patch.setattr(columns, "_BLOCK", 16)
        patch.setattr(selection, "_FEW", 3)
        filled.put(analyses[:50])
        filled.put(analyses[50:])
        # Every ninth is deleted, and the one after it edited into another.
        changed = [each.model_copy(update={"kind": "delete"}) for each in analyses[::9]]
        for number in range(1, len(analyses), 9):
            update = {"kind": "edit", "conversation_id": analyses[number].conversation_id}
            analyses[number] = random_analysis(pick, number).model_copy(update=update)
        filled.put(changed + analyses[1::9])
        del analyses[::9]
        yield filled, sorted(analyses, key=newest_first)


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
        confidence=pick.choice([None, 0, 0.49, 0.5, 0.8, 0.81, 0.95, 1]),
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


def generated_queries(seed, number):
    pick = random.Random(seed)
    for _ in range(number):
        with suppress(QueryError, TooComplexError):
            yield expand_query(parse_query(random_query(pick, 3)), THESAURUS)[0]


def test_every_query_agrees_with_the_matcher(corpus):
    store, ordered = corpus[0].store, [Searchable(each) for each in corpus[1]]
    queries = [expand_query(parse_query(text), THESAURUS)[0] for text in [*CONDITIONS, *deepest_queries()]]
    queries += [prepare_query(text, corpus[0].settings).query for text in ("locution " * 8, "fact(object:locution)")]
    sizes = set()
    for query in [*queries, *generated_queries(7, 80)]:
        expected = [each.analysis for each in ordered if matches(query, each) is not None]
        assert list(store.search(query)) == expected, query
        assert store.count(query) == len(expected), query
        sizes.add(len(expected))
    assert len(sizes) > 30


def test_facets_and_timelines_agree_with_the_matcher(corpus):
    store, ordered = corpus[0].store, [Searchable(each) for each in corpus[1]]
    for query in [EVERYTHING, parse_query("absent"), *generated_queries(8, 30)]:
        expected = [each.analysis for each in ordered if matches(query, each) is not None]
        page = store.page(query, 5, facets=FACETS, facet_size=4, time_zone="America/St_Johns")
        assert (page.hits, page.total) == (expected[:5], len(expected)), query
        for facet in FACETS:
            counts = Counter(label for analysis in expected for label in labels_of(analysis)[facet])
            first = sorted(counts.items(), key=lambda each: (-each[1], each[0]))[:4]
            assert page.facets[facet] == [count_of(facet, *each) for each in first], query
        times = [analysis.sent_at for analysis in expected if analysis.sent_at]
        assert page.timeline.undated == len(expected) - len(times)
        for bucket in page.timeline.buckets:
            assert bucket.count == sum(bucket.start <= time < bucket.end for time in times), query


def test_a_facets_value_and_a_bucket_narrow_a_search_to_their_count(corpus):
    store, query = corpus[0].store, parse_query("NOT pas")
    page = store.page(query, 0, facets=["intent", "platform", "author", "role", "predicate"], time_zone="Europe/Paris")
    buckets = [bucket for bucket in page.timeline.buckets if bucket.count]
    assert len(buckets) == 2
    for each in [*buckets, *(count for counts in page.facets.values() for count in counts)]:
        assert store.count(all_of([query, parse_query(each.query)])) == each.count, each.query
    for counts in store.page(EVERYTHING, 0, facets=["object", "fact"]).facets.values():
        assert all(store.count(parse_query(each.query)) >= each.count for each in counts)


def test_limits_and_alerts(corpus):
    store, ordered = corpus[0].store, corpus[1]
    assert list(store.search(EVERYTHING, 30)) == ordered[:30]
    assert list(store.search(EVERYTHING, 0)) == []
    cancelling = [analysis.message_id for analysis in ordered if "cancel" in analysis.to_json()]
    assert [alert.message_id for alert in store.alerts(EVERYTHING, "cancel", 28)] == cancelling[:28]
    alerts, cursor = [], None
    while cursor or not alerts:
        page = store.alert_page(EVERYTHING, 7, cursor)
        alerts, cursor = alerts + page.alerts, page.cursor
    assert alerts == list(store.alerts(EVERYTHING))
    assert page.total == len(alerts) == sum(len(analysis.intents) for analysis in ordered)


@pytest.mark.parametrize("kind", KINDS)
def test_edits_deletions_and_duplicates(kind, tmp_path):
    def send(*messages):
        fields = ("message_id", "kind", "text", "author")
        given = [Message(conversation_id="c", **dict(zip(fields, each, strict=False))) for each in messages]
        return filled.ingest(*given)

    def texts(query):
        return [analysis.text for analysis in filled.store.search(parse_query(query))]

    originals = [("1", "message", "un ALERTE", "lea"), ("2", "message", "deux ALERTE"), ("3", "message", "trois")]
    with new_store(kind, tmp_path) as filled:
        send(*originals)
        assert [alert.message_id for alert in filled.store.alerts(EVERYTHING)] == ["1", "2"]
        send(("1", "edit", "uno"), ("2", "delete"))
        assert send(*originals, ("1", "edit", "uno"), ("2", "delete"), ("2", "edit", "dos")).entries == []
        assert texts("*") == ["uno", "trois"]
        assert texts("predicate:uno author:lea") == ["uno"]
        assert texts("un OR deux OR predicate:(un OR deux)") == []
        assert texts("NOT trois") == ["uno"]
        assert list(filled.store.alerts(EVERYTHING)) == []
        send(("4", "message", "quatre"), ("3", "edit", "tres"), ("4", "edit", "cuatro"), ("0", "message", "zéro"))
        assert [each.text for each in filled.store.conversation("c").messages] == ["uno", "tres", "cuatro", "zéro"]
