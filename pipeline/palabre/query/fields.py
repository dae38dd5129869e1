"""The fields of the query language, and the condition that each makes of a value."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import cast, get_args
from zoneinfo import ZoneInfo

from palabre.query.confidence import HUNDREDTHS, confidence_among
from palabre.query.errors import QueryError, closest
from palabre.query.lexer import QueryToken
from palabre.query.searchable import fold_function, fold_value, split_words
from palabre.query.tree import (
    ANY,
    ANY_FACT,
    AUTHOR,
    COMPARE,
    EVERYTHING,
    Amount,
    And,
    Comparison,
    Not,
    Query,
    Since,
    Term,
    Words,
)
from palabre.query.wording import say
from palabre_schemas import Modality, Role, Tense

MESSAGE_FIELDS = ("author", "before", "conversation", "intent", "platform", "role", "since")
_FACT_FIELDS = ("amount", "confidence", "modality", "negated", "predicate", "tense")
NEVER_EXPANDED = (*MESSAGE_FIELDS, "modality", "negated", "tense")
_FUNCTIONS = ("argument", "object", "subject", "time")
# The list is closed so that a misspelt field is an error, and not a preposition that never matches.
_PREPOSITIONS = re.findall(
    r"\w+",
    """a apres aupres autour avant avec chez comme concernant contre dans de depuis derriere des devant durant en entre
    envers hors jusque lors malgre outre par parmi pendant pour pres quant sans sauf selon sous suivant sur vers via
    a_cause_de a_compter_de a_cote_de a_destination_de a_l_aide_de a_la_suite_de a_partir_de a_propos_de afin_de
    au_bout_de au_cours_de au_lieu_de au_moyen_de au_profit_de au_sein_de au_sujet_de aupres_de autour_de avant_de
    d_apres d_ici de_la_part_de du_fait_de en_face_de en_faveur_de en_provenance_de en_raison_de en_tant_que en_vue_de
    faute_de grace_a hors_de il_y_a jusqu_a loin_de lors_de par_le_biais_de par_rapport_a pres_de quant_a suite_a""",
)
_CHOICES: dict[str, tuple[str, ...]] = {
    "modality": get_args(Modality),
    "negated": ("true", "false"),
    "role": get_args(Role),
    "tense": get_args(Tense),
}
_COMPARED_NUMBER = re.compile(r"(<=|>=|<|>|=)?(\d{1,15}(?:[.,]\d{1,2})?)")
_DURATION = re.compile(r"(\d{1,6})([mhdw])")
_UNITS = {"m": "minutes", "h": "hours", "d": "days", "w": "weeks"}
# No message is older, so this holds of all those that have a date.
_DATED = Since(datetime(1800, 1, 1, tzinfo=UTC))


@dataclass(frozen=True)
class Calendar:
    """The current time and time zone, against which a query's dates are read."""

    now: datetime | None
    zone: ZoneInfo


def field_name(token: QueryToken) -> str:
    """The canonical name of the field that a token names."""
    name = ".".join(fold_function(part) for part in token.text.split("."))
    if name == "argument.owner":
        return "owner"
    named = (*MESSAGE_FIELDS, *_FACT_FIELDS, *_FUNCTIONS, "owner")
    if name in named or name.removesuffix(".owner") in (*_FUNCTIONS, *_PREPOSITIONS):
        return name
    guess = closest(name, [*named, "subject.owner", "object.owner", *_PREPOSITIONS])
    advice = say("did_you_mean", guess=f"{guess}:") if guess else say("the_fields", choices=", ".join(sorted(named)))
    raise token.error(say("no_field", given=token.text), advice, guess and f"{guess}:")


def condition(field: str | None, value: QueryToken, calendar: Calendar) -> Query:
    """The condition that a value states, under a field or on its own."""
    bare = value.text if value.kind == "bare" else ""
    if ANY in bare and bare != ANY:
        raise value.error(say("wildcard"), say("write_lemma"))
    if field is None:
        return EVERYTHING if bare == ANY else _words(value)
    if field == "amount":
        return _amount(value)
    if field == "confidence":
        return _confidence(value)
    if field == "since":
        return _since(field, value, calendar)
    if field == "before":
        return And((_DATED, Not(_since(field, value, calendar))))
    on_fact = field not in MESSAGE_FIELDS
    present = Term(field, ANY, on_fact, special=True)
    if bare == ANY:
        return present
    if bare.lower() == "none" and field not in ("negated", "predicate", "tense", "role"):
        return And((ANY_FACT, Not(present))) if on_fact else Not(present)
    if bare.lower() == AUTHOR:
        if not on_fact or field in _FACT_FIELDS:
            raise value.error(say("misplaced_author", field=field))
        return Term(field, AUTHOR, on_fact, special=True)
    return Term(field, _literal(field, value), on_fact, exact=value.exact and field not in NEVER_EXPANDED)


def _literal(field: str, value: QueryToken) -> str:
    # A conversation's id or a name may really start with `=`.
    marked = value.exact and value.kind == "bare" and field not in ("conversation", "author", "platform")
    text = value.text if field == "conversation" else fold_value(value.text[1:] if marked else value.text)
    if not text:
        raise value.error(say("no_value", field=field))
    choices = _CHOICES.get(field)
    if choices and text not in choices:
        guess = closest(text, choices)
        advice = say("did_you_mean", guess=guess) if guess else say("choose", choices=", ".join(choices))
        raise value.error(say("no_such_value", field=field, given=value.text), advice, guess)
    return text


def _words(value: QueryToken) -> Words:
    if value.kind == "bare" and value.text[0] in "-!":
        advice = say("write_operator", operator="NOT")
        raise value.error(say("no_exclusion", given=value.text[0]), advice, f"NOT {value.text[1:]}")
    words = split_words(value.text)
    if not words:
        raise value.error(say("no_word"), say("punctuation"))
    return Words(words, value.exact)


def _amount(value: QueryToken) -> Amount:
    if value.text == ANY:
        return Amount(">=", 0)
    found = _COMPARED_NUMBER.fullmatch(value.text)
    if not found:
        raise value.error(say("no_number"), say("write_amount"))
    return Amount(cast(Comparison, found[1] or "="), float(found[2].replace(",", ".")))


def _confidence(value: QueryToken) -> Query:
    if value.text == ANY:
        return confidence_among(HUNDREDTHS)
    if value.text.lower() == "none":
        return And((ANY_FACT, Not(confidence_among(HUNDREDTHS))))
    if found := _COMPARED_NUMBER.fullmatch(value.text):
        compare, bound = COMPARE[found[1] or "="], round(100 * float(found[2].replace(",", ".")))
        if bound in HUNDREDTHS and (wanted := [each for each in HUNDREDTHS if compare(each, bound)]):
            return confidence_among(wanted)
    raise value.error(say("no_confidence"), say("write_confidence"))


def _since(field: str, value: QueryToken, calendar: Calendar) -> Since:
    try:
        if duration := _DURATION.fullmatch(value.text):
            if calendar.now is None:
                raise value.error(say("no_clock"), say("give_date"))
            moment = calendar.now - timedelta(**{_UNITS[duration[2]]: int(duration[1])})
        else:
            moment = datetime.fromisoformat(value.text)
        return Since(moment.astimezone(calendar.zone) if moment.tzinfo else moment.replace(tzinfo=calendar.zone))
    except QueryError:
        raise
    except (ValueError, OverflowError):
        raise value.error(say("no_date", field=field), say("write_date", field=field)) from None
