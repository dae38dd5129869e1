"""Read an emoji or a hashtag as a word where it takes a word's place: `je ❤️ ce produit`, `le #gaz`."""

from collections.abc import Sequence
from functools import cache

from msgspec.structs import replace

from palabre.text.emojis import bare_emoji, describe
from palabre.text.folding import fold
from palabre.text.lexicon import noun_gender
from palabre.text.resources import word_list
from palabre.text.token import Token, TokenKind
from palabre.text.typos import accented
from palabre.text.word_classes import belongs

_PRESENT_ENDINGS = {"je": "", "j'": "", "tu": "s", "il": "", "on": "", "ils": "nt"}
_PLURAL_DETERMINERS = frozenset(("les", "des", "mes", "tes", "ses", "nos", "vos", "ces", "aux"))
_FACES = ("\U0001f600", "\U0001f64f")
_LOOK_BACK = 4
_EMOJI_AND_HASHTAG = frozenset((TokenKind.EMOJI, TokenKind.HASHTAG))


def read_emoji_as_words(tokens: list[Token]) -> None:
    """In place. The new word keeps the span of what was typed."""
    for index, token in enumerate(tokens):
        if token.kind in _EMOJI_AND_HASHTAG:
            before = [fold(earlier.form) for earlier in reversed(tokens[max(0, index - _LOOK_BACK) : index])] + [""]
            if token.kind is TokenKind.EMOJI:
                word = _emoji_word(token, before)
            else:
                word = _hashtag_word(token.form[1:], before[0], tokens[index + 1 : index + 2])
            if word:
                tokens[index] = Token(word, token.start, token.end)
                if before[0] in ("je", "ne") and belongs(word, "vowel"):
                    tokens[index - 1] = replace(tokens[index - 1], form=tokens[index - 1].form[0] + "'")


@cache
def _words(part_of_speech: str) -> dict[str, str]:
    return {emoji: word for word, emojis in word_list("emoji")[part_of_speech].items() for emoji in emojis.split()}


def _emoji_word(token: Token, before: Sequence[str]) -> str | None:
    emoji = bare_emoji(token.form)
    subject = next(word for word in before if not (belongs(word, "clitic") or belongs(word, "ne")))
    if subject in _PRESENT_ENDINGS:
        return _words("verbs")[emoji] + _PRESENT_ENDINGS[subject] if emoji in _words("verbs") else None
    if next(word for word in before if word != "tres" and not belongs(word, "aside")) == "suis":
        return _words("adjectives").get(emoji)
    is_after_de = before[0] in ("de", "d'", "par", "en")
    if not (belongs(before[0], "determiner") or is_after_de):
        return None
    noun = _words("nouns").get(emoji)
    if noun is None and not is_after_de and token.form.startswith(emoji):
        sense = describe(token)
        # In `j'en veux un 😡` the emoji is a mood, not the missing noun.
        is_thing = not _FACES[0] <= emoji[0] <= _FACES[1] and sense.name != "émoji" and noun_gender(sense.name)
        noun = sense.name if is_thing and before[0] not in ("un", "une", "la", "aucun", "aucune") else None
    if noun and before[0] in _PLURAL_DETERMINERS and noun[-1] not in "sxz":
        return noun + ("x" if noun.endswith("au") else "s")
    return noun


def _hashtag_word(tag: str, previous: str, following: Sequence[Token]) -> str | None:
    is_needed = any(
        belongs(previous, name) for name in ("determiner", "preposition", "avoir", "etre", "modal", "subject")
    )
    is_amid_words = bool(following) and following[0].kind is TokenKind.WORD and not belongs(previous, "edge")
    is_amid_words = is_amid_words and not belongs(following[0].form, "subject")
    if not (is_needed or is_amid_words) or previous.startswith("#"):
        return None
    return accented(tag) or tag if tag.islower() else tag
