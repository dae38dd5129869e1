"""The search page."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import RedirectResponse, Response

from palabre.query import QueryError
from palabre.query.highlighting import Hit, explain_hit
from palabre.query.tree import EVERYTHING
from palabre_workers.search import hints, prepare_query, query_for_example
from palabre_workers.stores.results import Facet
from palabre_workers.web.console.drawings.bars import draw_bars
from palabre_workers.web.console.marks import Mark, Run, runs_of
from palabre_workers.web.console.mistakes import Mistake
from palabre_workers.web.console.page import language_of, link, render
from palabre_workers.web.services import InjectedServices

router = APIRouter()

_PAGE_SIZE = 20
_FACETS: tuple[Facet, ...] = ("intent", "predicate", "object", "platform", "role", "author")
_FACET_SIZE = 6


@dataclass(frozen=True)
class Search:
    """What was typed, the `filters` that were clicked, and the example that the query came from."""

    typed: str
    filters: Sequence[str] = ()
    like: str = ""

    @property
    def whole(self) -> str:
        """The typed text and the filters, as one query."""
        typed = f"({self.typed})" if self.filters and "OR" in self.typed else self.typed
        return " ".join(filter(None, [typed, *self.filters])) or "*"

    def link(self, cursor: str | None = None, start: int = 0) -> str:
        """The URL of this search."""
        return link("/", q=self.typed, f=self.filters, like=self.like, cursor=cursor, start=start)

    def toggled(self, condition: str) -> str:
        """The address with a filter added or taken away. One period replaces another."""
        if condition in self.filters:
            filters = [each for each in self.filters if each != condition]
        else:
            others = (each for each in self.filters if not (_is_period(each) and _is_period(condition)))
            filters = [*others, condition]
        return Search(self.typed, filters, self.like).link()


@router.get("/")
def search_page(
    request: Request,
    services: InjectedServices,
    q: str = "",
    f: Annotated[Sequence[str], Query()] = (),
    mode: str = "query",
    like: str = "",
    cursor: str | None = None,
    start: Annotated[int, Query(ge=0, le=10**12)] = 0,
) -> Response:
    """Search. With `mode=example`, `q` is a sentence, and the response redirects to the query made from it."""
    settings, language = services.settings, language_of(request)
    search = Search(q.strip(), [each for each in f if each.strip()], like)
    by_example = mode == "example" and bool(search.typed)
    try:
        if by_example:
            generated = query_for_example(search.typed, services.analyser, settings)
            return RedirectResponse(Search(generated, search.filters, search.typed).link(), 303)
        # The typed text is parsed alone first, so that an error's caret and correction refer to the search box.
        typed = prepare_query(search.typed or "*", settings, cursor)
        prepared = prepare_query(search.whole, settings, cursor) if search.filters else typed
    except QueryError as error:
        return render(request, "search", search=search, by_example=by_example, mistake=Mistake.of(error, language))
    with services.store() as store:
        page = store.page(
            prepared.query, _PAGE_SIZE, cursor, facets=_FACETS, facet_size=_FACET_SIZE, time_zone=settings.time_zone
        )
        has_data = page.total > 0 or any(store.search(EVERYTHING, 1))
        typos = hints(store, search.typed, settings) if has_data and search.typed and not page.total else []
    hits = [explain_hit(prepared.query, analysis) for analysis in page.hits]
    return render(
        request,
        "search",
        search=search,
        by_example=False,
        mistake=None,
        widened=prepared.widened,
        has_data=has_data,
        typos=[Mistake.of(typo, language) for typo in typos],
        page=page,
        facets=_FACETS,
        hits=[(hit, _runs(hit)) for hit in hits],
        chart=draw_bars(page.timeline, language) if page.timeline and page.timeline.buckets else None,
        start=start if cursor else 0,
    )


def _is_period(condition: str) -> bool:
    return condition.startswith("since:")


def _runs(hit: Hit) -> list[Run]:
    """The highlights of a hit. Speakers' pronouns (`je`) are left out as noise, and marks a space apart are merged."""
    text, marks = hit.analysis.text, list[Mark]()
    arguments = (argument for fact in hit.analysis.facts for argument in fact.arguments)
    speakers = {(argument.start, argument.end) for argument in arguments if argument.entity.startswith("@")}
    for each in hit.highlights:
        if each.kind != "argument" or (each.start, each.end) not in speakers:
            touches = marks and text[marks[-1].end : each.start] in ("", " ")
            marks.append(Mark(marks.pop().start if touches else each.start, each.end))
    return runs_of(text, marks)
