"""The pages over plain HTTP: rights, refusals, odd input, and what works without a script."""

import html
import re
from contextlib import ExitStack, closing
from dataclasses import replace
from datetime import UTC, datetime

import pytest
import yaml
from fastapi.testclient import TestClient
from filled_stores import new_store

from palabre.query.tree import EVERYTHING
from palabre.query.writing import quote_value
from palabre_schemas import Analysis, Fact, Intent, Message
from palabre_schemas.rule import Repeated, Spike, Unanswered
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.analysis.alerting.raising import timed_alert
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.topics import create_topics
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.sqlite.alerting import SqliteAlertStore
from palabre_workers.web.access import Access
from palabre_workers.web.app import build_app
from palabre_workers.web.console.playground import messages_of
from palabre_workers.web.services import Services

TOKENS = {right: f"{right}-token-of-twenty-characters" for right in ("read", "write", "admin")}
RULE = {"query": "predicate:déménager", "name": "moving", "severity": "low", "quiet_period": "0", "role": "customer"}
LOST = {"conversation_id": "c", "message_id": "1", "author": "Léa", "text": "J'ai perdu ma carte."}


@pytest.fixture
def visit(analyser, tmp_path):
    """Gives a client that holds one right, and the server's services."""
    with ExitStack() as stack:

        def start(right="admin", settings=None, analyser=analyser, **fields):
            access = Access({name: [token] for name, token in TOKENS.items()})
            settings = settings or Settings(data_dir=tmp_path / "data", **fields)
            services = stack.enter_context(closing(Services(settings, access=access, load=lambda _: analyser)))
            headers = {"Authorization": f"Bearer {TOKENS[right]}", "Accept": "text/html"}
            return TestClient(build_app(services), base_url="http://localhost", headers=headers), services

        yield start


@pytest.fixture
def rules(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "own.yaml").write_text("version: 1\nintents: {mine: {any: [colis], enabled: false}}")
    return tmp_path / "rules"


def following(response, relation):
    tag = re.search(rf'<a [^>]*rel="{relation}"[^>]*>', response.text)
    return tag and html.unescape(re.search(r'href="([^"]+)"', tag[0])[1])


def test_a_doubtful_fact_is_marked_and_can_be_filtered_out(visit, tmp_path):
    facts = [Fact(id="f", predicate="partir", confidence=each, start=0, end=4) for each in (0.29, 0.85, None)]
    with new_store("sqlite", tmp_path / "data") as filled:
        filled.put([Analysis(conversation_id=str(n), text="pars", facts=[fact]) for n, fact in enumerate(facts)])
    client, _ = visit("read")
    assert re.findall(r"doubtful \(.*?\)", client.get("/?q=pars").text) == ["doubtful (29%)"]
    assert "douteux (29" in client.get("/?q=pars", headers={"Accept-Language": "fr"}).text
    sure = client.get("/", params={"q": "confidence:>0.8"}).text
    assert (sure.count('class="fact matched"'), "doubtful (" in sure) == (1, False)


def test_a_message_that_was_read_in_part_says_so(visit, tmp_path):
    spans = {"whole": None, "part": {"start": 5, "end": 9}}
    with new_store("sqlite", tmp_path / "data") as filled:
        filled.put([Analysis(conversation_id=name, text="pars pars pars", unread=span) for name, span in spans.items()])
    client, _ = visit("read")
    pages = [client.get("/conversation", params={"id": name}).text for name in spans]
    assert ["Only its beginning and its end" in page for page in pages] == [False, True]


def test_a_reader_may_look_and_download_but_neither_review_nor_save(visit, rules, analyser, store_messages, tmp_path):
    store_messages(tmp_path / "data", analyser, [LOST])
    client, services = visit("read", rules=rules)
    with services.store() as store:
        [alert] = store.alerts(EVERYTHING)
    assert "Acknowledge<" not in client.get("/alerts").text
    assert client.post("/alert", params={"id": alert.id}, data={"review": "wrong"}).status_code == 403
    assert client.post("/rule", data=RULE).status_code == 403
    assert "administration token" in client.get("/rule?q=colis").text
    assert yaml.safe_load(client.post("/rule/download", data=RULE).text)["intents"]["moving"]["any"] == [RULE["query"]]
    assert [file.name for file in rules.iterdir()] == ["own.yaml"]
    assert visit("write")[0].get("/").status_code == 403


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"name": "../evil"}, "lower-case"),
        ({"name": "moving\nx"}, "lower-case"),
        ({"name": "cancel"}, "already a rule"),
        ({"name": "mine"}, "already a rule"),
        ({"name": "own"}, "already a rule"),
        ({"query": "*"}, "needs a query"),
        ({"query": "predicat:payer"}, "^^^"),
        ({"query": "colis OR since:7d"}, "^^"),
        ({"query": "NOT intent:refund"}, "cannot ask for intent"),
        ({"query": "$nothing"}, "no condition"),
        ({"query": "colis " * 1000}, "not saved"),
        ({"severity": "grave"}, "severity"),
        ({"role": []}, "whose messages"),
    ],
)
def test_a_bad_rule_is_refused_with_its_cause(visit, rules, change, told):
    answer = visit(rules=rules)[0].post("/rule", data=RULE | change)
    assert answer.status_code == 400 and told in answer.text
    assert [file.name for file in rules.iterdir()] == ["own.yaml"]


def test_a_rule_is_not_saved_beside_a_broken_file_as_it_would_not_load(visit, rules):
    client, _ = visit(rules=rules)
    (rules / "own.yaml").write_text("version: 1\nintent: {}")
    assert "own.yaml:2" in client.post("/rule", data=RULE).text
    assert not (rules / "moving.yaml").exists()
    assert client.get("/rule?q=colis").status_code == 200


def test_with_no_folder_the_rule_is_given_to_download(visit, rules):
    for path, why in [(None, "no rules folder"), (rules / "own.yaml", "a single file")]:
        client, _ = visit(rules=path)
        assert why in client.get("/rule?q=colis").text
        assert client.post("/rule", data=RULE).status_code == 400
        assert client.post("/rule/download", data=RULE).headers["content-disposition"].endswith('"moving.yaml"')


def test_a_long_conversation_and_many_alerts_are_paged(visit, analyser, store_messages, tmp_path):
    store_messages(tmp_path / "data", analyser, [LOST | {"message_id": number} for number in range(130)])
    client, _ = visit()
    first = client.get("/conversation?id=c")
    second = client.get(following(first, "next"))
    assert [page.text.count('class="message ') for page in (first, second)] == [100, 30]
    assert 'id="m-0"' in client.get(following(second, "prev")).text
    assert 'id="m-129"' in client.get("/conversation?id=c&at=129").text
    seen, address = set(), "/alerts"
    while address:
        page = client.get(address)
        seen |= set(re.findall(r'id="alert-(\w+)"', page.text))
        address = following(page, "next")
    assert len(seen) == 130


def test_a_reading_says_when_it_no_longer_agrees(visit, analyser, store_messages, tmp_path):
    later = LOST | {"message_id": "2", "text": "Je l'ai retrouvée."}
    store_messages(tmp_path / "data", analyser, [LOST, later])
    client, _ = visit()
    assert "no longer agrees" not in client.get("/conversation/reading?id=c&message=2").text
    store_messages(tmp_path / "data", analyser, [LOST | {"kind": "edit", "text": "J'ai perdu ma valise."}])
    assert "no longer agrees" in client.get("/conversation/reading?id=c&message=2").text
    assert "no longer agrees" not in client.get("/conversation/reading?id=c&message=1").text


def test_awkward_messages_and_addresses_never_break_a_page(visit, analyser, store_messages, tmp_path):
    texts = [
        "",
        "😡",
        "mot " * 20_000,
        "a\0b \ud83d \u202e",
        "Where is my order, please?",
        "le " * 300,
        "{x} {{ 7*7 }} %s",
    ]
    messages = [{"conversation_id": "c", "message_id": number, "text": text} for number, text in enumerate(texts)]
    store_messages(tmp_path / "data", analyser, messages)
    client, _ = visit()
    readings = [f"/conversation/reading?id=c&message={number}" for number in range(len(texts))]
    odd = ["/?q=%00", "/?q=%ED%A0%BD", "/?q=%3F&mode=example", "/?q=a&f=)", "/?lang=xx&f=", "/alerts?q=(", "/rule?q=("]
    for address in ["/", "/overview", "/alerts?rule=%00", "/conversation?id=c", "/rule", *readings, *odd]:
        for code in ("fr", "en"):
            assert client.get(address, headers={"Accept-Language": code}).status_code == 200, address
    refused = {"/?cursor=x": 400, "/alerts/new?mark=x": 400, "/overview?days=0": 422, "/alerts?state=x": 422}
    missing = ["/conversation", "/conversation/reading?id=c&message=x", "/alert?id=x", "/rule/saved?name=../x"]
    for address, status in (refused | dict.fromkeys(missing, 404)).items():
        answer = client.get(address)
        assert (answer.status_code, "<h1>" in answer.text) == (status, True), address
    assert client.post("/alert?id=x", data={"review": "wrong"}).status_code == 404
    assert client.post("/alert?id=x", data={"review": "maybe"}).status_code == 400


def test_a_script_names_its_speakers():
    script = (
        "bonjour\nLéa Roy : salut\n\nà 14:30 sur https://a.example\nSam (Agent): oui\nLéa Roy:\nnon\nSam: bon\nbot: ok"
    )
    found = [(each.author, each.role, each.text) for each in messages_of(script, datetime.now(UTC))]
    assert found == [
        (None, "customer", "bonjour"),
        ("Léa Roy", "customer", "salut"),
        ("Léa Roy", "customer", "à 14:30 sur https://a.example"),
        ("Sam", "agent", "oui"),
        ("Léa Roy", "customer", "non"),
        ("Sam", "agent", "bon"),
        ("bot", "bot", "ok"),
    ]


def test_the_playground_is_bounded_and_masks_as_ingestion_does(visit):
    client, _ = visit("read")
    for script in ("oui\n" * 41, "a" * 4001):
        assert "takes up to 40 messages" in client.post("/playground", data={"script": script}).text
        assert client.post("/playground/reading", data={"script": script, "message": "1"}).status_code == 404
    shown = client.post("/playground", data={"script": "ma carte 4111 1111 1111 1111 est bloquée"}).text
    assert "4111 1111 1111" not in re.search(r'<ol class="thread">.*</ol>', shown, re.DOTALL)[0]


@pytest.mark.cluster
def test_every_page_works_on_a_cluster_where_a_rule_is_downloaded(visit, analyser, cluster_settings):
    create_topics(cluster_settings, 1)
    with closing(ElasticsearchStore(cluster_settings)) as index:
        index.create()
        arrival = Arrival(Message(**LOST, sent_at=datetime.now(UTC)), "test", 0)
        [entry] = analyse_batch(analyser, [arrival], {}, {}).entries
        assert not index.write([entry])
        index.indexes.client.indices.refresh(index=index.alias)
    client, _ = visit(settings=cluster_settings)
    for address in ("/?q=carte", "/conversation?id=c", "/alerts"):
        assert '<bdi class="predicate" title="perdre">lost</bdi>' in client.get(address).text, address
    assert "no longer agrees" not in client.get("/conversation/reading?id=c&message=1").raise_for_status().text
    assert "Lost or stolen" in client.get("/overview").text
    assert "Marked as wrong" in client.post(f"/alert?id={entry.alerts[0].id}", data={"review": "wrong"}).text
    assert "On a cluster" in client.post("/rule", data=RULE).text
    assert "moving:" in client.post("/rule/download", data=RULE).text


def test_the_verifiers_words_are_explained_and_stay_text(visit, analyser, store_messages, tmp_path):
    def update_all(updates):
        found = Intent(name="fraud", confidence=0.9, raised_by="verifier: <b>perdu</b> : ma carte", start=0, end=4)
        return [analysis.model_copy(update={"intents": [found]}) for analysis in analyser.update_all(updates)]

    store_messages(tmp_path / "data", replace(analyser, update_all=update_all), [LOST])
    client, _ = visit()
    told, words = "Le modèle a reconnu cette intention dans ces mots", "&lt;b&gt;perdu&lt;/b&gt; : ma carte"
    alerts = client.get("/alerts?lang=fr").text
    assert told in alerts
    assert f'<q class="cause" lang="fr"><bdi>{words}</bdi></q>' in alerts
    assert f'title="{told} — {words}"' in client.get("/conversation?id=c&lang=fr").text


@pytest.mark.parametrize("code", ["en", "fr"])
def test_users_text_stays_text_inside_a_translated_sentence(visit, analyser, store_messages, tmp_path, code):
    markup = '"><i>%s'
    store_messages(tmp_path / "data", analyser, [LOST | {"author": markup}])
    client, _ = visit()
    client.headers["Accept-Language"] = code
    value = quote_value(markup)
    pages = {
        "(Remove the filter|Retirer le filtre) author:": client.get("/", params={"f": f"author:{value}"}),
        "(has no value|n’a pas de valeur) ": client.get("/", params={"q": f"tense:{value}"}),
        "(Did you mean|Vouliez-vous dire) ": client.get("/", params={"q": f"author:{quote_value(markup + 'x')}"}),
    }
    for sentence, page in pages.items():
        assert re.search(sentence + '[^"<]*&gt;&lt;i&gt;%s', page.text), sentence
        assert "<i>" not in page.text


def test_a_reply_and_a_refused_rule_are_explained_in_french(visit, rules, store_messages, tmp_path):
    reply = {"after": 'ballon OR "<i>"', "answer": "no"}
    (rules / "own.yaml").write_text(yaml.safe_dump({"version": 1, "intents": {"mine": {"replies": [reply]}}}))
    asked = LOST | {"author": "Sam", "role": "agent", "text": "Avez-vous reçu le ballon ?"}
    store_messages(
        tmp_path / "data", load_analyser(Settings(rules=rules)), [asked, LOST | {"message_id": "2", "text": "non"}]
    )
    client, _ = visit(rules=rules)
    question = "ballon OR &#34;&lt;i&gt;&#34;"
    assert f">no after {question}</code>" in client.get("/alerts").text
    assert f">non, après {question}</code>" in client.get("/alerts?lang=fr").text
    assert f'— non, après {question}"' in client.get("/conversation?id=c&lang=fr").text
    assert "ne peut pas utiliser intent:" in client.post("/rule?lang=fr", data=RULE | {"query": "intent:refund"}).text


@pytest.mark.parametrize(
    ("rule", "stored", "english", "french"),
    [
        (
            Repeated(kind="repeated", intent="outage", count=3, within="10m"),
            "outage in 3 messages within 10m",
            "Outage in 3 messages within 10m",
            "Panne dans 3 messages en 10m",
        ),
        (
            Spike(kind="spike", intent="mine", conversations=2000, within="6h"),
            "mine in 2000 conversations within 6h",
            "mine in 2000 conversations within 6h",
            "mine dans 2000 conversations en 6h",
        ),
        (
            Unanswered(kind="unanswered", after="2h"),
            "no answer from agent within 2h",
            "no answer from agent within 2h",
            "aucune réponse (agent) en 2h",
        ),
    ],
)
def test_a_stored_reason_is_translated_while_its_rule_is_in_force(
    visit, analyser, tmp_path, rule, stored, english, french
):
    policy = AlertPolicy(over_time={"timed": rule})
    alert = timed_alert(policy, Analysis(**LOST), "timed", 0)
    assert alert.reason == stored
    with new_store("sqlite", tmp_path / "data") as filled:
        filled.put([Analysis(**LOST)])
        SqliteAlertStore(filled.store.database).record([alert])
    client, _ = visit(analyser=replace(analyser, policy=policy))
    assert english in client.get("/alerts?lang=en").text
    assert french in client.get("/alerts?lang=fr").text
    without_the_rule, _ = visit()
    assert f'<span lang="en">{stored}</span>' in without_the_rule.get("/alerts?lang=fr").text
