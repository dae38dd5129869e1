"""`palabre erase`: remove an author, a conversation, or what is past retention."""

import sys
from contextlib import closing
from functools import cache
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import PIPELINE, STORE, with_settings
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings, named

if TYPE_CHECKING:
    from palabre_workers.maintenance.privacy.scope import ErasureScope


@with_settings(*PIPELINE, *STORE, "retention_days")
def erase(
    settings: Settings,
    author: Annotated[str | None, typer.Option(metavar="NAME", help="All that this author wrote.")] = None,
    conversation: Annotated[str | None, typer.Option(metavar="ID", help="This whole conversation.")] = None,
    expired: Annotated[bool, typer.Option("--expired", help="All that is older than --retention-days.")] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only count the messages. Not with --expired.")] = False,
    timeout: Annotated[
        int,
        typer.Option(
            metavar="SECONDS", min=1, max=10**6, help="On a cluster, how long to wait for the workers at each step."
        ),
    ] = 300,
) -> None:
    """Erase messages for good, with their facts, alerts, dead letters and contexts. No replay restores them.

    Names are matched exactly. With both --author and --conversation, only what that author wrote there goes.
    On a cluster the workers must be running, and Kafka keeps its records until its own retention ends.

    Example: palabre erase --author lea
    """
    from palabre_workers.maintenance.privacy.scope import ErasureScope

    names = [name if name is None else name.strip() for name in (author, conversation)]
    if any(name is not None and not _is_name(name) for name in names):
        raise PalabreError("--author and --conversation take 1 to 1,000 characters of text.")
    if expired == any(names) or (expired and dry_run):
        raise PalabreError("Give --author, --conversation or both, or else --expired alone.")
    if expired:
        _expire(settings)
    else:
        _erase(settings, ErasureScope(*names), dry_run, timeout)


def _erase(settings: Settings, scope: "ErasureScope", dry_run: bool, timeout: int) -> None:
    from palabre_workers.analysis.analyser import load_analyser
    from palabre_workers.deployment import open_dead_letters, open_eraser
    from palabre_workers.maintenance.privacy.erasure import erase_scope
    from palabre_workers.runtime.wording import counted

    with open_eraser(settings, timeout) as eraser, closing(open_dead_letters(settings)) as letters:
        if dry_run:
            targets = eraser.find(scope)
            where = counted(len({conversation_id for _, conversation_id, _ in targets}), "conversation")
            print(f"Would erase {counted(len(targets), 'message')} in {where}.")
            return
        analyser = cache(lambda: load_analyser(settings))
        removed, waiting, letter_count = erase_scope(eraser, letters, settings.data_path, scope, analyser)
    where = counted(len(removed.conversation_ids), "conversation")
    inbox = f", {waiting:,} from the inbox" if waiting else ""
    print(
        f"Erased {counted(len(removed.keys), 'message')} in {where}{inbox}, and {counted(letter_count, 'dead letter')}."
    )
    if not (removed.keys or letter_count or waiting):
        print("palabre: No message matches. Names are matched exactly, with their case and accents.", file=sys.stderr)
    elif eraser.caveat:
        print(eraser.caveat)


def _expire(settings: Settings) -> None:
    from palabre_workers.deployment import retention_of
    from palabre_workers.runtime.wording import counted

    if not settings.retention_days:
        raise PalabreError(f"--expired needs {named('retention_days')}.")
    retention = retention_of(settings)
    messages = counted(retention.expire_on_request(), "message")
    done = f"Sent the workers the deletions of {messages}" if retention.deletes_later else f"Erased {messages}"
    print(f"{done} older than {counted(settings.retention_days, 'day')}.")


def _is_name(name: str) -> bool:
    """Whether it has a valid length and is text. Undecodable bytes come from the shell as lone surrogates."""
    return 0 < len(name) <= 1000 and name.encode(errors="replace").decode() == name
