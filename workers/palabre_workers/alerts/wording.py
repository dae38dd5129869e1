"""An alert's explanation in words, for a terminal, a chat or an e-mail."""

import re
import shlex

from palabre_schemas import Alert, Fact
from palabre_schemas.alert import Pronoun

CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_LONGEST_LINE = 600
_MOST_FACTS = 5
# Services disagree on escapes, so what any of them reads as markup, a mention or a link is replaced by a full-width
# look-alike. Inside a word, `_` and `@` are not markup, and ids and addresses need them.
_MARKUP = re.compile(r"[<>\[\]*`~|\\]|(?<![^\W_])[_@]|_(?![^\W_])|:(?=//)|&(?=#?\w+;)")
_TO_FULL_WIDTH = 0xFEE0


def reasons(alert: Alert) -> list[tuple[str, str]]:
    """Labelled lines that say why an alert was raised, apart from its message and facts."""
    counted = (f"{each.conversation_id}/{each.message_id}" for each in alert.counted)
    lines = {
        "Seen": alert.reason,
        "Counted": ", ".join(counted),
        "Words": alert.words if alert.words != alert.text else None,
        "Pronouns": ", ".join(map(_pronoun, alert.pronouns)),
        "Raised by": alert.raised_by,
        "Confidence": None if alert.confidence is None else f"{alert.confidence:.2f}",
    }
    return [(label, shortened(value)) for label, value in lines.items() if value]


def conversation_link(alert: Alert) -> str:
    """The conversation's URL, or else the command that shows it."""
    return alert.link or f"palabre search {shlex.quote(alert.query)}"


def shortened(text: str) -> str:
    """One line of bounded length."""
    return CONTROL.sub(" ", text[:_LONGEST_LINE]) + ("…" if len(text) > _LONGEST_LINE else "")


def notification(alert: Alert) -> tuple[str, str]:
    """A notification's title, which holds no user text, and its body, in which user text cannot act as markup."""
    lines = [("From", alert.author)] if alert.author else []
    lines += [("Message", alert.text), *(("Fact", _fact(fact)) for fact in alert.facts[:_MOST_FACTS]), *reasons(alert)]
    body = [f"{label}: {_inert(value)}" for label, value in lines]
    body += [f"Conversation: {alert.link or _inert(conversation_link(alert))}", f"Alert: {alert.id}"]
    return f"Palabre: {alert.rule} ({alert.severity})", "\n".join(body)


def _inert(text: str) -> str:
    return _MARKUP.sub(lambda found: chr(ord(found[0]) + _TO_FULL_WIDTH), shortened(text))


def _owned(head: str, owner: str | None) -> str:
    return f"{head} of {owner}" if owner else head


def _pronoun(pronoun: Pronoun) -> str:
    return f"« {pronoun.text} » → {_owned(pronoun.head or 'not found', pronoun.owner)}"


def _fact(fact: Fact) -> str:
    arguments = ", ".join(f"{each.function}: {_owned(each.value or each.head, each.owner)}" for each in fact.arguments)
    return f"{'NOT ' if fact.negated else ''}{fact.predicate}({arguments}) {', '.join([fact.tense, *fact.modality])}"
