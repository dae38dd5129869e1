"""Say a fact as a short sentence: its subject, its verb under its tense, modality and negation, then the rest."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from palabre.text import fold
from palabre.text.lexicon import look_up, noun_gender, readings
from palabre_schemas import Argument, Fact
from palabre_workers.web.console.pronouns import is_pronoun
from palabre_workers.web.console.wording import french_forms
from palabre_workers.web.console.wording.english_forms import english_verb, english_word
from palabre_workers.web.console.wording.grammar import GRAMMARS
from palabre_workers.web.console.wording.parts import Part, joined, starts_with_vowel
from palabre_workers.web.console.wording.phrases import Phrases, is_name, is_negative
from palabre_workers.web.language import Language

_STANCES = ("desired", "required", "possible", "attempted", "requested")
_CONTEXTS = ("questioned", "conditional", "reported", "requested")
_TRIGGERS = (
    "vouloir",
    "souhaiter",
    "aimer",
    "préférer",
    "pouvoir",
    "devoir",
    "arriver",
    "essayer",
    "réussir",
    "tenter",
)
_REFLEXIVE = re.compile(r"\b[mts](?:e\s|['’])\s*(?:(?:en|y|suis|es|est|sont|pas|plus|jamais)\s+)*$", re.IGNORECASE)
_AFTER_EN = ("attente", "colère", "cours", "panne", "retard", "rupture")


@dataclass(frozen=True)
class PlainFact:
    """A fact in words. `contexts` are the modalities shown as labels, and `pronouns` pairs each with its antecedent."""

    fact: Fact
    parts: Sequence[Part]
    contexts: Sequence[str]
    pronouns: Sequence[tuple[str, str]]
    matched: bool

    def __str__(self) -> str:
        return "".join(part.text for part in self.parts).strip()


def plain_facts(facts: Sequence[Fact], text: str, matched: Collection[str], language: Language) -> list[PlainFact]:
    """The facts of the message `text`. `matched` has the ids of those to mark."""
    said_by_next = {fact.id for fact, following in pairwise(facts) if _only_triggers(fact, following, text)}
    return [
        PlainFact(
            fact,
            _Sentence(fact, text, language).parts(),
            [context for context in _CONTEXTS if context in fact.modality] + ["answer"] * _is_an_answer(fact, text),
            _pronouns(fact, text),
            fact.id in matched,
        )
        for fact in facts
        if fact.id in matched or fact.id not in said_by_next
    ]


def _only_triggers(fact: Fact, following: Fact, text: str) -> bool:
    """Whether a fact is only the modal verb of the next.

    In `je veux partir`, the sentence for `partir` already says `veut`.
    """
    return (
        fact.predicate in _TRIGGERS
        and all(argument.function == "subject" for argument in fact.arguments)
        and any(stance in following.modality and stance not in fact.modality for stance in _STANCES)
        and not re.search(r"[.,;!?\n]", text[fact.end : following.start])
    )


def _is_an_answer(fact: Fact, text: str) -> bool:
    """Whether the fact comes from a short answer such as `non`.

    It is then the question's, and has no word in the message.
    """
    word, stem = fold(text[fact.start : fact.end]), fold(fact.predicate)[:2]
    unspoken = bool(word and fact.arguments) and all(argument.start is None for argument in fact.arguments)
    return unspoken and stem not in word and all(entry.lemma != fact.predicate for entry in look_up(word))


def _pronouns(fact: Fact, text: str) -> list[tuple[str, str]]:
    things = (each for each in fact.arguments if each.resolved and not each.entity.startswith("@"))
    heads: dict[tuple[int, str], list[str]] = {}
    for each in things:
        if each.start is not None and is_pronoun(each, words := text[each.start : each.end]):
            heads.setdefault((each.start, words), []).append(each.head)
    return [(words, ", ".join(found)) for (_, words), found in heads.items()]


class _Sentence:
    def __init__(self, fact: Fact, text: str, language: Language) -> None:
        self._fact, self._text, self._language = fact, text, language
        self._grammar = GRAMMARS[language.code]
        self._others: dict[str, list[Argument]] = {}
        # A date reads best at the end.
        for argument in sorted(fact.arguments, key=lambda argument: argument.function == "time"):
            self._others.setdefault(argument.function, []).append(argument)
        self._kind = french_forms.kind_of(fact.predicate)
        no_subject = self._kind == "verb" and "subject" not in self._others and "object" in self._others
        self._existential = no_subject and fact.predicate == "avoir"
        self._passive = no_subject and not self._existential
        self._subjects = self._others.pop("object" if self._passive else "subject", [])
        self._nobody = fact.negated and any(is_negative(subject, text) for subject in self._subjects[:1])
        self._stance = next((modality for modality in fact.modality if modality in _STANCES), None)
        self._is_state = self._passive or self._kind != "verb" or fact.predicate == "être"
        self._reflexive = not self._is_state and self._has_reflexive_pronoun()

    def parts(self) -> list[Part]:
        grammar, phrases = self._grammar, Phrases(self._text, self._subjects, self._language)
        if self._existential:
            parts = [Part(grammar.frames["exists"][self._fact.tense][self._fact.negated])]
        else:
            verb = self._in_french() if self._language.code == "fr" else self._in_english()
            subject = phrases.listed(self._subjects[:1]) or [Part(grammar.vague["on"])]
            if self._nobody:
                subject = [Part(grammar.negative_subjects[self._subjects[0].head], "negation")]
            parts = [*subject, Part(" "), *verb]
        for function, arguments in self._others.items():
            parts += [Part(" "), Part(self._preposition(function, arguments[0])), *phrases.listed(arguments)]
        if self._subjects[1:]:
            parts += [Part(f", {grammar.as_does} "), *phrases.listed(self._subjects[1:])]
        if "questioned" in self._fact.modality:
            parts.append(Part("\u00a0?" if self._language.code == "fr" else "?"))
        return joined(parts, elide=self._language.code == "fr")

    def _preposition(self, function: str, argument: Argument) -> str:
        if function == "à" and (argument.role == "Location" or argument.kind == "money"):
            return self._grammar.at + " "
        return "" if function in ("object", "time") else self._grammar.prepositions.get(function, function) + " "

    def _framed(self, frame: str, word: Part) -> list[Part]:
        """The word among its auxiliaries and negation."""
        if self._is_state:
            frame = "passive" if self._passive and self._fact.tense == "past" else "state"
        both = self._grammar.frames[self._stance or frame][self._fact.tense]
        affirmed, denied = (each.replace("{se}", "se " * self._reflexive) for each in both)
        if self._nobody:
            denied = denied.replace(" pas", "") if self._language.code == "fr" else affirmed
        before, _, after = (denied if self._fact.negated else affirmed).partition("{verb}")
        be = self._grammar.be + " " if self._is_state and self._stance else ""
        return [Part(before + be), word, Part(after)]

    def _in_french(self) -> list[Part]:
        word, tense = self._fact.predicate, self._fact.tense
        with_etre = self._reflexive or (french_forms.takes_etre(word) and "object" not in self._others)
        if self._is_state:
            word = self._attribute()
        elif not self._stance and tense == "past":
            word = french_forms.participle(word, feminine=with_etre and self._is_feminine())
        elif not self._stance and tense == "present":
            word = french_forms.present(word)
        return self._framed("motion" if with_etre else "action", Part(word, "predicate"))

    def _in_english(self) -> list[Part]:
        fact = self._fact
        lemma = "se " * self._reflexive + fact.predicate
        of_a_thing = not self._passive and any(not is_name(subject) for subject in self._subjects)
        verb = english_verb(lemma, of_a_thing=of_a_thing, transitive=self._passive or "object" in self._others)
        if self._is_state:
            english = verb.participle if verb else english_word(f"en {lemma}" if lemma in _AFTER_EN else lemma)
            return self._framed("state", Part(english or self._attribute(), "predicate", english and lemma))
        if verb is None:
            french = f"s’{fact.predicate}" if self._reflexive and starts_with_vowel(fact.predicate) else lemma
            return self._framed("action", Part(french, "predicate"))
        if self._stance or (fact.negated and not self._nobody) or fact.tense == "future":
            return self._framed("action", Part(verb.base, "predicate", lemma))
        return [Part(verb.past if fact.tense == "past" else verb.present, "predicate", lemma)]

    def _attribute(self) -> str:
        lemma = self._fact.predicate
        if self._passive:
            return french_forms.participle(lemma, feminine=self._is_feminine())
        if lemma == "être" or lemma in _AFTER_EN:
            return "" if lemma == "être" else f"en {lemma}"
        return french_forms.feminine_adjective(lemma) if self._kind == "adjective" and self._is_feminine() else lemma

    def _has_reflexive_pronoun(self) -> bool:
        """Predicates are stored without `se`, so look in the text for a reflexive pronoun that is not an argument."""
        found = _REFLEXIVE.search(self._text, max(0, self._fact.start - 30), self._fact.start)
        return bool(found and all(argument.start != found.start() for argument in self._fact.arguments))

    def _is_feminine(self) -> bool:
        if self._subjects and not is_name(self._subjects[0]):
            return noun_gender(self._subjects[0].head) == "Fem"
        written = readings(self._text[self._fact.start : self._fact.end])
        return any("f" in entry.tags for entry in written) and not any("m" in entry.tags for entry in written)
