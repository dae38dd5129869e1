"""The connection to a namespace's two indexes, with errors that are safe to show."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any
from urllib.parse import unquote, urlsplit

from elasticsearch import ApiError, Elasticsearch, SSLError, TransportError, UnsupportedProductError

from palabre_workers.runtime.errors import TransientError, UnavailableError
from palabre_workers.runtime.settings import Settings, named
from palabre_workers.runtime.tls import elasticsearch_context

Clause = dict[str, Any]

_REQUEST_SECONDS = 20


class Indexes:
    """`messages` and `alerting` are aliases. Creating this opens no connection, and threads may share it."""

    def __init__(self, settings: Settings) -> None:
        self.messages, self.alerting = f"{settings.namespace}-messages", f"{settings.namespace}-alerting"
        url = urlsplit(settings.elasticsearch or "")
        # For error messages, so without the password.
        self.address = url.netloc.rpartition("@")[2]
        self._secure = url.scheme == "https"
        if url.port is None:
            url = url._replace(netloc=f"{url.netloc}:{443 if self._secure else 80}")
        options: dict[str, Any] = {"request_timeout": _REQUEST_SECONDS, "max_retries": 1}
        if url.username:
            options["basic_auth"] = (unquote(url.username), unquote(url.password or ""))
        if key := (settings.elasticsearch_api_key or "").strip():
            options["api_key"] = tuple(key.split(":", 1)) if ":" in key else key
        if self._secure:
            options["ssl_context"] = elasticsearch_context(settings)
        self.client = Elasticsearch(url._replace(netloc=url.netloc.rpartition("@")[2]).geturl(), **options)

    def hits(self, index: str, query: Clause, **options: Any) -> list[dict[str, Any]]:
        """One search, to which every shard must answer."""
        with self.explained():
            response = self.client.search(
                index=index, query=query, track_total_hits=False, allow_partial_search_results=False, **options
            )
        return list(response["hits"]["hits"])

    def pages(self, index: str, query: Clause, sort: list[Any], size: int, **options: Any) -> Iterator[list[Any]]:
        """All the documents that match, a page at a time. `sort` must be unique for each document."""
        after = None
        while hits := self.hits(index, query, sort=sort, search_after=after, size=size, **options):
            yield [hit["_source"] for hit in hits]
            if len(hits) < size:
                return
            after = hits[-1]["sort"]

    def refresh(self, index: str) -> None:
        """Let searches see all that is written."""
        with self.explained():
            self.client.indices.refresh(index=index)

    def write_alerting(self, operations: Sequence[dict[str, Any]], *, refresh: bool) -> None:
        """Send one bulk request.

        A conflict is not an error, as the write is already done; nor is deleting what is gone.
        """
        if not operations:
            return
        with self.explained():
            response = self.client.bulk(index=self.alerting, operations=operations, require_alias=True, refresh=refresh)
        for item in response["items"]:
            (outcome,) = item.values()
            if "error" in outcome and outcome["status"] != 409:
                raise self.error(outcome["status"], outcome["error"]["type"])

    @contextmanager
    def explained(self) -> Iterator[None]:
        try:
            yield
        except UnsupportedProductError as error:
            raise UnavailableError(f"The server at {self.address} is not Elasticsearch 8 or later.") from error
        except ApiError as error:
            raise self.error(error.status_code, _kind(error)) from error
        except SSLError as error:
            if "CERTIFICATE_VERIFY_FAILED" in str(error.message):
                raise UnavailableError(
                    f"Elasticsearch at {self.address} has a certificate that is not trusted, or not for that host. "
                    f"Name its authority with {named('elasticsearch_ca')}."
                ) from error
            raise TransientError(f"Elasticsearch at {self.address} does not answer in TLS. Is it http://?") from error
        except TransportError as error:
            advice = "" if self._secure or "without response" not in str(error.message) else " Is it https://?"
            raise TransientError(
                f"Elasticsearch at {self.address} does not answer ({type(error).__name__}).{advice}"
            ) from error

    def error(self, status: int, kind: str) -> UnavailableError:
        """Only the type of the server's error is shown, as its reason can quote a document."""
        server = f"Elasticsearch at {self.address}"
        if status == 404:
            return UnavailableError(f"{server} lacks {self.messages} or {self.alerting}. Run: palabre setup")
        if kind == "cluster_block_exception":
            cause = "Its disk is full" if status == 429 else "A reindex is ending, or was killed (run: palabre setup)"
            return TransientError(f"{server} takes no writes. {cause}.")
        if status == 401:
            key = named("elasticsearch_api_key")
            return UnavailableError(f"{server} refused access (HTTP 401). Check {key}, or the password in the URL.")
        if status == 403:
            return UnavailableError(
                f"{server} refused access (HTTP 403). The key or user lacks a privilege on {self.messages}* "
                f"or {self.alerting}*."
            )
        message = f"{server} answered HTTP {status} {kind}".rstrip() + "."
        return TransientError(message) if status == 429 or status >= 500 else UnavailableError(message)


def _kind(error: ApiError) -> str:
    """The error's type, if it is one. For a proxy's answer, the client puts the whole body in its place."""
    return error.message if re.fullmatch(r"[a-z_]+", error.message) else ""


def term(field: str, value: str | bool) -> Clause:
    """The field has this value."""
    return {"term": {field: value}}


def between(field: str, least: int | None, most: int) -> Clause:
    """Both ends are included."""
    return {"range": {field: {"gte": least, "lte": most}}}


def all_of(*clauses: Clause) -> Clause:
    """Every clause holds."""
    return {"bool": {"filter": list(clauses)}}
