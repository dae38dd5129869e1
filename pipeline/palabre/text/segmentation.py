"""Run the steps that lead from a message as received to stretches of normalised tokens."""

from collections.abc import Iterator, Sequence

from palabre.text.boundaries import cut
from palabre.text.cleaning import CleanText, clean
from palabre.text.context import repair_in_context
from palabre.text.emoji_words import read_emoji_as_words
from palabre.text.endings import repair_endings
from palabre.text.full_stops import repair_full_stops
from palabre.text.homophones import repair_homophones
from palabre.text.resources import word_list
from palabre.text.scanning import LINE_BREAK, scan
from palabre.text.short_dates import spell_out_dates
from palabre.text.spelling import LONGEST_WORD, Place, respell
from palabre.text.token import Token, TokenKind
from palabre.text.typos import spellings
from palabre.text.word_classes import belongs

_CONTRACTIONS: dict[str, list[str]] = {
    form(typed): form(words).split()
    for typed, words in word_list("tokens")["contractions"].items()
    for form in (str.lower, str.capitalize)
}
_COMMON, _COMMON_IF_SHORT = 3.0, 5.0
_TITLES = frozenset(("M.", "Mr", "Mr.", "Mme", "Mme.", "Mlle", "Dr", "Dr.", "mr", "mme", "m'appelle"))
_SENTENCE_OPENERS = frozenset('\n.!?…:«"(-—')


def find_stretches(text: str, split: bool) -> list[list[Token]]:
    cleaned = clean(text)
    scanned = list(repair_full_stops(list(spell_out_dates(list(scan(cleaned.text))))))
    tokens = repair_in_context(list(_respell_words(scanned)))
    repair_homophones(tokens)
    repair_endings(tokens, cleaned.text)
    read_emoji_as_words(tokens)
    stretches = cut(tokens) if split else [[token for token in tokens if token.form != LINE_BREAK]]
    return [list(_finish(stretch, cleaned)) for stretch in stretches if stretch]


def _respell_words(tokens: Sequence[Token]) -> Iterator[Token]:
    word, inside = TokenKind.WORD, Place.INSIDE  # Looking an enum's member up is slow.
    is_title = _has_every_word_capitalised(tokens)
    for index, token in enumerate(tokens):
        typed = token.form
        is_surname = index > 0 and tokens[index - 1].form in _TITLES
        if token.kind is not word or len(typed) > LONGEST_WORD or is_surname:
            yield token
            continue
        place = inside if typed.islower() else Place.AMONG_CAPITALS if is_title else _place(tokens, index)
        parts = respell(typed, place)
        if parts[0][0] == typed:
            yield token
        else:
            for form, start, end in parts:
                yield Token(form, token.start + start, token.start + end)


def _has_every_word_capitalised(tokens: Sequence[Token]) -> bool:
    """`Ma Box Ne Marche Plus`: these capitals mark no names. Those of `La Banque Postale` do."""
    if any(token.form[0].islower() for token in tokens):
        return False
    words = [token.form for token in tokens if token.kind is TokenKind.WORD and token.form.istitle()]
    return len(words) > 3 and any(belongs(word, "function") for word in words[1:])


def _place(tokens: Sequence[Token], index: int) -> Place:
    if tokens[index].form.isupper():
        nearby = [token.form for token in tokens[max(0, index - 2) : index + 3] if token.kind is TokenKind.WORD]
        shouted = [form for form in nearby if form.isupper()]
        # Two acronyms in a row are not shouting: at least two of the words must be French, and one no mere letter.
        french = [form for form in shouted if "'" in form or len(form) == 1 or _is_common(form[:LONGEST_WORD])]
        is_all_capitals = len(shouted) == len(nearby) > 1 and bool(french)
        if (is_all_capitals or len(french) > 1) and any(len(form) > 1 for form in french):
            return Place.AMONG_CAPITALS
    if index == 0:
        return Place.FIRST
    previous = tokens[index - 1]
    opens = previous.form[0] in _SENTENCE_OPENERS or previous.kind in (TokenKind.EMOJI, TokenKind.MENTION)
    return Place.FIRST if opens else Place.INSIDE


def _is_common(word: str) -> bool:
    return any(entry.zipf >= (_COMMON_IF_SHORT if len(word) < 4 else _COMMON) for entry in spellings(word))


def _finish(tokens: Sequence[Token], cleaned: CleanText) -> Iterator[Token]:
    """Expand contractions, and point the spans back into the text as received."""
    has_moved = not isinstance(cleaned.starts, range)
    for token in tokens:
        if has_moved:
            token = Token(token.form, cleaned.starts[token.start], cleaned.ends[token.end - 1], token.kind)
        if token.form in _CONTRACTIONS:
            yield from (Token(form, token.start, token.end) for form in _CONTRACTIONS[token.form])
        else:
            yield token
