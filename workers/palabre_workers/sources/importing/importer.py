"""Import files, folders and pipes. Exports are read whole first, so that an ambiguity stops it before any output."""

import io
import sqlite3
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.runtime.errors import PalabreError, UnavailableError
from palabre_workers.sources.files.conversation_ids import STANDARD_INPUT_NAME
from palabre_workers.sources.files.document import Document, printable
from palabre_workers.sources.files.file_types import MEDIA
from palabre_workers.sources.files.limits import UnsupportedError
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.files.parsed import ParsedMessage
from palabre_workers.sources.formats.jsonl import read_jsonl
from palabre_workers.sources.importing.attachments import ATTACHMENT
from palabre_workers.sources.importing.containers import damage_explained, files_of, unpacked
from palabre_workers.sources.importing.pipes import open_pipe
from palabre_workers.sources.importing.registry import (
    JSON_LINES,
    Format,
    PluginError,
    chosen_format,
    format_of,
    known_formats,
)
from palabre_workers.sources.importing.roles import RoleAssigner
from palabre_workers.sources.importing.staging import FileGroup, Staging
from palabre_workers.sources.importing.summary import Summary
from palabre_workers.sources.message_ids import MessageIdGenerator
from palabre_workers.sources.payloads import Skipped
from palabre_workers.sources.platforms.slack import export as slack_export

STANDARD_INPUT = "-"
_MEANT_TO_BE_READ = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".zip")

OnProgress = Callable[[str, int, float | None], None]
"""Called with the name being read, its messages so far, and the fraction of the whole import that is done, if known."""
_Step = tuple[list[Arrival | Failure], int, float]
"""A batch, then the messages and the fraction of its input that are done with it."""


class _Lines(NamedTuple):
    """A JSON Lines input. It has no ambiguity to resolve first, so it is streamed and not staged."""

    name: str
    open: Callable[[], io.BufferedIOBase]
    size: int = 0
    """In bytes, or 0 for a pipe."""


class Importer:
    """One import. `prepare` raises `PalabreError` for whatever the user must resolve before it can go on."""

    def __init__(
        self, paths: Sequence[Path], options: ImportOptions, on_progress: OnProgress = lambda *_: None
    ) -> None:
        self._waiting, self._options, self._on_progress = list(paths), options, on_progress
        self._formats = known_formats()
        if options.format:
            chosen_format(options.format, self._formats)
        self._stack = ExitStack()
        self._staging = self._stack.enter_context(closing(Staging(options.time_zone)))
        self._roles, self._summary = RoleAssigner(options), Summary()
        self._parts: list[FileGroup | _Lines] = []
        self._last_format: Format | None = None

    def prepare(self) -> None:
        """Read and stage every input that is not JSON Lines."""
        try:
            while self._waiting:
                self._take_path(self._waiting.pop(0))
        except sqlite3.OperationalError as error:
            raise UnavailableError(f"The import's temporary file cannot be written: {error}. Set TMPDIR.") from error

    @property
    def size(self) -> int:
        """The bytes of the messages that `prepare` found, as JSON Lines."""
        return sum(part.size for part in self._parts)

    def batches(self) -> Iterator[list[Arrival | Failure]]:
        """The messages and the invalid entries."""
        self.prepare()
        size, done = self.size, 0
        for part in self._parts:
            for batch, count, share in self._lines(part) if isinstance(part, _Lines) else self._staged(part):
                yield batch
                self._on_progress(part.name, count, (done + share * part.size) / size if part.size else None)
            done += part.size

    def summary(self) -> list[str]:
        """What was read and what was passed over, once `batches` has ended."""
        return self._summary.lines() + [
            f"--agent {printable(name)}: no author has this name." for name in self._roles.unseen
        ]

    def close(self) -> None:
        """Drop the temporary files."""
        self._stack.close()

    def _take_path(self, path: Path) -> None:
        name = STANDARD_INPUT_NAME if str(path) == STANDARD_INPUT else printable(str(path))
        if is_pipe(path):
            stream = sys.stdin.buffer if str(path) == STANDARD_INPUT else self._stack.enter_context(path.open("rb"))
            opened = open_pipe(cast(io.BufferedIOBase, stream), name, self._options, self._stack)
            if not isinstance(opened, Document):
                self._parts.append(_Lines(name, lambda: opened))
                return
            files = iter([opened])
        else:
            files = files_of(path, self._options)
        read, refusal = 0, None
        for found in (found for file in files for found in unpacked(file)):
            document, reason = (found, None) if isinstance(found, Document) else found
            if reason == ATTACHMENT:
                self._summary.skip(ATTACHMENT)
            elif not slack_export.is_listing(document):
                try:
                    if reason:
                        raise UnsupportedError(document.name, reason)
                    self._take_document(document)
                    read += 1
                except UnsupportedError as error:
                    if not document.is_member:
                        raise
                    refusal = refusal if refusal and error.reason == MEDIA else error
                    self._pass_over(document, error.reason)
        if not read:
            raise PalabreError(f"{name} holds no conversation that can be read. {refusal or ''}".strip())

    def _pass_over(self, document: Document, reason: str) -> None:
        if reason == MEDIA:
            self._summary.skip("media file")
        elif document.path.suffix.lower() in _MEANT_TO_BE_READ:
            self._leave_out(document, reason)
        else:
            self._summary.remark(document.name, f"skipped: {reason}")

    def _leave_out(self, document: Document, reason: str) -> None:
        self._staging.add(self._group_for(document, None), document.name, Failure(document.name, reason))
        self._staging.end_file()

    def _take_document(self, document: Document) -> None:
        form = format_of(document, self._formats)
        if form is JSON_LINES and document.is_plain_file:
            open_bytes = cast(Callable[[], io.BufferedIOBase], document.open_bytes)
            with open_bytes() as stream:
                self._parts.append(_Lines(document.name, open_bytes, stream.seek(0, io.SEEK_END)))
            return
        try:
            with damage_explained(document.name):
                self._stage(document, form)
        except UnicodeError:
            raise PalabreError(f"{document.name} is not in the encoding that --encoding names.") from None
        except PluginError as error:
            self._staging.end_file(keep=False)
            self._leave_out(document, str(error))

    def _stage(self, document: Document, form: Format) -> None:
        group, count = self._group_for(document, form), 0
        skipped: Counter[str] = Counter()
        with closing(MessageIdGenerator()) as id_generator:
            for origin, item in form.read(document):
                if isinstance(item, Skipped):
                    skipped[item.reason] += 1
                    continue
                if isinstance(item, ParsedMessage):
                    # `Arrival` masks the text, so that no card number reaches the staging file.
                    message = self._roles.with_role(
                        id_generator.with_id(Arrival(item.message, origin).message), item.aliases
                    )
                    item = item if message is item.message else replace(item, message=message)
                    count += 1
                    if count % 1024 == 1:
                        self._on_progress(f"Reading {document.name}", count, None)
                self._staging.add(group, origin, item)
        self._staging.end_file()
        self._summary.count(form.title, count, skipped)
        for remark in document.remarks:
            self._summary.remark(document.name, remark)

    def _group_for(self, document: Document, form: Format | None) -> FileGroup:
        """The group of this file. Consecutive files of one format share one."""
        last = self._parts[-1] if self._parts else None
        if isinstance(last, FileGroup) and form in (None, self._last_format):
            return last
        if isinstance(last, FileGroup):
            last.latest.clear()
        group = self._staging.new_group(document.name, is_sorted=bool(form and form.is_sorted))
        self._parts.append(group)
        self._last_format = form
        return group

    def _staged(self, group: FileGroup) -> Iterator[_Step]:
        count = 0
        for batch in self._staging.batches(group, restate_edits=self._options.restate_edits):
            count += len(batch)
            yield batch, count, min(count / (group.last - group.first + 1), 1)

    def _lines(self, part: _Lines) -> Iterator[_Step]:
        count = 0
        with part.open() as stream:
            for batch in read_jsonl(stream, part.name, self._options.encoding):
                count += sum(isinstance(item, Arrival) for item in batch)
                with_roles = [self._with_role(item) if isinstance(item, Arrival) else item for item in batch]
                yield with_roles, count, stream.tell() / part.size if part.size else 0
        self._summary.count(JSON_LINES.title, count, Counter())

    def _with_role(self, arrival: Arrival) -> Arrival:
        message = self._roles.with_role(arrival.message)
        return arrival if message is arrival.message else replace(arrival, message=message)


def is_pipe(path: Path) -> bool:
    """Whether it can be read only once, and may keep its reader waiting."""
    return str(path) == STANDARD_INPUT or not (path.is_file() or path.is_dir())
