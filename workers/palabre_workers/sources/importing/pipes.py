"""Take in a stream that can be read only once: JSON Lines as it comes, anything else through a temporary file."""

import io
import os
import shutil
import tempfile
from contextlib import ExitStack
from typing import IO, Any

from palabre_workers.sources.files.document import HEAD_BYTES, Document, decode_head
from palabre_workers.sources.files.file_types import why_not_text
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.formats.jsonl_detection import is_json_lines
from palabre_workers.sources.importing.containers import ARCHIVE_STARTS


class _Resumed(io.BufferedIOBase):
    """A stream with the bytes that were taken from it put back."""

    def __init__(self, taken: bytes, stream: io.BufferedIOBase) -> None:
        self._taken, self._stream = io.BytesIO(taken), stream

    def read1(self, size: int = -1, /) -> bytes:
        return self._taken.read(size) or self._stream.read1(size)


class _View(io.RawIOBase):
    """An independent read position in an unnamed temporary file, which cannot be opened twice."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._position = file, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET, /) -> int:
        self._file.seek(self._position)
        self._position = self._file.seek(offset, whence)
        return self._position

    def readinto(self, buffer: Any, /) -> int:
        view = memoryview(buffer)
        self._file.seek(self._position)
        chunk = self._file.read(len(view))
        view[: len(chunk)] = chunk
        self._position += len(chunk)
        return len(chunk)


def open_pipe(
    stream: io.BufferedIOBase, name: str, options: ImportOptions, stack: ExitStack
) -> io.BufferedIOBase | Document:
    """The stream itself as soon as a line shows it to be JSON Lines, or else a copy that lasts as long as `stack`."""
    start = b""
    while len(start) < HEAD_BYTES and (more := stream.read1(HEAD_BYTES)):
        start += more
        head = decode_head(start, options.encoding)
        whole_lines = head if len(start) >= HEAD_BYTES else head.rpartition("\n")[0]
        is_text = not start.startswith(ARCHIVE_STARTS) and why_not_text(start) is None
        if is_text and whole_lines and is_json_lines(whole_lines, options):
            return _Resumed(start, stream)
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    copy.write(start)
    if len(start) >= HEAD_BYTES:
        shutil.copyfileobj(stream, copy)
    return Document(name, lambda: io.BufferedReader(_View(copy)), options)
