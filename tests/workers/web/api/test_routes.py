"""The routes that read and review, as a client sees them."""

import csv
import io
import json
from contextlib import closing
from urllib.parse import quote

import pytest
from fastapi.testclient import TestClient
from filled_stores import new_store

from palabre.intents.files import read_sources
from palabre.intents.loading import pack_sources
from palabre.intents.merging import merge
from palabre_schemas import Message
from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.web.access import Access
from palabre_workers.web.api import export
from palabre_workers.web.app import build_app
from palabre_workers.web.services import Services

ODD_ID = "slack/é ?#1"
SAID = [
    ("c1", "lea", 'Bonjour. Ma commande, je l\'ai jamais reçue : "non" #1'),
    ("c2", "marc", "j'ai bien reçu mon colis"),
    (ODD_ID, "=cmd|' /C calc'!A0", '=1+1;@SUM(A1)\r\n-2 "été"'),
    (ODD_ID, "sam", "je vais résilier mon forfait"),
]


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with new_store("sqlite", tmp_path_factory.mktemp("api")) as filled:
        filled.analyser = load_analyser(filled.settings)
        for day, (conversation, author, text) in enumerate(SAID, 1):
            fields = {"author": author, "text": text, "sent_at": f"2026-03-0{day}T09:00:00+01:00"}
            filled.ingest(Message(conversation_id=conversation, message_id=str(day), **fields))
        yield filled


@pytest.fixture(scope="module")
def client(served):
    with closing(Services(served.settings, load=lambda _: served.analyser, rate_limit=0)) as services:
        yield TestClient(build_app(services), base_url="http://localhost")


def get(client, route, status=200, **parameters):
    response = client.get(f"/v1/{route}", params=parameters)
    assert response.status_code == status, response.text
    return response.json() if "application/json" in response.headers["content-type"] else response


def test_a_search_with_its_facets_timeline_and_pages(client):
    found = get(client, "search", q="contrat OR reçue", facet=["author", "predicate"], timeline=True, limit=2)
    assert (found["total"], [hit["analysis"]["author"] for hit in found["hits"]]) == (3, ["sam", "marc"])
    assert found["hits"][0]["highlights"] == [{"start": 21, "end": 28, "kind": "word"}]
    assert "forfait" in found["widened"]["contrat"]
    assert {"value": "lea", "count": 1, "query": "author:lea"} in found["facets"]["author"]
    assert found["timeline"]["buckets"][0]["start"] == "2026-03-01T09:00:00+01:00"
    rest = get(client, "search", q="contrat OR reçue", limit=2, cursor=found["cursor"])
    assert ([hit["analysis"]["author"] for hit in rest["hits"]], "cursor" in rest) == (["lea"], False)
    assert get(client, "search", limit=0)["total"] == 4


def test_a_search_by_example_gives_a_query_that_can_be_run_again(client):
    found = get(client, "search", like="je n'ai pas reçu mon colis")
    assert [hit["analysis"]["author"] for hit in found["hits"]] == ["lea"]
    assert get(client, "search", q=found["query"])["hits"] == found["hits"]
    assert get(client, "search", like="je n'ai pas reçu mon colis", q="author:marc OR author:sam")["total"] == 0


def test_a_search_filters_on_confidence(client):
    [hit] = get(client, "search", q="predicate:résilier confidence:>0.6")["hits"]
    [fact] = hit["analysis"]["facts"]
    assert hit["facts"] == [fact["id"]]
    assert get(client, "search", q=f"predicate:résilier confidence:>{fact['confidence']}")["total"] == 0
    assert get(client, "search", 400, q="confidence:>80")["error"]["mistake"]["start"] == 11


def test_mistakes_and_hints_say_where(client):
    error = get(client, "search", 400, q="😡 predicat:payer")["error"]
    assert (error["code"], error["mistake"]["start"], error["mistake"]["end"]) == ("invalid_query", 2, 11)
    assert error["mistake"]["fr"]["problem"] == "Le champ « predicat » n’existe pas."
    hints = get(client, "search", q="intent:(refnud OR fraud) author:marcc")["hints"]
    assert [hint["corrected"] for hint in hints] == [
        *("intent:(refund OR fraud) author:marcc", "intent:(refnud OR fraud) author:marc")
    ]


@pytest.mark.parametrize(
    ("route", "parameters", "status", "code"),
    [
        *((route, {"cursor": "abc"}, 400, "invalid_cursor") for route in ("search", "alerts", "conversations/c1")),
        *((route, {"q": "a OR"}, 400, "invalid_query") for route in ("export", "overview", "counter-examples")),
        ("alerts/new", {"mark": "abc"}, 400, "invalid_cursor"),
        ("search", {"like": "…"}, 400, "invalid_query"),
        ("search", {"facet": "colour"}, 422, "invalid_request"),
        ("search", {"limit": 1001}, 422, "invalid_request"),
        ("overview", {"end": "0001-01-01T00:00"}, 422, "invalid_request"),
        ("conversations/unknown", {}, 404, "not_found"),
    ],
)
def test_bad_requests(client, route, parameters, status, code):
    assert get(client, route, status, **parameters)["error"]["code"] == code


def test_a_conversation_and_the_overview(client):
    thread = get(client, f"conversations/{quote(ODD_ID, safe='')}")
    assert [message["message_id"] for message in thread["messages"]] == ["3", "4"]
    assert [each["value"] for each in get(client, "overview")["intents"]] == ["cancel", "not_received"]
    assert get(client, "overview", days=1, end="2026-03-02T09:00")["total"] == 1


def test_a_wrong_alert_becomes_a_counter_example_that_rules_take(client, tmp_path):
    (alert,) = get(client, "alerts", rule="not_received", review="open")["alerts"]
    assert client.put("/v1/alerts/unknown/review", json={"review": "wrong"}).status_code == 404
    assert client.put(f"/v1/alerts/{alert['id']}/review", json={"review": "wrong"}).json() == {"review": "wrong"}
    assert get(client, "alerts", review="wrong")["alerts"] == [alert | {"review": "wrong"}]
    (tmp_path / "wrong.yaml").write_bytes(get(client, "counter-examples").content)
    rules = merge([*pack_sources(), *read_sources(tmp_path)])
    assert rules.by_name["not_received"].counter_examples[-1].startswith("Ma commande, je l'ai jamais reçue")


def test_new_alerts_are_followed(client, served):
    mark = get(client, "alerts/new")["mark"]
    served.ingest(Message(conversation_id="late", message_id="1", text="on m'a volé ma carte"))
    new = get(client, "alerts/new", mark=mark)
    assert [alert["rule"] for alert in new["alerts"]] == ["lost_or_stolen"]
    assert get(client, "alerts/new", mark=new["mark"])["alerts"] == []
    served.ingest(Message(conversation_id="late", message_id="1", kind="delete"))


def test_exports_hold_every_hit_and_no_formula(client, monkeypatch):
    monkeypatch.setattr(export, "PAGE_SIZE", 2)
    assert [json.loads(line)["text"] for line in get(client, "export").text.splitlines()] == [s[2] for s in SAID[::-1]]
    for name, delimiter in (("comma", ","), ("semicolon", ";")):
        content = get(client, "export", format="csv", delimiter=name).content
        assert content.startswith(b'\xef\xbb\xbf"sent_at"')
        text = content.decode("utf-8-sig")
        rows = list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))
        assert (rows[1]["sent_at"], rows[1]["text"]) == ("2026-03-03 09:00:00", "'=1+1;'@SUM(A1)\r\n'-2 \"été\"")
        assert rows[3]["facts"].startswith("NOT recevoir(")
        # Also for a spreadsheet that expects the other delimiter.
        cells = [cell for sign in ",;" for row in csv.reader(io.StringIO(text), delimiter=sign) for cell in row]
        assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_analysis_resolves_pronouns_masks_cards_and_stores_nothing(client):
    texts = ["J'ai une carte, la 4111 1111 1111 1111.", "Je l'ai perdue."]
    answer = client.post("/v1/analyze", json={"messages": [{"conversation_id": "x", "text": text} for text in texts]})
    first, second = answer.json()["analyses"]
    assert "4111 1111" not in first["text"]
    assert "carte" in [argument["head"] for argument in second["facts"][0]["arguments"]]
    assert get(client, "search", q="conversation:x")["total"] == 0
    long = {"messages": [{"conversation_id": "x", "text": "a" * 20_001}]}
    assert [client.post("/v1/analyze", json=body).status_code for body in (long, {"messages": [{}]})] == [413, 422]


def test_each_route_is_described_and_needs_its_right(served):
    tokens = {right: right * 10 for right in ("read", "write")}
    access = Access({right: [token] for right, token in tokens.items()})
    with closing(Services(served.settings, access=access, load=lambda _: served.analyser, rate_limit=0)) as services:
        app = build_app(services)
        client = TestClient(app, base_url="http://localhost")
        operations = [(path, *each) for path, item in app.openapi()["paths"].items() for each in item.items()]
        own = [each for each in operations if set(each[2].get("tags", ())) & {"search", "alerts", "analysis"}]
        assert len(own) == 9
        for path, method, operation in own:
            assert all(content["schema"] for content in operation["responses"]["200"]["content"].values()), path
            wrong = {"Authorization": f"Bearer {tokens['read' if method == 'put' else 'write']}"}
            statuses = [client.request(method, path, headers=each, json={}).status_code for each in ({}, wrong)]
            assert statuses == [401, 403], path
