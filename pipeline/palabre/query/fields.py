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
from palabre.translatable import N_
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
    problem = N_("There is no field %(given)r.", given=token.text)
    if guess := closest(name, [*named, "subject.owner", "object.owner", *_PREPOSITIONS]):
        guess += ":"
        raise token.error(problem, N_("Did you mean %(guess)s?", guess=guess), guess)
    choices = ", ".join(sorted(named))
    advice = N_("The fields are %(choices)s and the prepositions. Put other text in quotes.", choices=choices)
    raise token.error(problem, advice)


def condition(field: str | None, value: QueryToken, calendar: Calendar) -> Query:
    """The condition that a value states, under a field or on its own."""
    bare = value.text if value.kind == "bare" else ""
    if ANY in bare and bare != ANY:
        raise value.error(
            N_("A * stands only on its own."), N_("Write the dictionary form, which finds every inflection.")
        )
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
            raise value.error(N_("@author is a value of an argument or an owner, not of %(field)s:.", field=field))
        return Term(field, AUTHOR, on_fact, special=True)
    return Term(field, _literal(field, value), on_fact, exact=value.exact and field not in NEVER_EXPANDED)


def _literal(field: str, value: QueryToken) -> str:
    # A conversation's id or a name may really start with `=`.
    marked = value.exact and value.kind == "bare" and field not in ("conversation", "author", "platform")
    text = value.text if field == "conversation" else fold_value(value.text[1:] if marked else value.text)
    if not text:
        raise value.error(N_("%(field)s: needs a value here.", field=field))
    choices = _CHOICES.get(field)
    if choices and text not in choices:
        problem = N_("%(field)s: has no value %(given)r.", field=field, given=value.text)
        if guess := closest(text, choices):
            raise value.error(problem, N_("Did you mean %(guess)s?", guess=guess), guess)
        raise value.error(problem, N_("Choose among %(choices)s.", choices=", ".join(choices)))
    return text


def _words(value: QueryToken) -> Words:
    if value.kind == "bare" and value.text[0] in "-!":
        advice = N_("Write %(operator)s, or put a word in quotes to search for it.", operator="NOT")
        raise value.error(N_("%(given)s does not exclude.", given=value.text[0]), advice, f"NOT {value.text[1:]}")
    words = split_words(value.text)
    if not words:
        raise value.error(N_("There is no word to search for here."), N_("Punctuation is not indexed."))
    return Words(words, value.exact)


def _amount(value: QueryToken) -> Amount:
    if value.text == ANY:
        return Amount(">=", 0)
    found = _COMPARED_NUMBER.fullmatch(value.text)
    if not found:
        raise value.error(
            N_("amount: takes a number."), N_("Write amount:>100, amount:<=49.90 or amount:20, with no space.")
        )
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
    raise value.error(
        N_("A confidence is between 0 and 1, with two decimals at most."),
        N_("Write confidence:>0.8 or confidence:<=0.5, with no space."),
    )


def _since(field: str, value: QueryToken, calendar: Calendar) -> Since:
    try:
        if duration := _DURATION.fullmatch(value.text):
            if calendar.now is None:
                raise value.error(N_("A duration needs the present time, which is not known here."), N_("Give a date."))
            moment = calendar.now - timedelta(**{_UNITS[duration[2]]: int(duration[1])})
        else:
            moment = datetime.fromisoformat(value.text)
        return Since(moment.astimezone(calendar.zone) if moment.tzinfo else moment.replace(tzinfo=calendar.zone))
    except QueryError:
        raise
    except (ValueError, OverflowError):
        raise value.error(
            N_("%(field)s: takes a duration or a date.", field=field),
            N_(
                "Write %(field)s:30m, %(field)s:12h, %(field)s:7d, %(field)s:2w, "
                "%(field)s:2026-03-14 or %(field)s:2026-03-14T09:00.",
                field=field,
            ),
        ) from None
