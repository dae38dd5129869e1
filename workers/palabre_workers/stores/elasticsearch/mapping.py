"""Compare the indexes' mappings with what this release writes. A field of another type would refuse every message."""

from collections.abc import Iterator
from typing import Any

from palabre_schemas.index import ALERTING_MAPPING, INDEX_MAPPING
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.stores.elasticsearch.client import Indexes


def missing_fields(indexes: Indexes) -> list[str]:
    """The fields that `palabre setup` can add. It raises for one that is there with another type."""
    missing = []
    for alias, mapping in ((indexes.messages, INDEX_MAPPING), (indexes.alerting, ALERTING_MAPPING)):
        with indexes.explained():
            found = indexes.client.indices.get_mapping(index=alias)
        for name, index in found.items():
            types = dict(_types(index["mappings"]))
            for field, wanted in _types(mapping):
                if field not in types:
                    missing.append(field)
                elif types[field] != wanted:
                    raise UnavailableError(
                        f"The index {name} has {field} as {types[field]}, where Palabre needs {wanted}. "
                        "Remove the template or the index that set it, or use a new --namespace."
                    )
    return sorted({field.partition(".")[0] for field in missing})


def _types(mapping: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, form in mapping.get("properties", {}).items():
        yield prefix + name, form.get("type", "object")
        yield from _types(form, f"{prefix}{name}.")
