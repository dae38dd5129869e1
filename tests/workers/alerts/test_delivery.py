"""Notifications on one machine, to receivers on loopback."""

import email
import email.policy
import json
import logging
import socketserver
import sqlite3
import subprocess
import threading
import time
from contextlib import closing

import pytest
import requests
from apprise.plugins.slack import NotifySlack

from palabre_schemas import Alert, Message
from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.alerts.destinations.base import DeliveryError
from palabre_workers.alerts.sender import AlertSender
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.errors import PalabreError, UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore

MARKED_UP = "<!channel> @here <at>Léa</at> [ici](https://site.example) *gras* _x_ `y` &lt;\r\nBcc: lea_b@site.example"
ALERT = Alert(id="a1", rule="cancel", conversation_id="c", message_id="1", author=MARKED_UP, text=MARKED_UP, query="q")


def message(name, text="secret ALERTE", **more):
    return {"conversation_id": name, "message_id": "1", "text": text} | more


def arrivals(count):
    return [Arrival(Message(**message(f"c{number}")), "") for number in range(count)]


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def assert_inert(text):
    assert "gras" in text
    assert "lea_b@site.example" in text
    for markup in ("<!channel", "&lt;!channel", "@here", "<at>", "[ici]", "https://site", "*gras", "_x_", "`", "\nBcc"):
        assert markup not in text


def test_one_notification_across_a_restart_and_an_outage(run_chained, receiver):
    run_chained.environment |= receiver.environment
    run_chained("ingest", "-", lines=[message("history")])
    receiver.status = 503
    with run_chained.start("ingest", "-", "--notify", stdin=subprocess.PIPE, text=True) as first:
        print(json.dumps(message("live")), file=first.stdin, flush=True)
        wait_until(lambda: len(receiver.refused) >= 1 and run_chained.json("outbox", "--json")[0]["attempts"])
        first.stdin.close()
    assert first.returncode == 0
    failed = run_chained("deliver", status=1)
    assert "HTTP 503" in failed.stderr
    assert "secret" not in failed.stdout + failed.stderr
    receiver.status = 200
    run_chained("deliver")
    run_chained("ingest", "-", "--notify", lines=[message("live"), message("live", "si ALERTE", kind="edit")])
    assert [alert["conversation_id"] for alert in receiver.accepted] == ["live"]
    assert {alert["id"] for alert in receiver.refused} == {receiver.accepted[0]["id"]}


def test_a_wait_ends_on_a_stream_that_has_gone_quiet(run_chained, receiver, tmp_path):
    rules = tmp_path / "rules.yaml"
    rules.write_text("version: 1\nover_time: {waiting: {kind: unanswered, after: 2s}}")
    run_chained.environment |= receiver.environment | {"PALABRE_RULES": str(rules)}
    history = [message(f"old{day}", "allo", sent_at=f"2026-03-0{day}T09:00") for day in (1, 2)]
    assert "and 1 alert " in run_chained("ingest", "-", lines=history).stdout
    run_chained("ingest", "-", "--notify", lines=[message("live", "allo", sent_at=time.time())])
    assert receiver.accepted == []
    with run_chained.start("deliver", "--watch", "--lateness", 0) as watcher:
        try:
            wait_until(lambda: receiver.accepted)
        finally:
            watcher.terminate()
    assert watcher.returncode == 0
    assert [(alert["rule"], alert["conversation_id"]) for alert in receiver.accepted] == [("waiting", "live")]


def test_an_alert_is_not_stored_without_its_notification(tmp_path, chained_analyser):
    with closing(SqliteStore(tmp_path, destinations=["webhook"])) as store, closing(sqlite3.connect(store.path)) as raw:
        raw.execute("CREATE TRIGGER broken BEFORE INSERT ON outbox BEGIN SELECT raise(FAIL, 'full'); END")
        with pytest.raises(UnavailableError, match="full"):
            store.ingest(chained_analyser, arrivals(1))
        assert raw.execute("SELECT count(*) FROM alerts").fetchall() == [(0,)]


def test_a_failing_destination_is_spared_and_holds_up_no_other(tmp_path, chained_analyser, receiver):
    receiver.status, others = 503, []
    with closing(SqliteStore(tmp_path, destinations=["webhook", "other"])) as store:
        store.ingest(chained_analyser, arrivals(10))
        sender = AlertSender("webhook", destinations_of(Settings(**receiver.settings))["webhook"])
        assert (sender.deliver(store.outbox), len(receiver.refused)) == (0, 3)
        assert AlertSender("other", others.append).deliver(store.outbox) == len(others) == 10
        receiver.status = 200
        assert sender.deliver(store.outbox, at_once=True) == len(receiver.accepted) == 10
        assert list(store.outbox.waiting()) == []


def test_a_redirect_is_a_failure(receiver):
    receiver.status = 307
    with pytest.raises(DeliveryError, match="redirects are not followed"):
        destinations_of(Settings(**receiver.settings))["webhook"](ALERT)
    assert len(receiver.refused) == 1


def test_slack_gets_text_as_text(receiver, monkeypatch):
    monkeypatch.setattr(NotifySlack, "webhook_url", f"http://{receiver.address}")
    destinations_of(Settings(apprise="slack://T1/B2/secret3"))["slack"](ALERT)
    assert_inert(receiver.accepted[0]["attachments"][0]["text"])


def test_teams_gets_text_as_text(receiver, monkeypatch):
    # The plugin speaks only HTTPS.
    send = requests.Session.request

    def to_receiver(session, method, url, **options):
        return send(session, method, f"http://{receiver.address}", **options)

    monkeypatch.setattr(requests.Session, "request", to_receiver)
    destinations_of(Settings(apprise=f"workflows://{receiver.address}/flow/signature"))["workflows"](ALERT)
    card = receiver.accepted[0]["attachments"][0]["content"]
    assert_inert(card["body"][-1]["text"].replace("\\", ""))
    assert "mention" not in json.dumps(card)


class MailServer(socketserver.StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220 ready\r\n")
        for line in self.rfile:
            if line.upper().startswith(b"DATA"):
                self.wfile.write(b"354 go on\r\n")
                content = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.mails.append(email.message_from_bytes(content, policy=email.policy.default))
            self.wfile.write(b"221 bye\r\n" if line.upper().startswith(b"QUIT") else b"250 ok\r\n")


def test_an_email_has_users_text_in_its_body_only():
    with socketserver.TCPServer(("127.0.0.1", 0), MailServer) as server:
        server.mails = []
        threading.Thread(target=server.handle_request, daemon=True).start()
        url = f"mailto://127.0.0.1:{server.server_address[1]}?from=palabre@site.example&to=team@site.example"
        destinations_of(Settings(apprise=url))["email"](ALERT)
    (mail,) = server.mails
    assert (mail["Subject"], mail["Bcc"]) == ("Palabre: cancel (medium)", None)
    assert_inert(mail.get_body(["plain"]).get_content())


def test_a_refusal_through_apprise_shows_no_secret_and_no_text(receiver, caplog):
    receiver.status = 500
    destinations = destinations_of(Settings(apprise=f"json://{receiver.address}/a json://{receiver.address}/secret"))
    with caplog.at_level(logging.INFO), pytest.raises(DeliveryError) as caught:
        destinations["json-2"](ALERT)
    assert len(receiver.refused) == 1
    assert "secret" not in f"{caught.value} {caplog.text}"
    assert "gras" not in f"{caught.value} {caplog.text}"


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"webhook": "ftp://127.0.0.1/s3cret"}, "http or https"),
        ({"webhook": "http://127.0.0.1/s3cret"}, "PALABRE_WEBHOOK_SECRET"),
        ({"webhook": "http://127.0.0.1/", "webhook_secret": "s3cret"}, "base64"),
        ({"apprise": "nothing://s3cret"}, "URL number 1"),
        ({"conversation_url": "https://desk.example/{id}"}, "{conversation_id}"),
        ({"conversation_url": "https://{conversation_id}/"}, "after its host"),
    ],
)
def test_a_wrong_setting_is_named_and_not_quoted(settings, cause):
    with pytest.raises(PalabreError) as caught:
        destinations_of(Settings(**settings))
    assert cause in str(caught.value)
    assert "s3cret" not in str(caught.value)
