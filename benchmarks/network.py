"""Time the network alone, and the whole tagging stage, in CPU time on one core.

Usage: python benchmarks/network.py MESSAGES.jsonl [--size N] [--batch N] [--model-dir FOLDER]
"""

import argparse
import json
import time
from itertools import islice
from pathlib import Path

from palabre.tagger.tagger import Tagger
from palabre.text import segment


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("messages", type=Path, help="JSON lines with a text field")
    parser.add_argument("--size", type=int, help="how many messages to read; all by default")
    parser.add_argument("--batch", type=int, default=256, help="messages in a batch")
    parser.add_argument("--model-dir", type=Path)
    arguments = parser.parse_args()
    with arguments.messages.open(encoding="utf-8") as lines:
        messages = [segment(json.loads(line)["text"]) for line in islice(lines, arguments.size)]
    batches = [
        [stretch for message in messages[start : start + arguments.batch] for stretch in message]
        for start in range(0, len(messages), arguments.batch)
    ]
    tokens = sum(len(stretch) for batch in batches for stretch in batch)

    start = time.process_time()
    tagger = Tagger(arguments.model_dir, device="cpu")
    loaded = time.process_time()
    for batch in batches:
        tagger.tag(batch)
    tagging = time.process_time() - loaded
    network = sum(map(tagger.network_seconds, batches))
    print(f"{len(messages)} messages, {tokens} tokens; the model loads in {loaded - start:.2f} s")
    for name, seconds in (("Tagging stage", tagging), ("Network alone", network)):
        print(f"{name}: {seconds:.2f} s, {tokens / seconds:.0f} tokens a second")


if __name__ == "__main__":
    main()
