"""Find a mail's closing formulas, and the name, title and address under them."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from palabre.text.boilerplate.words import has_clause, is_listed
from palabre.text.folding import fold
from palabre.text.lexicon import readings
from palabre.text.resources import word_list
from palabre.text.token import Token, TokenKind
from palabre.text.word_classes import belongs

_CLOSINGS = word_list("boilerplate")["closings"]
_CLOSING = re.compile(f"(?<!\\S)(?:{'|'.join(_CLOSINGS)})(?!\\S)")
_FAREWELL = re.compile(word_list("boilerplate")["farewell"])
_MAX_LINES, _LONGEST_LINE, _LONGEST_NAME = 6, 12, 3


def signature_tokens(stretches: Sequence[Sequence[Token]]) -> Iterator[Token]:
    lines_left = 0
    for previous, stretch in pairwise([(), *stretches]):
        if _is_name(stretch) and _FAREWELL.fullmatch(_folded(previous)):
            lines_left = _MAX_LINES
        if closing := _closing(stretch):
            start, end = closing
            is_signed = end == len(stretch) or _is_signature_line(stretch[end:])
            yield from stretch[start : len(stretch) if is_signed else end]
            lines_left = _MAX_LINES if is_signed else 0
        elif lines_left and _is_signature_line(stretch):
            yield from stretch
            lines_left -= 1
        else:
            lines_left = 0


def _folded(tokens: Sequence[Token]) -> str:
    return " ".join(fold(token.form).replace(" ", "") for token in tokens)


def _is_name(tokens: Sequence[Token]) -> bool:
    return 0 < len(tokens) <= _LONGEST_NAME and all(token.form[0].isupper() for token in tokens)


def _closing(tokens: Sequence[Token]) -> tuple[int, int] | None:
    """The token range of the first closing formula outside a sentence, and of any that follow it directly."""
    words = _folded(tokens)
    start = end = position = index = 0
    for found in _CLOSING.finditer(words):
        index += words.count(" ", position, position := found.start())
        after = index + found[0].count(" ") + 1
        if end and index > end:
            break
        opens = index == end or tokens[index].form.istitle() or tokens[index - 1].kind is not TokenKind.WORD
        following = tokens[after].form if after < len(tokens) else ""
        if opens and not following[:1].islower():
            start = start if end else index
            end = after + (following in (",", "."))
    return (start, end) if end else None


def _is_signature_line(tokens: Sequence[Token]) -> bool:
    """`Léa Martin`, `Responsable des achats`; not `toujours pas de colis`, `carte volée` or a postscript."""
    if len(tokens) > _LONGEST_LINE or has_clause(tokens):
        return False
    forms = [token.form for token in tokens]
    if any(form.islower() and "K" in entry.tags for form in forms[1:] for entry in readings(form)):
        return False
    return not any(
        belongs(form, "negation") or is_listed(form, "in_no_signature") or is_listed(form, "happenings")
        for form in forms
    )
