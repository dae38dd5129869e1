"""An index of one sentence: where each referent stands, in the box and among the words."""

from __future__ import annotations

from collections import defaultdict
from itertools import count

from palabre.discourse.memory import Position
from palabre.drs.logic.scope import accommodate
from palabre.drs.structure import (
    Box,
    Condition,
    Equality,
    Implication,
    Presupposition,
    Proposition,
    Referent,
    Relation,
    Tense,
    TenseName,
    Trigger,
    all_conditions,
    inner_boxes,
)
from palabre.reading import SentenceReading
from palabre.tagger.sentence import ROOT, Word
from palabre.text import fold

Path = tuple[int, ...]
"""The boxes on the way down to one box. A referent is accessible from every path that starts with its own."""

_POSITIONS: dict[str, Position] = {
    "nsubj": "subject",
    "dislocated": "subject",
    "expl": "subject",
    "obj": "object",
    "iobj": "oblique",
    "obl": "oblique",
    "nmod": "complement",
    "appos": "apposition",
    "xcomp": "attribute",
}
_MAX_OWNERS = 4
_SUBORDINATE = ("acl", "advcl", "ccomp", "csubj")


class SentenceIndex:
    """Paths refer to `box`, which is the sentence's box with every presupposition accommodated as high as possible."""

    def __init__(self, sentence: SentenceReading) -> None:
        self.words = sentence.tagged.words
        self.mentions = sentence.meaning.mentions
        self.eventualities = sentence.meaning.eventualities
        self.triggers: dict[Referent, Trigger] = {
            condition.referent: condition.trigger
            for condition in all_conditions(sentence.meaning.box)
            if isinstance(condition, Presupposition) and condition.referent
        }
        self.has_participant = not {"speaker", "addressee"}.isdisjoint(self.triggers.values())
        spoken = ((referent, mention) for referent, mention in self.mentions.items() if mention.kind != "unspoken")
        # A group comes last, and so stands for the word that it shares with its first member.
        self.referent_at = {
            mention.word: referent for referent, mention in sorted(spoken, key=lambda pair: pair[1].kind == "group")
        }
        self.event_at = {eventuality.word: event for event, eventuality in self.eventualities.items()}
        self.children: dict[int, list[int]] = defaultdict(list)
        for index, word in enumerate(self.words):
            self.children[word.head].append(index)
        self.declared: dict[Referent, Path] = {}
        self.used: dict[Referent, Path] = {}
        self.contexts: dict[Path, Condition] = {}
        self.roles: dict[Referent, list[Relation]] = defaultdict(list)
        self.arguments: dict[Referent, list[Relation]] = defaultdict(list)
        self.owners: dict[Referent, Referent] = {}
        self.belongings: dict[Referent, Referent] = {}
        self.members: dict[Referent, list[Referent]] = defaultdict(list)
        self.embedders: dict[Referent, Referent] = {}
        self.tenses: dict[Referent, TenseName] = {}
        self.equals: dict[Referent, Referent] = {}
        self._numbers = count()
        self.box = accommodate(sentence.meaning.box)
        self._walk(self.box, ())

    def _walk(self, box: Box, path: Path) -> None:
        self.declared.update(dict.fromkeys(box.referents, path))
        for condition in box.conditions:
            match condition:
                case Relation():
                    self._note(condition, path)
                case Tense(event, tense):
                    self.tenses[event] = tense
                case Equality(first, second, True):
                    self.equals[second] = first
                case Proposition(_, inner, "asserted"):
                    self._walk(inner, path)
                case _:
                    above = path
                    for inner in inner_boxes(condition):
                        below = (*above, next(self._numbers))
                        self.contexts[below] = condition
                        self._walk(inner, below)
                        above = below if isinstance(condition, Implication) else path

    def _note(self, relation: Relation, path: Path) -> None:
        first, second = relation.first, relation.second
        if relation.symbol == "owner":
            self.owners[first] = second
            self.belongings[second] = first
        elif relation.symbol == "member":
            self.members[first].append(second)
        elif relation.symbol == "content":
            self.embedders[second] = first
        else:
            self.roles[second].append(relation)
            self.arguments[first].append(relation)
            self.used.setdefault(second, path)

    def place_of_use(self, referent: Referent) -> Path:
        """Where a referent is an argument, or where the thing that it owns is one."""
        for _ in range(_MAX_OWNERS):
            if referent in self.used or referent not in self.belongings:
                break
            referent = self.belongings[referent]
        return self.used.get(referent, ())

    def enclosing(self, referent: Referent) -> list[Condition]:
        """The conditions inside which a referent is declared, innermost first."""
        path = self.declared.get(referent, ())
        return [self.contexts[path[:depth]] for depth in range(len(path), 0, -1)]

    def word(self, referent: Referent) -> Word:
        return self.words[self.mentions[referent].word]

    def form(self, referent: Referent) -> str:
        """The mention's word, folded, without the hyphen of an inversion."""
        return fold(self.word(referent).token.form).removeprefix("-t-").lstrip("-")

    def dependents(self, index: int, *relations: str) -> list[Word]:
        words = (self.words[child] for child in self.children.get(index, ()))
        return [word for word in words if word.relation.partition(":")[0] in relations]

    def position(self, referent: Referent) -> Position:
        """The surface function, which predicts salience better than the deep one."""
        mention, word = self.mentions[referent], self.word(referent)
        if mention.kind == "possessive":
            return "possessor"
        if mention.kind == "unspoken":
            return "subject"
        if self.dependents(mention.word, "cop") and not self.dependents(mention.word, "case"):
            return "attribute"
        if word.head == ROOT and not self.dependents(mention.word, "case"):
            return "alone"
        if word.relation == "nmod" and not self.dependents(mention.word, "case"):
            return "apposition"
        if word.relation == "conj" and word.head != ROOT:
            word = self.words[word.head]
        return _POSITIONS.get(word.relation.partition(":")[0], "oblique" if referent in self.used else "alone")

    def ancestors(self, index: int, limit: int = 12) -> list[int]:
        found: list[int] = []
        while (index := self.words[index].head) != ROOT and len(found) < limit:
            found.append(index)
        return found

    def in_main_clause(self, referent: Referent) -> bool:
        above = self.ancestors(self.mentions[referent].word)
        return not any(self.words[index].relation.startswith(_SUBORDINATE) for index in above)

    def in_inserted_clause(self, referent: Referent) -> bool:
        """As in `…, précise-t-il`."""
        return any(
            self.words[index].relation.startswith("parataxis")
            for index in self.ancestors(self.mentions[referent].word, 1)
        )

    def predications(self, referent: Referent) -> list[tuple[str, str]]:
        """The predicate and the deep function of each role that a referent fills."""
        return [
            (self.eventualities[role.first].predicate, role.function)
            for role in self.roles.get(referent, ())
            if role.function and role.first in self.eventualities
        ]

    def coarguments(self, referent: Referent) -> list[Referent]:
        """The other participants of the events in which a referent takes part."""
        return [
            other.second
            for role in self.roles.get(referent, ())
            for other in self.arguments[role.first]
            if other.second != referent and other.function and other.second in self.mentions
        ]
