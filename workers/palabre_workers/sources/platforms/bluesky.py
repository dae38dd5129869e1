"""Bluesky's posts, from a Jetstream server of version 1 or 2."""

import logging
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, suppress
from datetime import UTC, datetime, timedelta
from urllib.parse import urlencode

from websockets.sync.client import ClientConnection

from palabre_schemas import Message
from palabre_workers.runtime.errors import PalabreError, TransientError
from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.checkpoint import FeedCheckpoint
from palabre_workers.sources.live.fetching import fetch_json, server_address
from palabre_workers.sources.live.filters import Filters, Post
from palabre_workers.sources.live.following import open_stream
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.sources.payloads import Payload, object_of, objects_of, required, string_of

logger = logging.getLogger(__name__)

_POSTS = "app.bsky.feed.post"
_MICROSECONDS = 1_000_000
_OVERLAP = 5 * _MICROSECONDS
_GAP = 60 * _MICROSECONDS


def resolve_did(name: str, resolver: str | None) -> str:
    """An account's DID, which is all that the stream names it by."""
    name = name.strip().lstrip("@")
    if name.startswith("did:"):
        return name
    if not resolver:
        raise PalabreError(f"Give {name} as a DID (did:plc:…), or add --resolver https://public.api.bsky.app.")
    address = server_address(resolver, "--resolver", "https", "http").geturl().rstrip("/")
    answer = fetch_json(f"{address}/xrpc/com.atproto.identity.resolveHandle", {"handle": name})
    if not (did := string_of(object_of(answer).get("did"))):
        raise PalabreError(f"{address} knows no account {name}.")
    return did


class BlueskyFeed:
    """Bluesky's feed.

    Its cursor is a timestamp, which both Jetstream versions accept and which is valid on any server.
    """

    def __init__(self, server: str, filters: Filters, agents: AgentNames, inbox: Inbox) -> None:
        self._address = server_address(server, "--server", "wss", "ws")
        self._filters = filters
        self._agents = agents
        self._resumed_at: int | None = None
        self.checkpoint = FeedCheckpoint(inbox, "bluesky", filters.name)

    def connect(self) -> AbstractContextManager[ClientConnection]:
        """Ask for posts, from a little before the cursor: the servers' clocks differ."""
        path = self._address.path.rstrip("/") or "/subscribe"
        query = {"collections" if path.endswith(".subscribeEvents") else "wantedCollections": _POSTS}
        self._resumed_at = int(self.checkpoint.position["time"]) if self.checkpoint.position else None
        if self._resumed_at:
            query["cursor"] = str(self._resumed_at - _OVERLAP)
        return open_stream(self._address._replace(path=path, query=urlencode(query)).geturl())

    def missed(self) -> Iterator[bytes]:
        """Nothing: the stream itself replays from the cursor."""
        return iter(())

    def read(self, event: Payload) -> Iterator[Message]:
        """A post, its edit or deletion, or the deletions of a closed account."""
        if "error" in event:
            raise TransientError("The stream of bluesky reported an error.")
        event = object_of(event.get("payload")) or event
        if string_of(event.get("$type")).endswith("#info"):
            return
        seen_at = self._move_to(event)
        did, commit = required(event.get("did"), "did"), object_of(event.get("commit")) or event
        if object_of(event.get("account")).get("status") == "deleted":
            yield from (_deletion(*post) for post in self.checkpoint.posts_of(did))
        elif commit.get("collection") == _POSTS:
            uri = f"at://{did}/{_POSTS}/{required(commit.get('rkey'), 'rkey')}"
            if commit.get("operation") != "delete":
                yield from self._post(did, uri, commit, seen_at)
            elif conversation := self.checkpoint.conversation_of(uri):
                yield _deletion(conversation, uri)

    def _move_to(self, event: Payload) -> datetime:
        if "time_us" in event:
            moment = int(event["time_us"])
        else:
            moment = round(datetime.fromisoformat(event["time"]).timestamp() * _MICROSECONDS)
        seen_at = datetime.fromtimestamp(moment / _MICROSECONDS, UTC)
        if self._resumed_at and moment - self._resumed_at > _GAP:
            seconds = (moment - self._resumed_at) // _MICROSECONDS
            logger.warning("The server no longer has the %d s after the cursor: their posts are missed.", seconds)
        self._resumed_at = None
        # A cursor in the future would skip whatever comes until then.
        reached = min(moment, int(time.time() * _MICROSECONDS))
        self.checkpoint.position["time"] = str(max(reached, int(self.checkpoint.position.get("time", 0))))
        return seen_at

    def _post(self, did: str, uri: str, commit: Payload, seen_at: datetime) -> Iterator[Message]:
        record = object_of(commit.get("record"))
        root, parent = (_uri(object_of(record.get("reply")).get(name)) for name in ("root", "parent"))
        is_edit = commit.get("operation") == "update"
        known = self.checkpoint.conversation_of(uri) if is_edit else None
        if known or self._filters.match(_described(did, record, parent)) or self.checkpoint.conversation_of(parent):
            message = build_message(
                conversation_id=known or f"bluesky:{root or uri}",
                message_id=uri,
                author=did,
                sent_at=None if known else _written_at(record, seen_at),
                text=_text(record),
                reply_to=parent,
                platform="bluesky",
                kind="edit" if is_edit else "message",
            )
            yield self.checkpoint.remember(self._agents.marked(message))


def _deletion(conversation_id: str, uri: str) -> Message:
    return build_message(conversation_id=conversation_id, message_id=uri, platform="bluesky", kind="delete")


def _uri(reference: object) -> str:
    """A reference's URI, if it is well formed. Anyone can write a record, and the network does not validate it."""
    uri = string_of(object_of(reference).get("uri"))
    return uri if uri.startswith("at://") and uri.isascii() and len(uri) < 900 else ""


def _described(did: str, record: Payload, parent: str) -> Post:
    features = [each for facet in objects_of(record.get("facets")) for each in objects_of(facet.get("features"))]
    quoted = object_of(object_of(record.get("embed")).get("record"))
    # Answering or quoting an account addresses it, and writes no mention.
    addressed = [uri.split("/")[2] for uri in (parent, _uri(quoted), _uri(quoted.get("record"))) if uri]
    return Post(
        text=string_of(record.get("text")),
        author_names=[did],
        mentions=addressed + _strings([feature.get("did") for feature in features]),
        hashtags=_strings(record.get("tags")) + _strings([feature.get("tag") for feature in features]),
        languages=_strings(record.get("langs")),
    )


def _strings(values: object) -> list[str]:
    return [value for value in values if isinstance(value, str)] if isinstance(values, list) else []


def _text(record: Payload) -> str:
    """The post's text, with the links that the author's app shortened restored. Facets count UTF-8 bytes."""
    content = string_of(record.get("text")).encode(errors="replace")
    links = {}
    for facet in objects_of(record.get("facets")):
        start, end = (object_of(facet.get("index")).get(name) for name in ("byteStart", "byteEnd"))
        address = string_of(*(feature.get("uri") for feature in objects_of(facet.get("features"))))
        if address and type(start) is int and type(end) is int and start >= 0 and content[start:end].endswith(b"..."):
            links[start, end] = address.encode(errors="replace")
    for (start, end), whole in sorted(links.items(), reverse=True):
        content = content[:start] + whole + content[end:]
    return content.decode(errors="replace")


def _written_at(record: Payload, seen_at: datetime) -> datetime:
    """The post's own time if it is plausible, else when it was seen: the author's app can set any."""
    with suppress(ValueError, TypeError, OverflowError):
        stated = datetime.fromisoformat(record.get("createdAt", ""))
        if timedelta(0) <= seen_at - stated < timedelta(days=1):
            return stated
    return seen_at
