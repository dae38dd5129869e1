"""How much more memory does a large export take than a small one?

    python benchmarks/large_exports.py --megabytes 1000

Each kind is written at both sizes and given to the real `palabre ingest`, with the real store, around the tests'
stand-in for the pipeline: analysing a gigabyte of words would take hours. With --read-only, the messages are read,
checked and put in order as for `ingest`, and then only counted, which allows many more of them in the same time.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

STAND_IN = Path(__file__).parents[1] / "tests" / "chained_pipeline.py"
READ_ONLY = """
import sys, pathlib
from palabre_workers.cli.inputs import read_batches
print("Stored", sum(len(batch) for batch, _ in read_batches([pathlib.Path(sys.argv[1])], progress_bar=False)))
"""
SENTENCE = "Mon colis n'est toujours pas arrivé, et je voudrais être remboursé rapidement. "
START = 1_779_364_800
MESSAGES_IN_A_CONVERSATION = 20

Entry = tuple[int, str, str]
"""A number, a text, and what stands for the entry's other fields: blocks, embeds, reactions, custom columns."""


def moment(number: int, form: str = "%Y-%m-%dT%H:%M:%SZ") -> str:
    return datetime.fromtimestamp(START + number, UTC).strftime(form)


def ticket(number: int) -> int:
    return number // MESSAGES_IN_A_CONVERSATION


def in_json(opening: str, closing: str, entry: Callable[..., Any], separator: str = ",\n") -> Callable[..., Any]:
    def pieces(entries: Iterator[Entry]) -> Iterator[str]:
        yield opening
        for index, each in enumerate(entries):
            yield (separator if index else "") + json.dumps(entry(*each), ensure_ascii=False)
        yield closing

    return pieces


def whatsapp(entries: Iterator[Entry]) -> Iterator[str]:
    return (f"{moment(n, '%d/%m/%Y %H:%M')} - Inès: {text}{rest}\n" for n, text, rest in entries)


def transcript(entries: Iterator[Entry]) -> Iterator[str]:
    return (f"CLIENT: {text}{rest}\n" for _, text, rest in entries)


def table(entries: Iterator[Entry]) -> Iterator[str]:
    yield "Ticket;ID;Auteur;Date;Message;Notes\n"
    yield from (
        f'{ticket(n)};{n};Inès;{moment(-n, "%d/%m/%Y %H:%M:%S")};"{text}";{rest}\n' for n, text, rest in entries
    )


def own(number: int, text: str, rest: str) -> dict[str, Any]:
    return {"conversation_id": ticket(number), "sent_at": moment(number), "text": text, "notes": rest}


# The table and Messenger run newest first, and Slack is read by thread, so all three are sorted.
KINDS = {
    "whatsapp": whatsapp,
    "transcript": transcript,
    "csv": table,
    "jsonl": in_json("", "\n", own, "\n"),
    "json": in_json('{"data": [\n', "]}", own),
    "telegram": in_json(
        '{"type": "public_supergroup", "id": 1, "messages": [\n',
        "]}",
        lambda n, text, rest: {"id": n, "date_unixtime": str(START + n), "text": text, "text_entities": [rest]},
    ),
    "discord": in_json(
        '{"guild": {}, "channel": {"id": "1"}, "messages": [\n',
        "]}",
        lambda n, text, rest: {
            "id": str(n),
            "timestamp": moment(n),
            "content": text,
            "embeds": [{"description": rest}],
        },
    ),
    "messenger": in_json(
        '{"participants": [], "messages": [\n',
        '], "thread_path": "inbox/ines_1"}',
        lambda n, text, rest: {
            "sender_name": "Ines",
            "timestamp_ms": (START - n) * 1000,
            "content": text,
            "share": rest,
        },
    ),
    "slack": in_json(
        "[\n",
        "]",
        lambda n, text, rest: {"type": "message", "ts": f"{START + n}.000100", "text": text, "blocks": [rest]},
    ),
}


def measure(kind: str, size: int, entry_bytes: int, read_only: bool) -> tuple[int, float, float]:
    """The messages, the peak memory in MB and the CPU seconds."""
    rest = SENTENCE * max(entry_bytes // len(SENTENCE) - 1, 0)
    count = 0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "export")
        with path.open("wb") as file:

            def entries() -> Iterator[Entry]:
                nonlocal count
                while file.tell() < size:
                    count += 1
                    yield count, f"Commande {count}. {SENTENCE}", rest

            file.writelines(piece.encode() for piece in KINDS[kind](entries()))
        arguments = ["-c", READ_ONLY, path] if read_only else [STAND_IN, "ingest", path, "--data-dir", f"{folder}/data"]
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PALABRE_")}
        with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE, text=True, env=environment) as run:
            assert run.stdout
            output = run.stdout.read()
            _, status, usage = os.wait4(run.pid, 0)
    stored = re.search(r"Stored ([\d,]+)", output)
    if status or not stored or int(stored[1].replace(",", "")) != count:
        sys.exit(f"{kind}: {count:,} messages were written, and the import said: {output}")
    return count, usage.ru_maxrss * 1024 / 1e6, usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kinds", nargs="*", default=list(KINDS), metavar="KIND", help=", ".join(KINDS))
    parser.add_argument("--megabytes", type=int, default=1000)
    parser.add_argument("--entry-bytes", type=int, default=2000)
    parser.add_argument("--read-only", action="store_true")
    options = parser.parse_args()
    print("| Kind | Messages | Peak, MB | More than for one message, MB | CPU, s |\n|---|---|---|---|---|")
    for kind in options.kinds:
        _, small, _ = measure(kind, 100, options.entry_bytes, options.read_only)
        count, peak, seconds = measure(kind, options.megabytes * 10**6, options.entry_bytes, options.read_only)
        print(f"| {kind} | {count:,} | {peak:.0f} | {peak - small:.0f} | {seconds:.1f} |", flush=True)


if __name__ == "__main__":
    main()
