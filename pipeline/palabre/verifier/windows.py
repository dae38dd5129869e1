"""Turn tokens into the windows of pieces that the verifier reads, in the same way for training and for use."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from pathlib import Path

from msgspec import Struct
from tokenizers import Tokenizer

from palabre.tagger.inputs import END, PIECES_FILE, START
from palabre.text.resources import word_list
from palabre.text.token import Token, TokenKind

MAX_PIECES = 254
_LONGEST_FORM = 30
# What an address spells says nothing of an intent.
_STAND_INS = {TokenKind.URL: "www", TokenKind.EMAIL: "nom@site", TokenKind.MENTION: "@"}
_CONTRACTED = {tuple(words.split()): typed for typed, words in word_list("tokens")["contractions"].items()}


class Window(Struct, frozen=True):
    """`pieces` opens with START and closes with END. `tokens` has the token of each piece between them."""

    pieces: Sequence[int]
    tokens: Sequence[Token]


def plain_words(stretch: Sequence[Token]) -> list[Token]:
    """The corrected words in lower case, with `au` and `du` whole again, as the encoder met them in pretraining."""
    words: list[Token] = []
    for token in stretch:
        form = _STAND_INS.get(token.kind) or token.form[:_LONGEST_FORM].lower().encode(errors="replace").decode()
        last = words[-1] if words else None
        if token.kind is TokenKind.PUNCTUATION:
            form = form[:3]
        if last and last.start == token.start and (last.form, form) in _CONTRACTED:
            words[-1] = Token(_CONTRACTED[last.form, form], token.start, token.end)
        elif token.kind is not TokenKind.EMOJI and not (last and last.form == form and not form.isalnum()):
            words.append(Token(form, token.start, token.end, token.kind))
    return words


class WindowEncoder:
    """Reads the piece vocabulary of a model folder."""

    def __init__(self, model_dir: Path) -> None:
        self._tokenizer = Tokenizer.from_file(str(model_dir / PIECES_FILE))

    def windows(self, sentences: Sequence[Sequence[Token]]) -> Iterator[Window]:
        """`sentences` come from `plain_words`. A long text is cut between two of them, where that is possible."""
        pieces: list[int] = []
        tokens: list[Token] = []
        for sentence in sentences:
            own, owners = self._encode(sentence)
            if pieces and len(pieces) + len(own) > MAX_PIECES >= len(own):
                yield Window([START, *pieces, END], tokens)
                pieces, tokens = [], []
            pieces += own
            tokens += owners
            while len(pieces) > MAX_PIECES:
                yield Window([START, *pieces[:MAX_PIECES], END], tokens[:MAX_PIECES])
                pieces, tokens = pieces[MAX_PIECES:], tokens[MAX_PIECES:]
        if pieces:
            yield Window([START, *pieces, END], tokens)

    def _encode(self, words: Sequence[Token]) -> tuple[list[int], list[Token]]:
        text, starts = "", []
        for word in words:
            starts.append(len(text))
            is_joined = not text or text[-1] in "'(" or word.form[0] in ".,)-"
            text += word.form if is_joined else f" {word.form}"
        encoded = self._tokenizer.encode(text, add_special_tokens=False)
        return encoded.ids, [words[bisect_right(starts, start) - 1] for start, _ in encoded.offsets]
