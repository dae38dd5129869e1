"""The routes under /v1 that read and review. They are public, and must stay backward compatible."""

from fastapi import APIRouter

from palabre_workers.web.api import alerts, analyses, export, search

router = APIRouter(prefix="/v1")
for _module in (search, export, alerts, analyses):
    router.include_router(_module.router)
