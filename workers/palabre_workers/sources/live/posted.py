"""Messages that a program posts: one object, a list of them, or JSON Lines."""

import json
from collections.abc import Callable
from contextlib import closing
from datetime import UTC, datetime

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.runtime.ids import digest
from palabre_workers.runtime.masking import masked
from palabre_workers.sources.decoding import InvalidMessageError, decode_message
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.nesting import TOO_DEEP, nests_too_deep
from palabre_workers.sources.message_ids import MessageIdGenerator

MAX_MESSAGES = 1000


class TooManyMessagesError(Exception):
    """A body holds more than `MAX_MESSAGES` items."""


def read_posted(
    body: bytes, agents: AgentNames, *, live: bool = True, key: str | None = None
) -> list[Arrival | Failure]:
    """A message or a failure for each item of the body.

    `key` tells apart requests with identical messages and no ids.
    """
    with closing(MessageIdGenerator()) as id_generator:

        def completed(message: Message) -> Message:
            # A hash of a card number would give it away.
            named = id_generator.with_id(message.model_copy(update={"text": masked(message.text)}))
            if key and not message.message_id:
                named = named.model_copy(update={"message_id": digest(key, named.message_id)[:20]})
            # Dated after the id is derived, or a retry would get another id.
            if live and named.kind == "message" and named.sent_at is None:
                named = named.model_copy(update={"sent_at": datetime.now(UTC)})
            return agents.marked(named)

        texts = enumerate(_item_texts(body))
        return [_item(text, f"POST /v1/messages, item {index}", completed, live) for index, text in texts]


def _item_texts(body: bytes) -> list[str]:
    """The JSON of each item. Raises `InvalidMessageError` where the body cannot be cut into items."""
    encoding = json.detect_encoding(body)
    text = body.decode(encoding, "surrogateescape" if encoding.startswith("utf-8") else "replace").strip()
    if not text:
        raise InvalidMessageError("the body is empty")
    items = _listed(text) if text.startswith("[") else _lines(text)
    if len(items) > MAX_MESSAGES:
        raise TooManyMessagesError
    return items


def _lines(text: str) -> list[str]:
    """Split into lines, unless they form one multi-line object, valid or not."""
    lines = [line for line in text.replace("\r", "\n").split("\n") if line.strip()]
    whole = (line.startswith("{") and line.rstrip().endswith("}") for line in lines)
    return lines if lines[0].strip() != "{" and any(whole) else [text]


def _listed(text: str) -> list[str]:
    if nests_too_deep(_encoded(text)):
        raise InvalidMessageError(TOO_DEEP)
    try:
        text.encode()
        items = json.loads(text, strict=False)
    except UnicodeEncodeError as error:
        raise InvalidMessageError(f"not UTF-8 at character {error.start + 1}") from None
    except json.JSONDecodeError as error:
        raise InvalidMessageError(f"not JSON at line {error.lineno}, column {error.colno}") from None
    except ValueError:
        raise InvalidMessageError("JSON that holds too long a number") from None
    return [json.dumps(item) for item in items[: MAX_MESSAGES + 1]]


def _item(text: str, origin: str, completed: Callable[[Message], Message], live: bool) -> Arrival | Failure:
    content = _encoded(text)
    if nests_too_deep(content):
        return Failure(origin, TOO_DEEP, content)
    try:
        return Arrival(completed(decode_message(text)), origin, live=live)
    except InvalidMessageError as error:
        return Failure(origin, str(error), content)


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogateescape")
