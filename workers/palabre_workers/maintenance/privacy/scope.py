"""What an erasure covers, and what it leaves of other people's analyses and alerts."""

import json
import re
from collections.abc import Container
from dataclasses import dataclass, field, replace

from palabre_schemas import Alert
from palabre_workers.alerts.storage import key_of
from palabre_workers.analysis.alerting.timeline import RaisedAlerts
from palabre_workers.analysis.records import Entry, Failure
from palabre_workers.maintenance.reanalysis import StoredMessage
from palabre_workers.runtime.ids import message_key

MessageRef = tuple[str, str, str]
"""A message's key, conversation id and message id."""

_SHORTEST_PLATFORM_ID = 5


@dataclass(frozen=True)
class ErasureScope:
    """An author, a conversation, or that author in that conversation."""

    author: str | None = None
    conversation_id: str | None = None

    @property
    def fields(self) -> dict[str, str]:
        """What a message must have, by the name of its field."""
        return {name: value for name, value in vars(self).items() if value is not None}

    def covers(self, author: str | None, conversation_id: str) -> bool:
        """Whether a message is to be erased."""
        return self.author in (None, author) and self.conversation_id in (None, conversation_id)

    def covers_input(self, content: bytes) -> bool:
        """Whether a dead letter is to be erased. If it is not a message, it is enough that it contains the names."""
        text = content.replace(b"\0", b"").decode(errors="replace").lstrip("\ufeff")
        try:
            given = json.loads(text, strict=False)
        except (ValueError, RecursionError):
            given = None
        if isinstance(given, dict) and all(isinstance(given.get(name), str | int) for name in self.fields):
            return all(str(given[name]).strip() == value for name, value in self.fields.items())
        return all(_holds(text, value) for value in self.fields.values())


@dataclass
class ErasedMessages:
    """The messages that are gone, by key, and the conversations that they were in."""

    keys: set[str] = field(default_factory=set)
    conversation_ids: set[str] = field(default_factory=set)


def alert_after_erasure(
    alert: Alert, keys: Container[str], scope: ErasureScope | None, touched: Container[str] = ()
) -> Alert | None:
    """What is kept of an alert stored outside its message once the messages in `keys` are erased, or None to delete it.

    In the `touched` conversations its facts are dropped, as they may come from the erased messages.
    """
    if key_of(alert) in keys or (scope and scope.covers(alert.author, alert.conversation_id)):
        return None
    counted = [each for each in alert.counted if message_key(each.conversation_id, each.message_id) not in keys]
    without_facts: dict[str, object] = {"facts": [], "pronouns": []} if alert.conversation_id in touched else {}
    return alert.model_copy(update={"counted": counted} | without_facts)


def with_own_facts(stored: StoredMessage, outcome: Entry | Failure) -> Entry:
    """A remaining message, with the facts that it has without the erased ones. Its intents and alerts are kept."""
    fresh = outcome.analysis if isinstance(outcome, Entry) else None
    facts = {fact.id: fact for fact in fresh.facts} if fresh else {}
    intents = [
        intent.model_copy(update={"facts": [each for each in intent.facts if each in facts]})
        for intent in stored.analysis.intents
    ]
    findings = {"facts": list(facts.values()), "sentences": fresh.sentences if fresh else [], "intents": intents}
    alerts = []
    for alert in stored.alerts:
        own = [facts[fact.id] for fact in alert.facts if fact.id in facts]
        meanings = {(each.start, each.head, each.owner) for fact in own for each in fact.arguments}
        pronouns = [each for each in alert.pronouns if (each.start, each.head, each.owner) in meanings]
        alerts.append(alert.model_copy(update={"facts": own, "pronouns": pronouns}))
    return replace(stored.entry, analysis=stored.analysis.model_copy(update=findings), raised=RaisedAlerts(alerts))


def _holds(text: str, name: str) -> bool:
    # A platform's own payload has only the last part of an id such as `slack:C024BE91L`.
    last = re.split("[:/]", name)[-1]
    names = {name, last} if len(last) >= _SHORTEST_PLATFORM_ID else {name}
    forms = (form for each in names for form in (each, json.dumps(each)[1:-1]))
    return any(re.search(rf"(?<![\w.-]){re.escape(form)}(?![\w-]|\.\w)", text) for form in forms)
