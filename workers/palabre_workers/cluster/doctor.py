"""Check the servers: credentials, topics, partitions, the index and its mapping, workers and lag."""

import time
from collections.abc import Iterator
from contextlib import closing, suppress
from functools import partial
from typing import Any

from kafka import KafkaAdminClient
from kafka.errors import CoordinatorLoadInProgressError, CoordinatorNotAvailableError, NotCoordinatorError

from palabre_workers.cluster.dead_letters import ClusterDeadLetterQueue
from palabre_workers.cluster.generations import generations, in_service, is_blocked
from palabre_workers.cluster.stream.lag import lag_of
from palabre_workers.cluster.stream.topics import Topics, check_topics, client_options, explained, topic_settings
from palabre_workers.maintenance.doctor.checks import (
    CheckResult,
    CheckWarning,
    dead_letters_detail,
    outbox_detail,
    run_check,
)
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings, named
from palabre_workers.runtime.tls import kafka_context
from palabre_workers.runtime.wording import counted
from palabre_workers.stores.elasticsearch.mapping import missing_fields
from palabre_workers.stores.elasticsearch.reading import aggregate
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.elasticsearch.upgrade import require_upgraded

_LARGE_LAG = 10_000
_COORDINATOR_SECONDS = 10
_DAY = 86_400_000


def cluster_checks(settings: Settings) -> Iterator[CheckResult]:
    """Run the checks, skipping those that depend on one that failed."""
    kafka = list(_kafka_checks(settings))
    yield from kafka
    yield (server := run_check("elasticsearch", partial(_server, settings)))
    if server.status == "failed":
        return
    with closing(ElasticsearchStore(settings)) as store:
        yield (index := run_check("index", partial(_index, store)))
        if index.status == "failed":
            return
        yield run_check("mapping", partial(_mapping, store))
        yield run_check("outbox", lambda: outbox_detail(sum(each.attempts > 0 for each in store.outbox.waiting())))
    if all(result.status != "failed" for result in kafka):
        yield run_check("dead letters", partial(_dead_letters, settings))


def _kafka_checks(settings: Settings) -> Iterator[CheckResult]:
    for name, check in (("kafka", _brokers), ("topics", _topics), ("partitions", _partitions), ("lag", _lag)):
        yield (result := run_check(name, partial(check, settings)))
        if result.status == "failed":
            return
    yield run_check("retention", partial(_retention, settings))


def _brokers(settings: Settings) -> str:
    settings.require("kafka")
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        brokers = len(admin.describe_cluster()["brokers"])
    secured, user = kafka_context(settings), settings.kafka_username
    if user and not secured and settings.kafka_sasl == "PLAIN":
        raise CheckWarning(f"The password travels in the clear. Set {named('kafka_tls')}.")
    login = (
        f"{settings.kafka_sasl} as {user}" if user else "a certificate" if settings.kafka_certificate else "no login"
    )
    return f"{settings.kafka}: {counted(brokers, 'broker')}, {'TLS' if secured else 'no TLS'}, {login}"


def _topics(settings: Settings) -> str:
    topics = Topics.of(settings)
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        missing = sorted(set(topics.configs) - set(admin.list_topics()))
        if missing == [topics.tagged]:
            raise CheckWarning(f"There is no {topics.tagged}, which split roles need. Run: palabre setup")
        if missing:
            raise UnavailableError(f"There is no {', '.join(missing)}. Run: palabre setup")
        if topic_settings(admin, topics.changelog)["cleanup.policy"]["value"] != "compact":
            raise UnavailableError(f"{topics.changelog} would lose contexts. Set its cleanup.policy to compact.")
    return f"all {len(topics.configs)} of {settings.namespace}"


def _partitions(settings: Settings) -> str:
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        split = Topics.of(settings).tagged in admin.list_topics()
    return f"{check_topics(settings, split=split)}, and so at most as many workers of a role"


def _lag(settings: Settings) -> str:
    topics = Topics.of(settings)
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        groups = _groups(admin, [topics.group, topics.taggers])
        has_tagged = topics.tagged in admin.list_topics()
    workers, taggers = (len(groups[name].get("members") or ()) for name in (topics.group, topics.taggers))
    # Only one of the two groups reads the messages, and the other's offsets are stale, so the smaller lag counts.
    readers = [lag_of(settings, group, topics.messages) for group in (topics.group, topics.taggers)]
    waiting = sum(min(reader[partition] for reader in readers) for partition in readers[0])
    waiting += sum(lag_of(settings, topics.group, topics.tagged).values()) if has_tagged else 0
    detail = f"{waiting:,} waiting, {counted(workers, 'worker')}" + (
        f", {counted(taggers, 'tagger')}" if taggers else ""
    )
    if not workers:
        raise CheckWarning(f"{detail}. Start one: palabre worker")
    if waiting > _LARGE_LAG:
        raise CheckWarning(f"{detail}. If that grows, add workers.")
    return detail


def _groups(admin: Any, names: list[str]) -> Any:
    """A new broker needs a moment to choose a group's coordinator."""
    for _ in range(_COORDINATOR_SECONDS):
        with suppress(CoordinatorNotAvailableError, CoordinatorLoadInProgressError, NotCoordinatorError):
            return admin.describe_groups(names)
        time.sleep(1)
    return admin.describe_groups(names)


def _retention(settings: Settings) -> str:
    topics = Topics.of(settings)
    with explained(settings), closing(KafkaAdminClient(**client_options(settings))) as admin:
        names = sorted((set(topics.configs) - {topics.changelog}) & set(admin.list_topics()))
        kept = {name: int(topic_settings(admin, name)["retention.ms"]["value"]) for name in names}
    days, name = max((each / _DAY if each >= 0 else float("inf"), name) for name, each in kept.items())
    how_long = "for ever" if days == float("inf") else f"for {days:g} days"
    if days == float("inf") or 0 < settings.retention_days < days:
        raise CheckWarning(f"{name} keeps text {how_long}, even once it is erased or expired. Lower its retention.ms.")
    return f"Kafka keeps text {how_long}"


def _server(settings: Settings) -> str:
    settings.require("elasticsearch")
    with closing(ElasticsearchStore(settings)) as store:
        generations(store.indexes)
    url = settings.elasticsearch or ""
    secured = url.lower().startswith("https")
    login = "an API key" if settings.elasticsearch_api_key else "a password" if "@" in url else "no login"
    if login != "no login" and not secured:
        raise CheckWarning(f"Over http, {login} travels in the clear. Use an https URL.")
    return f"{store.indexes.address}: {'TLS' if secured else 'no TLS'}, {login}"


def _index(store: ElasticsearchStore) -> str:
    serving = in_service(store.indexes)
    messages, _ = aggregate(store.indexes, {"term": {"deleted": False}}, {})
    if is_blocked(store.indexes, serving):
        raise UnavailableError(f"{serving} takes no writes. Unless a reindex is ending, run: palabre setup")
    if unused := sorted(set(generations(store.indexes)) - {serving}):
        raise CheckWarning(
            f"{unused[0]} is not in service. Unless a reindex is running, delete it or run: palabre reindex"
        )
    return f"{serving}: {counted(messages, 'message')}"


def _mapping(store: ElasticsearchStore) -> str:
    store.check(writing=False)
    if missing := missing_fields(store.indexes):
        raise CheckWarning(f"An earlier release made it, and it lacks {', '.join(missing)}. Run: palabre setup")
    require_upgraded(store.indexes)
    return "as this release needs it"


def _dead_letters(settings: Settings) -> str:
    with closing(ClusterDeadLetterQueue(settings)) as letters:
        return dead_letters_detail(sum(1 for _ in letters.waiting()))
