"""Gather the words of a value or of a set phrase into one lexeme."""

from collections.abc import Sequence
from functools import cache

from palabre.ccg.chunks.chunk import Lexeme
from palabre.ccg.units import CONTRACTIONS, unelided
from palabre.tagger.sentence import Word
from palabre.text.word_lists import fixed_expressions
from palabre.values import find_values
from palabre.values.mention import TIME_KINDS

_LONGEST_PHRASE = 6


@cache
def _set_phrases() -> dict[str, str]:
    """Map each fixed expression to its part of speech."""
    tags = {"adverbs": "ADV", "politeness": "INTJ", "prepositions": "ADP"}
    phrases = {phrase: tag for kind, tag in tags.items() for phrase in fixed_expressions(kind)}
    openers = {phrase: "SCONJ" for phrase, tag in phrases.items() if tag == "ADP" and _opens_a_clause(phrase)}
    return phrases | openers | dict.fromkeys(fixed_expressions("question particles"), "ADV")


def _opens_a_clause(phrase: str) -> bool:
    return not {"que", "si", "où"}.isdisjoint(phrase.split())


def lexemes_of(words: Sequence[Word]) -> list[Lexeme]:
    values = {value.first: value for value in find_values([word.token for word in words])}
    forms = [word.token.form.lower() for word in words]
    lexemes, start = [], 0
    while start < len(words):
        word = words[start]
        if (value := values.get(start)) and not (word.upos == "DET" and value.kind == "number"):
            upos, is_time = "NUM" if value.kind == "number" else "NOUN", value.kind in TIME_KINDS
            lexeme = Lexeme(range(start, value.last + 1), value.head, value.head, upos, {}, is_time)
        else:
            alone = Lexeme(range(start, start + 1), forms[start], word.lemma.lower(), word.upos, word.features)
            lexeme = _set_phrase_at(start, forms) or alone
        lexemes.append(lexeme)
        start = lexeme.words.stop
    return lexemes


def _set_phrase_at(start: int, forms: Sequence[str]) -> Lexeme | None:
    for stop in range(min(start + _LONGEST_PHRASE, len(forms)), start + 1, -1):
        phrase = " ".join([*forms[start : stop - 1], unelided(forms[stop - 1])])
        for words, contraction in CONTRACTIONS.items():
            phrase = f"{phrase} ".replace(f"{words} ", f"{contraction} ").rstrip()
        if upos := _set_phrases().get(phrase):
            return Lexeme(range(start, stop), phrase, phrase, upos, {})
    return None
