"""The mutable state of one sentence's composition: fresh referents, mentions, and links to resolve at the end."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from msgspec import Struct

from palabre.ccg.units import Unit
from palabre.drs.meaning import Eventuality, Mention
from palabre.drs.structure import Box, Referent
from palabre.tagger.sentence import Word

NOBODY: Referent = ""
"""Stands for an argument that is not there: impersonal `il`, or the object of an intransitive verb."""

# Coordination evaluates shared words once for each conjunct, which nesting could make exponential.
_REFERENTS_PER_WORD = 12


class TooComplexError(Exception):
    """The sentence's meaning outgrew its budget."""


@dataclass(slots=True)
class Workspace:
    text: str
    words: Sequence[Word]
    mentions: dict[Referent, Mention] = field(default_factory=dict)
    eventualities: dict[Referent, Eventuality] = field(default_factory=dict)
    # The word of each event, and the latest referent and surface subject of each word.
    verbs: dict[Referent, Unit] = field(default_factory=dict)
    referents: dict[Unit, Referent] = field(default_factory=dict)
    subjects: dict[Unit, Referent] = field(default_factory=dict)
    transitives: set[Unit] = field(default_factory=set)
    roles: dict[tuple[Referent, str], Referent] = field(default_factory=dict)
    # Referents that stand for another, known only once the whole sentence is composed.
    placeholders: dict[Referent, Callable[[], Referent]] = field(default_factory=dict)
    dislocations: list[tuple[Unit, Referent]] = field(default_factory=list)
    universals: set[Referent] = field(default_factory=set)
    has_negation: bool = False
    # These hold only while the box that they concern is being built.
    negated_clauses: list[Unit] = field(default_factory=list)
    antecedents: list[Referent] = field(default_factory=list)
    # For each referent being described, the part of its description that is asserted and not presupposed.
    foreground: dict[Referent, Box] = field(default_factory=dict)
    # The argument that a relative pronoun further up hands down to a verb.
    extracted: dict[Unit, tuple[str, Referent]] = field(default_factory=dict)
    remnants: dict[str, Referent] = field(default_factory=dict)
    gapped: Unit | None = None
    # The referents that remnants replaced when a gapped clause was evaluated again.
    displaced: set[Referent] = field(default_factory=set)
    # The word at which the current fragment ends, in a sentence that was parsed as several.
    stop: int | None = None
    count: int = 0
    limit: int = 0

    def grant_budget(self) -> None:
        self.limit = self.count + _REFERENTS_PER_WORD * (len(self.words) + 4)

    def fresh(self, letter: str) -> Referent:
        self.count += 1
        if self.count > self.limit:
            raise TooComplexError
        return f"{letter}{self.count}"

    def placeholder(self, find: Callable[[], Referent]) -> Referent:
        referent = self.fresh("x")
        self.placeholders[referent] = find
        return referent

    def span(self, first: int, last: int) -> tuple[int, int]:
        return self.words[first].token.start, self.words[last].token.end


class Site(Struct, frozen=True):
    """The word that a template is evaluated for."""

    unit: Unit
    workspace: Workspace
