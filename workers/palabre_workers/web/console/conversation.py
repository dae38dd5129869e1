"""A stored conversation, and how each of its messages was read."""

from collections.abc import Sequence

from fastapi import APIRouter, Request
from fastapi.responses import Response

from palabre.translatable import N_
from palabre_schemas import Analysis
from palabre_workers.web.console.marks import Run, runs_of
from palabre_workers.web.console.page import language_of, missing_page, render
from palabre_workers.web.console.pronouns import pronoun_marks
from palabre_workers.web.console.replay import MOST_EARLIER_MESSAGES, replay
from palabre_workers.web.language import Language
from palabre_workers.web.services import InjectedServices

router = APIRouter()

_PAGE_SIZE = 100


@router.get("/conversation")
def conversation_page(
    request: Request, services: InjectedServices, id: str = "", at: str | None = None, cursor: str | None = None
) -> Response:
    """The messages at a cursor, else those around the message `at`, else the first."""
    with services.store() as store:
        thread = store.conversation(id, _PAGE_SIZE, cursor, at)
    if not thread.messages:
        return missing_page(request, N_("There is no such conversation"))
    messages = with_pronouns(thread.messages, language_of(request))
    return render(request, "conversation", conversation_id=id, thread=thread, messages=messages)


@router.get("/conversation/reading")
def reading_page(request: Request, services: InjectedServices, id: str = "", message: str = "") -> Response:
    """The DRS, derivation and graph of one message."""
    with services.store() as store, store.snapshot():
        ids = [message_id for _, message_id in store.places(id)]
        end = ids.index(message) + 1 if message in ids else 0
        start = max(0, end - 1 - MOST_EARLIER_MESSAGES)
        messages = store.messages(id, ids[start:end]) if end else []
    if not messages or messages[-1].message_id != message:
        return missing_page(request, N_("This message is no longer stored"))
    return render(
        request, "reading", replay=replay(services.analyser, messages[:-1], messages[-1], from_start=not start)
    )


def with_pronouns(messages: Sequence[Analysis], language: Language) -> list[tuple[Analysis, list[Run]]]:
    """Each message, with its text cut at its pronouns and antecedents."""
    marks = pronoun_marks(messages, language)
    return [(each, runs_of(each.text, own, whole=True)) for each, own in zip(messages, marks, strict=True)]
