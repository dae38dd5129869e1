"""Deterministic ids: the same parts give the same id in every process and every release."""

import base64
import hashlib
import json


def digest(*parts: str | int | None) -> str:
    """A hash of the parts, as 32 hexadecimal digits."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]


def message_key(conversation_id: str, message_id: str) -> str:
    """A message's storage key. It is a hash, since one overlong id fails a whole Elasticsearch request."""
    return digest("message", conversation_id, message_id)


def dead_letter_id(origin: str, content: bytes) -> str:
    """A dead letter's id. The same input from the same origin always gets the same one."""
    return digest("dead letter", origin, base64.b64encode(content).decode())
