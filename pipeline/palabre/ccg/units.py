"""The tree that the grammar works on: a unit is a word, or several that act as one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter

from palabre.tagger.sentence import ROOT, Word
from palabre.text.word_lists import word_class
from palabre.values import ValueMention

# The grammar tells fewer relations apart than Universal Dependencies does.
_RELATIONS = {
    "nsubj": "subject",
    "expl:subj": "subject",
    "obj": "object",
    "iobj": "obl",
    "xcomp": "complement",
    "ccomp": "complement",
    "csubj": "complement",
    "cop": "aux",
    "mark": "case",
    "acl:relcl": "relcl",
    "advcl:cleft": "relcl",
    "nmod:appos": "appos",
    "list": "parataxis",
    "flat": "fixed",
    "goeswith": "fixed",
    "compound": "fixed",
}


CONTRACTIONS = {"à le": "au", "de le": "du"}
_ELISIONS = {"d'": "de", "qu'": "que", "s'": "si"}


@lru_cache(maxsize=512)
def grammatical_relation(label: str) -> str:
    universal = label.partition(":")[0]
    return _RELATIONS.get(label) or _RELATIONS.get(universal, universal)


@dataclass(slots=True, eq=False)
class Unit:
    """`word` is the index of its main word, `label` its UD relation, and `origin` its head before any lifting."""

    word: int
    words: list[int]
    form: str
    lemma: str
    upos: str
    features: Mapping[str, str]
    label: str
    relation: str
    name_class: str | None = None
    value: ValueMention | None = None
    head: Unit | None = field(default=None, repr=False)
    origin: Unit | None = field(default=None, repr=False)
    children: list[Unit] = field(default_factory=list, repr=False)

    def detached(self) -> Unit:
        """A copy that is in no tree."""
        return Unit(
            self.word, self.words, self.form, self.lemma, self.upos, self.features,
            self.label, self.relation, self.name_class, self.value,
        )  # fmt: skip

    def attach(self, head: Unit | None, relation: str | None = None) -> None:
        """Move under `head`, unless that would close a cycle, as it can in a badly predicted tree."""
        if head and (head is self or self in head.ancestors()):
            return
        if self.head:
            self.head.children.remove(self)
        self.head = head
        if head:
            head.children.append(self)
            head.children.sort(key=attrgetter("word"))
        if relation:
            self.relation = relation

    def dependents(self, *relations: str) -> list[Unit]:
        found = []
        for child in self.children:  # The hottest loop of parsing, and twice as fast as a comprehension.
            if child.relation in relations:
                found.append(child)
        return found

    def subtree(self) -> Iterator[Unit]:
        yield self
        for child in self.children:
            yield from child.subtree()

    def ancestors(self) -> Iterator[Unit]:
        unit = self.head
        while unit:
            yield unit
            unit = unit.head

    def is_marked_by(self, *marks: str) -> bool:
        """Whether its preposition or conjunction has one of these lemmas."""
        return any(mark.lemma in marks for mark in self.dependents("case"))

    def is_definite(self) -> bool:
        return any(word.lemma in word_class("definite determiners") for word in self.dependents("det"))

    def precedes(self, other: Unit) -> bool:
        return self.word < other.word


@dataclass(slots=True)
class UnitTree:
    """`units` are in the order of the sentence. A word that is in none of them is silent."""

    words: Sequence[Word]
    units: list[Unit]

    @classmethod
    def of(cls, words: Sequence[Word]) -> UnitTree:
        units = [
            Unit(
                index,
                [index],
                word.token.form.lower(),
                word.lemma.lower(),
                word.upos,
                word.features,
                word.relation,
                grammatical_relation(word.relation),
                word.name_class,
            )
            for index, word in enumerate(words)
        ]
        for unit, word in zip(units, words, strict=True):
            if word.head != ROOT:
                unit.head = units[word.head]
                unit.head.children.append(unit)
        return cls(words, units)

    @property
    def root(self) -> Unit:
        return next(unit for unit in self.units if not unit.head)

    def heads(self) -> Iterator[Unit]:
        """The units that have dependents, tested lazily so that a step sees its own earlier changes."""
        return filter(attrgetter("children"), self.units)

    def promote(self, unit: Unit, above: Unit, relation: str) -> None:
        """Put `unit` in the place of its ancestor `above`, which then depends on it."""
        unit.attach(above.head, above.relation)
        unit.label = above.label
        above.attach(unit, relation)
        above.label = relation

    def promote_with_dependents(self, unit: Unit, above: Unit, relation: str) -> None:
        """As `promote`, and `unit` also takes over the dependents of `above`."""
        self.promote(unit, above, relation)
        for child in above.children[:]:
            child.attach(unit)

    def silence(self, *units: Unit) -> None:
        """Take units out of the tree; their dependents move up."""
        if not units:
            return
        silent = set(units)
        for head in {unit.head for unit in units if unit.head}:
            head.children = [child for child in head.children if child not in silent]
        for unit in units:
            for child in unit.children[:]:
                child.attach(next(above for above in unit.ancestors() if above not in silent))
        for unit in units:
            unit.head = None
        self.units = [unit for unit in self.units if unit not in silent]

    def merge(self, run: Sequence[Unit], main: Unit | None = None) -> Unit:
        """Merge adjacent units into one, which takes the place of the highest of them in the tree."""
        top = min(run, key=lambda unit: sum(1 for _ in unit.ancestors()))
        main = main or top
        if main is not top:
            self.promote(main, top, "fixed")
        main.words = sorted(index for unit in run for index in unit.words)
        main.form = _joined([unit.form for unit in run])
        absorbed = [unit for unit in run if unit is not main]
        for unit in absorbed:
            unit.attach(main)
        if absorbed:
            self.silence(*absorbed)
        return main


def _joined(forms: Sequence[str]) -> str:
    """Spell an expression as a dictionary does: `à le lieu d'` gives `au lieu de`."""
    spaced = f" {' '.join(forms[:-1])} {unelided(forms[-1])}"
    for words, contraction in CONTRACTIONS.items():
        spaced = spaced.replace(f" {words} ", f" {contraction} ")
    return spaced.replace("' ", "'").replace(" -", "-").strip()


def has_comma_between(words: Sequence[Word], first: Unit, last: Unit) -> bool:
    return any(word.token.form == "," for word in words[first.word : last.word])


def unelided(form: str) -> str:
    return _ELISIONS.get(form, form)
