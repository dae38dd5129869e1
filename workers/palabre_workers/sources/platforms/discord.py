"""Discord, as DiscordChatExporter writes it in JSON."""

import re
from collections.abc import Iterator
from typing import Any

from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.json_chats import chat_entries
from palabre_workers.sources.files.name_matching import key_of
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entries
from palabre_workers.sources.markup import without_emphasis
from palabre_workers.sources.payloads import SYSTEM_LINE, Payload, Skipped, object_of, objects_of, required, string_of

# The exporter gives the number of a type that it has no name for: these two are a bot's answers to commands.
_WRITTEN = ("", "default", "reply", "20", "23")
_MARKUP = re.compile(r"<(?:(?P<sign>[@#])[!&]?(?P<id>\d+)|a?(?P<emoji>:\w+:)\d+|(?P<link>https?://[^\s<>]+))>")


def recognises(document: Document) -> bool:
    """Whether the file is a JSON object with the exporter's field names."""
    return document.head.lstrip().startswith("{") and bool(
        re.search(r'"guild"\s*:\s*\{|"timestampEdited"', document.head)
    )


def read(document: Document) -> Iterator[Item]:
    """The messages of one channel or thread."""
    return parse_entries(document, chat_entries(document, "channel"), _message)


def _text(entry: Payload) -> str:
    names = {string_of(user.get("id")): _name(user) for user in objects_of(entry.get("mentions"))}

    def shown(match: re.Match[str]) -> str:
        return match["emoji"] or match["link"] or match["sign"] + names.get(match["id"], match["id"]).replace(" ", "_")

    text = string_of(entry.get("content"), object_of(entry.get("forwardedMessage")).get("content"))
    if not text and object_of(entry.get("author")).get("isBot"):
        parts = (
            string_of(embed.get(key)) for embed in objects_of(entry.get("embeds")) for key in ("title", "description")
        )
        text = "\n".join(filter(None, parts))
    return without_emphasis(re.sub(r"\|\|([^|]+)\|\|", r"\1", _MARKUP.sub(shown, text)))


def _name(user: Payload) -> str:
    return string_of(user.get("nickname"), user.get("name"), user.get("id"))


def _message(found: tuple[Payload, Any]) -> ParsedMessage | Skipped:
    chat, entry = found[0], object_of(found[1])
    if key_of(string_of(entry.get("type"))) not in _WRITTEN:
        return SYSTEM_LINE
    author = object_of(entry.get("author"))
    message = build_message(
        conversation_id=f"discord:{required(object_of(chat.get('channel')).get('id'), 'channel.id')}",
        message_id=required(entry.get("id"), "id"),
        author=_name(author),
        role="bot" if author.get("isBot") else None,
        sent_at=entry.get("timestamp"),
        text=_text(entry),
        reply_to=None
        if entry.get("forwardedMessage")
        else string_of(object_of(entry.get("reference")).get("messageId")),
        platform="discord",
    )
    aliases = (string_of(author.get("name")), string_of(author.get("id")))
    return ParsedMessage(message, aliases, is_edited=bool(entry.get("timestampEdited")))
