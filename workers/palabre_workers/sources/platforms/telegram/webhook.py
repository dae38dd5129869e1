"""The webhook of a Telegram bot."""

import re
from collections.abc import Iterator

from palabre_schemas import Message
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.webhook import Webhook
from palabre_workers.sources.payloads import Payload, object_of, string_of
from palabre_workers.sources.platforms.telegram.messages import telegram_messages


def _read(update: Payload, agents: AgentNames) -> Iterator[Message]:
    if "update_id" not in update:
        raise InvalidMessageError("update_id is missing")
    found = telegram_messages(update)
    carried = [object_of(value) for name, value in update.items() if name.endswith(("message", "messages", "post"))]
    if carried and not found:
        raise InvalidMessageError("an update with a message of an unknown shape")
    senders = [object_of(entry.get("sender_chat") or entry.get("from")) for entry in carried]
    names = [string_of(sender.get(name)) for sender in senders for name in ("id", "username")]
    yield from (agents.marked(message, *names) for message in found if isinstance(message, Message))


def _secret_problem(secret: str) -> str | None:
    return None if re.fullmatch("[A-Za-z0-9_-]{20,256}", secret) else "takes 20 to 256 letters, digits, '_' and '-'"


WEBHOOK = Webhook(
    "telegram",
    "x-telegram-bot-api-secret-token",
    # Telegram signs nothing: it sends the secret itself.
    expected_signature=lambda secret, *_: secret,
    events=lambda update: [update],
    read=_read,
    secret_problem=_secret_problem,
)
