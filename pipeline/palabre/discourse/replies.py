"""Read a short reply as cue words and phrases: `euh non, ma box, pas mon forfait`.

A tree says little about a sentence with no verb, so this goes by the order of the words.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from msgspec import Struct

from palabre.discourse.resolved import Entity, ResolvedSentence
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import grouped, listed
from palabre.drs.meaning import Mention
from palabre.drs.structure import (
    Cardinality,
    Condition,
    Named,
    Predicate,
    Referent,
    Relation,
    TenseName,
    Value,
    all_conditions,
    referents_of,
)
from palabre.tagger.sentence import Word
from palabre.text import fold
from palabre.values import ValueMention, find_values
from palabre.values.mention import TIME_KINDS

ValueAt = Callable[[ValueMention, TenseName | None], str | None]

_ANSWERS = ("yes", "agree", "contradict", "no", "not yet", "done")
_UNUSED_NUMBER = 900
_LONGEST_CUE = 6
_LONGEST_REPLY = 16
"""In words. Of a longer sentence, only the opening is read."""


class Cue(NamedTuple):
    """A run of cue words, from `first` to `last`. `kind` is a heading of `answers` in words.yaml."""

    kind: str
    first: int
    last: int


class Phrase(Struct, frozen=True):
    """A noun phrase or a value, with the conditions that describe it. `function` is its preposition, or `time`."""

    referent: Referent
    entity: Entity
    mention: Mention
    conditions: tuple[Condition, ...] = ()
    function: str | None = None
    denied: bool = False
    definite: bool = True


class Reply(Struct, frozen=True):
    """`opening` has the answer cues that it starts with, and `words` the forms and lemmas of its other words.

    `is_short` is true if it has no clause, and only then does it have phrases. `value_at` normalises a value under a
    given tense.
    """

    sentence: SentenceIndex
    resolved: ResolvedSentence
    value_at: ValueAt
    kinds: frozenset[str]
    opening: tuple[Cue, ...]
    is_short: bool
    phrases: tuple[Phrase, ...] = ()
    words: frozenset[str] = frozenset()

    @property
    def given(self) -> list[Phrase]:
        return [phrase for phrase in self.phrases if not phrase.denied]


def find_cues(words: Sequence[Word]) -> list[Cue]:
    forms = [fold(word.token.form) for word in words[:_LONGEST_REPLY]]
    cues, table, first = [], grouped("answers"), 0
    while first < len(forms):
        ends = range(min(first + _LONGEST_CUE, len(forms)), first, -1)
        end = next((end for end in ends if " ".join(forms[first:end]) in table), None)
        if end:
            cues.append(Cue(table[" ".join(forms[first:end])], first, end - 1))
        first = end or first + 1
    return cues


def takes_back(words: Sequence[Word]) -> bool:
    """Whether a sentence opens as a correction does, and so does not finish the one before."""
    return any(cue.kind in ("repair", "rather") and cue.first == 0 for cue in find_cues(words[:_LONGEST_CUE]))


def read_reply(
    sentence: SentenceIndex,
    resolved: ResolvedSentence,
    value_at: ValueAt,
    new_id: Callable[[], str],
) -> Reply | None:
    """None for a question, and for a full clause that does not start with an answer."""
    words = sentence.words
    if any("?" in word.token.form for word in words):
        return None
    cues = find_cues(words)
    in_cues = {index for cue in cues for index in range(cue.first, cue.last + 1)}
    values = (mention.value for mention in sentence.mentions.values() if mention.value)
    in_values = {index for value in values for index in range(value.first, value.last + 1)}
    rest = [index for index, word in enumerate(words) if index in in_values or (index not in in_cues and _spoken(word))]
    opening = tuple(cue for cue in cues if cue.last < min(rest, default=len(words)) and _is_answer(cue, cues, words))
    kinds = frozenset(cue.kind for cue in cues)
    has_clause = any(_makes_clause(words[index]) for index in rest if index not in in_values)
    if has_clause or len(words) > _LONGEST_REPLY or "courtesy" in kinds:
        return Reply(sentence, resolved, value_at, kinds, opening, is_short=False) if opening else None
    phrases, said = list[Phrase](), set[str]()
    # The nouns of `je préfère annuler la commande` belong to its verb.
    has_verb = any(words[index].upos == "VERB" for index in rest if index not in in_values)
    for run in _runs(rest):
        denied = any(cue.kind == "denial" and cue.last == run[0] - 1 for cue in cues)
        phrases += () if has_verb else _phrases(sentence, resolved, run, denied, value_at, new_id)
        if not denied:
            said.update(fold(form) for index in run for form in (words[index].lemma, words[index].token.form))
    return Reply(sentence, resolved, value_at, kinds, opening, True, tuple(phrases), frozenset(said))


def _spoken(word: Word) -> bool:
    return word.token.form[0].isalnum()


def _makes_clause(word: Word) -> bool:
    is_finite = word.upos in ("VERB", "AUX") and word.features.get("VerbForm") not in ("Inf", "Part")
    return is_finite or word.upos == "SCONJ"


def _is_answer(cue: Cue, cues: Sequence[Cue], words: Sequence[Word]) -> bool:
    """`non reçu`, `si vous voulez` and `jamais vu ça` only look like answers."""
    if cue.kind not in _ANSWERS:
        return False
    following = words[cue.last + 1] if cue.last + 1 < len(words) else None
    if following is None or not _spoken(following) or following.upos == "CCONJ":
        return True
    if any(other.first == cue.last + 1 and other.kind in ("filler", "courtesy", "done") for other in cues):
        return True
    if cue.kind == "done":
        return cue.last > cue.first and following.upos in ("ADP", "ADV", "NUM")
    return fold(words[cue.last].token.form) in listed("run_on_answers") and following.upos not in ("ADJ", "VERB")


def _runs(indices: Sequence[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for index in indices:
        if runs and runs[-1][-1] == index - 1:
            runs[-1].append(index)
        else:
            runs.append([index])
    return runs


def _phrases(
    sentence: SentenceIndex,
    resolved: ResolvedSentence,
    run: Sequence[int],
    denied: bool,
    value_at: ValueAt,
    new_id: Callable[[], str],
) -> Iterator[Phrase]:
    """The phrases in a run of words, leaving out those that only modify the previous one."""
    mentions = resolved.meaning.mentions
    heads = sorted(
        (mention.word, referent)
        for referent, mention in mentions.items()
        if mention.word in run and mention.kind not in ("possessive", "group", "unspoken")
    )
    if not heads:
        # The tagger may mark the first value of `45, pas 40` as a false start, which gets no mention.
        for value in find_values([sentence.words[index].token for index in run])[:1]:
            first, last = sentence.words[run[value.first]].token, sentence.words[run[value.last]].token
            entity = Entity(new_id(), value.head, kind=str(value.kind), value=value_at(value, None))
            mention = Mention("value", value.head, run[value.first], first.start, last.end, value=value)
            function = "time" if entity.kind in TIME_KINDS else None
            yield Phrase(f"x{_UNUSED_NUMBER + run[0]}", entity, mention, function=function, denied=denied)
    start, after_time = run[0], True
    for word, referent in heads:
        entity = resolved.entities[referent]
        between = sentence.words[start:word]
        preposition = next((each.lemma for each in between if each.upos == "ADP"), None)
        is_conjunct = any(each.upos == "CCONJ" for each in between)
        if after_time or is_conjunct or entity.kind in TIME_KINDS or preposition not in (None, "de"):
            roles = (role.function for role in sentence.roles.get(referent, ()) if role.first not in mentions)
            function = next((each for each in roles if each and each not in ("subject", "object")), None)
            function = function or ("time" if entity.kind in TIME_KINDS else preposition)
            conditions = _description(resolved, referent)
            yield Phrase(
                referent, entity, mentions[referent], conditions, function, denied, referent in sentence.triggers
            )
        said = mentions[referent].value
        start, after_time = (said.last if said else word) + 1, entity.kind in TIME_KINDS


def _description(resolved: ResolvedSentence, referent: Referent) -> tuple[Condition, ...]:
    """What the box says of a thing, of its owner and of its complements. `plutôt` says nothing of it."""
    conditions = list(all_conditions(resolved.meaning.box))
    things, found = [referent], list[Condition]()
    for thing in things:
        for condition in conditions:
            if referents_of(condition)[:1] != (thing,):
                continue
            if (
                isinstance(condition, Relation)
                and condition.symbol in ("owner", "de")
                and condition.second not in things
            ):
                things.append(condition.second)
                found.append(condition)
            elif isinstance(condition, Named | Value | Cardinality) or (
                isinstance(condition, Predicate) and fold(condition.symbol) not in grouped("answers")
            ):
                found.append(condition)
    return tuple(found)
