"""Turn rows with named values, from a table or from JSON, into messages."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, closing, suppress
from functools import lru_cache, partial
from itertools import islice
from typing import Any, TypeAlias

from palabre_workers.analysis.records import Failure
from palabre_workers.sources.decoding import InvalidMessageError, build_message
from palabre_workers.sources.files.conversation_ids import ReplyChains, conversation_of_file, text_digest
from palabre_workers.sources.files.dates import DateReader, with_clock
from palabre_workers.sources.files.document import Document, printable
from palabre_workers.sources.files.limits import UnsupportedError
from palabre_workers.sources.files.name_matching import key_of, role_in_label, role_named
from palabre_workers.sources.files.options import FIELDS
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entry
from palabre_workers.sources.formats.cells import clean_text, clean_value, identifier, parse_boolean
from palabre_workers.sources.formats.columns import STANDALONE_TEXTS, describe_columns, find_columns, names_for_error
from palabre_workers.sources.formats.row_ids import RowIds
from palabre_workers.sources.payloads import SYSTEM_LINE, Skipped

Row: TypeAlias = Mapping[str, Any]
Rows: TypeAlias = Callable[[], Iterator[tuple[str, Row | Failure]]]
"""Returns a new iterator over all the rows, each with its origin."""

_SAMPLE_ROWS = 50
_OWN_FIELDS = frozenset((*FIELDS, "schema"))


def read_rows(document: Document, rows: Rows, *, is_json: bool = False) -> Iterator[Item]:
    """The messages of all the rows."""
    with ExitStack() as stack:
        reader = _RowReader(document, rows, stack, is_json)
        for origin, row in rows():
            yield (
                (origin, row) if isinstance(row, Failure) else parse_entry(origin, row, partial(reader.message, origin))
            )


class _RowReader:
    def __init__(self, document: Document, rows: Rows, stack: ExitStack, is_json: bool) -> None:
        self._document, self._options, self._rows, self._is_json = document, document.options, rows, is_json
        # The objects of a JSON file need not all have the same keys.
        self._columns_of = lru_cache(maxsize=64)(partial(find_columns, chosen=document.options.columns))
        self._dates = DateReader(document, lambda: (_written_date(cells) for _, cells in self._all_cells()))
        self._ids = stack.enter_context(closing(RowIds(document)))
        self._columns = self._detect_columns()
        self._conversation_of = self._grouping(stack)

    def message(self, origin: str, row: Row) -> ParsedMessage | Skipped:
        cells = self._cells(row)
        role = self._role(cells)
        if role == "system":
            return SYSTEM_LINE
        kind = cells.get("kind", "").lower()
        author = cells.get("author") or cells.get("customer" if role in (None, "customer") else "agent", "")
        if not cells.get("text") and kind != "delete":
            if "text" not in cells:
                raise InvalidMessageError("text is missing")
            if not (self._is_json or author or role or _written_date(cells)):
                return Skipped("textless row")
        written = _written_date(cells)
        message = build_message(
            conversation_id=self._conversation_of(cells) or None,
            message_id=identifier(cells.get("message_id", "")).value,
            author=identifier(author).value,
            role=role,
            sent_at=self._dates.read(written, origin) if written else None,
            text=cells.get("text"),
            reply_to=identifier(cells.get("reply_to", "")).value,
            platform=cells.get("platform"),
            # Another product's `kind` column has other values.
            kind=kind if kind in ("edit", "delete") or row.keys() <= _OWN_FIELDS else None,
            schema=row.get("schema") if self._is_json and row.keys() <= _OWN_FIELDS else None,
        )
        self._ids.check(origin, message, cells)
        return ParsedMessage(message)

    def _cells(self, row: Row) -> dict[str, str]:
        columns = self._columns_of(tuple(row))
        cells = {field: clean_value(row[name]) for field, name in columns.items() if field != "text"}
        if "text" in columns and not isinstance(text := row[columns["text"]], list | dict):
            text = "" if text is None else str(text)
            # Palabre's own fields are taken unchanged, as they are in JSON Lines.
            cells["text"] = text if self._is_json and row.keys() <= _OWN_FIELDS else clean_text(text)
        return cells

    def _all_cells(self) -> Iterator[tuple[str, dict[str, str]]]:
        return ((origin, self._cells(row)) for origin, row in self._rows() if not isinstance(row, Failure))

    def _detect_columns(self) -> dict[str, str]:
        sample = islice((row for _, row in self._rows() if not isinstance(row, Failure)), _SAMPLE_ROWS)
        shapes = list(dict.fromkeys(tuple(row) for row in sample))
        columns = {field: name for shape in shapes[::-1] for field, name in self._columns_of(shape).items()}
        if not shapes:
            return columns
        names = names_for_error(list(dict.fromkeys(name for shape in shapes for name in shape)))
        if "text" not in columns and not self._options.columns.get("text"):
            raise UnsupportedError(self._document.name, f"no column holds the text{names}; give --column text=NAME")
        for field, wanted in self._options.columns.items():
            if wanted and field not in columns:
                raise UnsupportedError(self._document.name, f"no column is named {wanted!r}{names}")
        is_chat = self._options.columns or not columns.keys().isdisjoint(("conversation_id", "sent_at", "role"))
        if self._is_json and self._document.is_member and not is_chat:
            raise UnsupportedError(self._document.name, "JSON that does not look like messages")
        if "maybe_role" in columns and ("role" in columns or not self._has_roles_in("maybe_role")):
            del columns["maybe_role"]
        unread = names_for_error([name for name in shapes[0] if name not in columns.values()])
        if unread and columns.keys().isdisjoint(("sent_at", "clock")) and "sent_at" not in self._options.columns:
            self._document.remark(
                f"no column gives the time; if one of the rest does{unread}, give --column sent_at=NAME"
            )
        if renamed := describe_columns(columns):
            self._document.remark(f"columns {printable(renamed)}")
        return columns

    def _has_roles_in(self, field: str) -> bool:
        """Whether a column really holds roles. One named `Type` may hold categories, of which `Support` is one."""
        values = (cells.get(field) for _, cells in islice(self._all_cells(), 10 * _SAMPLE_ROWS))
        roles = [role_named(value, self._options) for value in values if value]
        return "customer" in roles and roles.count(None) < len(roles) / 3

    def _grouping(self, stack: ExitStack) -> Callable[[dict[str, str]], str]:
        def id_in(cells: dict[str, str], field: str) -> str:
            return identifier(cells.get(field, "")).value

        if "conversation_id" in self._columns or not self._columns:
            return lambda cells: id_in(cells, "conversation_id") or self._options.conversation or ""
        if given := self._options.conversation:
            return lambda _: given
        if {"message_id", "reply_to"} <= self._columns.keys():
            self._document.remark("no conversation column, so each chain of replies is a conversation")
            pairs = ((id_in(cells, "message_id"), id_in(cells, "reply_to")) for _, cells in self._all_cells())
            chains = stack.enter_context(closing(ReplyChains(pairs)))
            return lambda cells: chains.root(id_in(cells, "message_id") or id_in(cells, "reply_to"))
        advice = "--column conversation_id=NAME groups the rows"
        has_turns = "author" in self._columns and key_of(self._columns["text"]) not in STANDALONE_TEXTS
        if not has_turns and self._columns.keys().isdisjoint(("role", "maybe_role", "is_customer", "is_agent")):
            self._document.remark(f"no conversation column, so each row stands alone; {advice}")
            return lambda cells: (
                "row:"
                + text_digest(*(cells.get(field, "") for field in ("message_id", "author", "customer", "text")))[:12]
            )
        self._document.remark(f"no conversation column, so the file is one conversation; {advice}")
        whole = self._whole_file()
        return lambda _: whole

    def _whole_file(self) -> str:
        def dated() -> Iterator[tuple[str, ...]]:
            for origin, cells in self._all_cells():
                with suppress(InvalidMessageError):
                    if (written := _written_date(cells)) and (moment := self._dates.read(written, origin)):
                        yield moment.isoformat(), cells.get("author", ""), cells.get("text", "")

        if earliest := min(dated(), default=None):
            return conversation_of_file(self._document, *earliest, is_dated=True)
        opening = (cells.get("text", "") for _, cells in islice(self._all_cells(), 2))
        return conversation_of_file(self._document, *opening, is_dated=False)

    def _role(self, cells: dict[str, str]) -> str | None:
        if written := cells.get("role"):
            if role := role_named(written, self._options) or role_in_label(written):
                return role
            raise InvalidMessageError(
                "role: not a known role; say which it is with --role VALUE=customer, agent or bot"
            )
        for field, if_true, if_false in (("is_customer", "customer", "agent"), ("is_agent", "agent", "customer")):
            if (answer := parse_boolean(cells.get(field, ""))) is not None:
                return if_true if answer else if_false
        written = cells.get("maybe_role", "") if "maybe_role" in self._columns else ""
        return role_named(written, self._options) or role_in_label(cells.get("author", ""))


def _written_date(cells: Mapping[str, str]) -> str:
    return with_clock(cells.get("sent_at", ""), cells.get("clock", ""))
