"""The verb frames and function words from which each language builds a fact's sentence."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Grammar:
    """The tables of words are keyed by French lemma."""

    frames: Mapping[str, Mapping[str, tuple[str, str]]]
    """By construction, then by tense: the affirmed form and the denied one.

    `{verb}` is the predicate, and `{se}` its reflexive pronoun, if it has one. Elisions are made afterwards.
    Only French has `motion`, for the verbs that take `être`.
    """
    be: str
    conjunction: str
    as_does: str
    at: str
    unknown: str
    vague: Mapping[str, str]
    negative_subjects: Mapping[str, str]
    negative_objects: Mapping[str, str]
    prepositions: Mapping[str, str]
    """One that is not here stays in French."""


_ENGLISH = Grammar(
    frames={
        "action": {
            "past": ("did {verb}", "did not {verb}"),
            "present": ("does {verb}", "does not {verb}"),
            "future": ("will {verb}", "will not {verb}"),
        },
        "state": {
            "past": ("was {verb}", "was not {verb}"),
            "present": ("is {verb}", "is not {verb}"),
            "future": ("will be {verb}", "will not be {verb}"),
        },
        "passive": {"past": ("was {verb}", "was not {verb}")},
        "desired": {
            "past": ("wanted to {verb}", "did not want to {verb}"),
            "present": ("wants to {verb}", "does not want to {verb}"),
            "future": ("wants to {verb}", "does not want to {verb}"),
        },
        "required": {
            "past": ("had to {verb}", "was not to {verb}"),
            "present": ("has to {verb}", "is not to {verb}"),
            "future": ("will have to {verb}", "is not to {verb}"),
        },
        "possible": {
            "past": ("could {verb}", "could not {verb}"),
            "present": ("can {verb}", "cannot {verb}"),
            "future": ("will be able to {verb}", "will not be able to {verb}"),
        },
        "attempted": {
            "past": ("tried to {verb}", "did not manage to {verb}"),
            "present": ("tries to {verb}", "does not manage to {verb}"),
            "future": ("will try to {verb}", "will not manage to {verb}"),
        },
        "requested": {
            "past": ("should {verb}", "should not {verb}"),
            "present": ("should {verb}", "should not {verb}"),
            "future": ("should {verb}", "should not {verb}"),
        },
        "exists": {
            "past": ("there was", "there was not"),
            "present": ("there is", "there is not"),
            "future": ("there will be", "there will not be"),
        },
    },
    be="be",
    conjunction="and",
    as_does="and the same goes for",
    at="at",
    unknown="“{word}” (unidentified)",
    vague={
        "on": "someone",
        "quelqu'un": "someone",
        "vous": "the other party",
        "tu": "the other party",
        "ce": "it",
        "ça": "it",
        "cela": "it",
        "que": "what",
    },
    negative_subjects={"rien": "nothing", "personne": "nobody"},
    negative_objects={"rien": "anything", "personne": "anyone"},
    prepositions={
        "à": "to",
        "de": "of",
        "avec": "with",
        "sans": "without",
        "pour": "for",
        "par": "by",
        "dans": "in",
        "sur": "on",
        "depuis": "since",
        "avant": "before",
        "après": "after",
        "pendant": "during",
        "chez": "at",
        "contre": "against",
        "en": "in",
        "vers": "to",
    },
)

_FRENCH = Grammar(
    frames={
        "action": {
            "past": ("a {verb}", "ne a pas {verb}"),
            "present": ("{verb}", "ne {verb} pas"),
            "future": ("va {verb}", "ne va pas {verb}"),
        },
        "motion": {
            "past": ("{se}est {verb}", "ne {se}est pas {verb}"),
            "present": ("{se}{verb}", "ne {se}{verb} pas"),
            "future": ("va {se}{verb}", "ne va pas {se}{verb}"),
        },
        "state": {
            "past": ("était {verb}", "ne était pas {verb}"),
            "present": ("est {verb}", "ne est pas {verb}"),
            "future": ("sera {verb}", "ne sera pas {verb}"),
        },
        "passive": {"past": ("a été {verb}", "ne a pas été {verb}")},
        "desired": {
            "past": ("voulait {se}{verb}", "ne voulait pas {se}{verb}"),
            "present": ("veut {se}{verb}", "ne veut pas {se}{verb}"),
            "future": ("veut {se}{verb}", "ne veut pas {se}{verb}"),
        },
        "required": {
            "past": ("devait {se}{verb}", "ne devait pas {se}{verb}"),
            "present": ("doit {se}{verb}", "ne doit pas {se}{verb}"),
            "future": ("devra {se}{verb}", "ne devra pas {se}{verb}"),
        },
        "possible": {
            "past": ("a pu {se}{verb}", "ne a pas pu {se}{verb}"),
            "present": ("peut {se}{verb}", "ne peut pas {se}{verb}"),
            "future": ("pourra {se}{verb}", "ne pourra pas {se}{verb}"),
        },
        "attempted": {
            "past": ("a tenté de {se}{verb}", "ne a pas réussi à {se}{verb}"),
            "present": ("tente de {se}{verb}", "ne arrive pas à {se}{verb}"),
            "future": ("va tenter de {se}{verb}", "ne arrivera pas à {se}{verb}"),
        },
        "requested": {
            "past": ("devrait {se}{verb}", "ne devrait pas {se}{verb}"),
            "present": ("devrait {se}{verb}", "ne devrait pas {se}{verb}"),
            "future": ("devrait {se}{verb}", "ne devrait pas {se}{verb}"),
        },
        "exists": {
            "past": ("il y a eu", "il ne y a pas eu"),
            "present": ("il y a", "il ne y a pas"),
            "future": ("il y aura", "il ne y aura pas"),
        },
    },
    be="être",
    conjunction="et",
    as_does="de même que",
    at="à",
    unknown="«\u00a0{word}\u00a0» (non identifié)",
    vague={
        "on": "quelqu’un",
        "quelqu'un": "quelqu’un",
        "vous": "l’interlocuteur",
        "tu": "l’interlocuteur",
        "ce": "cela",
        "ça": "cela",
        "cela": "cela",
        "que": "quoi",
    },
    negative_subjects={"rien": "rien", "personne": "personne"},
    negative_objects={"rien": "quoi que ce soit", "personne": "qui que ce soit"},
    prepositions={},
)

GRAMMARS = {"en": _ENGLISH, "fr": _FRENCH}
