"""Every setting, with its default and its check. Each is a flag and a PALABRE_* variable on the command line."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.min_confidence import MinConfidence

_CHOICES = {
    "device": ("auto", "cpu", "cuda"),
    "kafka_sasl": ("PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"),
    "log_format": ("text", "json"),
}
_RANGES = {"context_days": (0, 36_500), "retention_days": (0, 36_500), "stall_seconds": (1, 86_400)}
_NEEDS = {"kafka_username": "kafka_password", "kafka_password": "kafka_username", "kafka_key": "kafka_certificate"}


def named(setting: str) -> str:
    """A setting's flag and variable, as an error message names them."""
    return f"--{setting.replace('_', '-')} (PALABRE_{setting.upper()})"


def _flag(metavar: str, help_text: str) -> dict[str, str]:
    return {"metavar": metavar, "help": help_text}


@dataclass(frozen=True)
class Settings:
    """The settings of one process, validated when they are created."""

    time_zone: str = field(
        default="Europe/Paris", metadata=_flag("ZONE", "The zone of relative dates, and of times with no offset.")
    )
    rules: Path | None = field(
        default=None, metadata=_flag("FILE", "Intent rules to use instead of the built-in ones.")
    )
    model_dir: Path | None = field(default=None, metadata=_flag("DIR", "A model to use instead of the shipped one."))
    data_dir: Path | None = field(
        default=None, metadata=_flag("DIR", "Where local data lives; by default ~/.local/share/palabre.")
    )
    kafka: str | None = field(default=None, metadata=_flag("HOST:PORT", "Kafka brokers, separated by commas."))
    elasticsearch: str | None = field(default=None, repr=False, metadata=_flag("URL", "The Elasticsearch server."))
    namespace: str = field(
        default="palabre", metadata=_flag("NAME", "The prefix of every topic, consumer group and index.")
    )
    session_timeout: int = field(
        default=30, metadata=_flag("SECONDS", "How long Kafka waits for a silent worker before replacing it.")
    )
    conversation_url: str | None = field(
        default=None, metadata=_flag("TEMPLATE", "An alert's link: a URL with {conversation_id} or {message_id}.")
    )
    webhook: str | None = field(default=None, repr=False, metadata=_flag("URL", "Where to post each alert, signed."))
    webhook_secret: str | None = field(
        default=None, repr=False, metadata=_flag("SECRET", "The webhook's signing key: whsec_, then base64.")
    )
    apprise: str | None = field(
        default=None, repr=False, metadata=_flag("URLS", "Slack, Teams, e-mail…: apprise URLs, separated by spaces.")
    )
    lateness: int = field(
        default=30, metadata=_flag("SECONDS", "How long an answer may take to arrive before it counts as missing.")
    )
    device: str = field(default="auto", metadata=_flag("auto|cpu|cuda", "Where the model runs."))
    context_days: int = field(
        default=30, metadata=_flag("DAYS", "How long a silent conversation keeps its context; 0 is for ever.")
    )
    retention_days: int = field(default=0, metadata=_flag("DAYS", "How long messages are kept; 0 is for ever."))
    kafka_tls: bool = field(default=False, metadata={"help": "Reach Kafka over TLS. A certificate's flag implies it."})
    kafka_ca: Path | None = field(
        default=None, metadata=_flag("FILE", "The authority of the brokers' certificates, if not one of the system's.")
    )
    kafka_certificate: Path | None = field(default=None, metadata=_flag("FILE", "A client certificate for Kafka."))
    kafka_key: Path | None = field(default=None, metadata=_flag("FILE", "The key of that certificate, unencrypted."))
    kafka_sasl: str = field(
        default="SCRAM-SHA-512", metadata=_flag("MECHANISM", "With a user name: PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512.")
    )
    kafka_username: str | None = field(default=None, metadata=_flag("NAME", "The SASL user."))
    kafka_password: str | None = field(default=None, repr=False, metadata=_flag("SECRET", "The SASL password."))
    elasticsearch_ca: Path | None = field(
        default=None, metadata=_flag("FILE", "The authority of the server's certificate, if not one of the system's.")
    )
    elasticsearch_api_key: str | None = field(
        default=None, repr=False, metadata=_flag("SECRET", "An API key, in its encoded form or as id:key.")
    )
    log_format: str = field(default="text", metadata=_flag("text|json", "The form of the log's lines."))
    metrics: str | None = field(
        default=None, metadata=_flag("[HOST:]PORT", "Serve /metrics, /health and /ready; by default on loopback.")
    )
    stall_seconds: int = field(
        default=300, metadata=_flag("SECONDS", "How long work may wait with no progress before /health fails.")
    )
    sentry_dsn: str | None = field(
        default=None, repr=False, metadata=_flag("URL", "Report errors to Sentry, with no message text.")
    )
    min_confidence: str | None = field(
        default=None,
        metadata=_flag("[NAME=]0..1", "Send only alerts this sure, to all destinations or by name: '0.6 slack=0.9'."),
    )

    def __post_init__(self) -> None:
        try:
            ZoneInfo(self.time_zone)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise PalabreError(f"{self.time_zone!r} is not a time zone. Give a name such as Europe/Paris.") from None
        if self.rules is not None and not self.rules.exists():
            raise PalabreError(f"The rules file {self.rules} does not exist.")
        if self.model_dir is not None and not self.model_dir.is_dir():
            raise PalabreError(f"The model folder {self.model_dir} does not exist.")
        if self.kafka and not all(re.fullmatch(r"[^\s/@]+:\d{1,5}", broker) for broker in self.brokers):
            raise PalabreError("--kafka (PALABRE_KAFKA) takes host:port, such as localhost:9092.")
        if self.elasticsearch and not _is_http_url(self.elasticsearch):
            raise PalabreError("--elasticsearch (PALABRE_ELASTICSEARCH) takes a URL, such as http://localhost:9200.")
        if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,99}", self.namespace):
            raise PalabreError("--namespace (PALABRE_NAMESPACE) takes lower-case letters, digits, '-' and '_'.")
        if not 6 <= self.session_timeout <= 60:
            raise PalabreError("--session-timeout (PALABRE_SESSION_TIMEOUT) takes 6 to 60 seconds.")
        if self.webhook and not _is_http_url(self.webhook):
            raise PalabreError("--webhook (PALABRE_WEBHOOK) takes an http or https URL.")
        if self.conversation_url and not _is_link_template(self.conversation_url):
            raise PalabreError(
                "--conversation-url (PALABRE_CONVERSATION_URL) takes a URL with {conversation_id} or {message_id} "
                "after its host, such as https://desk.example/tickets/{conversation_id}."
            )
        if not 0 <= self.lateness <= 86_400:
            raise PalabreError("--lateness (PALABRE_LATENESS) takes 0 to 86400 seconds.")
        for name, choices in _CHOICES.items():
            if getattr(self, name) not in choices:
                raise PalabreError(f"{named(name)} takes {', '.join(choices[:-1])} or {choices[-1]}.")
        for name, (least, most) in _RANGES.items():
            if not least <= getattr(self, name) <= most:
                raise PalabreError(f"{named(name)} takes {least} to {most}.")
        if self.metrics and not _is_listening_address(self.metrics):
            raise PalabreError(f"{named('metrics')} takes a port or host:port, such as 9464 or 0.0.0.0:9464.")
        if self.sentry_dsn and not _is_http_url(self.sentry_dsn):
            raise PalabreError(f"{named('sentry_dsn')} takes the project's DSN, which is an http or https URL.")
        try:
            MinConfidence.parse(self.min_confidence or "")
        except ValueError as error:
            raise PalabreError(f"{named('min_confidence')} {error}.") from None
        self._check_credentials()

    def _check_credentials(self) -> None:
        for name in ("kafka_ca", "kafka_certificate", "kafka_key", "elasticsearch_ca"):
            # The value is not shown: it may be the key itself, given in place of its file.
            if (path := getattr(self, name)) is not None and not os.path.isfile(path):  # noqa: PTH113
                raise PalabreError(f"{named(name)} names a file that does not exist.")
        for name, needed in _NEEDS.items():
            if getattr(self, name) and not getattr(self, needed):
                raise PalabreError(f"{named(name)} needs {named(needed)}.")
        url = urlsplit(self.elasticsearch or "")
        if self.elasticsearch_ca and url.scheme == "http":
            raise PalabreError(f"{named('elasticsearch_ca')} needs an https URL in {named('elasticsearch')}.")
        if self.elasticsearch_api_key and url.username:
            raise PalabreError(f"Give {named('elasticsearch_api_key')} or a password in the URL, not both.")
        if self.elasticsearch_api_key and not re.fullmatch(r"[!-~]+", self.elasticsearch_api_key.strip()):
            raise PalabreError(f"{named('elasticsearch_api_key')} takes the key's encoded form, or id:key.")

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
        missing = [f"--{name} (or PALABRE_{name.upper()})" for name in names if not getattr(self, name)]
        if missing:
            raise PalabreError(f"On a cluster, this command needs {' and '.join(missing)}.")


def _is_listening_address(text: str) -> bool:
    found = re.fullmatch(r"(?:[^\s/@]+:)?([0-9]{1,5})", text)
    return bool(found and int(found[1]) < 2**16)


def _is_link_template(text: str) -> bool:
    rest, fields = re.subn(r"\{(conversation|message)_id\}", "", text)
    return fields > 0 and not re.search(r"[{}\s]", rest) and _is_http_url(text) and "{" not in urlsplit(text).netloc


def _is_http_url(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
