"""The numbered indexes behind the messages alias, and the clean-up after a reindex that was killed."""

import re

from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.stores.elasticsearch.client import Indexes

_BLOCK = "index.blocks.write"


def in_service(indexes: Indexes) -> str:
    """The index that the alias names."""
    with indexes.explained():
        names = list(indexes.client.indices.get_alias(name=indexes.messages))
    if len(names) != 1:
        raise UnavailableError(f"The alias {indexes.messages} must name one index, and names {len(names)}.")
    return str(names[0])


def generations(indexes: Indexes) -> dict[str, bool]:
    """Each numbered index, and whether it is in service."""
    with indexes.explained():
        found = indexes.client.indices.get_alias(index=f"{indexes.messages}-*")
    numbered = re.compile(re.escape(indexes.messages) + r"-\d+")
    return {name: indexes.messages in index["aliases"] for name, index in found.items() if numbered.fullmatch(name)}


def delete_unused(indexes: Indexes) -> list[str]:
    """Delete the indexes that are out of service, and name them. A reindex that is filling one then fails."""
    found = generations(indexes)
    # Where none is in service, somebody removed the alias, and these are the only copies.
    unused = [name for name, serving in found.items() if not serving] if any(found.values()) else []
    with indexes.explained():
        for name in unused:
            indexes.client.indices.delete(index=name, ignore_unavailable=True)
    return unused


def is_blocked(indexes: Indexes, index: str) -> bool:
    """Whether the index refuses writes, as it does during the last step of a reindex."""
    with indexes.explained():
        found = indexes.client.indices.get_settings(index=index, name=_BLOCK, flat_settings=True)
    return any(each["settings"].get(_BLOCK) == "true" for each in found.values())


def unblock(indexes: Indexes, index: str) -> None:
    """Let workers write again."""
    with indexes.explained():
        indexes.client.indices.put_settings(index=index, settings={_BLOCK: None})
