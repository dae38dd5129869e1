"""Turn the rows of a labelled file into messages, as an import would, each with the intents that it should raise."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.maintenance.labelled.entries import Entries, open_document, read_entries
from palabre_workers.maintenance.labelled.labels import LabelColumns, find_label_columns, intents_in
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.files.document import Document, printable
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.files.parsed import ParsedMessage
from palabre_workers.sources.formats.cells import clean_value
from palabre_workers.sources.formats.columns import find_columns
from palabre_workers.sources.formats.json_records import flattened
from palabre_workers.sources.formats.rows import Row, read_rows
from palabre_workers.sources.importing.roles import RoleAssigner
from palabre_workers.sources.importing.staging import Staging
from palabre_workers.sources.message_ids import MessageIdGenerator

_PROBLEMS_SHOWN = 10


class Labels(NamedTuple):
    """The intents that a message should raise, and those that count neither way."""

    intents: frozenset[str] = frozenset()
    doubtful: frozenset[str] = frozenset()


@dataclass(frozen=True)
class LabelledMessage:
    """`labels` is None for a turn that is there only as context."""

    line: int
    arrival: Arrival
    labels: Labels | None


class LabelledFile(NamedTuple):
    """The messages in the order in which to analyse them, and what was assumed in reading them."""

    name: str
    messages: list[LabelledMessage]
    remarks: list[str]


class _Turn(NamedTuple):
    line: int
    row: Row
    labels: Labels | None


def read_labelled(path: Path, known: Collection[str], options: ImportOptions, chosen: LabelColumns) -> LabelledFile:
    """`known` holds the intents of the rules. Any invalid row raises `PalabreError`: a partial score would mislead."""
    document = open_document(path, options)
    entries = read_entries(document)
    if not entries.rows:
        raise PalabreError(f"{document.name} holds no message{', only a header' if entries.header_line else ''}.")
    columns = _label_columns(document, entries, chosen)
    turns: list[_Turn] = []
    problems: list[tuple[int, str]] = []
    for rank, (line, row) in enumerate(entries.rows):
        if isinstance(row, Failure):
            problems.append((line, row.cause))
            continue
        try:
            labels = _labels(row, columns, known)
            *context, last = _rows_of(document, rank, {name: row[name] for name in row if name not in columns})
        except InvalidMessageError as error:
            problems.append((line, str(error)))
        else:
            turns += [*(_Turn(line, each, None) for each in context), _Turn(line, last, labels)]
    found = list(_messages(document, turns, problems, is_json=entries.header_line is None))
    if problems:
        raise PalabreError(_explained(document.name, problems))
    if not found:
        raise PalabreError(f"{document.name} holds no message: no row has a text.")
    return LabelledFile(document.name, _in_order(document, found), document.remarks)


def _label_columns(document: Document, entries: Entries, chosen: LabelColumns) -> LabelColumns:
    place = f"{document.name}, line {entries.header_line or entries.rows[0][0]}"
    columns = find_label_columns(place, entries.names, chosen)
    for field, name in columns._asdict().items():
        if name not in (None, field):
            document.remark(f"{field} from the column {printable(name)}")
    fields = find_columns(entries.names, document.options.columns)
    if "role" in fields and "conversation_id" not in fields and not document.options.conversation:
        document.remark("no conversation column, so each row stands alone; --column conversation_id=NAME groups them")
    if absent := sum(not isinstance(row, Failure) and columns.intents not in row for _, row in entries.rows):
        document.remark(f"{columns.intents!r} is missing from {absent:,} of the entries, which count as having none")
    return columns


def _labels(row: Row, columns: LabelColumns, known: Collection[str]) -> Labels:
    labels = Labels(*(intents_in(row.get(name) if name else None, known) for name in columns))
    if both := labels.intents & labels.doubtful:
        raise InvalidMessageError(f"{min(both)} is both an intent and a doubtful one; keep it in one column")
    return labels


def _rows_of(document: Document, rank: int, row: Row) -> list[Row]:
    """The row itself or, where it has a list of `messages`, each of them. All get a conversation."""
    own = f"entry:{rank}"
    if not isinstance(messages := row.get("messages"), list):
        return [_in_conversation(document, row, document.options.conversation or own)]
    if not messages or not all(isinstance(each, dict) for each in messages):
        raise InvalidMessageError('messages: a list of objects is expected, as in [{"text": "Bonjour"}]')
    return [_in_conversation(document, flattened(each), own) for each in messages]


def _in_conversation(document: Document, row: Row, otherwise: str) -> Row:
    """The row, with a conversation of its own if it has none: labelled rows are a sample, and not one long chat."""
    chosen = document.options.columns
    name = find_columns(list(row), chosen).get("conversation_id")
    if name is None and chosen.get("conversation_id"):
        return row  # The import says that the column is missing.
    return row if name and clean_value(row[name]) else {**row, name or "conversation_id": otherwise}


def _messages(
    document: Document, turns: Sequence[_Turn], problems: list[tuple[int, str]], *, is_json: bool
) -> Iterator[tuple[_Turn, ParsedMessage]]:
    # `--column conversation_id=` would hide the conversations that were just given.
    columns = {field: name for field, name in document.options.columns.items() if name or field != "conversation_id"}
    document = replace(document, options=replace(document.options, columns=columns))
    rows = [(f"{document.name}, line {turn.line}", turn.row) for turn in turns]
    for turn, (_, item) in zip(turns, read_rows(document, lambda: iter(rows), is_json=is_json), strict=True):
        if isinstance(item, ParsedMessage):
            yield turn, item
        elif isinstance(item, Failure):
            problems.append((turn.line, item.cause))
        elif turn.labels and turn.labels.intents:
            problems.append((turn.line, f"a {item.reason} cannot have intents"))


def _in_order(document: Document, found: Sequence[tuple[_Turn, ParsedMessage]]) -> list[LabelledMessage]:
    """Sort the messages as an import would, since an export may run from the newest to the oldest."""
    roles = RoleAssigner(document.options)
    with closing(Staging(document.options.time_zone)) as staging, closing(MessageIdGenerator()) as id_generator:
        group = staging.new_group(document.name, is_sorted=True)
        for rank, (_, item) in enumerate(found):
            # `Arrival` masks the text, so that no card number reaches the staging file.
            message = roles.with_role(id_generator.with_id(Arrival(item.message, "").message))
            staging.add(group, str(rank), ParsedMessage(message))
        staging.end_file()
        arrivals = [each for batch in staging.batches(group, restate_edits=False) for each in batch]
    for name in roles.unseen:
        document.remark(f"--agent {printable(name)}: no author has this name")
    ordered = ((found[int(each.origin)][0], each.message) for each in arrivals if isinstance(each, Arrival))
    return [
        LabelledMessage(turn.line, Arrival(message, f"{document.name}, line {turn.line}"), turn.labels)
        for turn, message in ordered
    ]


def _explained(name: str, problems: list[tuple[int, str]]) -> str:
    lines = [f"{name}, line {line}: {cause}" for line, cause in sorted(problems)[:_PROBLEMS_SHOWN]]
    if len(problems) > _PROBLEMS_SHOWN:
        lines.append(f"and {len(problems) - _PROBLEMS_SHOWN:,} more")
    return "\npalabre: ".join(lines)
