"""Build a new index beside the one in service, then swap the alias."""

import secrets
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager, suppress
from typing import Any

from palabre_schemas.index import INDEX_MAPPING
from palabre_workers.analysis.analyser import Analyser, Load
from palabre_workers.analysis.records import Entry
from palabre_workers.cluster.documents import documents, replacement_document, stored_messages, write_documents
from palabre_workers.cluster.generations import delete_unused, generations, in_service, unblock
from palabre_workers.maintenance.reanalysis import ReanalysedBatch, Reindex, reanalyse
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.elasticsearch.client import Indexes, term
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore
from palabre_workers.stores.elasticsearch.upgrade import fill_documents

_FEW_CHANGES = 1000
_MOST_ROUNDS = 10
_INHERITED_SETTINGS = (
    *("index.number_of_shards", "index.number_of_replicas", "index.auto_expand_replicas", "index.refresh_interval"),
    *("index.codec", "index.mapping.*", "index.routing.allocation.*"),
)


class IndexRebuild:
    """One reindex. If a later one or an erasure deletes its new index, it fails and swaps nothing."""

    def __init__(self, indexes: Indexes) -> None:
        self._indexes, self._client = indexes, indexes.client
        self.old = in_service(indexes)
        number = 1 + max((int(name.rpartition("-")[2]) for name in generations(indexes)), default=1)
        self.new = f"{indexes.messages}-{number}"
        # Writes go through a unique alias, so that this run can neither recreate a deleted index nor write in a later
        # run's.
        self._filling = f"{self.new}-{secrets.token_hex(4)}-filling"
        self._blocking = False

    def run(self, analyser: Analyser) -> Generator[ReanalysedBatch, None, None]:
        """Yield each batch as it is written, then swap the alias. Stopping earlier leaves the old index in service."""
        indexes = self._indexes
        # 1. Create an empty index.
        delete_unused(indexes)
        self._create()
        try:
            # 2. Analyse all that the old one holds. A message that fails keeps its analysis.
            copied = self._checkpoints()
            for batch in reanalyse(analyser, stored_messages(indexes)):
                kept = ((old, new if isinstance(new, Entry) else old.entry) for old, new in batch.outcomes)
                write_documents(indexes, self._filling, (replacement_document(*pair) for pair in kept))
                yield batch
            write_documents(indexes, self._filling, documents(indexes, self.old, term("deleted", True)))
            # 3. Copy what workers wrote meanwhile, until little is left.
            for _ in range(_MOST_ROUNDS):
                copied, count = self._copy_changes(copied, self._filling)
                if count < _FEW_CHANGES:
                    break
            indexes.refresh(self.new)
            # 4. Block writes, copy the rest, and swap.
            copied = self._swap(copied)
        except BaseException as error:
            self._give_up(error)
            raise
        # 5. Copy any last writes. There are none, unless somebody lifted the block.
        self._copy_changes(copied, indexes.messages)
        with indexes.explained():
            self._client.indices.delete(index=self.old)

    def _create(self) -> None:
        with self._indexes.explained():
            found = self._client.indices.get_settings(index=self.old, name=_INHERITED_SETTINGS, flat_settings=True)
            settings, aliases = found[self.old]["settings"], dict[str, Any]({self._filling: {}})
            self._client.indices.create(index=self.new, aliases=aliases, mappings=INDEX_MAPPING, settings=settings)

    def _checkpoints(self) -> dict[str, int]:
        """For each shard, a sequence number up to which every copy has every write."""
        with self._indexes.explained():
            statistics = self._client.indices.stats(index=self.old, metric="docs", level="shards")
            shards = self._client.search_shards(index=self.old)["shards"]
        found = statistics["indices"].get(self.old, {}).get("shards", {})
        if len(found) != len(shards):
            raise UnavailableError(f"A shard of {self.old} does not answer.")
        return {shard: min(copy["seq_no"]["global_checkpoint"] for copy in copies) for shard, copies in found.items()}

    def _copy_changes(self, copied: dict[str, int], alias: str) -> tuple[dict[str, int], int]:
        reached, count = self._checkpoints(), 0
        self._indexes.refresh(self.old)
        for shard, number in copied.items():
            later = {"range": {"_seq_no": {"gt": number}}}
            changed = documents(self._indexes, self.old, later, preference=f"_shards:{shard}")
            count += write_documents(self._indexes, alias, changed)
        return reached, count

    def _swap(self, copied: dict[str, int]) -> dict[str, int]:
        alias, self._blocking = self._indexes.messages, True
        with self._indexes.explained():
            # This returns once the writes under way have ended.
            if not self._client.indices.add_block(index=self.old, block="write")["shards_acknowledged"]:
                raise UnavailableError(f"Not every shard of {self.old} has stopped writing.")
            copied, _ = self._copy_changes(copied, self._filling)
            self._indexes.refresh(self.new)
            actions: list[dict[str, Any]] = [
                {"remove": {"index": self.old, "alias": alias, "must_exist": True}},
                {"remove": {"index": self.new, "alias": self._filling, "must_exist": True}},
                {"add": {"index": self.new, "alias": alias}},
            ]
            self._client.indices.update_aliases(actions=actions)
        return copied

    def _give_up(self, error: BaseException) -> None:
        unfinished = True
        with suppress(UnavailableError), self._indexes.explained():
            if self._blocking:
                unblock(self._indexes, self.old)
            # The alias is also missing if the swap succeeded and only its response was lost.
            if unfinished := bool(self._client.indices.exists_alias(name=self._filling)):
                self._client.indices.delete(index=self.new)
        if not unfinished and not self._blocking and isinstance(error, UnavailableError):
            raise UnavailableError(f"Another reindex, or an erasure, deleted {self.new}. Nothing is lost.") from error


@contextmanager
def open_cluster_reindex(settings: Settings, load: Load) -> Iterator[Reindex]:
    """Leaving the block before the last batch deletes the new index."""
    settings.require("elasticsearch")
    with closing(ElasticsearchStore(settings)) as index:
        index.check()
        fill_documents(index.indexes)
        rebuild = IndexRebuild(index.indexes)
        with closing(rebuild.run(load(settings))) as batches:
            yield Reindex(batches, f"{index.alias} now names {rebuild.new}, and {rebuild.old} is deleted.")
