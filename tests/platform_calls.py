"""Invented webhook calls in the shapes that the platforms document, signed as they sign them."""

import copy
import hmac
import json
import time

from palabre_workers.sources.live.webhook import Subscription
from palabre_workers.sources.platforms.webhooks import WEBHOOKS

SECRET = "a-secret-of-some-length-0123"
VERIFY_TOKEN = "handshake"
SUBSCRIPTIONS = [
    Subscription(webhook, SECRET, VERIFY_TOKEN if name in ("whatsapp", "messenger") else None)
    for name, webhook in WEBHOOKS.items()
]


def whatsapp_call(*entries, key="messages", field="messages"):
    value = {
        "messaging_product": "whatsapp",
        "metadata": {"display_phone_number": "33199000001", "phone_number_id": "700"},
        "contacts": [{"profile": {"name": "Maëlle"}, "wa_id": "33639980001", "user_id": "FR.555"}],
        key: list(entries),
    }
    changes = [{"field": field, "value": value}]
    return {"object": "whatsapp_business_account", "entry": [{"id": "900", "changes": changes}]}


def whatsapp_entry(kind, content, number=1, **more):
    return {
        "from": "33639980001",
        "id": f"wamid.{number}",
        "timestamp": "1773475500",
        "type": kind,
        kind: content,
    } | more


def messenger_call(sender="880", recipient="400", **event):
    event |= {"sender": {"id": sender}, "recipient": {"id": recipient}, "timestamp": 1773475500123}
    return {"object": "page", "entry": [{"id": "400", "messaging": [event]}]}


def telegram_call(carrier="message", number=1, **fields):
    sender = {"id": 7001, "is_bot": False, "first_name": "Yanis", "username": "yanis_d"}
    entry = {"message_id": number, "from": sender, "chat": {"id": -1005550001}, "date": 1773475500}
    return {"update_id": 5000 + number, carrier: entry | fields}


def slack_call(**event):
    return {"type": "event_callback", "event_id": "Ev1", "event": {"type": "message", "channel": "C1", **event}}


def text_call(platform, text, number=1):
    return {
        "whatsapp": whatsapp_call(whatsapp_entry("text", {"body": text}, number)),
        "messenger": messenger_call(message={"mid": f"m_{number}", "text": text}),
        "telegram": telegram_call(number=number, text=text),
        "slack": slack_call(user="U1", ts=f"1773475500.{number:06}", text=text),
    }[platform]


def proof(platform, body, secret=SECRET, age=0):
    """The headers that prove a body."""
    if platform == "telegram":
        return {"X-Telegram-Bot-Api-Secret-Token": secret}
    if platform == "slack":
        stamp = str(int(time.time()) - age)
        signed = hmac.digest(secret.encode(), f"v0:{stamp}:".encode() + body, "sha256").hex()
        return {"X-Slack-Request-Timestamp": stamp, "X-Slack-Signature": f"v0={signed}"}
    return {"X-Hub-Signature-256": "sha256=" + hmac.digest(secret.encode(), body, "sha256").hex()}


def call(client, platform, payload):
    """Post a signed payload, which may already be bytes."""
    body = payload if isinstance(payload, bytes) else json.dumps(payload).encode()
    return client.post(f"/v1/webhooks/{platform}", content=body, headers=proof(platform, body))


ODD_VALUES = [
    None,
    True,
    -1,
    2**70,
    1e308,
    float("nan"),
    "",
    " ",
    "\ud83d",
    "\0",
    "x" * 1200,
    "edit",
    [],
    [[]],
    [1],
    {},
]


def damaged(payload, random):
    """The payload's JSON, with some values replaced or removed, or some bytes changed."""
    if random.random() < 0.15:
        body = bytearray(json.dumps(payload).encode())
        body[random.randrange(len(body))] = random.randrange(256)
        return bytes(body[: random.choice([len(body), random.randrange(len(body))])])
    holder = [copy.deepcopy(payload)]
    for _ in range(random.randint(1, 3)):
        parent, key = random.choice(list(_places(holder)))
        if isinstance(parent, dict) and random.random() < 0.3:
            del parent[key]
        else:
            parent[key] = copy.deepcopy(random.choice(ODD_VALUES))
    return json.dumps(holder[0]).encode()


def _places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from _places(value[key])
