"""Cut tokens into stretches where a sentence surely ends. The model finds the other breaks."""

from collections.abc import Sequence

from palabre.text.lexicon import readings
from palabre.text.resources import word_list
from palabre.text.scanning import LINE_BREAK
from palabre.text.token import Token, TokenKind

_FINAL_MARKS = ".!?…"
_SHORTEST_WRAPPED_LINE = 55
_UNFINISHED = frozenset(word_list("tokens")["unfinished"].split())
_CLOSERS = frozenset(")]»”")


def cut(tokens: Sequence[Token]) -> list[list[Token]]:
    """Closing brackets and emoji stay with the sentence that they follow."""
    stretches: list[list[Token]] = [[]]
    mark: int | None = None  # The final mark, until the next sentence's first token is seen.
    for index, token in enumerate(tokens):
        if token.form == LINE_BREAK:
            if not _is_wrapped(stretches[-1], tokens[index + 1 : index + 2]):
                stretches.append([])
                mark = None
            continue
        if token.form[0] in _FINAL_MARKS:
            mark = index if len(stretches[-1]) > 1 or _can_stand_alone(stretches[-1]) else None
        elif mark is not None and not _trails(token, tokens[index - 1]):
            if _is_sure(tokens, mark, index):
                stretches.append([])
            mark = None
        stretches[-1].append(token)
    return [stretch for stretch in stretches if stretch]


def _is_wrapped(line: Sequence[Token], following: Sequence[Token]) -> bool:
    """Whether a line break is only wrapping: the line is long, as in a mail, or ends in a word such as `le` or `de`."""
    if not line or not following or line[-1].kind is TokenKind.EMOJI or line[-1].form[0] in _FINAL_MARKS:
        return False
    last, first = line[-1].form, following[0].form
    is_long = line[-1].end - line[0].start >= _SHORTEST_WRAPPED_LINE
    return (last in _UNFINISHED and first[0].isalnum()) or (is_long and first[0].islower())


def _can_stand_alone(stretch: Sequence[Token]) -> bool:
    """`Merci.` can; the `1.` of a list cannot."""
    return bool(stretch) and stretch[0].kind not in (TokenKind.NUMBER, TokenKind.PUNCTUATION)


def _trails(token: Token, previous: Token) -> bool:
    is_closing_quote = token.form in ('"', "'") and token.start == previous.end
    return token.kind is TokenKind.EMOJI or token.form in _CLOSERS or is_closing_quote


def _is_sure(tokens: Sequence[Token], mark: int, index: int) -> bool:
    sign, following = tokens[mark], tokens[index]
    if following.form in (",", ";", ":"):
        return False
    # `il hésite... puis part`, `« ça va ? » dit-il`
    is_enclosed = index > mark + 1 and tokens[mark + 1].kind is TokenKind.PUNCTUATION
    if sign.form[0] == "…" or sign.form.startswith("..") or is_enclosed or tokens[mark - 1].form == "etc":
        return following.form[0].isupper()
    if following.start == sign.end and not following.form[0].isupper():  # `marche.je`, but not `java.lang`
        return sign.form != "." or all(readings(token.form) for token in (tokens[mark - 1], following))
    return True
