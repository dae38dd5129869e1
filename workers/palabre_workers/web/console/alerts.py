"""The alert pages: the list, its live updates, and reviews."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal, NamedTuple, get_args

from fastapi import APIRouter, Depends, Request
from fastapi.responses import RedirectResponse, Response

from palabre.query import Query, QueryError
from palabre.translatable import N_, Translatable
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.analysis.alerting.raising import reason_for
from palabre_workers.search import prepare_query
from palabre_workers.stores import Store
from palabre_workers.stores.results import ReviewedAlert, ReviewState
from palabre_workers.web.access import writing
from palabre_workers.web.console.marks import Mark, Run, runs_of
from palabre_workers.web.console.mistakes import Mistake
from palabre_workers.web.console.page import PostedForm, language_of, link, missing_page, render
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices

router = APIRouter()

_PAGE_SIZE = 25
_STATES: tuple[ReviewState, ...] = get_args(ReviewState)

Tab = Literal["open", "acknowledged", "wrong", "all"]


@dataclass(frozen=True)
class View:
    """Which alerts are shown: by the query on their message, their rule, and their review."""

    q: str = ""
    rule: str = ""
    state: Tab = "open"

    def link(self, path: str = "/alerts", **more: str | None) -> str:
        """A URL that keeps the view's filters."""
        return link(path, q=self.q, rule=self.rule, state=self.state if self.state != "open" else None, **more)

    def tab(self, state: Tab) -> str:
        """The address of the same alerts in another state."""
        return replace(self, state=state).link()


RequestedView = Annotated[View, Depends()]


class Card(NamedTuple):
    """An alert as it is shown: its marked text and, if it can be translated, its reason."""

    alert: ReviewedAlert
    runs: list[Run]
    reason: Translatable | None


@router.get("/alerts")
def alerts_page(
    request: Request, services: InjectedServices, view: RequestedView, cursor: str | None = None
) -> Response:
    """A page of alerts. The first page of the `open` and `all` tabs updates itself."""
    policy = services.analyser.policy
    rules = sorted({*policy.quiet_periods, *policy.over_time, view.rule} - {""})
    try:
        query = prepare_query(view.q.strip() or "*", services.settings, cursor).query
    except QueryError as error:
        return render(request, "alerts", view=view, rules=rules, mistake=Mistake.of(error, language_of(request)))
    with services.store() as store:
        # The mark is taken first, so that an alert that arrives meanwhile is sent twice and not missed.
        mark = store.new_alerts(query, None).mark if view.state in ("open", "all") and not cursor else None
        state = None if view.state == "all" else view.state
        page = store.alert_page(query, _PAGE_SIZE, cursor, intent=view.rule or None, state=state)
        counts = _counts(store, query, view)
    return render(
        request,
        "alerts",
        view=view,
        rules=rules,
        mistake=None,
        alerts=_cards(page.alerts, policy),
        counts=counts,
        mark=mark,
        is_first=not cursor,
        following=page.cursor,
    )


@router.get("/alerts/new")
def new_alerts(request: Request, services: InjectedServices, mark: str, view: RequestedView) -> Response:
    """The alerts stored since a mark, which the page polls every few seconds."""
    query = prepare_query(view.q.strip() or "*", services.settings).query
    with services.store() as store:
        news = store.new_alerts(query, mark, intent=view.rule or None)
        counts = _counts(store, query, view) if news.alerts else None
    alerts = [alert for alert in reversed(news.alerts) if view.state in ("all", alert.review)]
    cards = _cards(alerts, services.analyser.policy)
    return render(request, "new_alerts", view=view, alerts=cards, counts=counts, mark=news.mark)


@router.get("/alert")
def alert_page(request: Request, services: InjectedServices, view: RequestedView, id: str = "") -> Response:
    """One alert."""
    query = prepare_query(view.q.strip() or "*", services.settings).query
    with services.store() as store:
        alert, counts = store.alert(id), _counts(store, query, view)
    if alert is None:
        return missing_page(request, N_("This alert is no longer stored"))
    return render(request, "alert", view=view, alerts=_cards([alert], services.analyser.policy), counts=counts)


@router.post("/alert", dependencies=[Depends(writing)])
def review(services: InjectedServices, form: PostedForm, view: RequestedView, id: str = "") -> Response:
    """Acknowledge an alert, mark it as wrong, or take that back."""
    state = next((state for state in _STATES if state == form.get("review")), None)
    if state is None:
        raise ApiError(400, "bad_request", f"review is one of {', '.join(_STATES)}.")
    with services.store() as store:
        store.review(id, state)
    return RedirectResponse(view.link("/alert", id=id), 303)


def _counts(store: Store, query: Query, view: View) -> dict[str, int]:
    found = store.select(query)
    counts: dict[str, int] = {state: found.count_alerts(view.rule or None, state) for state in _STATES}
    return counts | {"all": sum(counts.values())}


def _cards(alerts: Sequence[ReviewedAlert], policy: AlertPolicy) -> list[Card]:
    """Alerts store their reason in English, so its id and values come from a rule in force that gives the same."""
    reasons = {str(reason): reason for reason in map(reason_for, policy.over_time.values())}
    return [
        Card(alert, runs_of(alert.text, [Mark(alert.start or 0, alert.end or 0)]), reasons.get(alert.reason or ""))
        for alert in alerts
    ]
