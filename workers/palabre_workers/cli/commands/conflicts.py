"""`palabre conflicts`: list the statements of a conversation that cannot both hold."""

import json
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import STORE, AsJson, with_settings
from palabre_workers.runtime.errors import ExitCode, PalabreError
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre.discourse.conflicts import Statement
    from palabre_schemas import Message


@with_settings("time_zone", "model_dir", *STORE)
def conflicts(
    settings: Settings,
    conversation: Annotated[
        str,
        typer.Argument(help="A stored conversation's id, or a file of messages as JSON Lines; - is standard input."),
    ],
    as_json: AsJson = False,
) -> None:
    """List the pairs of statements in a conversation that cannot both hold.

    Needs the logic extra: pip install 'palabre[logic]'

    Example: palabre conflicts c1
    """
    from palabre.discourse.conflicts import find_conflicts
    from palabre_workers.analysis.proving import load_reader
    from palabre_workers.runtime.wording import counted

    reader = load_reader(settings)
    conversations, complete = (
        _of_file(Path(conversation)) if _is_file(conversation) else ([_stored(conversation, settings)], True)
    )
    found = 0
    for messages in conversations:
        for pair in find_conflicts(messages, reader.read([each.text for each in messages]), settings.time_zone):
            found += 1
            print(_as_json(*pair) if as_json else _as_lines(*pair))
    sys.stdout.flush()
    if not as_json:
        print(f"{counted(found, 'conflict')} found.", file=sys.stderr)
    if not complete:
        raise typer.Exit(ExitCode.PARTIAL)


def _is_file(name: str) -> bool:
    try:
        return name == "-" or (Path(name).exists() and not Path(name).is_dir())
    except OSError:  # An id may be longer than any file name.
        return False


def _of_file(path: Path) -> tuple[list[list["Message"]], bool]:
    """Each conversation of the file, and whether every line was valid."""
    from palabre_workers.analysis.edits import final_conversations
    from palabre_workers.cli.inputs import read_batches, report

    messages: list[Message] = []
    complete = True
    for arrivals, invalid in read_batches([path], progress_bar=False):
        report(invalid)
        complete = complete and not invalid
        messages += (arrival.message for arrival in arrivals)
    return final_conversations(messages), complete


def _stored(conversation_id: str, settings: Settings) -> list["Message"]:
    from palabre_schemas import Message
    from palabre_workers.analysis.edits import as_originals
    from palabre_workers.deployment import open_store

    with closing(open_store(settings)) as store:
        analyses = store.whole_conversation(conversation_id)
    if not analyses:
        raise PalabreError(f"{conversation_id!r} is neither a file nor a stored conversation.")
    return as_originals(Message.model_validate(each.model_dump(include=set(Message.model_fields))) for each in analyses)


def _as_json(*pair: "Statement") -> str:
    statements = [
        {
            "message_id": each.message.message_id,
            "author": each.message.speaker,
            "start": each.start,
            "end": each.end,
            "text": each.text,
        }
        for each in pair
    ]
    return json.dumps(
        {"conversation_id": pair[0].message.conversation_id, "statements": statements}, ensure_ascii=False
    )


def _as_lines(*pair: "Statement") -> str:
    from palabre_workers.cli.display import plain

    lines = (
        f"{each.message.conversation_id}/{each.message.message_id}  {each.message.speaker}: {each.text}"
        for each in pair
    )
    return "".join(f"{plain(line).plain}\n" for line in lines)
