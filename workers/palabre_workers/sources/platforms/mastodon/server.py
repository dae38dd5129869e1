"""A Mastodon server's API: where its stream is, what a timeline held since a place, and where a thread starts."""

import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.live.fetching import fetch_json, server_address
from palabre_workers.sources.payloads import Payload, object_of, objects_of, string_of

logger = logging.getLogger(__name__)

_PAGE = "40"


@dataclass(frozen=True)
class Timeline:
    """A list that the API pages through, and the stream and the event that bring its new entries."""

    path: str
    stream: tuple[str, ...]
    event: str = "update"
    parameters: Mapping[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """Its name in the cursor."""
        return " ".join((*self.stream, self.event))


MENTIONS = Timeline("notifications", ("user",), "notification", {"types[]": "mention"})
HOME = Timeline("timelines/home", ("user",))
PUBLIC = Timeline("timelines/public", ("public",))


def hashtag_timeline(tag: str) -> Timeline:
    """The public posts with a hashtag."""
    return Timeline(f"timelines/tag/{quote(tag)}", ("hashtag", tag))


def id_sort_key(entry_id: str) -> tuple[int, str]:
    """Sorts ids by age. They are strings, and a longer one is newer."""
    return len(entry_id), entry_id


class MastodonServer:
    """One server, as one account sees it."""

    def __init__(self, address: str, token: str) -> None:
        parts = server_address(address, "--server", "https", "http")
        self.host = parts.netloc.lower()
        self.token = token
        self.domain = self.host
        """The domain of local accounts. `stream_address` fetches it."""
        self._secure = parts.scheme == "https"
        self._api = f"{parts.scheme}://{self.host}/api"

    def stream_address(self) -> str:
        """The address of the streaming API, which large servers put on another host."""
        instance = object_of(fetch_json(f"{self._api}/v2/instance", token=self.token))
        if not instance:
            raise PalabreError(f"{self.host} does not answer as a server of Mastodon 4 or later. Check --server.")
        self.domain = string_of(instance.get("domain"), self.host)
        urls = object_of(object_of(instance.get("configuration")).get("urls"))
        address = string_of(urls.get("streaming"), f"{'wss' if self._secure else 'ws'}://{self.host}")
        if not address.startswith("wss://" if self._secure else ("ws://", "wss://")):
            raise PalabreError(f"{self.host} names a stream without TLS, to which the token is not sent.")
        return f"{address.rstrip('/')}/api/v1/streaming"

    def newest_id(self, timeline: Timeline) -> str | None:
        """The place from which a timeline is followed at first, or None if the server keeps it closed."""
        page = self._page(timeline, limit="1")
        return None if page is None else string_of(*(entry.get("id") for entry in page), "0")

    def since(self, timeline: Timeline, place: str) -> Iterator[Payload]:
        """The entries after a place, oldest first."""
        while True:
            page = self._page(timeline, limit=_PAGE, min_id=place) or []
            later = {string_of(entry.get("id")): entry for entry in page}
            ids = sorted((each for each in later if id_sort_key(each) > id_sort_key(place)), key=id_sort_key)
            if not ids:
                return
            yield from (later[each] for each in ids)
            place = ids[-1]

    def root_of(self, status_id: str) -> str | None:
        """The first post of a reply's thread that the account may see."""
        context = self._get(f"statuses/{quote(status_id, safe='')}/context")
        return string_of(*(each.get("id") for each in objects_of(object_of(context).get("ancestors")))) or None

    def _page(self, timeline: Timeline, **parameters: str) -> list[Payload] | None:
        page = self._get(timeline.path, {**timeline.parameters, **parameters})
        if page is None:
            logger.warning("%s does not give its %s, so a gap in it cannot be filled.", self.host, timeline.path)
        return None if page is None else objects_of(page)

    def _get(self, path: str, parameters: Mapping[str, str] | None = None) -> Any:
        return fetch_json(f"{self._api}/v1/{path}", parameters, self.token)
