"""The names of a namespace's topics, and their creation and check."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any

from kafka import KafkaAdminClient
from kafka.admin import ConfigResource, ConfigResourceType
from kafka.errors import KafkaError

from palabre_workers.cluster.stream.diagnosis import diagnose
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.runtime.tls import kafka_context

MAX_MESSAGE_BYTES = 4_000_000
MAX_RECORD_BYTES = 16_000_000
"""The limit on what a worker writes: a context, an alert, or a dead letter that holds a whole message."""

CONTEXT_TABLE = "contexts"
HISTORY_HEADER = "palabre-history"
"""A message whose record has this header, with any value, notifies nobody."""

# By default a quiet changelog is never compacted, and would keep an erased context for ever.
_PROMPT_COMPACTION = {"max.compaction.lag.ms": str(24 * 3600 * 1000)}


@dataclass(frozen=True)
class Topics:
    """The names of a namespace's topics and consumer groups."""

    group: str
    messages: str
    alerts: str
    dead_letters: str
    changelog: str
    tagged: str
    """Between the tagger role and the discourse role, with as many partitions as `messages`."""
    taggers: str
    """The consumer group of the tagger role. Every other worker is in `group`."""

    @classmethod
    def of(cls, settings: Settings) -> "Topics":
        """The changelog's name is the one that Faust derives from the group and the table."""
        prefix, group = settings.namespace, f"{settings.namespace}-workers"
        changelog = f"{group}-{CONTEXT_TABLE}-changelog"
        return cls(
            group=group,
            messages=f"{prefix}-messages",
            alerts=f"{prefix}-alerts",
            dead_letters=f"{prefix}-dead-letters",
            changelog=changelog,
            tagged=f"{prefix}-tagged",
            taggers=f"{prefix}-taggers",
        )

    @property
    def configs(self) -> dict[str, dict[str, str]]:
        """The configuration of each topic."""
        large = {"max.message.bytes": str(MAX_RECORD_BYTES)}
        return {
            # The margin is for the record's key and framing.
            self.messages: {"max.message.bytes": str(MAX_MESSAGE_BYTES + 100_000)},
            self.alerts: large,
            self.dead_letters: large,
            self.changelog: large | {"cleanup.policy": "compact"} | _PROMPT_COMPACTION,
            self.tagged: large,
        }


def client_options(settings: Settings) -> dict[str, Any]:
    """What every kafka-python client is created with."""
    options = {"bootstrap_servers": settings.brokers, "client_id": "palabre", "bootstrap_timeout_ms": 10_000}
    context = kafka_context(settings)
    protocol = "SSL" if context else "PLAINTEXT"
    if not settings.kafka_username:
        return options | {"security_protocol": protocol, "ssl_context": context}
    return options | {
        "security_protocol": f"SASL_{protocol}",
        "ssl_context": context,
        "sasl_mechanism": settings.kafka_sasl,
        "sasl_plain_username": settings.kafka_username,
        "sasl_plain_password": settings.kafka_password,
    }


def faust_options(settings: Settings) -> dict[str, Any]:
    """The same for `faust.App`: its `broker` and `broker_credentials`."""
    import faust

    context = kafka_context(settings)
    credentials: Any = context
    if settings.kafka_username:
        credentials = faust.SASLCredentials(
            username=settings.kafka_username,
            password=settings.kafka_password,
            mechanism=settings.kafka_sasl,
            ssl_context=context,
        )
    return {"broker": [f"kafka://{broker}" for broker in settings.brokers], "broker_credentials": credentials}


@contextmanager
def explained(settings: Settings, kind: type[UnavailableError] = UnavailableError) -> Iterator[None]:
    """Turn the client's errors into one clear line."""
    try:
        yield
    except KafkaError as error:
        raise kind(f"Kafka at {settings.kafka} {diagnose(settings, error)}") from error


def create_topics(settings: Settings, partitions: int) -> dict[str, bool]:
    """Create the missing topics, and say of each whether it is new. No existing partition or setting is changed."""
    topics = Topics.of(settings)
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        existing = _partition_counts(admin, topics)
        if topics.changelog in existing and topics.messages not in existing:
            raise UnavailableError(
                f"The topic {topics.messages} is gone, but contexts that count its offsets remain in "
                f"{topics.changelog}: new messages would be taken for replays. Use a new --namespace."
            )
        shape = {
            "num_partitions": existing.get(topics.messages, partitions),
            "replication_factor": min(3, len(admin.describe_cluster()["brokers"])),
        }
        missing = {name: shape | {"configs": config} for name, config in topics.configs.items() if name not in existing}
        if missing:
            admin.create_topics(missing, wait_for_metadata=True)
        if topics.changelog in existing:
            _add_settings(admin, topics.changelog, _PROMPT_COMPACTION)
    return {name: name in missing for name in topics.configs}


def changelog_id(settings: Settings) -> str:
    """The id that Kafka gave the changelog, which tells it from an earlier topic of the same name."""
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        (topic,) = admin.describe_topics([Topics.of(settings).changelog])
    return str(topic.get("topic_id"))


def check_topics(settings: Settings, *, split: bool = False) -> int:
    """Check that the topics exist and are co-partitioned, and return their number of partitions.

    Only workers that are `split` into roles need the tagged topic, which an older namespace lacks.
    """
    topics = Topics.of(settings)
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        existing = _partition_counts(admin, topics)
    needed = [name for name in topics.configs if split or name != topics.tagged]
    if missing := [name for name in needed if name not in existing]:
        raise UnavailableError(f"Kafka at {settings.kafka} has no topic {missing[0]}. Run: palabre setup")
    for name in (topics.changelog, topics.tagged):
        if name in needed and existing[name] != existing[topics.messages]:
            raise UnavailableError(
                f"{topics.messages} and {name} must have the same number of partitions. Use a new --namespace."
            )
    return existing[topics.messages]


def topic_settings(admin: Any, topic: str) -> dict[str, dict[str, Any]]:
    """Each setting of a topic, with its `value` and its `config_source`."""
    found = admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, topic)], config_filter="all")
    return dict(found["topic"][topic])


def _add_settings(admin: Any, topic: str, wanted: dict[str, str]) -> None:
    """Apply the settings that are still at Kafka's default, for a topic that an earlier release created."""
    found = topic_settings(admin, topic)
    unset = {name: value for name, value in wanted.items() if found[name]["config_source"] == "DEFAULT_CONFIG"}
    if unset:
        admin.alter_configs([ConfigResource(ConfigResourceType.TOPIC, topic, unset)])


def _partition_counts(admin: Any, topics: Topics) -> dict[str, int]:
    names = sorted(set(admin.list_topics()) & set(topics.configs))
    return {topic["name"]: len(topic["partitions"]) for topic in admin.describe_topics(names)} if names else {}
