"""Load the webhooks of the catalogue, and enable those that have a secret."""

from collections.abc import Mapping

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources import catalogue
from palabre_workers.sources.live.agents import AgentNames
from palabre_workers.sources.live.webhook import Subscription, Webhook, WebhookCall, read_call

WEBHOOKS: dict[str, Webhook] = {name: catalogue.module_of(entry).WEBHOOK for name, entry in catalogue.WEBHOOKS.items()}


def subscriptions_of(secrets: Mapping[str, str]) -> list[Subscription]:
    """The webhooks that have a secret. `secrets` has `NAME_secret` and, for a handshake, `NAME_verify_token`."""
    found = []
    for name, webhook in WEBHOOKS.items():
        prefix = f"PALABRE_{name.upper()}"
        # A secret that was read from a file often ends with a line break.
        secret, verify_token = (secrets.get(f"{name}_{kind}", "").strip() for kind in ("secret", "verify_token"))
        if catalogue.WEBHOOKS[name].has_handshake and bool(secret) != bool(verify_token):
            raise PalabreError(f"Set both {prefix}_SECRET and {prefix}_VERIFY_TOKEN, or neither.")
        if secret and (problem := webhook.secret_problem(secret)):
            raise PalabreError(f"{prefix}_SECRET {problem}.")
        if secret:
            found.append(Subscription(webhook, secret, verify_token or None))
    return found


def reread_call(origin: str, content: bytes) -> WebhookCall | None:
    """Read a dead letter again as a webhook's call, or return None if it is not the body of one."""
    webhook = WEBHOOKS.get(origin.removesuffix(" webhook"))
    # A message that was read, and failed later, has the same origin but is in Palabre's own format.
    if webhook is None or content.startswith(b'{"schema"'):
        return None
    return read_call(webhook, content, AgentNames())
