"""`palabre dead-letters`: see what was left out, and replay or drop it."""

import sys
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from palabre_workers.cli.options import DELIVERY, PIPELINE, STORE, AsJson, Limit, with_settings
from palabre_workers.errors import ExitCode, PalabreError
from palabre_workers.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.letters import Letters
    from palabre_workers.stores.sqlite_dead_letters import DeadLetter

dead_letters = typer.Typer(no_args_is_help=True, help="See the input that was left out, and replay it once mended.")

_ID_SHOWN = 12
Ids = Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Letters, by the start of their ids.")]


@dead_letters.command("list")
@with_settings(*STORE)
def list_letters(
    settings: Settings,
    ids: Ids = None,
    content: Annotated[
        bool, typer.Option("--content", help="Also print the input, with what customers wrote.")
    ] = False,
    as_json: AsJson = False,
    limit: Limit = 50,
) -> None:
    """List the letters that wait, oldest first, with their causes.

    Example: palabre dead-letters list
    """
    import json

    from palabre_workers.cli.display import counted, plain
    from palabre_workers.letters import open_letters

    count = 0
    with closing(open_letters(settings)) as letters:
        for count, letter in enumerate(_chosen(letters, ids), 1):
            if count > limit:
                continue
            fields = _fields(letter, content)
            if as_json:
                print(json.dumps(fields, ensure_ascii=False))
                continue
            print(plain(f"{letter.id[:_ID_SHOWN]}  {fields['stored_at']}  {letter.origin}: {letter.cause}").plain)
            if content:
                print(plain(f"    {letter.content.decode(errors='replace')}").plain)
    more = "; --limit shows more" if count > limit else ""
    print(f"{counted(count, 'dead letter')} waiting{more}.", file=sys.stderr)


@dead_letters.command()
@with_settings(*PIPELINE, *STORE, *DELIVERY, "conversation_url")
def replay(
    settings: Settings,
    ids: Ids = None,
    corrected: Annotated[
        Path | None, typer.Option(metavar="FILE", help="For one letter: the message to take in its place, as JSON.")
    ] = None,
    notify: Annotated[bool, typer.Option("--notify", help="These messages are live: deliver their alerts.")] = False,
) -> None:
    """Put letters through the pipeline again: all of them, or those named. Without --notify, nobody is notified.

    The exit status is 1 if some still wait.

    Example: palabre dead-letters replay 3f2a9c --corrected mended.json
    """
    from palabre_workers.cli.deliver import deliver_now, required_destinations
    from palabre_workers.cli.display import counted
    from palabre_workers.letters import open_letters
    from palabre_workers.letters.replay import replay_letters
    from palabre_workers.stores import open_store

    if corrected and len(ids or ()) != 1:
        raise PalabreError("--corrected replaces one letter: give its id.")
    destinations = required_destinations(settings) if notify and not settings.on_cluster else {}
    replayed = left = 0
    with closing(open_letters(settings, list(destinations))) as letters:
        chosen = _chosen(letters, ids)
        if corrected:
            chosen = [letter._replace(content=_read(corrected), truncated=False) for letter in chosen]
        for letter_id, cause in replay_letters(letters, chosen, live=notify):
            replayed, left = replayed + (cause is None), left + (cause is not None)
            if cause is not None:
                print(f"palabre: {letter_id[:_ID_SHOWN]} still waits: {cause}", file=sys.stderr)
    where = " A message that fails again in a worker makes a new one." if settings.on_cluster and replayed else ""
    print(f"Replayed {counted(replayed, 'dead letter')}.{where}")
    if destinations:
        with closing(open_store(settings)) as store:
            deliver_now(store.outbox, destinations)
    if left:
        raise typer.Exit(ExitCode.PARTIAL)


@dead_letters.command()
@with_settings(*STORE)
def drop(
    settings: Settings,
    ids: Ids = None,
    everything: Annotated[bool, typer.Option("--all", help="Every letter that waits.")] = False,
) -> None:
    """Give up letters that cannot be mended.

    Example: palabre dead-letters drop 3f2a9c
    """
    from palabre_workers.cli.display import counted
    from palabre_workers.letters import open_letters

    if bool(ids) == everything:
        raise PalabreError("Name the letters to drop, or give --all.")
    with closing(open_letters(settings)) as letters:
        dropped = [letter.id for letter in _chosen(letters, ids)]
        letters.settle(dropped)
    print(f"Dropped {counted(len(dropped), 'dead letter')}.")


def _chosen(letters: "Letters", ids: list[str] | None) -> "Iterable[DeadLetter]":
    if not ids:
        return letters.waiting()
    chosen = [letter for letter in letters.waiting() if letter.id.startswith(tuple(ids))]
    for start in ids:
        matches = sum(letter.id.startswith(start) for letter in chosen)
        if matches != 1 or not start:
            how_many = "More than one" if matches > 1 else "No"
            raise PalabreError(f"{how_many} waiting letter has the id {start!r}. See: palabre dead-letters list")
    return chosen


def _fields(letter: "DeadLetter", with_content: bool) -> dict[str, Any]:
    import base64
    from datetime import UTC, datetime

    stored_at = datetime.fromtimestamp(letter.stored_at // 1000, UTC).isoformat()
    fields = {"id": letter.id, "origin": letter.origin, "cause": letter.cause, "stored_at": stored_at}
    content = {"content_base64": base64.b64encode(letter.content).decode(), "truncated": letter.truncated}
    return {"schema": 1} | fields | (content if with_content else {})


def _read(path: Path) -> bytes:
    """As UTF-8, whichever Unicode encoding the editor chose."""
    import json

    content = sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes()
    if not content.strip():
        raise PalabreError(f"{path} is empty. Write the corrected message in it, as JSON.")
    encoding = json.detect_encoding(content)
    return content if encoding.startswith("utf-8") else content.decode(encoding, "replace").encode()
