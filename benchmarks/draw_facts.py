"""Draw messages from an export, and print their facts and links compactly, to be judged by reading.

python benchmarks/draw_facts.py FILE [--count 100] [--seed 1] [--confidence]

A fact is one line: its number, `¬` if it is denied, its predicate, tense and modality, and its arguments.
`le→colis` is a link, `ça?` a pronoun left unresolved, and `carte<lea` a thing and its owner.
"""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from random import Random

from palabre import Context, read
from palabre_schemas import Analysis, Argument, Fact, Message
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.importing.importer import Importer


def messages_in(path: Path) -> list[Message]:
    with closing(Importer([path], ImportOptions())) as export:
        return [item.message for batch in export.batches() for item in batch if isinstance(item, Arrival)]


def drawn(messages: Sequence[Message], count: int, seed: int) -> Iterator[Analysis]:
    """In the file's order, each analysed after the earlier messages of its conversation."""
    places = [place for place, message in enumerate(messages) if message.kind != "delete"]
    chosen = set(Random(seed).sample(places, min(count, len(places))))
    last = {messages[place].conversation_id: place for place in sorted(chosen)}
    contexts = {conversation: Context() for conversation in last}
    for place, message in enumerate(messages):
        if place <= last.get(message.conversation_id, -1):
            analysis = contexts[message.conversation_id].update(message, read([message.text])[0])
            if place in chosen:
                yield analysis


def argument_line(argument: Argument, text: str) -> str:
    said = "" if argument.start is None else text[argument.start : argument.end]
    is_link = argument.confidence is not None and argument.head.lower() not in said.lower()
    return "".join(
        [
            f"{argument.function}=",
            f"{said}→" if is_link else "",
            argument.head,
            "" if argument.resolved else "?",
            f"<{argument.owner}" if argument.owner else "",
            f"({argument.value})" if argument.value else "",
        ]
    )


def fact_line(fact: Fact, text: str) -> str:
    contexts = [*([] if fact.tense == "present" else [fact.tense]), *fact.modality]
    parts = ["¬" * fact.negated + fact.predicate, *([f"[{' '.join(contexts)}]"] if contexts else [])]
    return " ".join([*parts, *(argument_line(argument, text) for argument in fact.arguments)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path, help="any export that `palabre analyze` reads")
    parser.add_argument("--count", type=int, default=100, help="how many messages to draw")
    parser.add_argument("--seed", type=int, default=1, help="the same seed draws the same messages")
    parser.add_argument("--confidence", action="store_true", help="print it too, though it may sway a judgement")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("--count must be at least 1")
    try:
        messages = messages_in(options.file)
    except (PalabreError, OSError) as error:
        parser.error(str(error))
    number = 0
    for analysis in drawn(messages, options.count, options.seed):
        print(f"# {analysis.speaker}: {' '.join(analysis.text.split())}")
        for fact in analysis.facts:
            number += 1
            print(number, fact_line(fact, analysis.text) + (f" ~{fact.confidence}" if options.confidence else ""))


if __name__ == "__main__":
    main()
