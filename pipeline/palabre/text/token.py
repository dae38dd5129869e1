"""A token: one word or sign, tied to where it was typed."""

from enum import StrEnum

from msgspec import Struct


class TokenKind(StrEnum):
    WORD = "word"
    NUMBER = "number"
    PUNCTUATION = "punctuation"
    SYMBOL = "symbol"
    EMOJI = "emoji"
    URL = "url"
    EMAIL = "email"
    MENTION = "mention"
    HASHTAG = "hashtag"


class Token(Struct, frozen=True, gc=False):
    """`form` is the standard spelling; `text[start:end]` is what was typed.

    Words typed as one (`au` for `à le`, `stp` for `s' il te plaît`) all carry the span of the whole.
    """

    form: str
    start: int
    end: int
    kind: TokenKind = TokenKind.WORD
