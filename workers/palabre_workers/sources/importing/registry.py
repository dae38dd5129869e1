"""Load the built-in formats and the plugins, and detect a file's format."""

import logging
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import entry_points
from typing import Any, NamedTuple

from palabre_schemas import Message
from palabre_workers.runtime.errors import PalabreError, describe_safely
from palabre_workers.sources.catalogue import FORMATS, FormatEntry, module_of
from palabre_workers.sources.decoding import InvalidMessageError, build_message
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.file_types import BINARY, why_not_text
from palabre_workers.sources.files.limits import UnsupportedError
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entries
from palabre_workers.sources.formats import table
from palabre_workers.sources.payloads import Skipped

ENTRY_POINT_GROUP = "palabre.sources"
_log = logging.getLogger(__name__)


class Format(NamedTuple):
    """A format's reader. If `is_sorted`, its entries may come in any order, and the import sorts them by time."""

    title: str
    recognises: Callable[[Document], bool]
    read: Callable[[Document], Iterator[Item]]
    is_sorted: bool = False


class PluginError(Exception):
    """A plugin failed on a file. The message names it, and is safe to log."""


def _built_in(entry: FormatEntry) -> Format:
    module = module_of(entry)
    return Format(entry.title, module.recognises, module.read, entry.is_sorted)


_BUILT_IN = {name: _built_in(entry) for name, entry in FORMATS.items()}
JSON_LINES, _JSON, _TABLE = (_BUILT_IN[name] for name in ("jsonl", "json", "csv"))


def known_formats() -> dict[str, Format]:
    """By name, in the order in which they are tried. Plugins come first, as theirs are the most specific."""
    plugins = {}
    for entry in sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda entry: entry.name):
        try:
            plugin = entry.load()
            recognises, read = plugin.recognises, plugin.read
        except (Exception, SystemExit) as error:
            _log.warning("The source plugin %s (%s) is not used: %r", entry.name, entry.value, error)
        else:
            name = entry.name
            plugins[name] = Format(name, partial(_recognises, name, recognises), partial(_read, name, read), True)
    return plugins | {name: each for name, each in _BUILT_IN.items() if name not in plugins}


def chosen_format(name: str, formats: dict[str, Format]) -> Format:
    """The format that `--format` names."""
    if found := formats.get("csv" if name == "tsv" else name):
        return found
    raise PalabreError(f"--format takes one of {', '.join(sorted(formats))}.")


def format_of(document: Document, formats: dict[str, Format]) -> Format:
    """The format that `--format` names, or else the one that is detected. Raises `UnsupportedError`."""
    options = document.options
    if reason := why_not_text(document.start):
        for name, each in formats.items():
            is_offered = (name not in FORMATS or FORMATS[name].reads_non_text) and options.format in (None, name)
            if is_offered and (options.format or each.recognises(document)):
                return each
        # A crash can leave a run of zero bytes in a log whose other lines are valid.
        if reason != BINARY or not JSON_LINES.recognises(document):
            raise UnsupportedError(document.name, reason)
    if options.format:
        return _JSON if options.format == "jsonl" and options.columns else chosen_format(options.format, formats)
    if len(document.start) < 1000 and not document.head.strip():
        return JSON_LINES
    if found := next((each for each in formats.values() if each.recognises(document)), None):
        return found
    if table.resembles(document) or options.columns:
        return _TABLE
    if document.path.suffix.lower() in (".jsonl", ".ndjson") or not document.head.strip():
        return JSON_LINES
    raise UnsupportedError(
        document.name,
        "not an export, a table with a header, JSON or a transcript (CLIENT: …); if it is one, name it with --format",
    )


def _recognises(name: str, recognises: Callable[[Document], object], document: Document) -> bool:
    try:
        return bool(recognises(document))
    except Exception as error:
        _log.warning("The source plugin %s failed to look at %s: %s", name, document.name, describe_safely(error))
        return False


def _read(name: str, read: Callable[[Document], Any], document: Document) -> Iterator[Item]:
    def message(entry: object) -> ParsedMessage | Skipped:
        if isinstance(entry, str):
            return Skipped(entry)
        if isinstance(entry, dict):
            return ParsedMessage(build_message(**({"platform": name} | entry)))
        if isinstance(entry, Message):
            return ParsedMessage(entry)
        raise InvalidMessageError(f"the source plugin {name} gave a {type(entry).__name__}, not a message")

    try:
        yield from parse_entries(document, read(document), message)
    except PalabreError:
        raise
    except Exception as error:
        raise PluginError(f"the source plugin {name} failed with {describe_safely(error)}") from error
