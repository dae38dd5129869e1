"""Import files, folders and pipes: read every export first, so that a doubt stops it before any message goes on."""

import io
import sqlite3
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast

from palabre_workers.errors import PalabreError, UnavailableError
from palabre_workers.records import Arrival, Failure
from palabre_workers.sources import slack_export
from palabre_workers.sources.attachments import ATTACHMENT
from palabre_workers.sources.containers import damage_explained, files_of, unpacked
from palabre_workers.sources.document import Document, printable
from palabre_workers.sources.formats import JSON_LINES, Format, PluginError, chosen_format, format_of, known_formats
from palabre_workers.sources.found import Found
from palabre_workers.sources.jsonl import read_jsonl
from palabre_workers.sources.limits import UnsupportedError
from palabre_workers.sources.naming import MessageNamer
from palabre_workers.sources.options import ImportOptions
from palabre_workers.sources.payloads import Skipped
from palabre_workers.sources.pipes import open_pipe
from palabre_workers.sources.signatures import MEDIA
from palabre_workers.sources.staff import Staff
from palabre_workers.sources.staging import Run, Staging
from palabre_workers.sources.summary import Summary
from palabre_workers.sources.threads import STANDARD_INPUT_NAME

STANDARD_INPUT = "-"
_MEANT_TO_BE_READ = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".zip")

Watcher = Callable[[str, int, float | None], None]
"""Is told what is being read, how many messages of it so far, and what share that is."""


class _Lines(NamedTuple):
    """JSON Lines, which hold no doubt and are read as they go on."""

    name: str
    open: Callable[[], io.BufferedIOBase]


class Import:
    """One import. `prepare` raises `PalabreError` for whatever must be settled first."""

    def __init__(self, paths: Sequence[Path], options: ImportOptions, watcher: Watcher = lambda *_: None) -> None:
        self._waiting, self._options, self._watcher = list(paths), options, watcher
        self._formats = known_formats()
        if options.format:
            chosen_format(options.format, self._formats)
        self._stack = ExitStack()
        self._staging = self._stack.enter_context(closing(Staging(options.time_zone)))
        self._staff, self._summary = Staff(options), Summary()
        self._parts: list[Run | _Lines] = []
        self._last_format: Format | None = None

    def prepare(self) -> None:
        """Read all that is not JSON Lines."""
        try:
            while self._waiting:
                self._take_path(self._waiting.pop(0))
        except sqlite3.OperationalError as error:
            raise UnavailableError(f"The import's temporary file cannot be written: {error}. Set TMPDIR.") from error

    def batches(self) -> Iterator[list[Arrival | Failure]]:
        """The messages and the invalid entries."""
        self.prepare()
        for part in self._parts:
            if isinstance(part, _Lines):
                yield from self._lines(part)
                continue
            count = 0
            for batch in self._staging.batches(part, restate_edits=self._options.restate_edits):
                yield batch
                count += len(batch)
                self._watcher(part.name, count, count / (part.last - part.first + 1))

    def summary(self) -> list[str]:
        """What was read and what was passed over, once `batches` has ended."""
        return self._summary.lines() + [
            f"--agent {printable(name)}: no author has this name." for name in self._staff.unseen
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
        self._staging.add(self._run(document, None), document.name, Failure(document.name, reason))
        self._staging.end_file()

    def _take_document(self, document: Document) -> None:
        form = format_of(document, self._formats)
        if form is JSON_LINES and document.is_plain_file:
            open_bytes = document.open_bytes
            self._parts.append(_Lines(document.name, lambda: cast(io.BufferedIOBase, open_bytes())))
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
        run, count = self._run(document, form), 0
        skipped: Counter[str] = Counter()
        with closing(MessageNamer()) as namer:
            for origin, item in form.read(document):
                if isinstance(item, Skipped):
                    skipped[item.reason] += 1
                    continue
                if isinstance(item, Found):
                    # An arrival is masked, so that no card number reaches the disk.
                    message = self._staff.with_role(namer.named(Arrival(item.message, origin).message), item.aliases)
                    item = item if message is item.message else replace(item, message=message)
                    count += 1
                    if count % 1024 == 1:
                        self._watcher(f"Reading {document.name}", count, None)
                self._staging.add(run, origin, item)
        self._staging.end_file()
        self._summary.count(form.title, count, skipped)
        for remark in document.remarks:
            self._summary.remark(document.name, remark)

    def _run(self, document: Document, form: Format | None) -> Run:
        """Files of one format that follow each other make one run."""
        last = self._parts[-1] if self._parts else None
        if isinstance(last, Run) and form in (None, self._last_format):
            return last
        if isinstance(last, Run):
            last.latest.clear()
        run = self._staging.new_run(document.name, is_sorted=bool(form and form.is_sorted))
        self._parts.append(run)
        self._last_format = form
        return run

    def _lines(self, part: _Lines) -> Iterator[list[Arrival | Failure]]:
        count = 0
        with part.open() as stream:
            size = stream.seek(0, io.SEEK_END) if stream.seekable() else 0
            if size:
                stream.seek(0)
            for batch in read_jsonl(stream, part.name, self._options.encoding):
                yield [self._with_role(item) if isinstance(item, Arrival) else item for item in batch]
                count += sum(isinstance(item, Arrival) for item in batch)
                self._watcher(part.name, count, stream.tell() / size if size else None)
        self._summary.count(JSON_LINES.title, count, Counter())

    def _with_role(self, arrival: Arrival) -> Arrival:
        message = self._staff.with_role(arrival.message)
        return arrival if message is arrival.message else replace(arrival, message=message)


def is_pipe(path: Path) -> bool:
    """Whether it can be read only once, and may keep its reader waiting."""
    return str(path) == STANDARD_INPUT or not (path.is_file() or path.is_dir())
