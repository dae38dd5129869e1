"""Alerts that were marked as wrong, as a rule file."""

from collections.abc import Iterable

import yaml

from palabre_schemas import Alert, Analysis
from palabre_schemas.rule import RULES_VERSION
from palabre_workers.stores import Store

_LONGEST = 5000


def counter_examples(store: Store, alerts: Iterable[Alert]) -> str:
    """YAML that gives each alert's sentence to its intent. Rules over time have no examples, and are left out."""
    sentences: dict[str, dict[str, None]] = {}
    for alert in alerts:
        for analysis in store.messages(alert.conversation_id, [alert.message_id]) if alert.kind == "intent" else ():
            if sentence := _sentence(alert, analysis):
                sentences.setdefault(alert.rule, {})[sentence] = None
    intents = {rule: {"counter_examples": list(texts)} for rule, texts in sorted(sentences.items())}
    return yaml.safe_dump(
        {"version": RULES_VERSION, "intents": intents}, allow_unicode=True, sort_keys=False, width=_LONGEST
    )


def _sentence(alert: Alert, analysis: Analysis) -> str:
    """Only the sentence that raised the alert, as the message's others may really voice the intent."""
    around = (each for each in analysis.sentences if alert.start is not None and each.start <= alert.start < each.end)
    text = next((analysis.text[each.start : each.end] for each in around), analysis.text)
    return " ".join(text.split())[:_LONGEST]
