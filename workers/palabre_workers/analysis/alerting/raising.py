"""Build alerts. Nothing here reads the clock, so a replay builds the same ones."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any
from urllib.parse import quote

from palabre.translatable import N_, Translatable
from palabre_schemas import Alert, Analysis, Fact
from palabre_schemas.alert import CountedMessage, Pronoun
from palabre_schemas.rule import Repeated, RuleOverTime, Spike, Unanswered
from palabre_workers.analysis.alerting.policy import AlertPolicy, format_duration, milliseconds
from palabre_workers.runtime.ids import digest

_COUNTED_SHOWN = 20
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_PRONOUNS = {
    *("je", "j", "me", "m", "moi", "tu", "te", "t", "toi", "on", "nous", "vous", "il", "ils", "elle", "elles", "eux"),
    *("le", "la", "l", "les", "lui", "leur", "y", "en", "ça", "ca", "ce", "c", "cela", "ceci"),
    *(stem + ending for stem in ("celui", "celle", "ceux", "celles") for ending in ("", "-ci", "-là")),
}


def intent_alert(policy: AlertPolicy, analysis: Analysis, intent: str) -> Alert:
    """The alert for one intent of a message."""
    alert_id = digest("alert", analysis.conversation_id, analysis.message_id, intent)
    return _alert(policy, analysis, intent, id=alert_id, rule=intent, raised_at=analysis.sent_at)


def timed_alert(
    policy: AlertPolicy, analysis: Analysis, name: str, moment: int, counted: Sequence[tuple[str, str]] = ()
) -> Alert:
    """The alert of a rule over time that is met at `moment`. `counted` holds conversation and message ids."""
    rule = policy.over_time[name]
    if isinstance(rule, Spike):
        # Workers may detect one spike from different messages, so its id depends on none of them.
        alert_id = digest("spike", name, moment // spike_period(rule))
    else:
        alert_id = digest(rule.kind, analysis.conversation_id, analysis.message_id, name)
    return _alert(
        policy,
        analysis,
        rule.intent,
        id=alert_id,
        kind=rule.kind,
        rule=name,
        severity=rule.severity,
        reason=str(reason_for(rule)),
        raised_at=_EPOCH + timedelta(milliseconds=moment),
        counted=[CountedMessage(conversation_id=ids[0], message_id=ids[1]) for ids in counted[-_COUNTED_SHOWN:]],
    )


def spike_period(rule: Spike) -> int:
    """The least time between two alerts of a spike rule."""
    return milliseconds(max(rule.within, rule.quiet_period))


def reason_for(rule: RuleOverTime) -> Translatable:
    """Why a rule over time fires. Its alerts store this in English."""
    if isinstance(rule, Unanswered):
        roles, duration = " or ".join(rule.answered_by), format_duration(rule.after)
        return N_("no answer from %(roles)s within %(duration)s", roles=roles, duration=duration)
    # A stored count has no thousands separator, so it is given as text.
    values = {"intent": rule.intent, "duration": format_duration(rule.within)}
    if isinstance(rule, Repeated):
        return N_("%(intent)s in %(count)s messages within %(duration)s", count=str(rule.count), **values)
    return N_("%(intent)s in %(count)s conversations within %(duration)s", count=str(rule.conversations), **values)


def _alert(policy: AlertPolicy, analysis: Analysis, intent: str | None, **own: Any) -> Alert:
    escaped = analysis.conversation_id.replace("\\", "\\\\").replace('"', '\\"')
    names = ("conversation_id", "message_id", "author", "platform", "sent_at", "text")
    fields = {name: getattr(analysis, name) for name in names}
    fields |= {"link": _link(policy.conversation_url, analysis), "query": f'conversation:"{escaped}"'}
    if found := next((each for each in analysis.intents if each.name == intent), None):
        facts = [fact for fact in analysis.facts if fact.id in found.facts]
        fields |= found.model_dump(include={"confidence", "severity", "raised_by", "start", "end"}, exclude_none=True)
        fields |= {"intent": intent, "facts": facts, "pronouns": _pronouns(analysis.text, facts)}
        fields["words"] = analysis.text[found.start : found.end]
    return Alert(**fields | own)


def _link(template: str | None, analysis: Analysis) -> str | None:
    if not template:
        return None
    for name in ("conversation_id", "message_id"):
        template = template.replace(f"{{{name}}}", quote(getattr(analysis, name), safe=""))
    return template


def _pronouns(text: str, facts: list[Fact]) -> list[Pronoun]:
    found = {}
    for argument in (argument for fact in facts for argument in fact.arguments):
        if argument.start is None or argument.end is None:
            continue
        word = text[argument.start : argument.end]
        if word.lower().strip("-'’") in _PRONOUNS:
            found[argument.start] = Pronoun(
                text=word,
                start=argument.start,
                end=argument.end,
                head=argument.head if argument.resolved else None,
                owner=argument.owner,
                confidence=argument.confidence,
            )
    return [found[start] for start in sorted(found)]
