"""Normalise a sentence's values against the time of its message, and put its narrated events in order."""

from datetime import datetime
from zoneinfo import ZoneInfo

from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import listed
from palabre.drs.structure import Necessary, Proposition, Referent, TenseName
from palabre.tagger.sentence import ROOT
from palabre.text import fold
from palabre.values import ValueMention, is_day, lacks_day, normalise, on_day

Values = dict[Referent, tuple[str, str | None]]

_LOOKING_AHEAD = ("desired", "requested", "intended")
_LOOKING_BACK = ("depuis", "il y a")
_MAX_STEPS = 6


def normalised_values(sentence: SentenceIndex, sent_at: datetime | None, zone: ZoneInfo) -> Values:
    """The kind of each value, and its standard form unless it is vague."""
    values: Values = {}
    for referent, mention in sentence.mentions.items():
        if value := mention.value:
            if lacks_day(value) and (day := _day_of_event(sentence, referent)):
                value = on_day(value, day)
            values[referent] = str(value.kind), normalise(value, sent_at, zone, _direction(sentence, referent))
    return values


def _day_of_event(sentence: SentenceIndex, hour: Referent) -> ValueMention | None:
    """The day of the event that an hour belongs to, if it has just one: `demain, appelez-moi avant 17h`."""
    event = _governor(sentence, hour)
    if event in sentence.members:
        event = _governor(sentence, event)
    roles = (role for role in sentence.arguments.get(event or "", ()) if role.function in ("time", "pour"))
    values = (mention.value for role in roles if (mention := sentence.mentions.get(role.second)))
    days = [value for value in values if value and is_day(value)]
    return days[0] if len(days) == 1 else None


def _direction(sentence: SentenceIndex, referent: Referent) -> TenseName | None:
    """Go up from a value to the first event that tells whether it is in the past or the future."""
    if any(word.lemma in _LOOKING_BACK for word in sentence.dependents(sentence.mentions[referent].word, "case")):
        return "past"
    if any(role.function in _LOOKING_BACK for role in sentence.roles.get(referent, ())):
        return "past"
    for _ in range(_MAX_STEPS):
        tense = sentence.tenses.get(referent)
        contexts = sentence.enclosing(referent) if referent in sentence.eventualities else []
        if tense in ("past", "future"):
            return tense
        if any(isinstance(each, Necessary) or getattr(each, "attitude", None) in _LOOKING_AHEAD for each in contexts):
            embedders = (sentence.embedders.get(each.label) for each in contexts if isinstance(each, Proposition))
            return "past" if any(sentence.tenses.get(each or "") == "past" for each in embedders) else "future"
        if tense or (governor := _governor(sentence, referent)) is None:
            return tense
        referent = governor
    return None


def _governor(sentence: SentenceIndex, referent: Referent) -> Referent | None:
    if roles := sentence.roles.get(referent):
        return roles[0].first
    if referent not in sentence.eventualities:
        return sentence.belongings.get(referent)
    above = sentence.ancestors(sentence.eventualities[referent].word)
    return next((sentence.event_at[index] for index in above if index in sentence.event_at), None)


def narrated_events(sentence: SentenceIndex) -> tuple[Referent, ...]:
    """The asserted main-clause events in the passé composé or passé simple, as told."""
    events = sorted(sentence.eventualities, key=lambda event: sentence.eventualities[event].word)
    told = [event for event in events if sentence.tenses.get(event) == "past" and _moves_time_on(sentence, event)]
    return () if any(is_dated(sentence, event) for event in told[1:]) else tuple(told)


def is_dated(sentence: SentenceIndex, event: Referent) -> bool:
    """Whether an event has a date, or a word such as `avant` or `déjà`, that takes it out of narrative order."""
    words = sentence.dependents(sentence.eventualities[event].word, "advmod", "obl")
    is_aside = any(fold(word.lemma) in listed("out_of_order") for word in words)
    return is_aside or any(role.function == "time" for role in sentence.arguments.get(event, ()))


def _moves_time_on(sentence: SentenceIndex, event: Referent) -> bool:
    index = sentence.eventualities[event].word
    word = sentence.words[index]
    is_main = word.head == ROOT or (word.relation in ("conj", "parataxis") and sentence.words[word.head].head == ROOT)
    is_background = any(each.features.get("Tense") == "Imp" for each in (word, *sentence.dependents(index, "aux")))
    return word.upos == "VERB" and is_main and not is_background and sentence.declared.get(event) == ()
