"""Find a message's direct speech, tell who says it to whom, and keep it from being asserted."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from palabre.discourse.rewriting import declared_in
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import listed
from palabre.drs.structure import Box, Condition, Proposition, Referent, map_inner_boxes, referents_of
from palabre.reading import Reading, SentenceReading
from palabre.tagger.sentence import Word
from palabre.text import fold

_CLOSING = {'"': '"”', "«": "»", "“": '”"', "<<": ">>"}
_WORDS_BEFORE = 10
_WORDS_AFTER = 5
"""How far from a quotation its verb may stand."""
_FIRST_LABEL = 500


class Quotation(NamedTuple):
    """Offsets in the message. `verb` is where the verb of speech that brings it in starts."""

    start: int
    end: int
    verb: int | None

    def holds(self, word: Word) -> bool:
        return self.start <= word.token.start < self.end

    def touches(self, start: int, end: int) -> bool:
        """Whether a span of the message overlaps the quotation or holds its verb."""
        return (self.start < end and start < self.end) or (self.verb is not None and start <= self.verb < end)


def find_quotations(reading: Reading) -> list[Quotation]:
    """Only a clause counts: `« Mon compte »` is a name, and `il dit que « j'ai tort »` is indirect speech."""
    if not any(mark in reading.text for mark in (*_CLOSING, ":")):
        return []
    words = [word for sentence in reading.sentences for word in sentence.tagged.words]
    found = []
    for first, last in _stretches(words, {sentence.tagged.words[-1].token for sentence in reading.sentences}):
        before, inside = words[max(0, first - _WORDS_BEFORE) : first], words[first + 1 : last + 1]
        after = words[last + 1 : last + 1 + _WORDS_AFTER]
        is_clause = any(word.features.get("VerbForm") == "Fin" for word in inside)
        if not is_clause or not (before or any(word.upos == "VERB" for word in after)):
            continue
        if before and before[-1].lemma == "que":
            continue
        verb = _verb_of_speech(before[::-1], stops=".!?»") or _verb_of_speech(after, stops=".!?")
        found.append(Quotation(words[first].token.start, words[last].token.end, verb.token.start if verb else None))
    return found


def by_sentence(quotations: Sequence[Quotation], sentences: Sequence[SentenceReading]) -> list[list[Quotation]]:
    """The quotations that touch each sentence."""
    found: list[list[Quotation]] = [[] for _ in sentences]
    for quotation in quotations:
        verb = quotation.start if quotation.verb is None else quotation.verb
        first = bisect_right(sentences, min(quotation.start, verb), key=attrgetter("end"))
        for index in range(first, bisect_right(sentences, max(quotation.end, verb), key=attrgetter("start"))):
            if quotation.touches(sentences[index].start, sentences[index].end):
                found[index].append(quotation)
    return found


def _stretches(words: Sequence[Word], sentence_ends: Collection[object]) -> Iterator[tuple[int, int]]:
    """From each opening mark to its closing one, and from the colon of `il m'a dit :` to the end of the sentence."""
    forms, index = [word.token.form for word in words], 0
    while index < len(forms) - 1:
        later, last = range(index + 1, len(forms)), None
        if closing := _CLOSING.get(forms[index]):
            last = next((at for at in later if forms[at] in closing), None)
            if last is None:  # Looking again from each later mark would take quadratic time.
                return
        elif forms[index] == ":" and forms[index + 1] not in _CLOSING and _announces(words[max(0, index - 4) : index]):
            last = next(at for at in later if words[at].token in sentence_ends)
        if last is not None:
            yield index, last
        index = (last or index) + 1


def _announces(before: Sequence[Word]) -> bool:
    """Whether the words before a colon introduce speech: `elle me répond :` does, `je vous explique :` does not."""
    is_to_speaker = any(fold(word.token.form) in ("me", "m'") for word in before)
    is_order = any(word.features.get("Mood") == "Imp" for word in before)
    return is_to_speaker and not is_order and fold(before[-1].lemma) in listed("verbs_of_saying")


def _verb_of_speech(words: Sequence[Word], stops: str) -> Word | None:
    for word in words:
        if word.token.form in stops:
            break
        if word.upos == "VERB" and fold(word.lemma) in listed("verbs_of_quoting"):
            return word
    return None


def parties(sentence: SentenceIndex, quotation: Quotation) -> tuple[Referent | None, Referent | None] | None:
    """Who speaks and to whom, where this sentence holds the quotation's verb."""
    verb = next((index for index, word in enumerate(sentence.words) if word.token.start == quotation.verb), None)
    if verb is None:
        return None
    roles = {
        role.function: role.second
        for role in sentence.arguments.get(sentence.event_at.get(verb, ""), ())
        if role.second in sentence.mentions and not quotation.holds(sentence.word(role.second))
    }
    return roles.get("subject"), roles.get("à")


def as_reported(box: Box, sentence: SentenceIndex, quotations: Sequence[Quotation]) -> Box:
    """Put what is quoted under `reported`, where the grammar has not."""
    for number, quotation in enumerate(quotations):
        events = {event for event, said in sentence.eventualities.items() if quotation.holds(sentence.words[said.word])}
        if events:
            box = _report(box, events, set(sentence.eventualities) - events, f"p{_FIRST_LABEL + number}")
    return box


def _report(box: Box, quoted: set[Referent], others: set[Referent], label: Referent) -> Box:
    def is_reported(condition: Condition) -> bool:
        return isinstance(condition, Proposition) and condition.attitude == "reported"

    def is_quoted(condition: Condition) -> bool:
        inside = declared_in(Box((), (condition,)))
        if not inside:
            return not own.isdisjoint(referents_of(condition))
        return bool(inside & quoted) and inside.isdisjoint(others) and (bool(own) or not is_reported(condition))

    own = quoted.intersection(box.referents)
    moved = tuple(filter(is_quoted, box.conditions))
    if not moved:
        visited = (
            each if is_reported(each) else map_inner_boxes(each, lambda inner: _report(inner, quoted, others, label))
            for each in box.conditions
        )
        return Box(box.referents, tuple(visited))
    report = Proposition(label, Box(tuple(each for each in box.referents if each in own), moved), "reported")
    kept = tuple(each for each in box.conditions if each not in moved)
    return Box((*(each for each in box.referents if each not in own), label), (*kept, report))
