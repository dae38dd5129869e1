"""Parse and expand a typed query, write one from an example, and suggest corrections for values that match nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import TYPE_CHECKING

from palabre.query import Query, QueryError, parse_query
from palabre.query.errors import closest
from palabre.query.example import content_words, query_like
from palabre.query.expansion import expand_query
from palabre.query.fields import field_name
from palabre.query.lexer import QueryToken, split_query
from palabre.query.scope import MAX_CONDITIONS, TooComplexError
from palabre.query.searchable import fold_value
from palabre.query.tree import EVERYTHING
from palabre.query.writing import quote_value
from palabre.translatable import N_
from palabre_schemas import Analysis, Message
from palabre_workers.runtime.settings import Settings
from palabre_workers.search.vocabulary import vocabulary_of
from palabre_workers.stores import Store
from palabre_workers.stores.cursors import started_at
from palabre_workers.stores.results import Facet

if TYPE_CHECKING:
    from palabre_workers.analysis.analyser import Analyser

LONGEST_EXAMPLE = 1000
_HINTED: tuple[Facet, ...] = ("intent", "platform", "author", "predicate", "object")
_MOST_HINTS = 3
_CANDIDATES = 2000


@dataclass(frozen=True)
class PreparedQuery:
    """`query` is what a store runs for `text`. `widened` gives what each expanded term also matches."""

    text: str
    query: Query
    widened: dict[str, list[str]]


def prepare_query(text: str, settings: Settings, cursor: str | None = None) -> PreparedQuery:
    """Parse and expand a query, or raise `QueryError`.

    With a `cursor`, `since:7d` counts from the first page's time.
    """
    parsed = parse_query(text, now=started_at(cursor), time_zone=settings.time_zone)
    if parsed == EVERYTHING:
        return PreparedQuery(text, parsed, {})
    try:
        return PreparedQuery(text, *expand_query(parsed, vocabulary_of(settings.rules).thesaurus))
    except TooComplexError:
        raise QueryError(
            N_("The query is too complex."),
            text,
            0,
            len(text),
            N_(
                "Once widened, it may have %(most)s conditions. Use fewer terms, or write =term for a term alone.",
                most=MAX_CONDITIONS,
            ),
        ) from None


def query_for_example(text: str, analyser: "Analyser", settings: Settings) -> str:
    """The query that finds messages like this one. Raises `QueryError`, which then points into the example."""
    return query_like(_analysed(text, analyser), vocabulary_of(settings.rules).thesaurus) or _refuse(text)


def with_example(typed: str, example: str, analyser: "Analyser", settings: Settings) -> str:
    """The query for an example, narrowed by a typed one, if that is not blank."""
    if not typed.strip():
        return query_for_example(example, analyser, settings)
    # Parsed alone first, so that an error points into what was typed.
    prepare_query(typed, settings)
    return f"{query_for_example(example, analyser, settings)} ({typed})"


def query_for_any_word(text: str, analyser: "Analyser") -> str:
    """The query that finds the messages with any content word of this one."""
    return " OR ".join(map(quote_value, content_words(_analysed(text, analyser)))) or _refuse(text)


def hints(store: Store, text: str, settings: Settings) -> list[QueryError]:
    """For a valid query that found nothing: each value that no message has, and that looks like a typo of another.

    These are hints and not errors, since a message with that value may come tomorrow.
    """
    found = []
    for field, value in list(_values(text))[: 4 * _MOST_HINTS]:
        if store.count(prepare_query(f"{field}:{value.query[value.start : value.end]}", settings).query):
            continue
        stored = store.page(EVERYTHING, 0, facets=[field], facet_size=_CANDIDATES).facets[field]
        names = [count.value for count in stored] + (vocabulary_of(settings.rules).intents if field == "intent" else [])
        known = {fold_value(name): quote_value(name) for name in names}
        typed = fold_value(value.text)
        if typed not in known and (guess := closest(typed, known)):
            problem = N_("No stored message has %(field)s:%(given)s.", field=field, given=quote_value(value.text))
            found.append(value.error(problem, N_("Did you mean %(guess)s?", guess=known[guess]), known[guess]))
    return found[:_MOST_HINTS]


def _values(text: str) -> Iterator[tuple[Facet, QueryToken]]:
    """Each value of a field that has a facet, also inside the field's parentheses."""
    field, depth = None, 0
    for piece in split_query(text.encode(errors="replace").decode()):
        if piece.kind == "field":
            field, depth = field_name(piece), 0
        elif field:
            depth += {"open": 1, "close": -1}.get(piece.kind, 0)
            special = piece.kind == "bare" and piece.text.lower() in ("*", "none", "@author")
            if piece.kind in ("bare", "quoted") and not special:
                yield from ((facet, piece) for facet in _HINTED if facet == field)
            field = field if depth else None


def _analysed(text: str, analyser: "Analyser") -> Analysis:
    if len(text) > LONGEST_EXAMPLE:
        raise QueryError(
            N_("A query has at most %(most)s characters.", most=LONGEST_EXAMPLE), text, LONGEST_EXAMPLE, len(text)
        )
    # With a time, its dates get values, by which they are known and left out.
    message = Message(conversation_id="example", author="@author", sent_at=datetime.now(UTC), text=text)
    return analyser.open_context(None).update(message, analyser.read([message.text])[0])


def _refuse(text: str) -> str:
    raise QueryError(N_("There is no word to search for here."), text, 0, len(text))
