"""The webhook of a Telegram bot."""

from collections.abc import Iterator

from palabre_schemas import Message
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.staff import Staff
from palabre_workers.sources.live.webhook import Webhook
from palabre_workers.sources.payloads import Payload, object_of, string_of
from palabre_workers.sources.telegram import telegram_messages


def _read(update: Payload, staff: Staff) -> Iterator[Message]:
    if "update_id" not in update:
        raise InvalidMessageError("update_id is missing")
    found = telegram_messages(update)
    carried = [object_of(value) for name, value in update.items() if name.endswith(("message", "messages", "post"))]
    if carried and not found:
        raise InvalidMessageError("an update with a message of an unknown shape")
    senders = [object_of(entry.get("sender_chat") or entry.get("from")) for entry in carried]
    names = [string_of(sender.get(name)) for sender in senders for name in ("id", "username")]
    yield from (staff.marked(message, *names) for message in found if isinstance(message, Message))


# Telegram signs nothing: it sends the secret itself.
WEBHOOK = Webhook("telegram", "x-telegram-bot-api-secret-token", lambda secret, *_: secret, lambda one: [one], _read)
