"""Switch a namespace between its two layouts: workers of role `both`, or separate taggers and discourse workers.

The two layouts read the messages topic in different consumer groups, so the one that starts adopts the other's offsets.
"""

import time
from typing import Literal

from kafka import TopicPartition
from kafka.structs import OffsetAndMetadata

from palabre_workers.cluster.stream.offsets import Broker, broker_connection
from palabre_workers.cluster.stream.topics import Topics
from palabre_workers.runtime.errors import TransientError, UnavailableError
from palabre_workers.runtime.settings import Settings

Role = Literal["both", "tagger", "discourse"]

_ATTEMPTS = 6


def client_id(role: Role) -> str:
    """The Kafka client id, from which other workers can tell this one's role."""
    return f"palabre-{role}"


def group_of(topics: Topics, role: Role) -> str:
    """A role's consumer group. `discourse` and `both` share one, so that they share the context table."""
    return topics.taggers if role == "tagger" else topics.group


def source_of(topics: Topics, role: Role) -> str:
    """The topic that a role reads."""
    return topics.tagged if role == "discourse" else topics.messages


def enter_layout(settings: Settings, role: Role) -> None:
    """Prepare the offsets for a worker of this role. Raises if the other layout is running, or has work left."""
    for attempts_left in reversed(range(_ATTEMPTS)):
        try:
            with broker_connection(settings) as broker:
                check_layout(broker, Topics.of(settings), role)
                if role != "discourse":
                    _adopt_offsets(broker, Topics.of(settings), role)
            return
        except TransientError:
            # A new broker needs a moment to choose a group's coordinator.
            if not attempts_left:
                raise
            time.sleep(1)


def check_layout(broker: Broker, topics: Topics, role: Role) -> None:
    """Raise if a worker of the other layout is running."""
    groups = broker.admin.describe_groups([topics.group, topics.taggers])
    running = {
        "discourse" if member["client_id"] == client_id("discourse") else "both"
        for member in groups[topics.group]["members"]
    }
    if groups[topics.taggers]["members"]:
        running.add("tagger")
    if others := sorted(other for other in running if (other == "both") != (role == "both")):
        raise UnavailableError(
            f"This namespace has workers of --role {others[0]}, which cannot run beside --role {role}. Stop them "
            "first; one that was killed counts until its session times out."
        )


def _adopt_offsets(broker: Broker, topics: Topics, role: Role) -> None:
    group = group_of(topics, role)
    other = topics.taggers if role == "both" else topics.group
    own, theirs = (broker.committed(each, topics.messages) for each in (group, other))
    ahead = {number: offset for number, offset in theirs.items() if offset > own.get(number, 0)}
    if not ahead:
        return
    if role == "both":
        done = broker.committed(topics.group, topics.tagged)
        if not broker.is_done(topics.tagged, done, broker.ends(topics.tagged)):
            raise UnavailableError(
                f"{topics.tagged} holds messages that are not analysed yet. Run a worker of --role discourse until "
                "it has caught up, stop it, and then start this one."
            )
    offsets = {TopicPartition(topics.messages, number): OffsetAndMetadata(ahead[number], "", -1) for number in ahead}
    if any(error.errno for error in broker.admin.alter_group_offsets(group, offsets).values()):
        raise TransientError(f"The offsets of {group} could not be moved to those of {other}. Stop its other workers.")
