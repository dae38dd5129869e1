"""Recognise emoji, shortcodes and emoticons, and give each a French name and a sentiment."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache

from palabre.text.cleaning import clean
from palabre.text.resources import records, word_list
from palabre.text.token import Token, TokenKind

_PICTOGRAPH = (
    "[\u203c\u2049\u2139\u231a\u231b\u2328\u23cf\u23e9-\u23f3\u23f8-\u23fa\u24c2\u25aa\u25ab\u25b6\u25c0\u25fb-\u25fe"
    "\u2600-\u27bf\u2934\u2935\u2b05-\u2b07\u2b1b\u2b1c\u2b50\u2b55\u3030\u303d\u3297\u3299\U0001f000-\U0001faff]"
)
_MODIFIERS = "[\ufe0e\ufe0f\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]"
_ARROW = "[\u2194-\u2199\u21a9\u21aa]"
EMOJI_PATTERN = (
    "[\U0001f1e6-\U0001f1ff]{2}|[0-9#*]\ufe0f?\u20e3|[©®™]\ufe0f"
    f"|(?:{_PICTOGRAPH}|{_ARROW}){_MODIFIERS}{{0,10}}+(?:\u200d(?:{_PICTOGRAPH}|{_ARROW}){_MODIFIERS}{{0,3}}+){{0,6}}+"
)
SHORTCODE_PATTERN = r"(?<![^\W_]):(?:[a-z][a-zà-ÿœ\d_-]{0,60}+|[+-]1|100):(?::skin-tone-\d:)?"
_MODIFIER = re.compile(_MODIFIERS)
_STRETCHED_MOUTH = re.compile(r"([)(D3])\1+$")


@dataclass(frozen=True, slots=True)
class EmojiSense:
    """`sentiment` runs from -1 to 1, and is None where nothing is known."""

    name: str
    sentiment: float | None


@dataclass(frozen=True, slots=True)
class EmojiUse:
    """One emoji of a message: `text` is how it was typed."""

    text: str
    start: int
    end: int
    name: str
    sentiment: float | None


def emoticon_pattern() -> str:
    faces = sorted(_emoticons(), key=len, reverse=True)
    # A face made of signs may be glued to a word (`merci:)`); one with a letter or a slash stands alone.
    glued = "|".join(re.escape(face) + "+" for face in faces if re.fullmatch(r"[:;^][-'_^]?[)(^]", face))
    alone = "|".join(re.escape(face) + "+" for face in faces)
    return rf"(?:(?<!\S)(?:{alone})|(?<!\d)(?:{glued}))(?![\w/])(?!(?<=3) ?(?:[.,]\d|€|%|jours|mois|ans|min))"


@cache
def _emoticons() -> dict[str, str]:
    return {face: emoji for emoji, faces in word_list("emoji")["emoticons"].items() for face in faces.split()}


def emoji_of_shortcode(shortcode: str) -> str | None:
    """`:thumbsup:` and `:pouce_vers_le_haut:` give 👍."""
    found = records("emoji", f":{shortcode.split(':')[1]}:")
    return found[0][0] if found else None


def bare_emoji(form: str) -> str:
    """The emoji that a token shows or stands for, without skin tone or variation selector."""
    emoji = _emoticons().get(form) or _emoticons().get(_STRETCHED_MOUTH.sub(r"\1", form[:8]))
    if emoji is None and form.startswith("^^"):
        emoji = _emoticons()["^^"]
    if emoji is None and form.count(":") > 1:
        emoji = emoji_of_shortcode(form)
    return _MODIFIER.sub("", emoji or form) or form


def describe(token: Token) -> EmojiSense:
    """The sense of a token of kind EMOJI."""
    return _sense(token.form[:80])


@lru_cache(maxsize=4096)
def _sense(form: str) -> EmojiSense:
    bare = bare_emoji(form)
    # A sequence that Unicode does not list is named after its first emoji.
    found = [record for emoji in (form, bare, bare[:1]) for record in records("emoji", table_key(emoji))]
    name, sentiment = found[0] if found else ("émoji", "")
    sentiment = _own_sentiments().get(bare, sentiment)
    return EmojiSense(name, float(sentiment) if sentiment else None)


@cache
def _own_sentiments() -> dict[str, str]:
    return {emoji: score for score, emojis in word_list("emoji")["sentiments"].items() for emoji in emojis.split()}


def table_key(emoji: str) -> str:
    return "-".join(f"{ord(character):x}" for character in emoji if character not in "\ufe0e\ufe0f")


def emoji_in(text: str, tokens: Iterable[Token]) -> list[EmojiUse]:
    """Every emoji among the tokens of `text`, in order, including those that were read as words."""
    uses: list[EmojiUse] = []
    for token in tokens:
        typed = text[token.start : token.end]
        if token.kind is TokenKind.EMOJI:
            sense = describe(token)
        elif token.kind is TokenKind.WORD and not typed.isalpha() and _is_emoji(form := clean(typed).text):
            sense = _sense(form)
        else:
            continue
        if not uses or uses[-1].end <= token.start:
            uses.append(EmojiUse(typed, token.start, token.end, sense.name, sense.sentiment))
    return uses


def _is_emoji(form: str) -> bool:
    return form in _emoticons() or re.fullmatch(f"{EMOJI_PATTERN}|{SHORTCODE_PATTERN}|<3+", form) is not None
