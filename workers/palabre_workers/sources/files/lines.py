"""Stream the lines of a file in any Unicode encoding, with any line ending."""

import codecs
import io
import json
from collections.abc import Iterator

MAX_LINE_LENGTH = 16_000_000
_CHUNK_BYTES = 64 * 1024
_BYTES_THAT_TELL_THE_ENCODING = 4


def read_lines(stream: io.BufferedIOBase, encoding: str | None = None) -> Iterator[list[str | None]]:
    """The lines that are complete after each read, so that a slow pipe is answered at once.

    A line over `MAX_LINE_LENGTH` is None, and is never held whole. In UTF-8, each byte that does not decode
    becomes a lone surrogate, so that one bad line does not stop the others.
    """
    pending: list[str] = []
    pending_length = 0
    for text in _decode(stream, encoding):
        *ended, rest = text.split("\n")
        if ended:
            first = "".join([*pending, ended[0]]) if pending_length + len(ended[0]) <= MAX_LINE_LENGTH else None
            yield [first, *ended[1:]]
            pending, pending_length = [], 0
        pending_length += len(rest)
        if pending_length <= MAX_LINE_LENGTH:
            pending.append(rest)


def _decode(stream: io.BufferedIOBase, encoding: str | None) -> Iterator[str]:
    chunk = b""
    while len(chunk) < _BYTES_THAT_TELL_THE_ENCODING and (more := stream.read1(_CHUNK_BYTES)):
        chunk += more
    encoding = codecs.lookup(encoding).name if encoding else json.detect_encoding(chunk)
    errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), translate=True)
    while chunk:
        yield decoder.decode(chunk)
        chunk = stream.read1(_CHUNK_BYTES)
    yield decoder.decode(b"", final=True) + "\n"
