"""A chunk is a phrase with no phrase inside it. Its lexemes are words, or runs of words that act as one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from palabre.text.word_lists import word_class

Kind: TypeAlias = Literal["noun", "verb", "adjective", "adverb", "relative", "subordinator", "coordinator", "sign"]
_PERSONS = {"je": "1Sing", "j'": "1Sing", "tu": "2Sing", "nous": "1Plur", "vous": "2Plur"}


@dataclass(slots=True, eq=False)
class Lexeme:
    """`relation` is its UD relation to the head of its chunk."""

    words: range
    form: str
    lemma: str
    upos: str
    features: Mapping[str, str]
    is_time: bool = False
    relation: str = "dep"

    @property
    def verb_form(self) -> str | None:
        return self.features.get("VerbForm", "Fin") if self.upos in ("VERB", "AUX") else None


@dataclass(slots=True, eq=False)
class Chunk:
    """`relation` is its UD relation to `governor`. The head of an independent clause has no governor."""

    kind: Kind
    head: Lexeme
    lexemes: list[Lexeme]
    governor: Chunk | None = field(default=None, repr=False)
    relation: str = "root"
    # The latest dependent under each relation.
    dependents: dict[str, Chunk] = field(default_factory=dict, repr=False)
    is_governor: bool = False

    def attach(self, governor: Chunk | None, relation: str) -> None:
        """Do nothing where the link would close a cycle."""
        above = governor
        while self.is_governor and above and above is not self:
            above = above.governor
        if above is self:
            return
        if self.governor and self.governor.dependents.get(self.relation) is self:
            del self.governor.dependents[self.relation]
        self.governor, self.relation = governor, relation if governor else "root"
        if governor:
            governor.dependents[relation], governor.is_governor = self, True

    def inner(self, *relations: str) -> list[Lexeme]:
        return [lexeme for lexeme in self.lexemes if lexeme.relation in relations]

    @property
    def start(self) -> int:
        return self.lexemes[0].words.start

    @property
    def preposition(self) -> str | None:
        return next((lexeme.lemma for lexeme in self.inner("case", "mark")), None)

    @property
    def first_verb(self) -> Lexeme:
        return next((lexeme for lexeme in self.lexemes if lexeme.verb_form), self.head)

    @property
    def is_time(self) -> bool:
        return self.head.is_time or self.head.lemma in word_class("nouns of time")

    @property
    def is_clitic_subject(self) -> bool:
        return self.head.upos == "PRON" and self.head.form in (*word_class("subject clitics"), "nous", "vous")

    def agreement(self) -> tuple[str | None, str | None]:
        """Person and number, where the words show them."""
        if self.kind == "verb":
            return self.first_verb.features.get("Person"), self.first_verb.features.get("Number")
        if person := _PERSONS.get(self.head.form):
            return person[0], person[1:]
        numbers = (lexeme.features.get("Number") for lexeme in (*self.inner("det"), self.head))
        return "3", None if "conj" in self.dependents else next(filter(None, numbers), None)

    def agrees_with(self, other: Chunk) -> bool:
        return all(a == b for a, b in zip(self.agreement(), other.agreement(), strict=True) if a and b)
