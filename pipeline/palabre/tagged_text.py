"""The networks' output for one text, and its binary form, which tagger workers send to discourse workers.

Format 2 is `PLBT`, a byte for the format, the CRC-32 of the text, then one zlib stream: the size of a JSON outline
and the number of scores, the outline, the scores as doubles, and the embeddings as floats. All is little-endian.
Format 1 is the same, but its outline ends before the verification and the unread span.
"""

import json
import struct
import zlib
from collections.abc import Iterator, Sequence
from typing import Any, get_args

import numpy as np
from msgspec import Struct, ValidationError, convert, to_builtins

from palabre.tagger.errors import TaggedFormatError, TaggedVersionError
from palabre.tagger.sentence import Alternatives, TaggedSentence, Word
from palabre.text.token import Token, TokenKind
from palabre.verifier.verdict import Verification
from palabre_schemas import Emoji, Span, Status

_MAGIC = b"PLBT"
_FORMAT = 2
_HEADER = struct.Struct("<4sBI")
_SIZES = struct.Struct("<II")
_STATUSES = get_args(Status)
# More than the longest valid text needs, so that damaged bytes cannot exhaust memory.
_LARGEST_BODY = 1 << 27


class TaggedText(Struct, frozen=True):
    text: str
    status: Status
    sentences: Sequence[TaggedSentence] = ()
    emoji: Sequence[Emoji] = ()
    reason: str | None = None
    verification: Verification | None = None
    unread: Span | None = None


def to_bytes(tagged: TaggedText) -> bytes:
    sentences = [
        [
            [_word_row(word) for word in sentence.words],
            [[list(one.supertags), list(one.heads), list(one.relations)] for one in sentence.alternatives],
            0 if sentence.embedding is None else len(sentence.embedding),
        ]
        for sentence in tagged.sentences
    ]
    scores = [
        score
        for sentence in tagged.sentences
        for one in sentence.alternatives
        for score in (*one.supertags.values(), *one.heads.values(), *one.relations.values())
    ]
    emoji = [[one.text, one.name, one.sentiment, one.start, one.end] for one in tagged.emoji]
    unread = tagged.unread and tagged.unread.to_dict()
    parts = [tagged.status, tagged.reason, emoji, sentences, to_builtins(tagged.verification), unread]
    outline = _encoded(json.dumps(parts, ensure_ascii=False, separators=(",", ":")))
    embeddings = [one.embedding.astype("<f4").tobytes() for one in tagged.sentences if one.embedding is not None]
    body = [_SIZES.pack(len(outline), len(scores)), outline, struct.pack(f"<{len(scores)}d", *scores), *embeddings]
    return _HEADER.pack(_MAGIC, _FORMAT, zlib.crc32(_encoded(tagged.text))) + zlib.compress(b"".join(body), 1)


def from_bytes(text: str, content: bytes) -> TaggedText:
    if len(content) < _HEADER.size or not content.startswith(_MAGIC):
        raise TaggedFormatError("These bytes are not a tagged text")
    _, version, checksum = _HEADER.unpack_from(content)
    if version not in (1, _FORMAT):
        raise TaggedVersionError(f"The tagged text has format {version}; this release reads formats 1 and {_FORMAT}")
    if checksum != zlib.crc32(_encoded(text)):
        raise TaggedFormatError("These tags were made for another text")
    try:
        return _unpacked(text, content[_HEADER.size :], version)
    except (zlib.error, struct.error, ValueError, TypeError, ValidationError, RecursionError) as error:
        # The cause could quote the text.
        raise TaggedFormatError(f"The tagged text is damaged ({type(error).__name__})") from None


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


def _word_row(word: Word) -> list[object]:
    token = word.token
    labels = [word.lemma, word.upos, word.head, word.relation, word.features, word.name_class]
    return [token.form, token.start, token.end, token.kind, *labels]


def _unpacked(text: str, compressed: bytes, version: int) -> TaggedText:
    stream = zlib.decompressobj()
    body = stream.decompress(compressed, _LARGEST_BODY)
    if not stream.eof or stream.unused_data:
        raise ValueError("the stream does not end with the bytes")
    outline_size, score_count = _SIZES.unpack_from(body)
    position = _SIZES.size + outline_size
    parts = json.loads(body[_SIZES.size : position].decode(errors="surrogatepass"))
    if version == 1:
        parts += [None, None]
    status, reason, emoji_rows, outlines, verified, unread = parts
    if status not in _STATUSES:
        raise ValueError("unknown status")
    scores = iter(struct.unpack_from(f"<{score_count}d", body, position))
    position += 8 * score_count
    sentences = []
    for rows, choices, width in outlines:
        words = [Word(Token(form, start, end, TokenKind(kind)), *labels) for form, start, end, kind, *labels in rows]
        embedding = np.frombuffer(body, "<f4", width, position).astype(np.float32) if width else None
        position += 4 * width
        sentences.append(TaggedSentence(words, [_alternatives(one, scores) for one in choices], embedding))
    emoji = [
        Emoji(text=typed, name=name, sentiment=sentiment, start=start, end=end)
        for typed, name, sentiment, start, end in emoji_rows
    ]
    verification = None if verified is None else convert(verified, Verification)
    return TaggedText(text, status, sentences, emoji, reason, verification, None if unread is None else Span(**unread))


def _alternatives(choices: list[list[Any]], scores: Iterator[float]) -> Alternatives:
    supertags, heads, relations = (dict(zip(keys, scores, strict=False)) for keys in choices)
    return Alternatives(supertags, heads, relations)
