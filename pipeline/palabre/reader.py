"""The stateless half of the pipeline: texts in, readings out."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace

from palabre.abridging import Stretches, abridged, outside, whole_sentences
from palabre.ccg.parser import Parse, parse, parse_text
from palabre.drs.composition import compose
from palabre.reading import Reading, SentenceReading
from palabre.tagged_text import TaggedText, from_bytes, to_bytes
from palabre.tagger.sentence import TaggedSentence
from palabre.text import segment
from palabre.text.emojis import emoji_in
from palabre.text.language import is_other_language
from palabre.text.token import Token, TokenKind
from palabre_schemas import MAX_TEXT_BYTES, Emoji

if TYPE_CHECKING:
    from palabre.verifier.verifier import Verifier

_WORDLESS = (TokenKind.EMOJI, TokenKind.PUNCTUATION, TokenKind.SYMBOL)


class Reader:
    """Reads texts with the shipped model, or with one that `palabre train` wrote to `model_dir`.

    `device` is `auto`, `cpu` or `cuda`; the attribute of that name says which of the last two is in use.
    """

    def __init__(self, model_dir: Path | None = None, device: str = "auto") -> None:
        # Imported here, so that a process that only calls `finish_reading` does not load onnxruntime.
        from palabre.tagger.tagger import Tagger
        from palabre.verifier.verifier import open_verifier

        self._tagger = Tagger(model_dir, device=device)
        self.device = self._tagger.device
        self.verifier = open_verifier(model_dir, self.device)

    def read(self, texts: Iterable[str], *, verify: bool = True) -> list[Reading]:
        """Return one reading for each text, independent of the rest of the batch.

        Without `verify` the verifier is skipped, and the rules alone will find intents.
        """
        return _finished(self._tagged(texts, verify))

    def tag(self, texts: Iterable[str]) -> list[bytes]:
        """Run only the networks, and return bytes that `finish_reading` can complete in any process."""
        return [to_bytes(tagged) for tagged in self._tagged(texts, verify=True)]

    def _tagged(self, texts: Iterable[str], verify: bool) -> list[TaggedText]:
        if isinstance(texts, str):
            raise TypeError("a reader takes a list of texts; for one, write [text]")
        prepared = [_prepare(text) for text in texts]
        groups = self._tagger.tag_groups([stretches for _, stretches in prepared])
        tagged = [_with_sentences(bare, sentences) for (bare, _), sentences in zip(prepared, groups, strict=True)]
        if not (verify and self.verifier):
            return tagged
        kept = [outside(one.unread, own) if one.unread else own for one, (_, own) in zip(tagged, prepared, strict=True)]
        verified = zip(tagged, self.verifier.verify(kept), strict=True)
        return [replace(one, verification=verification) if one.sentences else one for one, verification in verified]


def finish_reading(text: str, tagged: bytes) -> Reading:
    """Complete a reading from the bytes that `Reader.tag` gave for `text`.

    Raises `TaggedFormatError` on other bytes.
    """
    return _finished([from_bytes(text, tagged)])[0]


def _finished(batch: Sequence[TaggedText]) -> list[Reading]:
    # One stage at a time keeps its code and tables in the processor's cache.
    parses = [parse_text(tagged.sentences) for tagged in batch]
    readings = []
    for tagged, parsed in zip(batch, parses, strict=True):
        sentences = [_composed(tagged.text, *pair) for pair in zip(tagged.sentences, parsed, strict=True)]
        emoji = list(tagged.emoji)
        readings.append(
            Reading(tagged.text, tagged.status, sentences, emoji, tagged.reason, tagged.verification, tagged.unread)
        )
    return readings


def read(texts: Iterable[str]) -> list[Reading]:
    """Read texts with the shipped model."""
    return shipped_reader().read(texts)


@cache
def shipped_reader() -> Reader:
    return Reader()


def read_sentence(text: str, sentence: TaggedSentence) -> SentenceReading:
    """Parse and compose a sentence of `text`, from any front end."""
    return _composed(text, sentence, parse(sentence))


def _composed(text: str, sentence: TaggedSentence, parsed: Parse) -> SentenceReading:
    meaning, composed = compose(text, sentence.words, parsed.derivations)
    start, end = sentence.words[0].token.start, sentence.words[-1].token.end
    return SentenceReading(start, end, sentence, parsed.derivations, parsed.full and composed, meaning)


def reading_of(text: str, sentences: Sequence[TaggedSentence], verifier: "Verifier | None" = None) -> Reading:
    """The reading of a text that is taken to be French, given its trees."""
    emoji = _emoji(text, (word.token for sentence in sentences for word in sentence.words))
    verification = verifier.verify([_with_words(segment(text))])[0] if verifier and sentences else None
    readings = [read_sentence(text, one) for one in sentences]
    return Reading(text, "ok" if sentences else "no_text", readings, emoji, verification=verification)


def oversize_reason(text: str) -> str | None:
    size = len(text.encode(errors="surrogatepass"))
    return f"the text is {size} bytes, and the limit is {MAX_TEXT_BYTES}" if size > MAX_TEXT_BYTES else None


def _emoji(text: str, tokens: Iterable[Token]) -> list[Emoji]:
    return [Emoji(**asdict(use)) for use in emoji_in(text, tokens)]


def _with_words(stretches: Stretches) -> Stretches:
    return [stretch for stretch in stretches if any(token.kind not in _WORDLESS for token in stretch)]


def _prepare(text: str) -> tuple[TaggedText, Stretches]:
    """Return a `TaggedText` whose sentences are not filled in yet, and the stretches of tokens to tag."""
    if reason := oversize_reason(text):
        return TaggedText(text, "rejected", reason=reason), ()
    stretches = segment(text)
    emoji = _emoji(text, (token for stretch in stretches for token in stretch))
    with_words = _with_words(stretches)
    if not with_words:
        return TaggedText(text, "no_text", emoji=emoji), ()
    if is_other_language(text):
        return TaggedText(text, "other_language", emoji=emoji), ()
    kept, gap = abridged(with_words)
    return TaggedText(text, "ok", emoji=emoji, unread=gap), kept


def _with_sentences(bare: TaggedText, sentences: list[TaggedSentence]) -> TaggedText:
    sentences, unread = whole_sentences(bare.text, sentences, bare.unread) if bare.unread else (sentences, None)
    return replace(bare, sentences=sentences, unread=unread)
