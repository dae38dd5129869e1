"""The flags that commands share, and the decorator that turns settings into flags and PALABRE_* variables."""

import functools
import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from palabre_workers.runtime.declarations import flag_of, variable_of
from palabre_workers.runtime.settings import DECLARATIONS, Settings

Command = Callable[..., None]

PIPELINE = ("time_zone", "rules", "model_dir", "device")
SECURITY = (
    *("kafka_tls", "kafka_ca", "kafka_certificate", "kafka_key", "kafka_sasl", "kafka_username", "kafka_password"),
    *("elasticsearch_ca", "elasticsearch_api_key"),
)
_STORAGE = ("data_dir", "kafka", "elasticsearch", "namespace")
STORE = (*_STORAGE, *SECURITY)
MONITORING = ("log_format", "metrics", "stall_seconds", "sentry_dsn")
_ALERTING = ("webhook", "webhook_secret", "apprise", "min_confidence", "lateness")
DELIVERY = (*_ALERTING, "context_days")
LIVE = (*PIPELINE, *STORE, *DELIVERY, *MONITORING, "conversation_url", "retention_days")
"""The settings of a command that takes live messages."""

# The headings of `--help` and of the reference.
_PANELS = {
    "Analysis": PIPELINE,
    "Storage": _STORAGE,
    "Secured servers": SECURITY,
    "Alerting": _ALERTING,
    "Monitoring": MONITORING,
}

Agents = Annotated[
    list[str] | None,
    typer.Option("--agent", metavar="NAME", help="A member of staff, by name or id. Repeat it for each."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
Limit = Annotated[
    int,
    typer.Option(
        metavar="N", min=0, max=10**12, help="Print at most this many. Standard error says when there are more."
    ),
]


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
    declared = DECLARATIONS[name]
    # Choices stand in for a missing metavar.
    takes = f" Takes {declared.takes}." if declared.takes and declared.metavar else ""
    option = typer.Option(
        flag_of(name),
        envvar=variable_of(name),
        metavar=declared.metavar or "|".join(declared.choices) or None,
        help=declared.description + takes,
        rich_help_panel=next((panel for panel, names in _PANELS.items() if name in names), "Other settings"),
    )
    # typer is not given the choices: its error would quote the value, which may be a misplaced secret.
    annotation = Annotated[str if declared.choices else declared.annotation, option]  # type: ignore[valid-type]
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=declared.default, annotation=annotation)
