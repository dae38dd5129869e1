"""Following Mastodon and Bluesky, against stand-ins for their servers on loopback."""

import json
import random
import threading
import time
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from urllib.parse import parse_qsl, urlsplit

import pytest
from live_site import stored, wait_until
from platform_calls import damaged
from websockets.exceptions import ConnectionClosed
from websockets.sync.server import serve

from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.lag import lag_of
from palabre_workers.cluster.stream.topics import Topics, create_topics
from palabre_workers.runtime.errors import PalabreError, UnavailableError
from palabre_workers.sources.live import following
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.filters import Filters, Post
from palabre_workers.sources.live.following import Follower
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.sources.platforms.bluesky import BlueskyFeed, resolve_did
from palabre_workers.sources.platforms.mastodon.feed import MastodonFeed
from palabre_workers.sources.platforms.mastodon.server import MastodonServer

START = 1_773_475_500_000_000
BRAND = "did:plc:marque"


class Platform:
    """Each connection is sent the next list of `scripts`. All but the last are then closed."""

    def __init__(self):
        self.scripts, self.refusals, self.asked, self.heard, self.lists = [[]], [], [], [], {}

    def answer(self, connection, request):
        address = urlsplit(request.path)
        query = dict(parse_qsl(address.query))
        if address.path.startswith(("/api", "/xrpc/com")):
            if address.path.startswith("/api") and request.headers.get("Authorization") != "Bearer jeton":
                return connection.respond(401, "")
            if address.path != "/api/v1/streaming":
                return connection.respond(200, json.dumps(self.listed(address.path, query)))
        self.asked.append(query)
        return connection.respond(self.refusals.pop(0), "") if self.refusals else None

    def listed(self, path, query):
        if path.endswith("instance"):
            return {"domain": "social.example", "configuration": {"urls": {"streaming": f"ws://{self.address}"}}}
        if path.endswith("resolveHandle"):
            return {"did": BRAND} if query["handle"] == "marque.example" else {}
        if path.endswith("context"):
            return {"ancestors": [{"id": "3"}, {"id": "4"}]}
        entries = self.lists.get(path.removeprefix("/api/v1/"), [])
        later = [entry for entry in entries if int(entry["id"]) > int(query.get("min_id", 0))]
        return later[:2][::-1] if "min_id" in query else later[-1:]

    def stream(self, connection):
        last = len(self.scripts) == 1
        with suppress(ConnectionClosed):
            for event in self.scripts[0] if last else self.scripts.pop(0):
                connection.send(event if isinstance(event, str) else json.dumps(event))
            for frame in connection if last else ():
                self.heard.append(json.loads(frame))


@pytest.fixture
def platform(monkeypatch):
    monkeypatch.setattr(following, "FIRST_PAUSE_SECONDS", 0.01)
    platform = Platform()
    with serve(platform.stream, "127.0.0.1", 0, process_request=platform.answer) as server:
        platform.address = f"127.0.0.1:{server.socket.getsockname()[1]}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield platform


@pytest.fixture
def inbox(tmp_path):
    with closing(Inbox(tmp_path)) as inbox:
        yield inbox


class Kept:
    """An intake that fails as often as it is told to."""

    def __init__(self, failures=0):
        self.failures, self.messages, self.letters = failures, [], []

    def accept(self, items):
        if self.failures:
            self.failures -= 1
            raise UnavailableError("The disk is full.")
        for item in items:
            self.messages.append(item.message) if isinstance(item, Arrival) else self.letters.append(item)


@contextmanager
def followed(feed, kept=None, silence=300):
    kept, stopping = kept or Kept(), threading.Event()
    thread = threading.Thread(target=Follower(feed, kept, stopping, silence).run)
    thread.start()
    try:
        yield kept
    finally:
        stopping.set()
        thread.join()


def uri(key, did="did:plc:lea"):
    return f"at://{did}/app.bsky.feed.post/{key}"


def skeet(key, text=None, did="did:plc:lea", operation="create", **record):
    commit = {"operation": operation, "collection": "app.bsky.feed.post", "rkey": str(key)}
    commit |= {} if text is None else {"record": {"text": text, "langs": ["fr"], **record}}
    return {"did": did, "time_us": START + key * 10_000_000, "kind": "commit", "commit": commit}


def bluesky(platform, inbox, path="", **filters):
    filters = Filters(**filters or {"words": ["panne"]})
    return BlueskyFeed(f"ws://{platform.address}{path}", filters, AgentNames([BRAND]), inbox)


def toot(number, text, acct="lea@ailleurs.example", **fields):
    written = datetime.fromtimestamp(1_773_475_500 + number, UTC).isoformat()
    status = {"id": str(number), "created_at": written, "visibility": "public", "account": {"acct": acct}}
    return status | {"content": f"<p>{text}</p>"} | fields


def frame(payload, event="update", stream=("hashtag", "panne")):
    return {"stream": stream, "event": event, "payload": payload if isinstance(payload, str) else json.dumps(payload)}


def mention(number, status):
    status |= {"mentions": [{"acct": "sav"}]}
    return {"id": str(number), "type": "mention", "created_at": status["created_at"], "status": status}


def mastodon(platform, inbox, token="jeton"):
    filters = Filters(hashtags=["#Panne"], mentions=["@sav@social.example"])
    return MastodonFeed(MastodonServer(f"http://{platform.address}", token), filters, AgentNames(["sav"]), inbox)


@pytest.mark.parametrize(
    ("filters", "wanted"),
    [
        ({"words": ["RESEAU coupe"]}, True),
        ({"words": ["coup"]}, False),
        ({"hashtags": ["colere"]}, True),
        ({"hashtags": ["réseau"]}, False),
        ({"mentions": ["@SAV"]}, True),
        ({"accounts": ["sav"]}, False),
        ({"accounts": ["lea"], "languages": ["fr"]}, True),
        ({"accounts": ["lea"], "languages": ["en"]}, False),
    ],
)
def test_filters(filters, wanted):
    assert Filters(**filters).match(Post("Réseau coupé ! #Colère", ["lea"], ["sav"], [], ["fr-CA"])) is wanted


@pytest.mark.parametrize(
    "filters", [{}, {"words": ["?"]}, {"hashtags": ["a,b"]}, {"words": ["a"], "languages": ["french"]}]
)
def test_filters_that_mean_nothing_are_refused(filters):
    with pytest.raises(PalabreError):
        Filters(**filters)


def test_bluesky_threads_edits_and_deletions(platform, inbox):
    reply = {"root": {"uri": uri(1)}, "parent": {"uri": uri(1)}}
    link = {"index": {"byteStart": 10, "byteEnd": 19}, "features": [{"uri": "https://a.example/long"}]}
    platform.scripts = [
        [
            skeet(1, "Panne là a.exam...", facets=[link], createdAt="2999-01-01T00:00:00Z"),
            skeet(2, "Il fait beau"),
            skeet(3, "On regarde", BRAND, reply=reply),
            "not JSON",
            skeet(1, "Réparé", operation="update"),
            skeet(2, operation="delete"),
            skeet(3, did=BRAND, operation="delete"),
            {"did": "did:plc:lea", "time_us": START, "kind": "account", "account": {"status": "deleted"}},
        ]
    ]
    with followed(bluesky(platform, inbox)) as kept:
        wait_until(lambda: len(kept.messages) == 5)
    assert {message.conversation_id for message in kept.messages} == {f"bluesky:{uri(1)}"}
    assert [(each.kind, each.message_id, each.role, each.text) for each in kept.messages] == [
        ("message", uri(1), "customer", "Panne là https://a.example/long"),
        ("message", uri(3, BRAND), "agent", "On regarde"),
        ("edit", uri(1), "customer", "Réparé"),
        ("delete", uri(3, BRAND), "customer", ""),
        ("delete", uri(1), "customer", ""),
    ]
    assert (kept.messages[0].sent_at.year, len(kept.letters)) == (2026, 1)


def test_jetstream_2_and_handles(platform, inbox):
    facets = [{"features": [{"did": BRAND}]}]
    payload = skeet(1, "@marque allô", facets=facets)["commit"] | {"did": "did:plc:lea", "time": "2026-03-14T08:05:00Z"}
    platform.scripts = [[{"payload": {"$type": "network.bsky.jetstream.subscribeEvents#info"}}, {"payload": payload}]]
    brand = resolve_did("@marque.example", f"http://{platform.address}")
    with followed(bluesky(platform, inbox, "/xrpc/network.bsky.jetstream.subscribeEvents", mentions=[brand])) as kept:
        wait_until(lambda: kept.messages)
    assert (platform.asked, kept.letters) == ([{"collections": "app.bsky.feed.post"}], [])
    for name, resolver in (("inconnu.example", f"http://{platform.address}"), ("marque.example", None)):
        with pytest.raises(PalabreError, match=name):
            resolve_did(name, resolver)


def test_the_cursor_moves_only_past_what_is_durable(platform, inbox):
    platform.scripts = [[skeet(1, "rien")], [skeet(2, "panne")], [skeet(2, "panne")], [skeet(3, "rien")], []]
    with followed(bluesky(platform, inbox), Kept(failures=1)) as kept:
        wait_until(lambda: len(platform.asked) == 5)
    with followed(bluesky(platform, inbox, words=["autre filtre"])):
        wait_until(lambda: len(platform.asked) == 6)
    seconds = [(int(query["cursor"]) - START) // 1_000_000 for query in platform.asked[1:]]
    assert (seconds, len(kept.messages)) == ([5, 5, 15, 25, 25], 1)


def test_backoff_grows_and_silence_reconnects(platform, inbox, caplog):
    platform.refusals = [503, 429, 502, 503]
    with followed(bluesky(platform, inbox), silence=0.01):
        wait_until(lambda: len(platform.asked) >= 6)
    pauses = [record.args[1] for record in caplog.records if "Connecting again" in record.msg]
    assert pauses[:4] == sorted(pauses[:4]) and pauses[3] >= 4 * pauses[0]
    assert "was silent" in caplog.text


def test_a_refusal_at_the_start_ends_the_run(platform, inbox):
    platform.refusals = [404]
    for feed, advice in ((bluesky(platform, inbox), "--server"), (mastodon(platform, inbox, "faux"), "token")):
        with pytest.raises(PalabreError, match=advice):
            Follower(feed, Kept(), threading.Event(), 300).run()


def test_a_refusal_after_a_good_connection_is_tried_again(platform, inbox):
    with followed(bluesky(platform, inbox), silence=0.01) as kept:
        wait_until(lambda: len(platform.asked) >= 2)
        platform.refusals.append(404)
        wait_until(lambda: not platform.refusals)
        platform.scripts = [[skeet(1, "panne")]]
        wait_until(lambda: kept.messages)


def test_mastodon_threads_edits_and_deletions(platform, inbox):
    first = toot(10, "L&#39;appli</p><p>#<span>panne</span>", spoiler_text="Colère")
    platform.scripts = [
        [
            frame(first),
            frame(toot(11, "hors sujet"), stream=["public"]),
            frame(toot(12, "#panne", reblog=first)),
            frame(toot(13, "#panne entre amis", visibility="private"), stream=["user"]),
            frame(toot(14, "On regarde", "sav", in_reply_to_id="10"), stream=["user"]),
            frame(mention(1, toot(15, "en privé", visibility="direct", in_reply_to_id="4")), "notification", ["user"]),
            {"stream": ["user"], "event": "filters_changed"},
            frame(first | {"card": {}}, "status.update"),
            frame(toot(10, "réglé", edited_at="2026-03-14T09:00:00Z"), "status.update"),
            frame("11", "delete"),
            frame("14", "delete"),
        ]
    ]
    with followed(mastodon(platform, inbox)) as kept:
        wait_until(lambda: len(kept.messages) == 6 and len(platform.heard) == 3)
    assert [(each.kind, each.conversation_id.rpartition(":")[2], each.message_id) for each in kept.messages] == [
        ("message", "10", "10"),
        ("message", "10", "14"),
        ("message", "3", "15"),
        ("message", "10", "10"),
        ("edit", "10", "10"),
        ("delete", "10", "14"),
    ]
    assert (kept.messages[0].text, kept.letters) == ("Colère\nL'appli\n#panne", [])
    assert (kept.messages[1].author, kept.messages[1].role) == ("sav@social.example", "agent")
    assert {"type": "subscribe", "stream": "hashtag", "tag": "panne"} in platform.heard


def test_mastodon_fills_the_gap_in_order(platform, inbox):
    tagged = platform.lists["timelines/tag/panne"] = [toot(7, "#panne ancienne")]
    platform.scripts = [[frame(toot(8, "#panne"))]]
    with followed(mastodon(platform, inbox)) as kept:
        wait_until(lambda: kept.messages)
    assert [message.message_id for message in kept.messages] == ["8"]
    platform.scripts = [[frame(toot(20, "#panne"))]]
    tagged += [toot(number, "#panne") for number in (8, 9, 10, 13, 14)]
    platform.lists["notifications"] = [mention(1, toot(11, "allô"))]
    platform.lists["timelines/home"] = [toot(12, "oui", "sav", in_reply_to_id="11")]
    with followed(mastodon(platform, inbox)) as kept:
        wait_until(lambda: len(kept.messages) == 7)
    assert [int(message.message_id) for message in kept.messages] == [9, 10, 11, 12, 13, 14, 20]


def test_damaged_events_do_not_stop_a_follower(platform, inbox):
    generator = random.Random(11)
    post = skeet(1, "rien", reply={"parent": {"uri": uri(0)}}, facets=[{"index": {}, "features": [{"tag": "a"}]}])
    statuses = (damaged(toot(30, "rien", tags=[{"name": "a"}], language="fr"), generator) for _ in range(200))
    for feed, script in (
        (
            bluesky(platform, inbox),
            [damaged(post, generator).decode("latin-1") for _ in range(200)] + [skeet(9, "panne")],
        ),
        (mastodon(platform, inbox), [frame(each.decode("latin-1")) for each in statuses] + [frame(toot(9, "#panne"))]),
    ):
        platform.scripts, platform.asked = [script], []
        with followed(feed) as kept:
            wait_until(lambda kept=kept: kept.messages)
        assert kept.letters and len(platform.asked) == 1
    assert int(bluesky(platform, inbox).checkpoint.position["time"]) <= time.time() * 1_000_000


def test_the_command_stores_posts_and_stops_cleanly(platform, run_chained, tmp_path):
    platform.scripts = [[skeet(1, "panne générale")]]
    with run_chained.start("follow", "bluesky", "--server", f"ws://{platform.address}", "--word", "panne") as process:
        try:
            wait_until(lambda: process.poll() is not None or stored(tmp_path / "data"))
        finally:
            process.terminate()
    assert process.returncode == 0
    assert [analysis.text for analysis in stored(tmp_path / "data")] == ["panne générale"]


@pytest.mark.cluster
def test_on_a_cluster_the_command_hands_posts_to_kafka(platform, run_chained, cluster_settings):
    settings, topics = cluster_settings, Topics.of(cluster_settings)
    create_topics(settings, partitions=1)
    platform.scripts = [[frame(toot(1, "#panne"))]]
    flags = ["--server", f"http://{platform.address}", "--token", "jeton", "--hashtag", "panne"]
    flags += ["--kafka", settings.kafka, "--namespace", settings.namespace]
    with run_chained.start("follow", "mastodon", *flags) as process:
        try:
            wait_until(lambda: process.poll() is not None or platform.heard)
            wait_until(lambda: any(lag_of(settings, topics.group, topics.messages).values()))
        finally:
            process.terminate()
    assert process.returncode == 0
    assert lag_of(settings, topics.group, topics.messages) == {(topics.messages, 0): 1}
