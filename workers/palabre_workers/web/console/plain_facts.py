"""Say a fact as a short sentence. The words that were extracted stay French, so that they can be searched for."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import pairwise
from typing import Literal, NamedTuple

from palabre.text import fold
from palabre.text.lexicon import noun_gender, readings
from palabre_schemas import Argument, Fact
from palabre_workers.web.console import french_forms
from palabre_workers.web.console.language import Language
from palabre_workers.web.console.pronouns import is_pronoun

_STANCES = ("desired", "required", "possible", "attempted", "requested")
_CONTEXTS = ("questioned", "conditional", "reported", "requested")
# Their meaning is in the modality of the verb that follows.
_TRIGGERS = ("vouloir", "souhaiter", "aimer", "pouvoir", "devoir", "falloir", "arriver", "essayer", "réussir", "tenter")
_REFLEXIVE = re.compile(r"\b([mts](?:e\s|['’]))\s*(?:(?:suis|es|est|sont|pas|plus|jamais)\s+)*$", re.IGNORECASE)
_ELIDED = re.compile(r"\b([dnsl])[ea] $")
_VOWELS = tuple("aeiouh")
_CONTRACTIONS = {"à le ": "au ", "de le ": "du "}
_CURRENCIES = {"EUR": "€", "USD": "$", "GBP": "£"}
_IDIOMS = {"panne": "en", "retard": "en", "colère": "en", "attente": "en", "rupture": "en", "cours": "en"}


class Part(NamedTuple):
    """A piece of the sentence: a `link` word of the console's language, or something that was extracted."""

    text: str
    kind: Literal["link", "predicate", "term", "name"] = "link"


@dataclass(frozen=True)
class PlainFact:
    """`contexts` are the modalities that the sentence leaves to a label, and `pronouns` what each stood for."""

    fact: Fact
    parts: Sequence[Part]
    contexts: Sequence[str]
    pronouns: Sequence[tuple[str, str]]
    matched: bool

    def __str__(self) -> str:
        return "".join(part.text for part in self.parts)


def plain_facts(facts: Sequence[Fact], text: str, matched: Collection[str], language: Language) -> list[PlainFact]:
    """The facts of the message `text`. `matched` has the ids of those to mark."""
    said_by_next = {
        fact.id
        for fact, following in pairwise(facts)
        if fact.predicate in _TRIGGERS
        and all(argument.function == "subject" for argument in fact.arguments)
        and set(following.modality) & set(_STANCES) - set(fact.modality)
    }
    return [
        PlainFact(
            fact,
            _Sentence(fact, text, language).parts(),
            [context for context in _CONTEXTS if context in fact.modality],
            _pronouns(fact, text),
            fact.id in matched,
        )
        for fact in facts
        if fact.id in matched or fact.id not in said_by_next
    ]


def _pronouns(fact: Fact, text: str) -> list[tuple[str, str]]:
    things = (each for each in fact.arguments if each.resolved and not each.entity.startswith("@"))
    spoken = ((each, text[each.start : each.end]) for each in things if each.start is not None)
    return [(words, each.head) for each, words in spoken if is_pronoun(each, words)]


class _Sentence:
    def __init__(self, fact: Fact, text: str, language: Language) -> None:
        self._fact, self._text, self._language = fact, text, language
        self._french = language.code == "fr"
        self._kind = french_forms.kind_of(fact.predicate)
        by_function: dict[str, list[Argument]] = {}
        for argument in fact.arguments:
            by_function.setdefault(argument.function, []).append(argument)
        self._passive = self._kind == "verb" and "subject" not in by_function and "object" in by_function
        self._subjects = by_function.pop("object" if self._passive else "subject", [])
        self._others = by_function

    def parts(self) -> list[Part]:
        parts = [*(self._listed(self._subjects[:1]) or [Part(self._language.say("fact.someone"))])]
        parts += [Part(" "), *self._verb()]
        for function, arguments in self._others.items():
            preposition = "" if function in ("object", "time") else self._language.name("fact.by", function) + " "
            parts += [Part(f" {preposition}"), *self._listed(arguments)]
        if self._subjects[1:]:
            parts += [Part(f", {self._language.say('fact.as_does')} "), *self._listed(self._subjects[1:])]
        return _joined(parts, elide=self._french)

    def _verb(self) -> Iterator[Part]:
        fact, lemma = self._fact, self._fact.predicate
        stance = next((modality for modality in fact.modality if modality in _STANCES), None)
        state = self._passive or self._kind != "verb"
        reflexive = self._is_reflexive() and not state
        with_etre = reflexive or (french_forms.takes_etre(lemma) and "object" not in self._others)
        frame = stance or ("state" if state else "motion" if with_etre else "action")
        if self._passive and not stance and fact.tense == "past":
            frame = "passive"
        template = self._language.say(f"fact.{frame}.{fact.tense}", verb="\0", se="se " * reflexive)
        before, _, after = template.split(" | ")[fact.negated].partition("\0")
        inflected = self._french and not stance and fact.tense != "future"
        if state:
            before += self._language.say("fact.be") + " " if stance else ""
            word = self._attribute()
        elif inflected and fact.tense == "past":
            word = french_forms.participle(lemma, feminine=with_etre and self._is_feminine())
        else:
            word = french_forms.present(lemma) if inflected else lemma
            word = word if self._french or not reflexive else ("s’" if _starts_with_vowel(word) else "se ") + word
        yield from (Part(before), Part(word, "predicate"), Part(after))

    def _attribute(self) -> str:
        lemma = self._fact.predicate
        if self._passive:
            return french_forms.participle(lemma, feminine=self._is_feminine())
        if lemma in _IDIOMS:
            return f"{_IDIOMS[lemma]} {lemma}"
        return french_forms.feminine_adjective(lemma) if self._kind == "adjective" and self._is_feminine() else lemma

    def _is_reflexive(self) -> bool:
        """A predicate is stored without its `se`, which is then a pronoun before it that is no argument."""
        found = _REFLEXIVE.search(self._text, max(0, self._fact.start - 30), self._fact.start)
        return bool(found and all(argument.start != found.start() for argument in self._fact.arguments))

    def _is_feminine(self) -> bool:
        if self._subjects and not _is_name(self._subjects[0]):
            return noun_gender(self._subjects[0].head) == "Fem"
        written = readings(self._text[self._fact.start : self._fact.end])
        return any("f" in entry.tags for entry in written) and not any("m" in entry.tags for entry in written)

    def _listed(self, arguments: Sequence[Argument]) -> list[Part]:
        parts: list[Part] = []
        for argument in arguments:
            parts += [Part(f" {self._language.say('fact.and')} ")] if parts else []
            parts += self._phrase(argument)
        return parts

    def _phrase(self, argument: Argument) -> list[Part]:
        say = self._language.say
        if argument.value and (value := self._value(argument, argument.value)):
            return value
        if not argument.resolved:
            return [Part(say("fact.unknown", word=argument.head))]
        if _is_name(argument):
            return [Part(self._language.name("fact.speakers", argument.head), "name")]
        head, gender = Part(argument.head, "term"), noun_gender(argument.head)
        feminine = gender == "Fem"
        if argument.owner and argument not in self._subjects and argument.owner in (s.head for s in self._subjects):
            own = "fact.her" if feminine and not _starts_with_vowel(argument.head) else "fact.his"
            return [Part(say(own) + " "), head]
        if argument.owner:
            owner = Part(self._language.name("fact.speakers", argument.owner), "name")
            if self._french:
                return [Part("la " if feminine else "le "), head, Part(" de "), owner]
            return [owner, Part("’s "), head]
        return [Part(self._article(argument, feminine) if self._french and gender else ""), head]

    def _article(self, argument: Argument, feminine: bool) -> str:
        """A head is a singular lemma, so a plural, like a bare noun, gets no article."""
        mention = self._text[argument.start : argument.end] if argument.start is not None else "le"
        first = re.split(r"[\s'’]", fold(mention))[0]
        if first in ("un", "une"):
            return f"{first} "
        if argument.confidence or first in ("le", "la", "l", "ce", "cet", "cette", "au", "du"):
            return "la " if feminine else "le "
        return ""

    def _value(self, argument: Argument, value: str) -> list[Part]:
        try:
            if argument.kind == "money":
                amount, currency = value.split()
                written = self._language.number(float(amount), 0 if amount.endswith(".00") else 2)
                return [Part(f"{written}\u00a0{_CURRENCIES.get(currency, currency)}", "name")]
            if argument.kind in ("date", "time"):
                moment = self._language.moment(datetime.fromisoformat(value))
                written = moment if "T" in value else self._language.day(date.fromisoformat(value))
                article = "le " if self._french else "on " * (argument.function == "time")
                return [Part(article), Part(written, "name")]
        except ValueError:
            pass  # A month, a range or an hour with no day is best shown as it was typed.
        return [Part(self._text[argument.start : argument.end] if argument.start is not None else value, "term")]


def _is_name(argument: Argument) -> bool:
    return argument.entity.startswith("@") or argument.head[:1].isupper()


def _starts_with_vowel(word: str) -> bool:
    return fold(word).startswith(_VOWELS)


def _joined(parts: Sequence[Part], *, elide: bool) -> list[Part]:
    """Merge neighbouring link words and, in French, write `n’a`, `s’est`, `l’offre` and `au`."""
    merged: list[Part] = []
    for part in filter(lambda part: part.text, parts):
        if merged and part.kind == merged[-1].kind == "link":
            merged[-1] = Part(merged[-1].text + part.text)
        else:
            merged.append(part)
    for index, part in enumerate(merged):
        if elide and part.kind == "link":
            text = re.sub(r"\b([dns])e (?=[aeéê])", r"\1’", part.text)
            if index + 1 < len(merged) and _starts_with_vowel(merged[index + 1].text):
                text = _ELIDED.sub(r"\1’", text)
            for long, short in _CONTRACTIONS.items():
                text = text.replace(f" {long}", f" {short}")
            merged[index] = Part(text)
    if merged[0].kind == "link":
        merged[0] = Part(merged[0].text[0].upper() + merged[0].text[1:])
    return merged
