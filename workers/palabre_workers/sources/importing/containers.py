"""Open folders, zip archives and gzip files into documents. Nothing is ever written under a name from an archive."""

import gzip
import os
import posixpath
import re
import shutil
import struct
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any, cast

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files import limits
from palabre_workers.sources.files.document import Document, printable
from palabre_workers.sources.files.file_types import why_not_archive
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.importing.attachments import ATTACHMENT, is_attachment

_GZIP = b"\x1f\x8b"
ARCHIVE_STARTS = (b"PK\3\4", b"PK\5\6", _GZIP)
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError, struct.error)
_UTF8_NAME, _ENCRYPTED = 0x800, 0x1


@dataclass
class _UnpackBudget:
    """How much one file may unpack to, with all the archives inside it."""

    name: str
    limit: int
    used: int = 0

    def spend(self, size: int) -> None:
        self.used += size
        if self.used > self.limit:
            raise PalabreError(
                f"{self.name} unpacks to more than {self.limit // 10**6:,} MB, the limit for a file of its size. "
                "If you trust it, raise the limit with --max-unpacked MB."
            )


@contextmanager
def damage_explained(name: str) -> Iterator[None]:
    """Turn the errors of unpacking into one clear line."""
    try:
        yield
    except _DAMAGE:
        raise PalabreError(f"{name}: the archive is damaged or cut short. Download or export it again.") from None


def files_of(path: Path, options: ImportOptions) -> Iterator[Document]:
    """A file, or all those under a folder in order of name. Hidden files and links to folders are skipped."""
    shared: dict[str, Any] = {}

    def document(file: Path) -> Document:
        def neighbour(relative: str) -> Document | None:
            other = Path(os.path.normpath(file.absolute().parent / relative))
            return document(other) if other.is_file() else None

        return Document(printable(str(file)), lambda: file.open("rb"), options, neighbour, file != path, True, shared)

    def refuse(error: OSError) -> None:
        raise error

    if not path.is_dir():
        yield document(path)
        return
    for folder, folders, names in os.walk(path, onerror=refuse):
        folders[:] = sorted((name for name in folders if not _is_hidden(name)), key=_natural_order)
        files = (Path(folder, name) for name in sorted(names, key=_natural_order) if not _is_hidden(name))
        yield from (document(file) for file in files if file.is_file())


def unpacked(
    document: Document, budget: _UnpackBudget | None = None, depth: int = 0
) -> Iterator[Document | tuple[Document, str]]:
    """Yield a file, or the files in an archive, each valid until the next. An unreadable one comes with the reason."""
    if is_attachment(document):
        yield document, ATTACHMENT
        return
    with damage_explained(document.name):
        is_packed = document.start.startswith(ARCHIVE_STARTS)
    if not is_packed:
        yield document
        return
    if depth == limits.MAX_ARCHIVE_DEPTH:
        raise PalabreError(f"{document.name}: archives nest more than {depth} deep. Unpack it and give the folder.")
    budget = budget or _budget_of(document)
    with ExitStack() as stack:
        with damage_explained(document.name):
            if document.start.startswith(_GZIP):
                inner: Iterable[Document] | str = [_gunzipped(document, budget)]
            else:
                inner = _members(document, budget, stack, is_packed=depth > 0)
        if isinstance(inner, str):
            yield document, inner
            return
        for member in inner:
            yield from unpacked(member, budget, depth + 1)


def _budget_of(document: Document) -> _UnpackBudget:
    if megabytes := document.options.max_unpacked_megabytes:
        return _UnpackBudget(document.name, megabytes * 10**6)
    with document.open_bytes() as stream:
        size = stream.seek(0, os.SEEK_END)
    return _UnpackBudget(document.name, max(limits.UNPACKED_BYTES_ALWAYS_ALLOWED, limits.MAX_UNPACKED_RATIO * size))


def _gunzipped(document: Document, budget: _UnpackBudget) -> Document:
    def open_bytes() -> IO[bytes]:
        packed = document.open_bytes()
        stream = gzip.GzipFile(fileobj=packed, mode="rb")
        stream.myfileobj = packed  # type: ignore[assignment]  # So that closing one closes the other.
        return cast(IO[bytes], stream)

    # A gzip file does not say its size, so it is measured.
    with open_bytes() as stream:
        while chunk := stream.read(1 << 20):
            budget.spend(len(chunk))
    return replace(document, open_bytes=open_bytes, is_plain_file=False)


def _members(
    document: Document, budget: _UnpackBudget, stack: ExitStack, *, is_packed: bool
) -> Iterator[Document] | str:
    stream = stack.enter_context(document.open_bytes())
    if is_packed:
        # A zip is read from its end, and seeking in a packed stream starts over each time.
        copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        shutil.copyfileobj(stream, copy)
        stream = copy
    entries, archive = _index(document.name, stream, stack)
    if reason := why_not_archive(set(entries)):
        return reason
    if any(entry.flag_bits & _ENCRYPTED for entry in entries.values()):
        return "a zip with a password; unpack it and give the folder"
    # Only deflate is unpacked a little at a time, and never past the size that the index declares.
    if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries.values()):
        return "a zip with an unusual compression; unpack it and give the folder"
    budget.spend(sum(entry.file_size for entry in entries.values()))
    shared: dict[str, Any] = {}

    def member(path: str) -> Document:
        def neighbour(relative: str) -> Document | None:
            other = posixpath.normpath(posixpath.join(posixpath.dirname(path), relative))
            return member(other) if other in entries else None

        def open_bytes() -> IO[bytes]:
            try:
                return archive.open(entries[path])
            except (ValueError, OSError, OverflowError):
                raise zipfile.BadZipFile from None

        return Document(f"{document.name}/{path}", open_bytes, document.options, neighbour, True, False, shared)

    visible = (path for path in entries if not any(map(_is_hidden, path.split("/"))))
    return map(member, sorted(visible, key=_natural_order))


def _index(name: str, stream: IO[bytes], stack: ExitStack) -> tuple[dict[str, zipfile.ZipInfo], zipfile.ZipFile]:
    too_many = PalabreError(
        f"{name} has more than {limits.MAX_ARCHIVE_ENTRIES:,} entries. Unpack it and give the folder."
    )
    # `zipfile` loads the whole index, so its size is looked at first, in the record that ends the archive.
    stream.seek(max(stream.seek(0, os.SEEK_END) - 66_000, 0))
    tail = stream.read()
    if (end := tail.rfind(b"PK\5\6")) < 0:
        raise zipfile.BadZipFile
    is_zip64 = end >= 76 and tail[end - 76 : end - 72] == b"PK\6\6"
    count, size = struct.unpack_from("<QQ", tail, end - 44) if is_zip64 else struct.unpack_from("<HI", tail, end + 10)
    if count > limits.MAX_ARCHIVE_ENTRIES or size > limits.MAX_ARCHIVE_INDEX_BYTES:
        raise too_many
    try:
        archive = stack.enter_context(zipfile.ZipFile(stream))
    except (ValueError, OSError, OverflowError):
        raise zipfile.BadZipFile from None
    if len(archive.infolist()) > limits.MAX_ARCHIVE_ENTRIES:
        raise too_many
    entries: dict[str, zipfile.ZipInfo] = {}
    for entry in archive.infolist():
        if not entry.filename.endswith("/"):
            path = _path_of(entry)
            entries[f"{path} ({len(entries)})" if path in entries else path] = entry
    return entries, archive


def _path_of(entry: zipfile.ZipInfo) -> str:
    path = entry.filename
    if not entry.flag_bits & _UTF8_NAME:
        # macOS and Slack write UTF-8 names without saying so.
        with suppress(UnicodeError):
            path = path.encode("cp437").decode()
    return posixpath.normpath(printable(path).replace("\\", "/"))


def _is_hidden(name: str) -> bool:
    return (name.startswith((".", "~$")) and name != "..") or name in ("__MACOSX", "Thumbs.db", "desktop.ini")


def _natural_order(name: str) -> str:
    """`page_2` comes before `page_10`."""
    return re.sub(r"\d+", lambda number: number[0].zfill(20), name)
