"""The form that saves a search as a rule."""

import os
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Self

from fastapi import APIRouter, Depends, Request
from fastapi.responses import RedirectResponse, Response
from pydantic import ValidationError

from palabre.intents import RulesError
from palabre.query import QueryError, parse_query
from palabre.translatable import N_, Translatable
from palabre_workers.web.access import administering, visitor_of
from palabre_workers.web.console.mistakes import Mistake
from palabre_workers.web.console.page import Fields, PostedForm, language_of, link, render
from palabre_workers.web.console.rule_files import as_clause, is_taken, rule_yaml, save_rule
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices, Services

router = APIRouter()

_NAME = re.compile(r"[a-z][a-z0-9_]{0,63}")
_OBSTACLES = {
    "no_folder": N_(
        "This server has no rules folder to save into. "
        "Download the rule, put it in a folder, and start Palabre with --rules on that folder."
    ),
    "one_file": N_(
        "This server reads its rules from a single file, which the console does not rewrite. "
        "Download the rule, and add it to that file or give --rules a folder."
    ),
    "cluster": N_(
        "On a cluster, the workers read rule files of their own. Download the rule, and add it to their rules folder."
    ),
    "read_only": N_(
        "The server may not write in its rules folder. Download the rule, and add it to that folder yourself."
    ),
    "forbidden": N_(
        "Saving a rule needs the administration token. You can download it, and hand it to an administrator."
    ),
}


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
    try:
        save_rule(folder, draft.name, content)
    except FileExistsError:
        return _form(request, services, draft, problem=_taken(draft.name))
    except OSError as error:
        advice = language_of(request).translate(_OBSTACLES["read_only"])
        return _form(request, services, draft, problem=f"{advice} ({error.strerror})")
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
    """Why a rule cannot be saved here, as a key of `_OBSTACLES`."""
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
    try:
        if refusal := _refusal(draft, services.settings.rules):
            return _form(request, services, draft, problem=refusal)
        return rule_yaml(draft.name, draft.query, draft.fields)
    except QueryError as error:
        return _form(request, services, draft, mistake=Mistake.of(error, language_of(request)))
    except RulesError as error:
        is_own = error.file.name == f"{draft.name}.yaml"
        problem = error.cause if is_own else f"{error.file.name}:{error.line}: {error.cause}"
    except ValidationError as error:
        problem = "{loc[2]}: {msg}".format(**error.errors()[0])
    return _form(request, services, draft, problem=problem)


def _refusal(draft: Draft, rules: Path | None) -> Translatable | None:
    """What is wrong with the draft, apart from its query's syntax. Raises `RulesError` if a rule file is broken."""
    if not _NAME.fullmatch(draft.name):
        return N_("A name has up to 64 lower-case letters without accents, digits and _, and starts with a letter.")
    if not draft.roles:
        return N_("Choose whose messages the rule looks at.")
    if draft.query in ("", "*"):
        return N_("A rule needs a query. With none, every message would raise an alert.")
    return _taken(draft.name) if is_taken(draft.name, rules) else None


def _taken(name: str) -> Translatable:
    return N_("There is already a rule or a rule file named %(name)s. Choose another name.", name=name)


def _form(request: Request, services: Services, draft: Draft, **notes: object) -> Response:
    values = {"dropped": [], "problem": None, "mistake": None, "obstacle": _obstacle(request, services)} | notes
    return render(
        request, "rule", 400 if request.method == "POST" else 200, draft=draft, obstacles=_OBSTACLES, **values
    )
