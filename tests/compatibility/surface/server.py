"""The surface of the server: the routes of the API, the console's addresses and the metrics."""

import re

from compatibility.product import wait_for
from compatibility.recordings import SCENARIO, load
from compatibility.surface.traits import fields, traits
from prometheus_client.parser import text_string_to_metric_families

# Each documented address, with the parameters that must change what it shows.
PAGES = {
    "/": ["q=colis", "f=author:Maud"],
    "/?q=j'ai perdu mon badge": ["mode=example"],
    "/conversation?id=long": ["at=100"],
    "/alerts": ["state=acknowledged", "state=wrong", "state=all", "rule=not_received", "q=colis"],
    "/overview": ["days=30", "everyone=1"],
    "/playground": [],
}
# These show only once a thread of the server has set them.
_LATE_METRICS = {"metric palabre_lag_messages", "metric palabre_messages_total", "metric palabre_alerts_total"}


def describe(palabre):
    with palabre.serving() as server:
        _fill(server)
        wait_for(lambda: _LATE_METRICS.issubset(_metrics(server)), seconds=30)
        return _routes(server.get("/v1/openapi.json")) | _pages(server) | _probes(server) | _metrics(server)


def _fill(server):
    """Enough for every metric to have a value, and for a conversation to need two pages."""
    long = [
        {"conversation_id": "long", "message_id": number, "sent_at": "2026-01-05T08:00:00+01:00", "text": ""}
        for number in range(101)
    ]
    # The server would give the others today's date, and the overview would move there.
    dated = [message for message in load(SCENARIO / "scenario.yaml")["messages"] if "sent_at" in message]
    server.api.post("/v1/messages", json=dated + long).raise_for_status()
    assert wait_for(lambda: server.get("/v1/search?q=conversation:long&limit=0")["total"] == len(long))
    server.review("lost_or_stolen", "wrong")


def _routes(document):
    return {
        f"{method.upper()} {re.sub('{.*?}', '{}', path)}": dict(_operation(operation, document))
        for path, methods in document["paths"].items()
        for method, operation in methods.items()
    }


def _operation(operation, document):
    for each in operation.get("parameters", ()):
        if each["in"] != "path":
            name = f"{each['in']} {each['name']}"
            yield from fields(each["schema"], document, name, is_input=True, required=each.get("required", False))
    body = operation.get("requestBody", {})
    for media, content in body.get("content", {}).items():
        name, required = _named("body", media), body.get("required", False)
        yield from fields(content.get("schema", {}), document, name, is_input=True, required=required)
    for status, response in operation["responses"].items():
        for media, content in response.get("content", {}).items():
            yield from fields(content.get("schema", {}), document, _named(status, media), is_input=False)


def _named(part, media):
    return part if media == "application/json" else f"{part} {media}"


def _pages(server):
    """A page ignores a parameter that it does not know, so each is known by its effect."""

    def shown(address):
        page = server.api.get(address)
        return page.is_success and re.sub("<[^>]*>", " ", page.text).split()

    pages = {}
    for address, parameters in PAGES.items():
        if plain := shown(address):
            start = address + ("&" if "?" in address else "?")
            pages[f"page {address}"] = {each: {} for each in parameters if shown(start + each) not in (plain, False)}
    return pages


def _probes(server):
    return {f"monitoring {path}": {} for path in ("/health", "/ready") if server.monitoring.get(path).is_success}


def _metrics(server):
    families = text_string_to_metric_families(server.monitoring.get("/metrics").raise_for_status().text)
    return {
        f"metric {sample.name}": {"series": traits(type=family.type, labels=sorted(sample.labels))}
        for family in families
        for sample in family.samples
        if sample.name.startswith("palabre_") and not sample.name.endswith("_created")
    }
