"""`palabre dead-letters`: see what was left out, and replay or drop it."""

import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from palabre_workers.cli.options import DELIVERY, PIPELINE, STORE, AsJson, Limit, with_settings
from palabre_workers.runtime.errors import ExitCode, PalabreError
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.analysis.records import DeadLetter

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

    from palabre_workers.cli.display import plain
    from palabre_workers.deployment import open_dead_letters
    from palabre_workers.maintenance.dead_letters.queue import select_letters
    from palabre_workers.runtime.wording import counted

    count = 0
    with closing(open_dead_letters(settings)) as letters:
        for count, letter in enumerate(select_letters(letters, ids), 1):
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
        Path | None,
        typer.Option(
            metavar="FILE", help="For one letter: the message to take in its place, as JSON; - is standard input."
        ),
    ] = None,
    notify: Annotated[bool, typer.Option("--notify", help="These messages are live: deliver their alerts.")] = False,
) -> None:
    """Put letters through the pipeline again: all of them, or those named. Without --notify, nobody is notified.

    The exit status is 1 if some still wait.

    Example: palabre dead-letters replay 3f2a9c --corrected mended.json
    """
    from palabre_workers.cli.delivery import deliver_and_report
    from palabre_workers.deployment import local_destinations, open_dead_letters
    from palabre_workers.maintenance.dead_letters.queue import select_letters
    from palabre_workers.maintenance.dead_letters.replay import replay_letters
    from palabre_workers.runtime.wording import counted

    if corrected and len(ids or ()) != 1:
        raise PalabreError("--corrected replaces one letter: give its id.")
    destinations = local_destinations(settings) if notify else {}
    replayed = left = 0
    with closing(open_dead_letters(settings, list(destinations))) as letters:
        chosen = select_letters(letters, ids)
        if corrected:
            chosen = [letter._replace(content=_read(corrected), truncated=False) for letter in chosen]
        for letter_id, cause in replay_letters(letters, chosen, live=notify):
            replayed, left = replayed + (cause is None), left + (cause is not None)
            if cause is not None:
                print(f"palabre: {letter_id[:_ID_SHOWN]} still waits: {cause}", file=sys.stderr)
    where = " A message that fails again in a worker makes a new one." if letters.replays_later and replayed else ""
    print(f"Replayed {counted(replayed, 'dead letter')}.{where}")
    if destinations:
        deliver_and_report(settings, destinations)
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
    from palabre_workers.deployment import open_dead_letters
    from palabre_workers.maintenance.dead_letters.queue import select_letters
    from palabre_workers.runtime.wording import counted

    if bool(ids) == everything:
        raise PalabreError("Name the letters to drop, or give --all.")
    with closing(open_dead_letters(settings)) as letters:
        dropped = [letter.id for letter in select_letters(letters, ids)]
        letters.acknowledge(dropped)
    print(f"Dropped {counted(len(dropped), 'dead letter')}.")


def _fields(letter: "DeadLetter", with_content: bool) -> dict[str, Any]:
    import base64
    from datetime import UTC, datetime

    stored_at = datetime.fromtimestamp(letter.stored_at // 1000, UTC).isoformat()
    fields = {"id": letter.id, "origin": letter.origin, "cause": letter.cause, "stored_at": stored_at}
    content = {"content_base64": base64.b64encode(letter.content).decode(), "truncated": letter.truncated}
    return {"schema": 1} | fields | (content if with_content else {})


def _read(path: Path) -> bytes:
    """Read a corrected message as UTF-8, whichever Unicode encoding the editor saved it in."""
    import json

    content = sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes()
    if not content.strip():
        raise PalabreError(f"{path} is empty. Write the corrected message in it, as JSON.")
    encoding = json.detect_encoding(content)
    return content if encoding.startswith("utf-8") else content.decode(encoding, "replace").encode()
