"""`palabre serve`: take live messages, and serve the API and the console."""

import logging
import signal
import sys
from collections.abc import Mapping
from contextlib import closing
from typing import Annotated

import typer

from palabre_workers.cli.options import LIVE, Agents, with_settings
from palabre_workers.cli.secret_flags import secret_flag, with_webhook_flags
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings

logger = logging.getLogger(__name__)


@with_settings(*LIVE)
@with_webhook_flags
def serve(
    settings: Settings,
    webhook_secrets: Mapping[str, str],
    host: Annotated[
        str,
        typer.Option(
            envvar="PALABRE_SERVE_HOST", metavar="ADDRESS", help="Where to listen. Any but loopback needs tokens."
        ),
    ] = "127.0.0.1",
    port: Annotated[
        int,
        typer.Option(envvar="PALABRE_SERVE_PORT", metavar="N", min=0, max=65535, help="The port; 0 is any free one."),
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
    read_token: Annotated[
        str, secret_flag("read_token", "Access", "Tokens to search and read, separated by spaces.", "TOKENS")
    ] = "",
    write_token: Annotated[
        str, secret_flag("write_token", "Access", "Tokens to send messages and review alerts.", "TOKENS")
    ] = "",
    admin_token: Annotated[
        str, secret_flag("admin_token", "Access", "Tokens to do everything, and save rules.", "TOKENS")
    ] = "",
) -> None:
    """Take messages and webhooks, and serve the API and the console, until SIGTERM.

    A platform with no secret is off. Give secrets as variables: other users of the machine can see flags.

    Example: palabre serve --port 8000
    """
    # Exit at once on SIGTERM until the server installs its own handler: no work is in progress yet.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))

    from palabre_workers.analysis.analyser import load_analyser
    from palabre_workers.monitoring import monitored
    from palabre_workers.monitoring.health import HEALTH
    from palabre_workers.sources.platforms.webhooks import subscriptions_of
    from palabre_workers.web.access import Access
    from palabre_workers.web.server import listen, run_server
    from palabre_workers.web.services import Services

    access = Access(
        {"read": read_token.split(), "write": write_token.split(), "admin": admin_token.split()},
        [_allowed_name(name) for given in allowed_hosts or () for name in given.replace(",", " ").split()],
    )
    subscriptions = subscriptions_of(webhook_secrets)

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
