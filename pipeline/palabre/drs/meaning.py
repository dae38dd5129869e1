"""A sentence's DRS, and what ties its referents to the words."""

from collections.abc import Mapping
from typing import Literal

from msgspec import Struct, field

from palabre.drs.structure import Box, Referent
from palabre.values import ValueMention


class Mention(Struct, frozen=True):
    """A phrase that refers to a thing. `word` indexes the sentence's words; an unspoken one has no span.

    `head` is a noun's or a pronoun's lemma, a name as written, or a possessive's lemma where it stands for the owner.
    `gender` (Masc, Fem), `number` (Sing, Plur) and `person` are those of the thing itself, where the words show them.
    `open_scope` marks a quantifier that another reading may scope otherwise, and holds the referents of its phrase.
    """

    kind: Literal["noun", "name", "pronoun", "possessive", "value", "group", "unspoken"]
    head: str
    word: int
    start: int | None = None
    end: int | None = None
    gender: str | None = None
    number: str | None = None
    person: int = 3
    name_class: str | None = None
    value: ValueMention | None = None
    open_scope: frozenset[Referent] | None = None


class Eventuality(Struct, frozen=True):
    """An event or a state that is stated by a word. Each gives one fact.

    `spans` has the span of the pronoun that resumes an argument: the `l'` of `ce livre, je l'aime`.
    `ambiguous_polarity` marks `tous … ne … pas`, which may mean "none" or "not all".
    """

    predicate: str
    word: int
    start: int
    end: int
    spans: Mapping[Referent, tuple[int, int]] = field(default_factory=dict)
    ambiguous_polarity: bool = False


class Meaning(Struct, frozen=True):
    box: Box = field(default_factory=Box)
    mentions: Mapping[Referent, Mention] = field(default_factory=dict)
    eventualities: Mapping[Referent, Eventuality] = field(default_factory=dict)
