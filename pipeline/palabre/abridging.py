"""Bound the cost of a text that is far denser than prose: read its beginning and its end, and leave out its middle."""

from collections.abc import Sequence

from palabre.tagger.sentence import TaggedSentence
from palabre.text.lexicon import zipf
from palabre.text.spelling import LONGEST_WORD
from palabre.text.token import Token, TokenKind
from palabre_schemas import Span

Stretches = Sequence[Sequence[Token]]

MOST_TOKENS = 16_000
"""By `_weight`, and one more for each stretch. Chat, reviews and news stay under it in the longest valid text."""
_UNKNOWN_WORD = 4
# The tagger lacks the context of the words beside a cut, and may take `… ne veux pas | résilier` for two sentences.
_MARGIN = 30


def abridged(stretches: Stretches) -> tuple[Stretches, Span | None]:
    """The stretches to tag and, if some tokens are left out, the span in which no sentence can be trusted."""
    if (_UNKNOWN_WORD + 1) * sum(map(len, stretches)) <= MOST_TOKENS:
        return stretches, None
    counted: list[Token] = []
    for stretch in stretches:
        counted += [*(token for token in stretch for _ in range(_weight(token))), stretch[-1]]
    if len(counted) <= MOST_TOKENS:
        return stretches, None
    half = MOST_TOKENS // 2
    cut = Span(start=counted[half].start, end=counted[-half - 1].end)
    return outside(cut, stretches), Span(start=counted[half - _MARGIN].start, end=counted[_MARGIN - half].end)


def _weight(token: Token) -> int:
    """A network is shown no emoji, and a string that French lacks as several pieces."""
    if token.kind is TokenKind.WORD and token.form.isalpha() and not zipf(token.form[:LONGEST_WORD]):
        return _UNKNOWN_WORD
    return int(token.kind is not TokenKind.EMOJI)


def outside(span: Span, stretches: Stretches) -> Stretches:
    """The tokens before a span, then those after it, in stretches of their own."""
    before = ([token for token in stretch if token.end <= span.start] for stretch in stretches)
    after = ([token for token in stretch if token.start >= span.end] for stretch in stretches)
    return list(filter(None, (*before, *after)))


def whole_sentences(text: str, sentences: Sequence[TaggedSentence], gap: Span) -> tuple[list[TaggedSentence], Span]:
    """The sentences that are clear of the gap, and the span between them.

    What remains of a sentence that was cut could say the opposite of the whole.
    """
    before = [sentence for sentence in sentences if sentence.words[-1].token.end <= gap.start]
    after = [sentence for sentence in sentences if sentence.words[0].token.start >= gap.end]
    start = before[-1].words[-1].token.end if before else 0
    return before + after, Span(start=start, end=after[0].words[0].token.start if after else len(text))
