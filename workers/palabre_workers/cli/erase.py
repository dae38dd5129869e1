"""`palabre erase`: remove an author, a conversation, or what is past retention."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import PIPELINE, STORE, with_settings
from palabre_workers.errors import PalabreError
from palabre_workers.settings import Settings, named

if TYPE_CHECKING:
    from palabre_workers.privacy.erasure import Eraser
    from palabre_workers.privacy.scope import Scope


@with_settings(*PIPELINE, *STORE, "retention_days")
def erase(
    settings: Settings,
    author: Annotated[str | None, typer.Option(metavar="NAME", help="All that this author wrote.")] = None,
    conversation: Annotated[str | None, typer.Option(metavar="ID", help="This whole conversation.")] = None,
    expired: Annotated[bool, typer.Option("--expired", help="All that is older than --retention-days.")] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only count the messages.")] = False,
    timeout: Annotated[
        int, typer.Option(metavar="SECONDS", min=1, max=10**6, help="On a cluster, how long to wait for the workers.")
    ] = 300,
) -> None:
    """Erase messages for good, with their facts, alerts, dead letters and contexts. No replay restores them.

    Names are matched exactly. With both --author and --conversation, only what that author wrote there goes.
    On a cluster the workers must be running, and Kafka keeps its records until its own retention ends.

    Example: palabre erase --author lea
    """
    from palabre_workers.privacy.scope import Scope

    names = [name if name is None else name.strip() for name in (author, conversation)]
    if any(name is not None and not _is_name(name) for name in names):
        raise PalabreError("--author and --conversation take 1 to 1,000 characters of text.")
    if expired == any(names) or (expired and dry_run):
        raise PalabreError("Give --author, --conversation or both, or else --expired alone.")
    if expired:
        _expire(settings)
    else:
        _erase(settings, Scope(*names), dry_run, timeout)


def _erase(settings: Settings, scope: "Scope", dry_run: bool, timeout: int) -> None:
    from palabre_workers.analyser import load_analyser
    from palabre_workers.cli.display import counted
    from palabre_workers.letters import open_letters
    from palabre_workers.privacy.erasure import erase_scope
    from palabre_workers.sources.live.forgetting import forget

    with _eraser(settings, timeout) as eraser, closing(open_letters(settings)) as letters:
        if dry_run:
            targets = eraser.find(scope)
            where = counted(len({conversation_id for _, conversation_id, _ in targets}), "conversation")
            print(f"Would erase {counted(len(targets), 'message')} in {where}.")
            return
        # The inbox first, or a server could store its messages afterwards.
        waiting = forget(settings.data_path, conversation_id=scope.conversation_id, author=scope.author)
        removed, letter_count = erase_scope(eraser, letters, scope, cache(lambda: load_analyser(settings)))
    where = counted(len(removed.conversation_ids), "conversation")
    inbox = f", {waiting:,} from the inbox" if waiting else ""
    print(
        f"Erased {counted(len(removed.keys), 'message')} in {where}{inbox}, and {counted(letter_count, 'dead letter')}."
    )
    if not (removed.keys or letter_count or waiting):
        print("palabre: No message matches. Names are matched exactly, with their case and accents.", file=sys.stderr)
    elif settings.on_cluster:
        print("Kafka's topics hold their records until their own retention ends.")


def _expire(settings: Settings) -> None:
    from palabre_workers.cli.display import counted
    from palabre_workers.privacy.retention import Retention

    if not settings.retention_days:
        raise PalabreError(f"--expired needs {named('retention_days')}.")
    messages = counted(Retention(settings).expire(always_scrub=True), "message")
    done = f"Sent the workers the deletions of {messages}" if settings.on_cluster else f"Erased {messages}"
    print(f"{done} older than {counted(settings.retention_days, 'day')}.")


@contextmanager
def _eraser(settings: Settings, timeout: int) -> "Iterator[Eraser]":
    if settings.on_cluster:
        from palabre_workers.privacy.cluster import ClusterEraser
        from palabre_workers.stores.elasticsearch import ElasticsearchStore
        from palabre_workers.stores.elasticsearch_upgrade import require_upgraded

        settings.require("kafka", "elasticsearch")
        with closing(ElasticsearchStore(settings)) as index:
            index.check(writing=False)
            require_upgraded(index.indexes)
            yield ClusterEraser(settings, index.indexes, timeout)
    else:
        from palabre_workers.privacy.embedded import EmbeddedEraser
        from palabre_workers.stores.sqlite import SqliteStore

        with closing(SqliteStore(settings.data_path, create=False)) as store, store.explained():
            yield EmbeddedEraser(store)


def _is_name(name: str) -> bool:
    """Bytes that are not text come from the shell as lone surrogates."""
    return 0 < len(name) <= 1000 and name.encode(errors="replace").decode() == name
