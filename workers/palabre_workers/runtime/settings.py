"""Every setting, with its default and its limits. Each is a flag and a PALABRE_* variable on the command line."""

# ruff: noqa: RUF009 - `setting` returns a `dataclasses.field`.

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from palabre_workers.runtime.declarations import declarations_of, flag_of, setting, variable_of
from palabre_workers.runtime.declarations import named as named
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.min_confidence import MinConfidence


def _is_time_zone(name: str) -> bool:
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        return False
    return True


def _is_broker_list(text: str) -> bool:
    return all(re.fullmatch(r"[^\s/@]+:\d{1,5}", broker.strip()) for broker in text.split(","))


def _is_listening_address(text: str) -> bool:
    found = re.fullmatch(r"(?:[^\s/@]+:)?([0-9]{1,5})", text)
    return bool(found and int(found[1]) < 2**16)


def _is_http_url(text: str) -> bool:
    """pydantic's `HttpUrl` repairs a URL such as `http:host`, whereas the clients are given it as it was typed."""
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False


def _is_link_template(text: str) -> bool:
    rest, fields = re.subn(r"\{(conversation|message)_id\}", "", text)
    return fields > 0 and not re.search(r"[{}\s]", rest) and _is_http_url(text) and "{" not in urlsplit(text).netloc


def _pem_file(description: str, needs: str | None = None) -> Any:
    # The value may be the key itself, given in place of its file. So the error does not show it, and the check is not
    # `Path.is_file`, whose own error for too long a name would.
    error = "{name} names a file that does not exist."
    return setting(None, "FILE", description, check=os.path.isfile, error=error, needs=needs)


@dataclass(frozen=True)
class Settings:
    """The settings of one process, validated when they are created."""

    time_zone: str = setting(
        "Europe/Paris",
        "ZONE",
        "The zone of relative dates, of times with no offset, and of dates in queries.",
        check=_is_time_zone,
        error="{value!r} is not a time zone. Give a name such as Europe/Paris.",
    )
    rules: Path | None = setting(
        None,
        "PATH",
        "A rule file or a folder of them, added to the built-in rules unless 'inherit' leaves those out.",
        check=Path.exists,
        error="The rules file {value} does not exist.",
    )
    model_dir: Path | None = setting(
        None,
        "DIR",
        "A model to use instead of the shipped one.",
        check=Path.is_dir,
        error="The model folder {value} does not exist.",
    )
    data_dir: Path | None = setting(
        None, "DIR", "The database, or a worker's state; by default $XDG_DATA_HOME/palabre or ~/.local/share/palabre."
    )
    kafka: str | None = setting(
        None,
        "HOST:PORT",
        "Kafka brokers, separated by commas. With this or --elasticsearch, the local database is not used.",
        check=_is_broker_list,
        error="{name} takes host:port, such as localhost:9092.",
    )
    elasticsearch: str | None = setting(
        None,
        "URL",
        "The Elasticsearch server. The URL may hold user:password@.",
        secret=True,
        check=_is_http_url,
        error="{name} takes a URL, such as http://localhost:9200.",
    )
    namespace: str = setting(
        "palabre",
        "NAME",
        "The prefix of every topic, consumer group and index.",
        pattern=r"[a-z0-9][a-z0-9_-]{0,99}",
        error="{name} takes lower-case letters, digits, '-' and '_'.",
    )
    session_timeout: int = setting(
        30,
        "SECONDS",
        "How long Kafka waits for a silent worker before replacing it.",
        limits=(6, 60),
        error="{name} takes {takes} seconds.",
    )
    conversation_url: str | None = setting(
        None,
        "TEMPLATE",
        "An alert's link: a URL with {conversation_id} or {message_id}.",
        check=_is_link_template,
        error="{name} takes a URL with {{conversation_id}} or {{message_id}} after its host, "
        "such as https://desk.example/tickets/{{conversation_id}}.",
    )
    webhook: str | None = setting(
        None,
        "URL",
        "Where to post each alert, signed with --webhook-secret.",
        secret=True,
        check=_is_http_url,
        error="{name} takes an http or https URL.",
    )
    webhook_secret: str | None = setting(None, "SECRET", "The webhook's signing key: whsec_, then base64.", secret=True)
    apprise: str | None = setting(
        None, "URLS", "Slack, Teams, e-mail…: apprise URLs, separated by spaces.", secret=True
    )
    lateness: int = setting(
        30,
        "SECONDS",
        "How long an answer may take to arrive before it counts as missing.",
        limits=(0, 86_400),
        error="{name} takes {takes} seconds.",
    )
    device: Literal["auto", "cpu", "cuda"] = setting("auto", None, "Where the model runs.")
    context_days: int = setting(
        30, "DAYS", "How long a silent conversation keeps its context; 0 is for ever.", limits=(0, 36_500)
    )
    retention_days: int = setting(0, "DAYS", "How long messages are kept; 0 is for ever.", limits=(0, 36_500))
    kafka_tls: bool = setting(False, None, "Reach Kafka over TLS. --kafka-ca and --kafka-certificate imply it.")
    kafka_ca: Path | None = _pem_file("The authority to trust for the brokers, instead of the system's.")
    kafka_certificate: Path | None = _pem_file("A client certificate for Kafka.")
    kafka_key: Path | None = _pem_file("The key of that certificate, unencrypted.", needs="kafka_certificate")
    kafka_sasl: Literal["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] = setting(
        "SCRAM-SHA-512", "MECHANISM", "How the SASL user logs in."
    )
    kafka_username: str | None = setting(None, "NAME", "The SASL user.", needs="kafka_password")
    kafka_password: str | None = setting(None, "SECRET", "The SASL password.", secret=True, needs="kafka_username")
    elasticsearch_ca: Path | None = _pem_file("The authority to trust for Elasticsearch, instead of the system's.")
    elasticsearch_api_key: str | None = setting(
        None,
        "SECRET",
        "An API key, in its encoded form or as id:key.",
        secret=True,
        check=lambda key: re.fullmatch("[!-~]+", key.strip()),
        error="{name} takes the key's encoded form, or id:key.",
    )
    log_format: Literal["text", "json"] = setting("text", None, "The form of the log's lines.")
    metrics: str | None = setting(
        None,
        "[HOST:]PORT",
        "Serve /metrics, /health and /ready; with no host, on loopback.",
        check=_is_listening_address,
        error="{name} takes a port or host:port, such as 9464 or 0.0.0.0:9464.",
    )
    stall_seconds: int = setting(
        300, "SECONDS", "How long work may wait with no progress before /health fails.", limits=(1, 86_400)
    )
    sentry_dsn: str | None = setting(
        None,
        "URL",
        "Report errors to Sentry, with no message text.",
        secret=True,
        check=_is_http_url,
        error="{name} takes the project's DSN, which is an http or https URL.",
    )
    min_confidence: str | None = setting(
        None,
        "[NAME=]0..1",
        "Send only alerts at least this sure, to all destinations or by name: '0.6 slack=0.9'.",
        check=MinConfidence.parse,
        error="{name} {cause}.",
    )

    def __post_init__(self) -> None:
        for name, declared in DECLARATIONS.items():
            object.__setattr__(self, name, declared.validated(getattr(self, name)))
        self._check_combinations()

    def _check_combinations(self) -> None:
        for name, declared in DECLARATIONS.items():
            if declared.needs and getattr(self, name) and not getattr(self, declared.needs):
                raise PalabreError(f"{named(name)} needs {named(declared.needs)}.")
        url = urlsplit(self.elasticsearch or "")
        if self.elasticsearch_ca and url.scheme == "http":
            raise PalabreError(f"{named('elasticsearch_ca')} needs an https URL in {named('elasticsearch')}.")
        if self.elasticsearch_api_key and url.username:
            raise PalabreError(f"Give {named('elasticsearch_api_key')} or a password in the URL, not both.")

    @property
    def brokers(self) -> list[str]:
        """Each broker's host:port."""
        return [broker.strip() for broker in (self.kafka or "").split(",")]

    @property
    def min_confidences(self) -> MinConfidence:
        """The minimum confidence of the alerts that each destination receives."""
        return MinConfidence.parse(self.min_confidence or "")

    @property
    def data_path(self) -> Path:
        """The folder of the embedded database and of a worker's local state."""
        if self.data_dir is not None:
            return self.data_dir.expanduser()
        return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share") / "palabre"

    def require(self, *names: str) -> None:
        """Raise `PalabreError` unless each of the named settings is given."""
        missing = [f"{flag_of(name)} (or {variable_of(name)})" for name in names if not getattr(self, name)]
        if missing:
            raise PalabreError(f"On a cluster, this command needs {' and '.join(missing)}.")


DECLARATIONS = declarations_of(Settings)
