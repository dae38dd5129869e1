"""Posted messages and webhooks, from the request to the store."""

import gzip
import json
import logging
import random
from contextlib import ExitStack
from dataclasses import replace

import pytest
from live_site import Site, dead_letters, stored, wait_until
from platform_calls import SECRET, SUBSCRIPTIONS, VERIFY_TOKEN, WEBHOOKS, call, damaged, proof, text_call

from palabre_workers.runtime.settings import Settings
from palabre_workers.web.limits import MAX_BODY_BYTES

ONE = {"conversation_id": "c", "message_id": "1", "text": "un"}
TWO = {"conversation_id": "c", "text": "deux\u2028lignes"}


@pytest.fixture
def site(tmp_path, chained_analyser):
    site = Site(tmp_path, chained_analyser, agents=["Camille"])
    with site.client:
        yield site
    site.services.close()


def post(site, content, **options):
    return site.client.post("/v1/messages", content=content, **options)


def code(response):
    return response.status_code, response.json()["error"]["code"]


def test_every_form_of_body_is_read_and_retries_add_nothing(site):
    lines = f"{json.dumps(ONE)}\r\n\r\n{json.dumps(TWO, ensure_ascii=False)}\r\n"
    receipts = [
        post(site, json.dumps([ONE, TWO], indent=0)),
        post(site, lines),
        post(site, lines.replace("\n", "")),
        post(site, lines.encode("utf-8-sig")),
        post(site, lines.encode("utf-16")),
        post(site, gzip.compress(lines.encode()), headers={"Content-Encoding": "gzip"}),
    ]
    assert [(each.status_code, each.json()) for each in receipts] == [(202, receipts[0].json())] * 6
    assert post(site, json.dumps(ONE, indent=2)).json()["accepted"] == receipts[0].json()["accepted"][:1]
    assert site.texts() == [TWO["text"], "un"]
    assert all(analysis.sent_at for analysis in site.stored())


def test_a_key_tells_a_repeated_text_from_a_retry(site):
    for key in ("a", "a", "b"):
        post(site, json.dumps(TWO), headers={"Idempotency-Key": key})
    assert len(site.stored()) == 2


def test_edits_deletions_agents_and_cards(site):
    card = {"conversation_id": "c", "message_id": "2", "author": "camille", "text": "4970 1012 3456 7893"}
    post(site, json.dumps([ONE, card, ONE | {"message_id": "3"}, ONE | {"message_id": "3", "kind": "delete"}]))
    assert b"3456" not in (site.folder / "inbox.sqlite3").read_bytes()
    post(site, json.dumps(ONE | {"kind": "edit", "text": "corrigé"}))
    found = {analysis.message_id: analysis for analysis in site.stored()}
    assert (sorted(found), found["1"].text, found["2"].role) == (["1", "2"], "corrigé", "agent")


def test_each_bad_item_is_told_without_its_text(site):
    bad = ['{"text": "confidentiel"}', "confidentiel", json.dumps(ONE | {"role": "confidentiel"}), "{" + "[" * 99]
    response = post(site, "\n".join([json.dumps(ONE), *bad]))
    assert response.status_code == 207
    assert [item["index"] for item in response.json()["rejected"]] == [1, 2, 3, 4]
    assert "confidentiel" not in response.text
    assert site.texts() == ["un"]
    assert site.services.ingestion_health().dead_letters == 4
    assert code(post(site, bad[0])) == (422, "invalid_messages")


def test_limits_on_bodies(site):
    packed = {"Content-Encoding": "gzip"}
    assert code(post(site, b" " * (MAX_BODY_BYTES + 1))) == (413, "too_large")
    assert code(post(site, iter([b" " * 1_000_000] * 5))) == (413, "too_large")
    assert code(post(site, gzip.compress(b" " * 5 * MAX_BODY_BYTES, 1), headers=packed)) == (413, "too_large")
    assert code(post(site, gzip.compress(b"[]")[:-3], headers=packed)) == (400, "invalid_gzip")
    assert code(post(site, b"[]", headers={"Content-Encoding": "br"})) == (415, "unsupported_encoding")
    assert code(post(site, json.dumps([ONE] * 1001))) == (413, "too_many_messages")
    assert "deeper than 64" in post(site, b"[" * 100_000).text
    assert code(post(site, b"")) == code(post(site, b'["\xe9"]')) == (400, "invalid_body")
    assert code(call(site.client, "slack", b" " * (MAX_BODY_BYTES + 1))) == (413, "too_large")
    assert site.stored() == dead_letters(site.folder) == []


def test_a_signed_call_is_stored_once_and_a_replay_undoes_no_deletion(site):
    for platform in [*WEBHOOKS] * 2:
        body = json.dumps(text_call(platform, f"Déjà payé 😡 {platform}"), ensure_ascii=False).encode()
        assert call(site.client, platform, body).json() == {"accepted": 1, "dead_letters": 0}
    assert site.texts() == [f"Déjà payé 😡 {platform}" for platform in sorted(WEBHOOKS)]
    post(site, json.dumps({"conversation_id": "whatsapp:700:FR.555", "message_id": "wamid.1", "kind": "delete"}))
    call(site.client, "whatsapp", text_call("whatsapp", "Déjà payé 😡 whatsapp"))
    assert len(site.stored()) == 3


def test_an_unsigned_altered_or_stale_call_stores_nothing(site):
    for platform in WEBHOOKS:
        body = json.dumps(text_call(platform, "un")).encode()
        wrong = [{}, proof(platform, body, SECRET + "x"), dict.fromkeys(proof(platform, body), b"\xe9")]
        wrong += [proof(platform, body + b" ")] * (platform != "telegram")
        wrong += [proof(platform, body, age=age) for age in (400, -400) if platform == "slack"]
        for headers in wrong:
            response = site.client.post(f"/v1/webhooks/{platform}", content=body, headers=headers)
            assert code(response) == (401, "bad_signature")
    assert site.stored() == dead_letters(site.folder) == []


def test_handshakes(site):
    asked = {"hub.mode": "subscribe", "hub.verify_token": VERIFY_TOKEN, "hub.challenge": "<b>42"}
    for platform in ("whatsapp", "messenger"):
        response = site.client.get(f"/v1/webhooks/{platform}", params=asked)
        assert (response.text, response.headers["content-type"]) == ("<b>42", "text/plain; charset=utf-8")
        assert site.client.get(f"/v1/webhooks/{platform}", params=asked | {"hub.verify_token": ""}).status_code == 403
    assert call(site.client, "slack", {"type": "url_verification", "challenge": "abc"}).text == "abc"


def test_a_platform_with_no_secret_is_off(tmp_path, chained_analyser):
    site = Site(tmp_path, chained_analyser, subscriptions=SUBSCRIPTIONS[:1])
    response = site.client.post("/v1/webhooks/slack", content=b"{}", headers=proof("slack", b"{}", secret=""))
    assert code(response) == (404, "webhook_off")


def test_a_signed_call_that_cannot_be_read_is_a_dead_letter(site):
    for body in (b"<xml/>", b"[" * 9999):
        assert call(site.client, "whatsapp", body).json() == {"accepted": 0, "dead_letters": 1}
    assert site.stored() == []
    assert {content for *_, content in dead_letters(site.folder)} == {b"<xml/>", b"[" * 9999}


def test_a_full_disk_is_503_and_the_retry_is_stored(site):
    def allow(pages):
        with site.services.intake._inbox.reading() as database:
            database.execute(f"PRAGMA max_page_count = {pages}")

    payload = text_call("telegram", "long " * 2000)
    allow(1)
    response = call(site.client, "telegram", payload)
    assert (code(response), response.headers["retry-after"]) == ((503, "unavailable"), "5")
    assert "full" in response.text
    allow(1000)
    assert call(site.client, "telegram", payload).status_code == 200
    health = site.services.ingestion_health()
    assert (health.backlog, bool(health.last_message_at), health.problem) == (1, True, None)
    assert len(site.stored()) == 1


def test_unsigned_calls_do_not_use_the_allowance_of_signed_ones(tmp_path, chained_analyser):
    client = Site(tmp_path, chained_analyser, rate_limit=0.2).client
    with client:
        unsigned = {client.post("/v1/webhooks/slack").status_code for _ in range(80)}
        signed = [call(client, "slack", text_call("slack", "un")).status_code for _ in range(10)]
        assert (unsigned, signed[:2], 429 in signed) == ({401, 429}, [200, 200], True)
        assert call(client, "telegram", text_call("telegram", "un")).status_code == 200


def test_the_log_holds_no_query_path_or_text(site, caplog):
    caplog.set_level(logging.INFO, "palabre_workers")
    site.client.get("/v1/webhooks/whatsapp?hub.verify_token=confidentiel")
    site.client.get("/confidentiel")
    site.client.get("/v1/search?q=confidentiel")
    post(site, json.dumps([ONE | {"text": "POISON confidentiel"}, "confidentiel"]))
    call(site.client, "slack", b"confidentiel")
    site.stored()
    lines = "\n".join(record.getMessage() for record in caplog.records if record.name.startswith("palabre"))
    assert "POST /v1/messages 207" in lines and "GET /v1/search 200" in lines
    assert "confidentiel" not in lines


def test_the_periodic_tasks_run_beside_the_routes(tmp_path, chained_analyser, receiver):
    rules = tmp_path / "rules.yaml"
    rules.write_text("")
    settings = Settings(data_dir=tmp_path, rules=rules, retention_days=30, **receiver.settings)
    site = Site(tmp_path, replace(chained_analyser, reloaded=lambda: chained_analyser), settings)
    post(site, json.dumps(ONE | {"conversation_id": "expired", "sent_at": "2020-01-01T00:00:00Z"}))
    post(site, json.dumps(ONE | {"conversation_id": "history", "text": "ALERTE"}), params={"notify": False})
    post(site, json.dumps(ONE | {"conversation_id": "live", "text": "ALERTE"}))
    site.stored()
    with site.services.running():
        rules.write_text("# changed")
        wait_until(lambda: receiver.accepted and len(stored(tmp_path)) == 2)
        wait_until(lambda: site.services.analyser is chained_analyser)
    assert len(receiver.accepted) == 1 and '"live"' in json.dumps(receiver.accepted)


def test_large_unproven_bodies_do_not_keep_usual_calls_out(site):
    with ExitStack() as strangers:
        for _ in range(16):
            strangers.enter_context(site.services.limits.large_unverified_body())
        assert call(site.client, "slack", text_call("slack", "un")).status_code == 200
        assert call(site.client, "slack", text_call("slack", "un " * 30_000)).status_code == 503
    assert call(site.client, "slack", text_call("slack", "un " * 30_000)).status_code == 200


def test_damaged_bodies_never_give_500(site):
    generator = random.Random(9)
    full = ONE | {"sent_at": "2026-03-14T09:05:00+01:00", "role": "agent", "kind": "edit", "author": "a", "schema": 1}
    for number in range(25):
        for platform in WEBHOOKS:
            body = damaged(text_call(platform, "un", number), generator)
            assert call(site.client, platform, body).status_code == 200, body
        for payload in (full, [TWO, full]):
            body = damaged(payload, generator)
            assert post(site, body).status_code in (202, 207, 400, 422), body
    assert site.stored()
    assert not [cause for _, cause, _ in dead_letters(site.folder) if "failed" in cause or "inbox" in cause]
