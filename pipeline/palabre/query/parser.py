"""Parse a query. NOT binds tightest, then AND (which a space stands for), then OR."""

from datetime import datetime
from zoneinfo import ZoneInfo

from palabre.query.errors import QueryError
from palabre.query.fields import Calendar, condition, field_name
from palabre.query.lexer import QueryToken, split_query
from palabre.query.scope import MAX_CONDITIONS, TooComplexError, scoped
from palabre.query.tree import ANY_FACT, Query, all_of, any_of, negation
from palabre.translatable import N_

_MAX_LENGTH = 20_000
_MAX_NESTING = 10


def parse_query(text: str, *, now: datetime | None = None, time_zone: str = "Europe/Paris") -> Query:
    """The tree of a query, or a `QueryError`. `since:7d` is counted back from `now`, and is an error without it."""
    text = text.encode(errors="replace").decode()
    if len(text) > _MAX_LENGTH:
        raise QueryError(N_("A query has at most %(most)s characters.", most=_MAX_LENGTH), text, _MAX_LENGTH, len(text))
    if not text.strip():
        raise QueryError(N_("The query is empty."), text, 0, 1, N_("Write * to match every message."))
    try:
        return scoped(_Parser(split_query(text), Calendar(now, ZoneInfo(time_zone))).whole())
    except TooComplexError:
        raise QueryError(
            N_("The query is too complex."),
            text,
            0,
            len(text),
            N_(
                "Multiplied out, it may have %(most)s conditions. Use fewer that mix words and facts under OR.",
                most=MAX_CONDITIONS,
            ),
        ) from None


class _Parser:
    """Recursive descent. `field` is the one whose parentheses the parser is in, as in `object:(a OR b)`."""

    def __init__(self, tokens: list[QueryToken], calendar: Calendar) -> None:
        self._pending = tokens[::-1]
        self._calendar = calendar
        self._nesting = 0

    def whole(self) -> Query:
        query = self._alternatives(None)
        if self._pending[-1].kind != "end":
            raise self._pending[-1].error(N_("This parenthesis closes nothing."))
        return query

    def _take(self, kind: str) -> bool:
        found = self._pending[-1].kind == kind
        if found:
            self._pending.pop()
        return found

    def _alternatives(self, field: str | None) -> Query:
        parts = [self._conjunction(field)]
        while self._take("OR"):
            parts.append(self._conjunction(field))
        return any_of(parts)

    def _conjunction(self, field: str | None) -> Query:
        parts = [self._negation(field)]
        while self._pending[-1].kind not in ("OR", "close", "end"):
            self._take("AND")
            parts.append(self._negation(field))
        return all_of(parts)

    def _negation(self, field: str | None) -> Query:
        negated = False
        while self._take("NOT"):
            negated = not negated
        operand = self._operand(field)
        return negation(operand) if negated else operand

    def _operand(self, field: str | None) -> Query:
        token = self._pending.pop()
        if token.kind in ("bare", "quoted"):
            return condition(field, token, self._calendar)
        if token.kind == "open":
            return self._group(token, field)
        if field is not None:
            raise token.error(
                N_("%(field)s: needs a value here.", field=field), N_("A value is a word, or text in quotes.")
            )
        if token.kind == "field":
            return self._operand(field_name(token))
        if token.kind == "fact":
            return scoped(all_of([ANY_FACT, self._group(token, None)]))
        raise token.error(N_("A word or a condition is missing here."))

    def _group(self, opening: QueryToken, field: str | None) -> Query:
        self._nesting += 1
        if self._nesting > _MAX_NESTING:
            raise opening.error(N_("Parentheses nest at most %(most)s deep.", most=_MAX_NESTING))
        query = self._alternatives(field)
        if not self._take("close"):
            raise opening.error(N_("This parenthesis is never closed."))
        self._nesting -= 1
        return query
