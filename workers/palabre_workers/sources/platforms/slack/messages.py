"""Slack: its markup, and its messages as events and exports carry them."""

import re
from collections.abc import Mapping

from palabre_schemas import Message
from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.markup import without_emphasis
from palabre_workers.sources.payloads import SYSTEM_LINE, Payload, Skipped, object_of, objects_of, required, string_of

_BRACKETS = re.compile(r"<([^<>|]*+)(?:\|([^<>]*+))?>")
_WRITTEN = ("", "bot_message", "file_share", "file_comment", "me_message", "thread_broadcast", "reply_broadcast")


def slack_text(markup: str, names: Mapping[str, str] | None = None) -> str:
    """The words that Slack shows. `names` is by user or channel id. The pipeline reads `:emoji:` itself."""

    def shown(match: re.Match[str]) -> str:
        target, label = match.groups()
        if target.startswith(("@", "#")):
            return target[0] + (label or (names or {}).get(target[1:], target[1:])).replace(" ", "_")
        if target.startswith("!"):
            return label or "@" + target[1:].partition("^")[0]
        return label or target.removeprefix("mailto:").removeprefix("tel:")

    text = without_emphasis(_BRACKETS.sub(shown, markup))
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def slack_message(channel: str, event: Payload, names: Mapping[str, str] | None = None) -> Message | Skipped:
    """What a `message` event, or an entry of an export, stands for. Raises `InvalidMessageError`.

    The channel is the conversation: when a message is posted, nothing says that it will start a thread.
    """
    where = {"conversation_id": f"slack:{required(channel, 'channel')}", "platform": "slack"}
    subtype = string_of(event.get("subtype"))
    # An export's log of changes has the new text on the entry, and the message in `original`.
    before = object_of(event.get("previous_message") or event.get("original"))
    entry = object_of(event.get("message")) or {**event, "ts": before.get("ts", event.get("ts"))}
    if subtype == "message_deleted" or entry.get("subtype") == "tombstone":
        deleted = required(event.get("deleted_ts") or entry.get("ts"), "deleted_ts")
        return build_message(**where, message_id=deleted, kind="delete")
    if subtype == "message_changed":
        if before and before.get("text") == entry.get("text"):
            return Skipped("link preview")
    elif subtype not in _WRITTEN:
        return SYSTEM_LINE
    stamp, thread = required(entry.get("ts"), "ts"), string_of(entry.get("thread_ts"))
    user, profile = string_of(entry.get("user")), object_of(entry.get("user_profile"))
    bot_name = string_of(entry.get("username"), object_of(entry.get("bot_profile")).get("name"), entry.get("bot_id"))
    attached = (string_of(part.get("text"), part.get("fallback")) for part in objects_of(entry.get("attachments")))
    return build_message(
        **where,
        message_id=stamp,
        author=string_of((names or {}).get(user), profile.get("real_name"), user, bot_name),
        role="bot" if entry.get("bot_id") or subtype == "bot_message" else None,
        sent_at=stamp,
        text=slack_text(string_of(entry.get("text"), *(attached if bot_name else ())), names),
        reply_to=thread if thread != stamp else None,
        kind="edit" if subtype == "message_changed" else "message",
    )
