"""Emoji as tokens, their senses, and emoji and hashtags that stand for words."""

import emoji
import pytest

from palabre.text import segment
from palabre.text.emojis import describe, emoji_in
from palabre.text.token import TokenKind


def tokens_of(text):
    return segment(text, split=False)[0]


def test_every_sequence_of_unicode_is_one_named_token():
    sequences = [sequence for sequence in emoji.EMOJI_DATA if sequence not in "©®™"]
    tokens = tokens_of(" ".join(sequences))
    assert [token.form for token in tokens] == sequences
    assert {token.kind for token in tokens} == {TokenKind.EMOJI}
    assert "émoji" not in {describe(token).name for token in tokens}


@pytest.mark.parametrize(
    ("typed", "same_as"), [(":rage:", "😡"), (":+1:", "👍"), (":)))", "🙂"), ("<3", "❤️"), ("xD", "😆")]
)
def test_shortcodes_and_emoticons_mean_their_emoji(typed, same_as):
    assert describe(tokens_of(typed)[0]) == describe(tokens_of(same_as)[0])


def test_sentiment():
    angry, thumb, toned_thumb, unrated = (describe(token).sentiment for token in tokens_of("😡👍👍🏽🧯"))
    assert angry < 0 < thumb == toned_thumb
    assert unrated is None


@pytest.mark.parametrize("text", ["à 12:30", "délai <3 jours", "note :important: lire", "(voir 8)"])
def test_what_only_looks_like_an_emoticon(text):
    assert emoji_in(text, tokens_of(text)) == []


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("je ❤️ ce produit", "j' aime ce produit"),
        ("on vous <3", "on vous aime"),
        ("mes 💳 et mon 📦", "mes cartes et mon colis"),
        ("ma 🍕 est froide", "ma pizza est froide"),
        ("je suis très 😡", "je suis très furieux"),
        ("merci à vous ❤️", "merci à vous ❤️"),
        ("j'en veux un 😡", "j' en veux un 😡"),
        ("@marque a coupé le #gaz #honte", "@marque a coupé le gaz #honte"),
    ],
)
def test_a_picture_in_the_place_of_a_word(text, forms):
    assert " ".join(token.form for token in tokens_of(text)) == forms


def test_emoji_read_as_words_are_still_listed():
    text = "mon 📦 est perdu 😡"
    uses = emoji_in(text, tokens_of(text))
    assert [(use.text, use.start, use.end) for use in uses] == [("📦", 4, 5), ("😡", 16, 17)]
    assert uses[0].name == "colis"
