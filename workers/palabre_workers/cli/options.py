"""The flags that commands share, and the decorator that turns settings into flags and PALABRE_* variables."""

import dataclasses
import functools
import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from palabre_workers.runtime.settings import Settings

Command = Callable[..., None]

PIPELINE = ("time_zone", "rules", "model_dir", "device")
SECURITY = (
    *("kafka_tls", "kafka_ca", "kafka_certificate", "kafka_key", "kafka_sasl", "kafka_username", "kafka_password"),
    *("elasticsearch_ca", "elasticsearch_api_key"),
)
STORE = ("data_dir", "kafka", "elasticsearch", "namespace", *SECURITY)
MONITORING = ("log_format", "metrics", "stall_seconds", "sentry_dsn")
DELIVERY = ("webhook", "webhook_secret", "apprise", "min_confidence", "lateness", "context_days")
LIVE = (*PIPELINE, *STORE, *DELIVERY, *MONITORING, "conversation_url", "context_days", "retention_days")
"""The settings of a command that takes live messages."""

Agents = Annotated[
    list[str] | None,
    typer.Option("--agent", metavar="NAME", help="A member of staff, by name or id. Repeat it for each."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON Lines.")]
Limit = Annotated[int, typer.Option(metavar="N", min=0, max=10**12, help="Print at most this many.")]


def with_settings(*names: str) -> Callable[[Command], Command]:
    """Give a command a flag for each named field of `Settings`, and pass it the result as `settings`."""

    names = tuple(dict.fromkeys(names))

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def run(**arguments: Any) -> None:
            settings = Settings(**{name: arguments.pop(name) for name in names})
            command(settings=settings, **arguments)

        own = inspect.signature(command, eval_str=True).parameters.values()
        parameters = [parameter for parameter in own if parameter.name != "settings"] + [_flag(name) for name in names]
        run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return run

    return decorate


def _flag(name: str) -> inspect.Parameter:
    setting = next(field for field in dataclasses.fields(Settings) if field.name == name)
    flag = "--" + name.replace("_", "-")
    panel = "Secured servers" if name in SECURITY else "Monitoring" if name in MONITORING else "Settings"
    option = typer.Option(flag, envvar=f"PALABRE_{name.upper()}", rich_help_panel=panel, **setting.metadata)
    annotation = Annotated[setting.type, option]  # type: ignore[name-defined]
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=setting.default, annotation=annotation)
