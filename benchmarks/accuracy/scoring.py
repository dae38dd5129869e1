"""What the accuracy benchmarks share: their options, running an analyser, and F1."""

import argparse
import json
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def parse_options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument(
        "--command",
        type=shlex.split,
        default=[str(Path(sys.executable).with_name("palabre")), "analyze", "-"],
        help="another analyser that reads and writes the lines of `palabre analyze -`",
    )
    parser.add_argument("--show", action="store_true", help="print each failure")
    return parser.parse_args()


def read_cases(path: Path) -> list[Json]:
    return [json.loads(line) for line in path.read_bytes().splitlines() if line]


def analyse(command: list[str], conversations: list[list[Json]]) -> list[Json]:
    """The analysis of each conversation's last message. The clock is fixed, since the cases expect exact dates."""
    messages = [
        {
            "conversation_id": str(number),
            "message_id": f"{number}-{turn}",
            "sent_at": f"2026-03-14T09:{min(turn, 59):02}:00+01:00",
            **message,
        }
        for number, conversation in enumerate(conversations)
        for turn, message in enumerate(conversation)
    ]
    lines = "".join(json.dumps(message) + "\n" for message in messages)
    run = subprocess.run(command, input=lines.encode(), stdout=subprocess.PIPE, check=False)
    analyses = {analysis["message_id"]: analysis for analysis in map(json.loads, run.stdout.splitlines())}
    if run.returncode or len(analyses) != len(messages):
        sys.exit(f"{shlex.join(command)}: exit {run.returncode}, {len(analyses)} analyses for {len(messages)} messages")
    return [analyses[f"{number}-{len(conversation) - 1}"] for number, conversation in enumerate(conversations)]


def f1_line(right: int, found: int, expected: int) -> str:
    precision, recall = right / max(found, 1), right / max(expected, 1)
    f1 = 2 * right / max(found + expected, 1)
    return f"F1 {100 * f1:.1f} (precision {100 * precision:.1f}, recall {100 * recall:.1f}, {expected} expected)"
