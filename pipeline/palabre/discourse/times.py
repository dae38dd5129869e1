"""Count a sentence's values from the moment of its message, and put its narrated events in order."""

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
_MOST_STEPS = 6


def normalised_values(survey: SentenceIndex, sent_at: datetime | None, zone: ZoneInfo) -> Values:
    """The kind of each value, and its standard form unless it is vague."""
    values: Values = {}
    for referent, mention in survey.mentions.items():
        if value := mention.value:
            if lacks_day(value) and (day := _day_of_event(survey, referent)):
                value = on_day(value, day)
            values[referent] = str(value.kind), normalise(value, sent_at, zone, _direction(survey, referent))
    return values


def _day_of_event(survey: SentenceIndex, hour: Referent) -> ValueMention | None:
    """The day of the event that an hour belongs to, if it has just one: `demain, appelez-moi avant 17h`."""
    event = _governor(survey, hour)
    if event in survey.members:
        event = _governor(survey, event)
    roles = (role for role in survey.arguments.get(event or "", ()) if role.function in ("time", "pour"))
    values = (mention.value for role in roles if (mention := survey.mentions.get(role.second)))
    days = [value for value in values if value and is_day(value)]
    return days[0] if len(days) == 1 else None


def _direction(survey: SentenceIndex, referent: Referent) -> TenseName | None:
    """Climb from a value to the first event that says whether it lies behind or ahead."""
    if any(word.lemma in _LOOKING_BACK for word in survey.dependents(survey.mentions[referent].word, "case")):
        return "past"
    if any(role.function in _LOOKING_BACK for role in survey.roles.get(referent, ())):
        return "past"
    for _ in range(_MOST_STEPS):
        tense = survey.tenses.get(referent)
        contexts = survey.enclosing(referent) if referent in survey.eventualities else []
        if tense in ("past", "future"):
            return tense
        if any(isinstance(each, Necessary) or getattr(each, "attitude", None) in _LOOKING_AHEAD for each in contexts):
            embedders = (survey.embedders.get(each.label) for each in contexts if isinstance(each, Proposition))
            return "past" if any(survey.tenses.get(each or "") == "past" for each in embedders) else "future"
        if tense or (governor := _governor(survey, referent)) is None:
            return tense
        referent = governor
    return None


def _governor(survey: SentenceIndex, referent: Referent) -> Referent | None:
    if roles := survey.roles.get(referent):
        return roles[0].first
    if referent not in survey.eventualities:
        return survey.belongings.get(referent)
    above = survey.ancestors(survey.eventualities[referent].word)
    return next((survey.event_at[index] for index in above if index in survey.event_at), None)


def narrated_events(survey: SentenceIndex) -> tuple[Referent, ...]:
    """The asserted main-clause events in the passé composé or passé simple, as told."""
    events = sorted(survey.eventualities, key=lambda event: survey.eventualities[event].word)
    told = [event for event in events if survey.tenses.get(event) == "past" and _moves_time_on(survey, event)]
    return () if any(is_dated(survey, event) for event in told[1:]) else tuple(told)


def is_dated(survey: SentenceIndex, event: Referent) -> bool:
    """By a date, or by a word such as `avant` or `déjà` that takes it out of the telling's order."""
    words = survey.dependents(survey.eventualities[event].word, "advmod", "obl")
    is_aside = any(fold(word.lemma) in listed("out_of_order") for word in words)
    return is_aside or any(role.function == "time" for role in survey.arguments.get(event, ()))


def _moves_time_on(survey: SentenceIndex, event: Referent) -> bool:
    index = survey.eventualities[event].word
    word = survey.words[index]
    is_main = word.head == ROOT or (word.relation in ("conj", "parataxis") and survey.words[word.head].head == ROOT)
    is_background = any(each.features.get("Tense") == "Imp" for each in (word, *survey.dependents(index, "aux")))
    return word.upos == "VERB" and is_main and not is_background and survey.declared.get(event) == ()
