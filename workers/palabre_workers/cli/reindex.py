"""`palabre reindex`: analyse the stored messages again, after a change of model or rules."""

import signal
import sys
import time
from collections.abc import Iterable
from contextlib import closing
from typing import TYPE_CHECKING, Any

import typer

from palabre_workers.cli.options import PIPELINE, STORE, with_settings
from palabre_workers.errors import ExitCode
from palabre_workers.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.reindexing.reanalysis import Reanalysed

_PROGRESS_SECONDS = 10


@with_settings(*PIPELINE, *STORE, "conversation_url")
def reindex(settings: Settings) -> None:
    """Analyse every stored message again, with this model and these rules. Nobody is notified.

    Searches and workers go on meanwhile. On a cluster, restart the workers with the new model first: this fills a new
    index, and swaps it in at the end. A message that fails keeps its analysis, and the exit status is 1.

    Example: palabre reindex --model-dir models/2026-03
    """
    from palabre_workers.analyser import load_analyser

    # So that a stopped job cleans up as an interrupted one does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if settings.on_cluster:
        from palabre_workers.reindexing.cluster import Rebuild
        from palabre_workers.stores.elasticsearch import ElasticsearchStore
        from palabre_workers.stores.elasticsearch_upgrade import fill_documents

        settings.require("elasticsearch")
        with closing(ElasticsearchStore(settings)) as index:
            index.check()
            fill_documents(index.indexes)
            rebuild = Rebuild(index.indexes)
            batches: Any = rebuild.run(load_analyser(settings))
            with closing(batches):
                failed = _follow(batches)
        print(f"{index.alias} now names {rebuild.new}, and {rebuild.old} is deleted.")
    else:
        from palabre_workers.reindexing.embedded import reindex_database
        from palabre_workers.stores.sqlite import SqliteStore

        with closing(SqliteStore(settings.data_path, create=False)) as store:
            failed = _follow(reindex_database(store, load_analyser(settings)))
    if failed:
        raise typer.Exit(ExitCode.PARTIAL)


def _follow(batches: "Iterable[Reanalysed]") -> int:
    from palabre_workers.cli.display import counted, plain
    from palabre_workers.records import Failure

    done = changed = failed = 0
    said_at = time.monotonic()
    for batch in batches:
        for stored, outcome in batch.outcomes:
            if isinstance(outcome, Failure):
                failed += 1
                print(plain(f"palabre: {outcome.origin}: {outcome.cause}").plain, file=sys.stderr)
            else:
                done, changed = done + 1, changed + (outcome.analysis.to_json() != stored.analysis.to_json())
        if time.monotonic() - said_at > _PROGRESS_SECONDS:
            print(f"{counted(done, 'message')} so far.", file=sys.stderr)
            said_at = time.monotonic()
    kept = f" Kept as they were: {failed:,}." if failed else ""
    print(f"Analysed {counted(done, 'message')} again, of which {changed:,} changed.{kept}")
    return failed
