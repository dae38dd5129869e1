"""Mastodon's posts, from a server's stream and, for what was missed, its timelines."""

import heapq
import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager

from websockets.sync.client import ClientConnection

from palabre_schemas import Message
from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.checkpoint import FeedCheckpoint
from palabre_workers.sources.live.filters import Filters, Post
from palabre_workers.sources.live.following import open_stream, status_error
from palabre_workers.sources.live.inbox import Inbox
from palabre_workers.sources.live.webhook import list_field, parse_object
from palabre_workers.sources.markup import html_to_text
from palabre_workers.sources.payloads import Payload, object_of, objects_of, required, string_of
from palabre_workers.sources.platforms.mastodon.server import (
    HOME,
    MENTIONS,
    PUBLIC,
    MastodonServer,
    Timeline,
    hashtag_timeline,
    id_sort_key,
)

logger = logging.getLogger(__name__)


class MastodonFeed:
    """Mastodon's feed.

    Its cursor holds each timeline's last id. Ids are local to a server, so conversation ids name it.
    """

    def __init__(self, server: MastodonServer, filters: Filters, agents: AgentNames, inbox: Inbox) -> None:
        self._server = server
        self._filters = filters
        self._agents = agents
        self._timelines = [MENTIONS, *map(hashtag_timeline, filters.hashtags), HOME]
        if filters.words or filters.accounts or filters.mentions:
            self._timelines.append(PUBLIC)
        self.checkpoint = FeedCheckpoint(inbox, f"mastodon:{server.host}", filters.name)

    @contextmanager
    def connect(self) -> Iterator[ClientConnection]:
        """One connection carries every stream."""
        headers = {"Authorization": f"Bearer {self._server.token}"}
        with open_stream(self._server.stream_address(), headers) as connection:
            for stream in dict.fromkeys(timeline.stream for timeline in self._timelines):
                connection.send(json.dumps({"type": "subscribe", **dict(zip(("stream", "tag"), stream, strict=False))}))
            yield connection

    def missed(self) -> Iterator[bytes]:
        """Merged by time, so that a reply follows what it answers, whichever timelines they are in."""
        position = self.checkpoint.position
        known = [timeline for timeline in self._timelines if timeline.name in position]
        for timeline in self._timelines:
            if timeline not in known and (newest := self._server.newest_id(timeline)):
                position[timeline.name] = newest
        merged = heapq.merge(*(self._since(timeline, position[timeline.name]) for timeline in known))
        return (frame for _, frame in merged)

    def read(self, event: Payload) -> Iterator[Message]:
        """A post, a mention, an edit or a deletion. Other events say nothing of messages."""
        if "error" in event:
            self._refused(event)
            return
        name = required(event.get("event"), "event")
        if name == "delete":
            deleted = required(event.get("payload"), "payload")
            if conversation := self.checkpoint.conversation_of(deleted):
                yield build_message(
                    conversation_id=conversation, message_id=deleted, platform="mastodon", kind="delete"
                )
        elif name in ("update", "status.update", "notification"):
            entry = parse_object(required(event.get("payload"), "payload").encode(errors="replace"))
            self._move_to(event, required(entry.get("id"), "id"))
            if name != "notification":
                yield from self._status(entry)
            elif entry.get("type") == "mention" and entry.get("status"):
                yield from self._status(object_of(entry["status"]))

    def _since(self, timeline: Timeline, place: str) -> Iterator[tuple[str, bytes]]:
        for entry in self._server.since(timeline, place):
            frame = {"stream": timeline.stream, "event": timeline.event, "payload": json.dumps(entry)}
            yield string_of(entry.get("created_at")), json.dumps(frame).encode()

    def _refused(self, event: Payload) -> None:
        status = event.get("status")
        if type(status) is int and (status == 401 or status >= 500):
            raise status_error(self.checkpoint.source, status)
        logger.warning("%s refuses one of its streams. The others are followed.", self._server.host)

    def _move_to(self, event: Payload, entry_id: str) -> None:
        name = " ".join([*map(string_of, list_field(event, "stream")), event["event"]]).lower()
        if name in self.checkpoint.position:
            self.checkpoint.position[name] = max(self.checkpoint.position[name], entry_id, key=id_sort_key)

    def _status(self, status: Payload) -> Iterator[Message]:
        # A boost only repeats a post, which comes by itself if it is wanted.
        if status.get("reblog"):
            return
        status_id, parent = required(status.get("id"), "id"), string_of(status.get("in_reply_to_id"))
        account, post = object_of(status.get("account")), self._described(status)
        conversation = self.checkpoint.conversation_of(status_id) or self.checkpoint.conversation_of(parent)
        if status.get("visibility") in ("public", "unlisted"):
            wanted = bool(conversation) or self._filters.match(post)
        else:
            # What is written for followers, or to one account, is kept only as part of an exchange with the staff.
            wanted = self._filters.is_mentioned(post) or (
                bool(conversation) and self._agents.includes(*post.author_names)
            )
        if not wanted:
            return
        if conversation is None:
            root = (self._server.root_of(status_id) or parent) if parent else status_id
            conversation = f"{self.checkpoint.source}:{root}"
        message = build_message(
            conversation_id=conversation,
            message_id=status_id,
            author=post.author_names[0],
            role="bot" if account.get("bot") and not self._agents.includes(*post.author_names) else None,
            sent_at=status.get("created_at"),
            text=post.text,
            reply_to=parent,
            platform="mastodon",
            # A link's preview also comes as status.update, with no time of edit.
            kind="edit" if status.get("edited_at") else "message",
        )
        yield self.checkpoint.remember(self._agents.marked(message, *post.author_names))

    def _described(self, status: Payload) -> Post:
        parts = (string_of(status.get("spoiler_text")), html_to_text(string_of(status.get("content"))))
        return Post(
            text="\n".join(part for part in parts if part),
            author_names=self._names(object_of(status.get("account"))),
            mentions=[name for mentioned in objects_of(status.get("mentions")) for name in self._names(mentioned)],
            hashtags=[string_of(tag.get("name")) for tag in objects_of(status.get("tags"))],
            languages=[string_of(status["language"])] if status.get("language") else [],
        )

    def _names(self, account: Payload) -> list[str]:
        """The full name first. A local account also goes by its name alone."""
        name = required(account.get("acct"), "acct")
        return [name] if "@" in name else [f"{name}@{self._server.domain}", name]
