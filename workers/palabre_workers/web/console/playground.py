"""The playground: analyse a typed conversation, and keep nothing of it."""

import re
from datetime import datetime
from zoneinfo import ZoneInfo

from fastapi import APIRouter, Request
from fastapi.responses import Response

from palabre.translatable import N_
from palabre_schemas import Analysis, Message, Role
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.runtime.masking import masked
from palabre_workers.web.console.conversation import with_pronouns
from palabre_workers.web.console.page import PostedForm, language_of, missing_page, render
from palabre_workers.web.console.replay import replay
from palabre_workers.web.services import InjectedServices

router = APIRouter()

_MOST_LINES, _MOST_CHARACTERS = 40, 4000
_ROLES: dict[str, Role] = {
    **dict.fromkeys(("customer", "client", "cliente"), "customer"),
    **dict.fromkeys(("agent", "conseiller", "conseillère"), "agent"),
    **dict.fromkeys(("bot", "robot"), "bot"),
}
# A name has at most three words and its colon is followed by a space, unlike those of `14:30` and of a link.
_SPEAKER = re.compile(r"([^\s:(),!?]{1,40}(?: [^\s:(),!?]{1,40}){0,2})\s*(?:\((\w+)\)\s*)?:(?:\s+|$)")
_EXAMPLES = {
    "pronoun": "Léa: Bonjour, j'ai un souci avec ma carte.\nSam (agent): Bonjour ! Je vous écoute.\n"
    "Léa: Je l'ai perdue hier 😢\nSam (agent): Je vais la bloquer.",
    "answer": "Sam (agent): Avez-vous reçu votre colis ?\nKarim: non\nKarim: si je ne le reçois pas demain, "
    "je veux être remboursé",
    "lookalikes": "Inès: Je vais résilier mon forfait.\nHugo: Moi je ne vais pas résilier.\nAwa: Mon frère a résilié.",
}


@router.get("/playground")
def playground_page(request: Request, services: InjectedServices, example: str = "pronoun") -> Response:
    """The playground, filled in with an example."""
    return _page(request, services.analyser, _EXAMPLES.get(example, ""))


@router.post("/playground")
def analyse(request: Request, services: InjectedServices, form: PostedForm) -> Response:
    """Analyse a typed conversation. It is posted, so that it appears in no URL and in no proxy's log."""
    return _page(request, services.analyser, form.get("script", ""))


@router.post("/playground/reading")
def reading_page(request: Request, services: InjectedServices, form: PostedForm) -> Response:
    """The DRS, derivation and graph of one line."""
    analyser = services.analyser
    analyses = _analysed(analyser, form.get("script", "")) or []
    for index, analysis in enumerate(analyses):
        if analysis.message_id == form.get("message"):
            return render(request, "reading", replay=replay(analyser, analyses[:index], analysis))
    return missing_page(request, N_("This message is no longer stored"))


def messages_of(script: str, sent_at: datetime) -> list[Message]:
    """Parse `Name (role): text` lines. A line with no name has the previous author, and an author keeps their role."""
    messages: list[Message] = []
    author, roles = None, dict[str | None, Role]()
    for line in map(str.strip, script.splitlines()):
        found = _SPEAKER.match(line)
        if found and (found[2] is None or found[2].lower() in _ROLES):
            author, line = found[1], line[found.end() :]
            roles[author] = _ROLES.get((found[2] or found[1]).lower(), roles.get(author, "customer"))
        if line:
            fields = {"author": author, "role": roles.get(author), "sent_at": sent_at, "text": masked(line)}
            messages.append(
                Message.model_validate({"conversation_id": "playground", "message_id": len(messages) + 1} | fields)
            )
    return messages


def _analysed(analyser: Analyser, script: str) -> list[Analysis] | None:
    """The analysis of each line, or None if the script is too long."""
    if len(script) > _MOST_CHARACTERS:
        return None
    messages = messages_of(script, datetime.now(ZoneInfo(analyser.time_zone)))
    if len(messages) > _MOST_LINES:
        return None
    readings = analyser.read([message.text for message in messages]) if messages else []
    context = analyser.open_context(None)
    return [context.update(message, reading) for message, reading in zip(messages, readings, strict=True)]


def _page(request: Request, analyser: Analyser, script: str) -> Response:
    analyses, language = _analysed(analyser, script), language_of(request)
    too_long = N_(
        "The playground takes up to %(lines)s messages and %(characters)s characters. For more, use palabre analyze.",
        lines=_MOST_LINES,
        characters=_MOST_CHARACTERS,
    )
    return render(
        request,
        "playground",
        script=script,
        examples=list(_EXAMPLES),
        messages=with_pronouns(analyses or [], language),
        refusal=language.translate(too_long) if analyses is None else None,
    )
