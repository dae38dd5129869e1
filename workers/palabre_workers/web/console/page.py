"""Render a template in the visitor's language, with what every page needs."""

from collections.abc import Iterable, Mapping
from datetime import datetime
from functools import cache, partial
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import parse_qsl, quote, urlencode
from zoneinfo import ZoneInfo

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse, Response
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.datastructures import ImmutableMultiDict

from palabre.query.writing import quote_value
from palabre.translatable import N_, Translatable
from palabre_workers.web.access import csrf_token, visitor_of
from palabre_workers.web.console import labels
from palabre_workers.web.console.pronouns import speaker_name
from palabre_workers.web.console.wording import english_lemma, plain_facts
from palabre_workers.web.errors import ApiError
from palabre_workers.web.language import CODES, Language, language, preferred_code

_LANGUAGE_COOKIE, _THEME_COOKIE = "palabre_language", "palabre_theme"
_YEAR_SECONDS = 365 * 86_400
# By status: an error page's title and advice.
_ERRORS = {
    400: (N_("This request cannot be answered"), N_("The link may be incomplete or out of date.")),
    401: (N_("Sign in first"), N_("Your session may have ended.")),
    403: (N_("You may not do this"), N_("Reload the page, or sign in with a token that has the right.")),
    404: (N_("There is no such page"), N_("The address may be mistyped or incomplete.")),
    413: (N_("This is too large"), N_("Try again with less text.")),
    429: (N_("Too many requests"), N_("Wait a few seconds, then try again.")),
    500: (N_("Something went wrong"), N_("This is a bug in Palabre. The server’s log says where.")),
    503: (
        N_("The store cannot be reached"),
        N_("Try again in a moment. If it lasts, ask whoever runs Palabre to run palabre doctor."),
    ),
}

Fields = ImmutableMultiDict[str, str]


async def _posted(request: Request) -> Fields:
    return ImmutableMultiDict(parse_qsl((await request.body()).decode(errors="replace"), keep_blank_values=True))


PostedForm = Annotated[Fields, Depends(_posted)]


def language_of(request: Request) -> Language:
    """The language that the URL asks for, else that of the cookie, else the browser's."""
    choices = (request.query_params.get("lang"), request.cookies.get(_LANGUAGE_COOKIE))
    chosen = next((code for code in choices if code in CODES), None)
    return language(chosen or preferred_code(request.headers.get("accept-language", "")))


def link(path: str, /, **parameters: str | int | Iterable[str] | None) -> str:
    """A URL. Ids and queries go in parameters, never in the path, where a slash or `..` would change its meaning."""
    given = {name: value for name, value in parameters.items() if value}
    return f"{path}?{urlencode(given, doseq=True, safe=':', errors='replace')}" if given else path


def anchor(message_id: str) -> str:
    """The id of a message's element."""
    return "m-" + quote(message_id, safe="", errors="replace").replace("%", "~")


def message_link(conversation_id: str, message_id: str) -> str:
    """The URL of a conversation, scrolled to one message."""
    return f"{link('/conversation', id=conversation_id, at=message_id)}#{anchor(message_id)}"


def render(request: Request, template: str, status: int = 200, /, **values: Any) -> Response:
    """The page of templates/TEMPLATE.html."""
    page_language = language_of(request)
    other = next(code for code in CODES if code != page_language.code)
    kept = [(name, value) for name, value in request.query_params.multi_items() if name != "lang"]
    theme = request.cookies.get(_THEME_COOKIE)
    page = _templates(page_language.code, request.app.state.services.settings.time_zone).get_template(
        f"{template}.html"
    )
    html = page.render(
        csrf=csrf_token(request),
        visitor=visitor_of(request),
        theme=theme if theme in ("light", "dark") else None,
        other_language=other,
        # The response to a POST has no URL that could be reloaded in the other language.
        in_other_language=request.method == "GET" and "?" + urlencode([*kept, ("lang", other)], safe=":"),
        **values,
    )
    response = HTMLResponse(html.encode(errors="replace"), status)
    if request.query_params.get("lang") == page_language.code:
        response.set_cookie(_LANGUAGE_COOKIE, page_language.code, max_age=_YEAR_SECONDS, httponly=True, samesite="lax")
    return response


def error_page(request: Request, error: ApiError) -> Response:
    """The page of an error. It needs neither a session nor the store, since either may be what failed."""
    kind = error.status if error.status in _ERRORS else 500 if error.status >= 500 else 400
    title, advice = _ERRORS[kind]
    detail = error.message if kind in (400, 403, 503) else None
    return render(request, "error", error.status, kind=kind, title=title, advice=advice, detail=detail)


def missing_page(request: Request, title: Translatable) -> Response:
    """The 404 page of a conversation, message or alert."""
    advice = N_("It may have been erased, or the link may be incomplete.")
    return render(request, "error", 404, kind=404, title=title, advice=advice, detail=None)


def sign_in_page(request: Request, *, next_path: str, failed: bool) -> Response:
    """The form that trades a token for a session."""
    return render(request, "sign_in", next_path=next_path, failed=failed)


@cache
def _templates(code: str, time_zone: str) -> Environment:
    page_language, zone = language(code), ZoneInfo(time_zone)

    def when(moment: datetime) -> str:
        local = moment.astimezone(zone)
        return page_language.moment(local, year=local.year != datetime.now(zone).year)

    def label(names: Mapping[str, Translatable], value: str) -> str:
        return page_language.translate(names.get(value, value))

    environment = Environment(
        extensions=["jinja2.ext.i18n"],
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    # New-style gettext escapes the values that it puts in a translation.
    environment.install_gettext_translations(page_language.translations, newstyle=True)  # type: ignore[attr-defined]
    environment.filters.update(
        number=page_language.number,
        percent=page_language.percent,
        translate=page_language.translate,
        when=when,
        written=quote_value,
    )
    environment.globals.update(
        language=code,
        label=label,
        labels=labels,
        link=link,
        anchor=anchor,
        message_link=message_link,
        speaker_name=speaker_name,
        english_lemma=english_lemma,
        plain_facts=partial(plain_facts, language=page_language),
    )
    return environment
