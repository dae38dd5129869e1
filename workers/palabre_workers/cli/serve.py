"""`palabre serve`: take live messages, and serve the API and the console."""

import logging
import re
import signal
import sys
from collections.abc import Mapping
from contextlib import closing
from typing import TYPE_CHECKING, Annotated, Any

import typer

from palabre_workers.cli.options import DELIVERY, MONITORING, PIPELINE, STORE, with_settings
from palabre_workers.errors import PalabreError
from palabre_workers.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.sources.live.webhook import Subscription

logger = logging.getLogger(__name__)

LIVE = (*PIPELINE, *STORE, *DELIVERY, *MONITORING, "conversation_url", "context_days", "retention_days")
"""The settings of a command that takes live messages."""

Agents = Annotated[
    list[str] | None,
    typer.Option("--agent", metavar="NAME", help="A member of staff, by name or id. Repeat it for each."),
]


def _secret(name: str, panel: str, help_text: str, metavar: str = "SECRET") -> Any:
    flag, variable = "--" + name.replace("_", "-"), f"PALABRE_{name.upper()}"
    return typer.Option(flag, envvar=variable, metavar=metavar, help=help_text, rich_help_panel=panel)


@with_settings(*LIVE)
def serve(
    settings: Settings,
    host: Annotated[
        str, typer.Option(envvar="PALABRE_SERVE_HOST", metavar="ADDRESS", help="Any but loopback needs tokens.")
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(envvar="PALABRE_SERVE_PORT", metavar="N", min=0, max=65535, help="0 takes a free one.")
    ] = 8000,
    agents: Agents = None,
    rate_limit: Annotated[
        int,
        typer.Option(
            envvar="PALABRE_RATE_LIMIT", metavar="N", min=0, help="Requests a second for each sender; 0 is no limit."
        ),
    ] = 200,
    allowed_hosts: Annotated[
        list[str] | None,
        typer.Option(
            "--allowed-host",
            envvar="PALABRE_ALLOWED_HOSTS",
            metavar="NAME",
            help="A name under which the server is reached, as through a proxy. It needs tokens.",
            rich_help_panel="Access",
        ),
    ] = None,
    read_token: Annotated[str, _secret("read_token", "Access", "Lets one search and read.", "TOKENS")] = "",
    write_token: Annotated[str, _secret("write_token", "Access", "Lets one send messages and review.", "TOKENS")] = "",
    admin_token: Annotated[str, _secret("admin_token", "Access", "Lets one do everything.", "TOKENS")] = "",
    whatsapp_secret: Annotated[str, _secret("whatsapp_secret", "Platforms", "The Meta app's secret.")] = "",
    whatsapp_verify_token: Annotated[str, _secret("whatsapp_verify_token", "Platforms", "For the handshake.")] = "",
    messenger_secret: Annotated[str, _secret("messenger_secret", "Platforms", "The Meta app's secret.")] = "",
    messenger_verify_token: Annotated[str, _secret("messenger_verify_token", "Platforms", "For the handshake.")] = "",
    telegram_secret: Annotated[str, _secret("telegram_secret", "Platforms", "setWebhook's secret_token.")] = "",
    slack_secret: Annotated[str, _secret("slack_secret", "Platforms", "The app's signing secret.")] = "",
) -> None:
    """Take messages and webhooks, and serve the API and the console, until SIGTERM.

    A platform with no secret is off. Give secrets as variables: other users of the machine can see flags.

    Example: palabre serve --port 8000
    """
    # Until the server takes over this signal, there is nothing to finish.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))

    from palabre_workers.analyser import load_analyser
    from palabre_workers.monitoring import monitored
    from palabre_workers.monitoring.health import HEALTH
    from palabre_workers.web.access import Access
    from palabre_workers.web.server import listen, run_server
    from palabre_workers.web.services import Services

    access = Access(
        {"read": read_token.split(), "write": write_token.split(), "admin": admin_token.split()},
        [_allowed_name(name) for given in allowed_hosts or () for name in given.replace(",", " ").split()],
    )
    subscriptions = _subscriptions(
        {
            "whatsapp": whatsapp_secret,
            "messenger": messenger_secret,
            "telegram": telegram_secret,
            "slack": slack_secret,
        },
        {"whatsapp": whatsapp_verify_token, "messenger": messenger_verify_token},
    )

    def ready(url: str) -> None:
        HEALTH.ready()
        who = "with tokens" if access.has_tokens else "for this machine only"
        logger.info("Serving on %s %s. Webhooks: %s.", url, who, ", ".join(services.webhooks) or "none")

    with closing(listen(host, port, access)) as listener:
        services = Services(
            settings,
            access=access,
            load=load_analyser,
            subscriptions=subscriptions,
            agents=agents or (),
            rate_limit=rate_limit,
        )
        with closing(services), monitored(settings, services.intake.backlog):
            run_server(services, listener=listener, ready=ready, access_log=True)
            logger.info("Stopped.")


def _allowed_name(given: str) -> str:
    from palabre_workers.web.origins import host_name

    if "*" in given or not (name := host_name(given)):
        raise PalabreError(f"--allowed-host takes one name, such as palabre.example.org, and not {given!r}.")
    return name


def _subscriptions(secrets: Mapping[str, str], verify_tokens: Mapping[str, str]) -> list["Subscription"]:
    from palabre_workers.sources.live.platforms import WEBHOOKS
    from palabre_workers.sources.live.webhook import Subscription

    found = []
    for webhook in WEBHOOKS.values():
        prefix = f"PALABRE_{webhook.name.upper()}"
        # A secret that was read from a file often ends with a line break.
        secret, verify_token = secrets[webhook.name].strip(), verify_tokens.get(webhook.name, "").strip()
        if webhook.name in verify_tokens and bool(secret) != bool(verify_token):
            raise PalabreError(f"Set both {prefix}_SECRET and {prefix}_VERIFY_TOKEN, or neither.")
        if webhook.name == "telegram" and secret and not re.fullmatch("[A-Za-z0-9_-]{20,256}", secret):
            raise PalabreError(f"{prefix}_SECRET takes 20 to 256 letters, digits, '_' and '-'.")
        if secret:
            found.append(Subscription(webhook, secret, verify_token or None))
    return found
