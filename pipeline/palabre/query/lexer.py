"""Cut a query into fields, values, operators and parentheses."""

import re
from dataclasses import dataclass

from palabre.query.errors import QueryError
from palabre.translatable import N_, Translatable

_OPERATORS = ("AND", "OR", "NOT")
_OPERATORS_OF_OTHER_LANGUAGES = {"ET": "AND", "&&": "AND", "OU": "OR", "||": "OR", "|": "OR", "SAUF": "NOT"}

_TOKEN = re.compile(
    r"""
      (?P<fact>fact\()
    | (?P<open>\()
    | (?P<close>\))
    | (?P<quoted>=?(?:"(?:[^"\\]|\\.)*" | «[^»]*» | “[^”]*”))
    | (?P<unclosed>["«“])
    | (?P<field>[^\W\d][\w.'’\u0300-\u036f]{0,60}:(?!//))
    | (?P<bare>[^\s()"«“]+)
    """,
    re.VERBOSE | re.DOTALL,
)
_BARE = re.compile(r'(?!=["«“])(?P<bare>[^\s()"«“]+)')


@dataclass(frozen=True, slots=True)
class QueryToken:
    """One token of a query. `kind` is fact, open, close, quoted, field, bare, AND, OR, NOT or end."""

    kind: str
    text: str
    query: str
    start: int
    end: int

    @property
    def exact(self) -> bool:
        """Whether it starts with the `=` that keeps a term from being expanded."""
        return self.query.startswith("=", self.start)

    def error(
        self, problem: Translatable, advice: Translatable | None = None, replacement: str | None = None
    ) -> QueryError:
        """An error that points at this token."""
        return QueryError(problem, self.query, self.start, self.end, advice, replacement)


def split_query(query: str) -> list[QueryToken]:
    """The tokens of a query. The last has the kind `end`."""
    tokens: list[QueryToken] = []
    position = 0
    while True:
        # Text right after a field's colon is its value, even if it has a colon too: conversation:slack:C042.
        glued = _BARE.match(query, position) if tokens and tokens[-1].kind == "field" else None
        found = glued or _TOKEN.search(query, position)
        if found is None:
            return [*tokens, QueryToken("end", "", query, len(query), len(query))]
        kind, text = found.lastgroup or "", found[0]
        if kind == "quoted":
            text = re.sub(r'\\(["\\])', r"\1", text.removeprefix("=")[1:-1])
        elif kind == "field":
            text = text[:-1]
        elif text in _OPERATORS and not glued:
            kind = text
        token = QueryToken(kind, text, query, *found.span())
        if kind == "unclosed":
            raise token.error(N_("This quotation mark is never closed."))
        if kind == "bare" and not glued and text in _OPERATORS_OF_OTHER_LANGUAGES:
            operator = _OPERATORS_OF_OTHER_LANGUAGES[text]
            raise token.error(
                N_("%(given)s is not an operator.", given=text),
                N_("Write %(operator)s, or put a word in quotes to search for it.", operator=operator),
                operator,
            )
        tokens.append(token)
        position = found.end()
