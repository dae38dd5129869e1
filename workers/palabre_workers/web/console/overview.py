"""The overview page: a period's intents and facts, and the health of ingestion."""

from itertools import islice
from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response

from palabre.query.tree import EVERYTHING, Term
from palabre_workers.stores.overview import overview
from palabre_workers.web.console.drawings.bars import draw_bars
from palabre_workers.web.console.page import language_of, render
from palabre_workers.web.services import InjectedServices

router = APIRouter()

_MOST_FACTS = 8
_MOST_NOTIFICATIONS_COUNTED = 1000


@router.get("/overview")
def overview_page(
    request: Request, services: InjectedServices, days: Annotated[int, Query(ge=1, le=366)] = 7, everyone: bool = False
) -> Response:
    """The period ends with the newest message, so that an imported history shows too."""
    language = language_of(request)
    # Agents repeat themselves, and would top every list.
    query, filters = (EVERYTHING, []) if everyone else (Term("role", "customer"), ["role:customer"])
    with services.store() as store:
        figures = overview(store, query, services.settings.time_zone, days, _MOST_FACTS)
        everything = store.select(EVERYTHING)
        stored, open_alerts = everything.count(), everything.count_alerts(None, "open")
        newest = next((analysis.sent_at for analysis in store.search(EVERYTHING, 1)), None)
        outbox = len(list(islice(store.outbox.waiting(), _MOST_NOTIFICATIONS_COUNTED)))
    highest = max((count for intent in figures.intents for count in intent.counts), default=0)
    return render(
        request,
        "overview",
        days=days,
        figures=figures,
        everyone=everyone,
        filters=filters,
        period=[*filters, f"since:{figures.start.isoformat(timespec='seconds')}"],
        volume=draw_bars(figures.timeline, language),
        intents=[(intent, draw_bars(figures.timeline, language, intent.counts, highest)) for intent in figures.intents],
        health=services.ingestion_health(),
        stored=stored,
        newest=newest,
        open_alerts=open_alerts,
        outbox=outbox,
        outbox_is_cut=outbox == _MOST_NOTIFICATIONS_COUNTED,
    )
