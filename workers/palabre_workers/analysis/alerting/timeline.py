"""A conversation's alerting state: quiet periods, repeats and waits for an answer. It uses event time only."""

from dataclasses import dataclass, field
from datetime import timedelta
from typing import NamedTuple

from pydantic import BaseModel

from palabre.query.searchable import epoch_milliseconds
from palabre_schemas import Alert, Analysis
from palabre_schemas.rule import Repeated, Unanswered
from palabre_workers.analysis.alerting.policy import AlertPolicy, milliseconds
from palabre_workers.analysis.alerting.raising import intent_alert, timed_alert

_ALERT_TIMES_KEPT = 16


class MessageTime(NamedTuple):
    """A message's id, with its time in milliseconds."""

    moment: int
    message_id: str


class OpenWait(BaseModel):
    """A message that awaits an answer. It copies what it needs of its rule, which may change meanwhile."""

    alert_id: str
    message_id: str
    since: int
    due_at: int
    answered_by: list[str]


@dataclass
class RaisedAlerts:
    """The alerts and the changes to waits that one message causes."""

    alerts: list[Alert] = field(default_factory=list)
    """The alerts of its intents. An edit replaces them."""
    repeats: list[Alert] = field(default_factory=list)
    waits: dict[str, Alert | None] = field(default_factory=dict)
    """By alert id: an alert to raise once its `raised_at` has passed, or None to cancel the wait."""


class AlertTimeline(BaseModel):
    """Stored with the conversation's state. Each field is keyed by rule name."""

    alerted: dict[str, list[MessageTime]] = {}
    alerted_over_time: dict[str, list[MessageTime]] = {}
    repeats: dict[str, list[MessageTime]] = {}
    waits: dict[str, OpenWait] = {}

    def advance(self, policy: AlertPolicy, analysis: Analysis) -> RaisedAlerts:
        """Apply the next message, edit or deletion, and return what it raises."""
        raised = RaisedAlerts()
        intents = list(dict.fromkeys(intent.name for intent in analysis.intents if analysis.kind != "delete"))
        mark = MessageTime(epoch_milliseconds(analysis.sent_at), analysis.message_id) if analysis.sent_at else None
        for intent in intents:
            quiet_period = policy.quiet_periods.get(intent)
            if mark is None or not quiet_period or _claim(self.alerted, intent, mark, quiet_period):
                raised.alerts.append(intent_alert(policy, analysis, intent))
        self.repeats = {
            name: [each for each in marks if each.message_id != analysis.message_id]
            for name, marks in self.repeats.items()
            if name in policy.over_time
        }
        self._end_waits(policy, analysis, mark, raised)
        for name, rule in policy.over_time.items():
            if mark is None or rule.intent not in (None, *intents):
                continue
            if isinstance(rule, Repeated) and (marks := self._repeat(name, rule, mark, analysis.kind == "edit")):
                counted = [(analysis.conversation_id, each.message_id) for each in marks]
                raised.repeats.append(timed_alert(policy, analysis, name, marks[-1].moment, counted))
            elif isinstance(rule, Unanswered) and analysis.role == "customer" and analysis.kind == "message":
                self._start_wait(policy, analysis, name, rule, mark, raised)
        return raised

    def _repeat(self, name: str, rule: Repeated, mark: MessageTime, edited: bool) -> list[MessageTime]:
        """Count a message. If that meets the rule, return the counted messages and reset the count."""
        if edited and any(mark.moment <= each.moment for each in self.alerted_over_time.get(name, [])):
            return []
        marks = sorted([*self.repeats.get(name, []), mark], key=lambda each: each.moment)[-rule.count :]
        self.repeats[name] = marks
        if len(marks) < rule.count or marks[-1].moment - marks[0].moment > milliseconds(rule.within):
            return []
        if not _claim(self.alerted_over_time, name, marks[-1], rule.quiet_period):
            return []
        return self.repeats.pop(name)

    def _start_wait(
        self,
        policy: AlertPolicy,
        analysis: Analysis,
        name: str,
        rule: Unanswered,
        mark: MessageTime,
        raised: RaisedAlerts,
    ) -> None:
        if name in self.waits:
            return
        # A quiet period postpones the alert. Dropping it would leave this customer waiting unnoticed.
        quiet_until = [each.moment + milliseconds(rule.quiet_period) for each in self.alerted_over_time.get(name, [])]
        due_at = max([mark.moment + milliseconds(rule.after), *quiet_until])
        alert = timed_alert(policy, analysis, name, due_at)
        raised.waits[alert.id] = alert
        self.waits[name] = OpenWait(
            alert_id=alert.id,
            message_id=mark.message_id,
            since=mark.moment,
            due_at=due_at,
            answered_by=list(rule.answered_by),
        )

    def _end_waits(
        self, policy: AlertPolicy, analysis: Analysis, mark: MessageTime | None, raised: RaisedAlerts
    ) -> None:
        for name, wait in list(self.waits.items()):
            if analysis.message_id == wait.message_id:
                rule = policy.over_time.get(name)
                intents = (None, *(intent.name for intent in analysis.intents))
                if analysis.kind != "delete" and isinstance(rule, Unanswered) and rule.intent in intents:
                    raised.waits[wait.alert_id] = timed_alert(policy, analysis, name, wait.due_at)
                    continue
                raised.waits[wait.alert_id] = None
            elif analysis.kind != "message" or analysis.role not in wait.answered_by:
                continue
            elif mark is None or wait.since <= mark.moment <= wait.due_at:
                raised.waits[wait.alert_id] = None
            elif mark.moment < wait.since:
                continue
            else:
                # The answer is late, so the stored wait is left to fire.
                self.alerted_over_time[name] = [MessageTime(wait.due_at, wait.message_id)]
            del self.waits[name]


def _claim(alerted: dict[str, list[MessageTime]], name: str, mark: MessageTime, quiet_period: timedelta) -> bool:
    """Record an alert and return true, unless it falls in another's quiet period. An edit keeps its message's alert."""
    marks = alerted.get(name, [])
    if any(each.message_id == mark.message_id for each in marks):
        return True
    if any(abs(mark.moment - each.moment) < milliseconds(quiet_period) for each in marks):
        return False
    alerted[name] = [*marks, mark][-_ALERT_TIMES_KEPT:]
    return True
