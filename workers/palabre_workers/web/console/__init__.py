"""The analyst's console: pages that the server renders. docs/search.md is its manual."""

from fastapi import APIRouter, Depends

from palabre_workers.web.access import reading
from palabre_workers.web.console import alerts, conversation, overview, playground, rules, search
from palabre_workers.web.console.page import error_page, sign_in_page

router = APIRouter(dependencies=[Depends(reading)])
for _pages in (search, conversation, alerts, rules, overview, playground):
    router.include_router(_pages.router)

__all__ = ["error_page", "router", "sign_in_page"]
