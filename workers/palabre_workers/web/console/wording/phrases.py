"""Say one argument of a fact: a person, a value, or a thing with its owner or its article."""

import re
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal

from palabre.text import fold
from palabre.text.lexicon import noun_gender
from palabre_schemas import Argument
from palabre_workers.web.console.labels import SPEAKERS
from palabre_workers.web.console.wording.english_forms import english_word
from palabre_workers.web.console.wording.grammar import GRAMMARS
from palabre_workers.web.console.wording.parts import Part, starts_with_vowel
from palabre_workers.web.language import Language

_CURRENCIES = {"EUR": "€", "USD": "$", "GBP": "£"}
_DEFINITE = {"le": False, "ce": False, "cet": False, "au": False, "du": False, "la": True, "cette": True}
"""Each definite determiner, with whether it marks a feminine noun."""
# These would repeat the preposition or the negation.
_NOT_QUOTED = ("aux", "de", "d", "des", "aucun", "aucune", "nul", "nulle", "ni", "pas", "plus", "rien")
_LONGEST_QUOTED = 30


def is_name(argument: Argument) -> bool:
    """Whether it is a speaker, or has a name of its own."""
    return argument.entity.startswith("@") or argument.head[:1].isupper()


def is_negative(argument: Argument, text: str) -> bool:
    """`rien` or `personne`, whose negation is the fact's own and must not be said twice."""
    mention = fold(text[argument.start : argument.end]) if argument.start is not None else ""
    return argument.head == "rien" or (argument.head == "personne" and mention.startswith("personne"))


class Phrases:
    """Words the arguments of one fact of the message `text`."""

    def __init__(self, text: str, subjects: Sequence[Argument], language: Language) -> None:
        self._text, self._subjects, self._language = text, subjects, language
        self._french, self._grammar = language.code == "fr", GRAMMARS[language.code]

    def listed(self, arguments: Sequence[Argument]) -> list[Part]:
        """`la facture et la garantie`."""
        parts: list[Part] = []
        for argument in arguments:
            parts += [Part(f" {self._grammar.conjunction} ")] if parts else []
            parts += self._phrase(argument)
        return parts

    def _phrase(self, argument: Argument) -> list[Part]:
        if argument.value:
            return self._value(argument, argument.value)
        if is_negative(argument, self._text):
            return [Part(self._grammar.negative_objects[argument.head])]
        if vague := self._grammar.vague.get(argument.head):
            return [Part(vague)]
        if not argument.resolved:
            return [Part(self._grammar.unknown.format(word=argument.head))]
        if is_name(argument):
            return self._name(argument.head)
        return self._owned(argument, argument.owner) if argument.owner else self._determined(argument)

    def _name(self, name: str) -> list[Part]:
        """A speaker with no name goes by their role."""
        role = SPEAKERS.get(name)
        return [Part(self._language.translate(role)) if role else Part(name, "name")]

    def _noun(self, lemma: str) -> Part:
        english = None if self._french else english_word(lemma)
        return Part(english, "term", lemma) if english else Part(lemma, "term")

    def _the(self, lemma: str, feminine: bool = False) -> list[Part]:
        feminine = feminine or noun_gender(lemma) == "Fem"
        return [Part(("la " if feminine else "le ") if self._french else "the "), self._noun(lemma)]

    def _owned(self, argument: Argument, owner: str) -> list[Part]:
        head = argument.head
        if argument not in self._subjects and any(subject.head == owner for subject in self._subjects):
            her = noun_gender(head) == "Fem" and not starts_with_vowel(head)
            return [Part(("sa " if her else "son ") if self._french else "their "), self._noun(head)]
        # Tell a common noun from an author's name: someone may be called `pierre`, but seldom writes that word.
        is_noun = owner.islower() and noun_gender(owner) and owner in self._text
        whose = self._the(owner) if is_noun else self._name(owner)
        return [*self._the(head), Part(" de "), *whose] if self._french else [*whose, Part("’s "), self._noun(head)]

    def _determined(self, argument: Argument) -> list[Part]:
        mention, noun = self._mention(argument), self._noun(argument.head)
        first = re.split(r"[\s'’]", fold(mention))[0]
        if first in ("un", "une"):
            article = first if self._french else "an" if noun.text[:1] in "aeiou" else "a"
            return [Part(f"{article} "), noun]
        if argument.confidence or first in (*_DEFINITE, "l", ""):
            return self._the(argument.head, _DEFINITE.get(first, False))
        if first in ("aucun", "aucune") and argument.function == "object" and argument not in self._subjects:
            return [Part("de " if self._french else "any "), noun]
        # A head is a singular lemma, so `deux factures` is quoted as typed. A subject is not, as its verb is generated
        # in the singular.
        as_typed = first not in _NOT_QUOTED and argument not in self._subjects
        quoted = as_typed and len(mention) <= _LONGEST_QUOTED and (self._french or noun.french is None)
        return [Part(mention, "term") if quoted else noun]

    def _value(self, argument: Argument, value: str) -> list[Part]:
        try:
            if argument.kind == "money":
                amount, currency = value.split()
                written = self._language.number(Decimal(amount), cents=not amount.endswith(".00"))
                return [Part(f"{written}\u00a0{_CURRENCIES.get(currency, currency)}", "name")]
            if argument.kind in ("date", "time"):
                moment = self._language.moment(datetime.fromisoformat(value))
                written = moment if "T" in value else self._language.day(date.fromisoformat(value))
                return [Part("le " if self._french else "on " * (argument.function == "time")), Part(written, "name")]
        except ValueError:
            pass  # A month, a range or an hour with no day is best shown as it was typed.
        return [Part(self._mention(argument) or value, "term")]

    def _mention(self, argument: Argument) -> str:
        return "" if argument.start is None else self._text[argument.start : argument.end]
