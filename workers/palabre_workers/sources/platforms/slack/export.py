"""Slack's export: a folder for each channel with a file for each day, beside the lists of users and channels."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.json_cursor import array_items
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entries
from palabre_workers.sources.payloads import Payload, Skipped, object_of, string_of
from palabre_workers.sources.platforms.slack.messages import slack_message

_USER_LISTS = ("org_users.json", "users.json")
_CHANNEL_LISTS = ("channels.json", "groups.json", "mpims.json", "dms.json")
_THREADS_REMEMBERED = 20_000


@dataclass
class _Workspace:
    """`names` is by the id of a user or of a channel, and `last_in_thread` by channel and thread."""

    root: str
    names: dict[str, str] = field(default_factory=dict)
    aliases: dict[str, tuple[str, ...]] = field(default_factory=dict)
    bots: set[str] = field(default_factory=set)
    channel_ids: dict[str, str] = field(default_factory=dict)
    last_in_thread: dict[tuple[str, str], str] = field(default_factory=dict)


def recognises(document: Document) -> bool:
    """Whether the file is a JSON array of entries with Slack's `ts` timestamps."""
    head = document.head
    if not head.lstrip().startswith("["):
        return False
    has_stamp = bool(re.search(r'"ts"\s*:\s*"\d{9,10}\.\d+"', head))
    if re.fullmatch(r"\d{4}-\d\d-\d\d", document.path.stem) and document.neighbour("../channels.json"):
        return True
    return has_stamp and bool(re.search(r'"type"\s*:\s*"message"|"user"\s*:', head)) and '"conversation_id"' not in head


def is_listing(document: Document) -> bool:
    """Whether the file is one of those at the top of an export, which hold no message."""
    others = (
        "integration_logs.json",
        "canvases.json",
        "file_conversations.json",
        "huddle_transcripts.json",
        "lists.json",
    )
    is_named_so = document.is_member and document.path.name in (*_USER_LISTS, *_CHANNEL_LISTS, *others)
    return is_named_so and any(map(document.neighbour, (*_USER_LISTS, *_CHANNEL_LISTS)))


def read(document: Document) -> Iterator[Item]:
    """The messages of one day in one channel."""
    workspace = _workspace(document)
    folder = document.path.parent.name
    channel = workspace.channel_ids.get(folder, folder) or "channel"
    if not workspace.names:
        document.remark("no users.json was found above it, so authors may be ids; give the whole export")
    return parse_entries(document, map(object_of, array_items(document)), partial(_message, workspace, channel))


def _workspace(document: Document) -> _Workspace:
    root = str(document.path.parent.parent)
    known: _Workspace | None = document.shared.get("slack")
    if known is not None and known.root == root:
        return known
    workspace = document.shared["slack"] = _Workspace(root)
    for user in _listed(document, _USER_LISTS):
        key, profile = string_of(user.get("id")), object_of(user.get("profile"))
        names = (profile.get("real_name"), user.get("real_name"), profile.get("display_name"), user.get("name"), key)
        workspace.names[key], workspace.aliases[key] = string_of(*names), tuple(map(string_of, names))
        if user.get("is_bot"):
            workspace.bots.add(key)
    for channel in _listed(document, _CHANNEL_LISTS):
        if (key := string_of(channel.get("id"))) and (name := string_of(channel.get("name"))):
            workspace.names[key], workspace.channel_ids[name] = name, key
    return workspace


def _listed(document: Document, names: tuple[str, ...]) -> Iterator[Payload]:
    for name in names:
        if listing := document.neighbour(f"../{name}"):
            yield from map(object_of, array_items(listing))


def _message(workspace: _Workspace, channel: str, entry: Payload) -> ParsedMessage | Skipped:
    message = slack_message(channel, entry, workspace.names)
    if isinstance(message, Skipped):
        return message
    user, thread = string_of(entry.get("user")), message.reply_to
    if user in workspace.bots or user == "USLACKBOT":
        message = message.model_copy(update={"role": "bot"})
    if thread and message.kind == "message":
        # `thread_ts` names the first message of the thread, and a `oui` answers the last.
        if len(workspace.last_in_thread) > _THREADS_REMEMBERED:
            workspace.last_in_thread.clear()
        message = message.model_copy(update={"reply_to": workspace.last_in_thread.get((channel, thread), thread)})
        workspace.last_in_thread[channel, thread] = message.message_id
    start = thread or message.message_id
    thread_time = float(start) if re.fullmatch(r"\d{1,12}\.\d+", start) else None
    is_edited = message.kind == "message" and bool(entry.get("edited"))
    return ParsedMessage(message, workspace.aliases.get(user, (user,)), is_edited, thread_time)
