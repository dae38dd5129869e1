"""Apply a reply to a recent statement: a correction, a choice among offers, or `c'est fait` after a request."""

from collections.abc import Sequence

from palabre.discourse.answers import besides_opening, confirm
from palabre.discourse.choices import choose, may_hold_choice
from palabre.discourse.drafts import Draft
from palabre.discourse.memory import Statement
from palabre.discourse.participants import participant
from palabre.discourse.questions import is_request
from palabre.discourse.replies import Phrase, Reply
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.rewriting import declared_in, without
from palabre.drs.structure import Box, Necessary, Not, Possible, Proposition, Referent, Tense
from palabre.values.mention import TIME_KINDS

_CUES = frozenset(("repair", "rather", "no", "denial", "done", "not yet"))


def may_react(statements: Sequence[Statement], reply: Reply) -> bool:
    """False only where `react` would find nothing."""
    return not _CUES.isdisjoint(reply.kinds) or any(map(may_hold_choice, statements))


def react(statements: Sequence[Statement], reply: Reply, speaker: str) -> ResolvedSentence | None:
    """The latest statement that the reply applies to, as changed by the reply.

    A draft is costly and few replies react to anything, so each reading looks at the reply before it makes one.
    """
    if not (reply.words or any(cue.kind in ("done", "not yet") for cue in reply.opening)):
        return None
    is_exact = any(phrase.denied for phrase in reply.phrases)
    latest_first = statements[::-1]
    # A denial such as `pas mon forfait` most likely corrects the speaker's own statement, so try those first.
    for statement in sorted(latest_first, key=lambda each: is_exact and each.speaker != speaker):
        is_own = statement.speaker == speaker
        for reading in (_correct_own,) if is_own else (_report_done, _choose, _counter_offer):
            if found := reading(statement, reply, speaker):
                return found
    return None


def _correct_own(statement: Statement, reply: Reply, speaker: str) -> ResolvedSentence | None:
    denied = [phrase for phrase in reply.phrases if phrase.denied]
    if len(reply.given) != 1 or len(denied) > 1:
        return None
    phrase = reply.given[0]
    if not (denied or _is_correction(reply, phrase)):
        return None
    draft = Draft(statement, reply, speaker)
    if denied:
        # `pas le 3` may have been read as a day of another month.
        old = draft.named_by(denied[0]) or (draft.counterpart(phrase) if phrase.entity.kind in TIME_KINDS else None)
        if old and (draft.entities[old].kind in TIME_KINDS) != (phrase.entity.kind in TIME_KINDS):
            return None
    else:
        old = draft.counterpart(phrase)
    return _replaced(draft, old, phrase)


def _is_correction(reply: Reply, phrase: Phrase) -> bool:
    if phrase.entity.value:
        return bool(reply.kinds & {"repair", "rather", "no"})
    # `pardon, une erreur` and `pardon pour le retard` correct nothing.
    return bool(reply.kinds & {"repair", "rather"}) and phrase.definite


def _counter_offer(statement: Statement, reply: Reply, speaker: str) -> ResolvedSentence | None:
    """`plutôt jeudi`, to someone who offers another day."""
    if len(reply.given) != 1 or reply.given[0].entity.kind not in TIME_KINDS:
        return None
    if "rather" not in reply.kinds and not any(phrase.denied for phrase in reply.phrases):
        return None
    draft = Draft(statement, reply, speaker)
    if draft.direction() != "future":
        return None
    old = draft.counterpart(reply.given[0])
    if not any(isinstance(each, Possible | Proposition) for each in draft.body.conditions):
        draft.body = Box((), (Possible(draft.body),))  # The other has not agreed yet.
    return _replaced(draft, old, reply.given[0])


def _replaced(draft: Draft, old: Referent | None, phrase: Phrase) -> ResolvedSentence | None:
    if old is None:
        return None
    draft.substitute(old, phrase)
    draft.keep_events_of([phrase])
    return draft.finish(phrase.mention.word, phrase.mention.word) if draft.predicates else None


def _choose(statement: Statement, reply: Reply, speaker: str) -> ResolvedSentence | None:
    if not may_hold_choice(statement):
        return None
    draft = Draft(statement, reply, speaker)
    is_offer = draft.direction() == "future" or any(phrase.entity.value for phrase in reply.given)
    return choose(draft, reply) if is_offer and not any(map(is_request, draft.body.conditions)) else None


def _report_done(statement: Statement, reply: Reply, speaker: str) -> ResolvedSentence | None:
    cue = next((cue for cue in reply.opening if cue.kind in ("done", "not yet")), None)
    if cue is None:
        return None
    draft = Draft(statement, reply, speaker)
    asked = [each for each in draft.body.conditions if isinstance(each, Necessary | Possible) or is_request(each)]
    if len(asked) != 1 or not isinstance(asked[0], Necessary | Possible | Proposition):
        return None
    deed = asked[0].box
    events = [referent for referent in deed.referents if referent in draft.predicates]
    subjects = (role.second for role in draft.roles() if role.function == "subject" and role.first in events)
    if not events or any(draft.entities[each].id != participant(speaker).id for each in subjects):
        return None
    draft.given += without(draft.body, lambda each: each is asked[0])
    draft.body = without(deed, lambda each: isinstance(each, Tense) and each.referent in events)
    draft.body += Box((), tuple(Tense(event, "past") for event in events))
    draft.predicates = {event: name for event, name in draft.predicates.items() if event in declared_in(deed)}
    if cue.kind == "done":
        return confirm(draft, reply)
    draft.body = Box((), (Not(draft.body),))
    return draft.finish(cue.first, cue.last, besides_opening(reply))
