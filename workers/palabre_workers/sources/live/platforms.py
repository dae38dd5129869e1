"""The webhooks that there are."""

from palabre_workers.sources.live import messenger, slack, telegram, whatsapp
from palabre_workers.sources.live.staff import Staff
from palabre_workers.sources.live.webhook import Call, read_call

WEBHOOKS = {module.WEBHOOK.name: module.WEBHOOK for module in (whatsapp, messenger, telegram, slack)}


def read_again(origin: str, content: bytes) -> Call | None:
    """What a dead letter holds, as this release reads it, or None if it is not the body of a webhook's call."""
    webhook = WEBHOOKS.get(origin.removesuffix(" webhook"))
    # A message that was read, and failed later, has the same origin.
    if webhook is None or content.startswith(b'{"schema"'):
        return None
    return read_call(webhook, content, Staff())
