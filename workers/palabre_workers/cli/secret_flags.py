"""The flags that take a secret in `palabre serve`. Those of the webhooks follow from the catalogue of sources."""

import inspect
from collections.abc import Iterator
from typing import Annotated, Any

import typer

from palabre_workers.cli.flag_groups import with_flag_group
from palabre_workers.runtime.declarations import flag_of, variable_of
from palabre_workers.sources.catalogue import WEBHOOKS


def secret_flag(name: str, panel: str, help_text: str, metavar: str = "SECRET") -> Any:
    """An option that can also be given as the variable PALABRE_NAME."""
    return typer.Option(flag_of(name), envvar=variable_of(name), metavar=metavar, help=help_text, rich_help_panel=panel)


def _webhook_flags() -> Iterator[inspect.Parameter]:
    for platform, entry in WEBHOOKS.items():
        yield _parameter(f"{platform}_secret", entry.secret_help)
        if entry.has_handshake:
            yield _parameter(f"{platform}_verify_token", "For the handshake; needed with the secret.")


def _parameter(name: str, help_text: str) -> inspect.Parameter:
    annotation = Annotated[str, secret_flag(name, "Platforms", help_text)]
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default="", annotation=annotation)


with_webhook_flags = with_flag_group("webhook_secrets", _webhook_flags(), dict)
"""Give a command the flags of every webhook, and pass it their values, by name, as `webhook_secrets`."""
