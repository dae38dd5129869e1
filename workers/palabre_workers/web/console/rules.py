"""The form that saves a search as a rule."""

import os
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, Self

from fastapi import APIRouter, Depends, Request
from fastapi.responses import RedirectResponse, Response
from pydantic import ValidationError

from palabre.intents import RulesError
from palabre.query import QueryError, parse_query
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.web.access import administering, visitor_of
from palabre_workers.web.console.mistakes import Mistake
from palabre_workers.web.console.page import Fields, PostedForm, language_of, link, render
from palabre_workers.web.console.rule_files import as_clause, is_taken, rule_yaml, save_rule
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices, Services

router = APIRouter()

_NAME = re.compile(r"[a-z][a-z0-9_]{0,63}")


@dataclass(frozen=True)
class Draft:
    """The values of the form."""

    query: str
    name: str = ""
    description: str = ""
    severity: str = "medium"
    quiet_period: str = "30m"
    roles: list[str] = field(default_factory=lambda: ["customer"])
    vetoes: bool = False

    @classmethod
    def of(cls, form: Fields) -> Self:
        """The draft that was posted."""
        names = ("query", "name", "description", "severity", "quiet_period")
        query, name, description, severity, quiet_period = (form.get(name, "").strip() for name in names)
        return cls(query, name, description, severity, quiet_period, form.getlist("role"), "vetoes" in form)

    @property
    def fields(self) -> dict[str, Any]:
        """The rule's YAML fields, apart from its query."""
        return ({"description": self.description} if self.description else {}) | {
            "severity": self.severity,
            "quiet_period": self.quiet_period,
            "roles": self.roles,
            "vetoes": ["someone_else", "settled"] if self.vetoes else [],
        }


@router.get("/rule")
def rule_form(request: Request, services: InjectedServices, q: str = "") -> Response:
    """The form, filled in from a search."""
    try:
        parse_query(q, now=datetime.now(UTC))
        clause, dropped = as_clause(q)
    except QueryError:
        clause, dropped = q, []
    draft = Draft(clause, roles=["customer", "agent", "bot"]) if "role:" in clause else Draft(clause)
    return _form(request, services, draft, dropped=dropped)


@router.post("/rule", dependencies=[Depends(administering)])
def save(request: Request, services: InjectedServices, form: PostedForm) -> Response:
    """Write the rule's file."""
    draft, folder = Draft.of(form), services.settings.rules
    if folder is None or _obstacle(request, services):
        return _form(request, services, draft)
    content = _checked(request, services, draft)
    if isinstance(content, Response):
        return content
    say = language_of(request).say
    try:
        save_rule(folder, draft.name, content)
    except FileExistsError:
        return _form(request, services, draft, problem=say("rule.taken", name=draft.name))
    except OSError as error:
        return _form(request, services, draft, problem=f"{say('rule.cannot.read_only')} ({error.strerror})")
    except RulesError as error:
        return _form(request, services, draft, problem=error.cause)
    return RedirectResponse(link("/rule/saved", name=draft.name), 303)


@router.post("/rule/download")
def download(request: Request, services: InjectedServices, form: PostedForm) -> Response:
    """Download the rule's file, for users who cannot save it on the server."""
    draft = Draft.of(form)
    content = _checked(request, services, draft)
    if isinstance(content, Response):
        return content
    disposition = {"Content-Disposition": f'attachment; filename="{draft.name}.yaml"'}
    return Response(content, media_type="application/yaml; charset=utf-8", headers=disposition)


@router.get("/rule/saved")
def saved_page(request: Request, services: InjectedServices, name: str = "") -> Response:
    """The confirmation, which says whether the rule has been loaded yet."""
    folder = services.settings.rules
    if not (_NAME.fullmatch(name) and folder and (folder / f"{name}.yaml").is_file()):
        raise ApiError(404, "not_found", "There is no such rule file.")
    return render(request, "rule_saved", rule=name, in_force=name in services.analyser.policy.quiet_periods)


def _obstacle(request: Request, services: Services) -> str | None:
    """Why a rule cannot be saved here, as a key under `rule.cannot`."""
    rules = services.settings.rules
    if not services.can_save_rules:
        return "cluster"
    if rules is None or not rules.is_dir():
        return "one_file" if rules else "no_folder"
    if not os.access(rules, os.W_OK):
        return "read_only"
    return None if "admin" in visitor_of(request).rights else "forbidden"


def _checked(request: Request, services: Services, draft: Draft) -> str | Response:
    """The rule's YAML, or the form again with what is wrong."""
    language = language_of(request)
    try:
        if not _NAME.fullmatch(draft.name):
            raise PalabreError(language.say("rule.bad_name"))
        if draft.query in ("", "*") or not draft.roles:
            raise PalabreError(language.say("rule.no_query" if draft.roles else "rule.no_role"))
        if is_taken(draft.name, services.settings.rules):
            raise PalabreError(language.say("rule.taken", name=draft.name))
        return rule_yaml(draft.name, draft.query, draft.fields)
    except QueryError as error:
        return _form(request, services, draft, mistake=Mistake.of(error, language))
    except RulesError as error:
        is_own = error.file.name == f"{draft.name}.yaml"
        problem = language.translated(error.cause) if is_own else f"{error.file.name}:{error.line}: {error.cause}"
    except ValidationError as error:
        problem = "{loc[2]}: {msg}".format(**error.errors()[0])
    except PalabreError as error:
        problem = str(error)
    return _form(request, services, draft, problem=problem)


def _form(request: Request, services: Services, draft: Draft, **notes: object) -> Response:
    values = {"dropped": [], "problem": None, "mistake": None, "obstacle": _obstacle(request, services)} | notes
    return render(request, "rule", 400 if request.method == "POST" else 200, draft=draft, **values)
