"""Read a command's input as passages: the messages that share one DRS, with their tagged sentences."""

import io
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import TypeAlias

from palabre.reader import oversize_reason
from palabre.tagger.conllu import ConlluError, from_conllu
from palabre.tagger.sentence import TaggedSentence
from palabre_schemas import Message
from palabre_workers.cli.parsing.front_ends import FrontEnd
from palabre_workers.cli.progress import with_progress
from palabre_workers.runtime.errors import PalabreError

Passage: TypeAlias = Sequence[tuple[Message, Sequence[TaggedSentence]]]

_BATCH = 128


def lines_of(path: Path) -> list[str]:
    # The readers of files are imported where they are used, so that parsing one sentence starts sooner.
    from palabre_workers.cli.inputs import STANDARD_INPUT, check_files
    from palabre_workers.sources.files.lines import read_lines

    check_files([path])
    content = sys.stdin.buffer.read() if str(path) == STANDARD_INPUT else path.read_bytes()
    lines = []
    for number, line in enumerate((line for chunk in read_lines(io.BytesIO(content)) for line in chunk), 1):
        if line is None:
            raise PalabreError(f"{path}, line {number}: the line is too long.")
        if any("\udc80" <= character <= "\udcff" for character in line):
            raise PalabreError(f"{path}, line {number}: not UTF-8; save the file as UTF-8.")
        lines.append(line.removeprefix("\ufeff"))
    return lines


def read_trees(path: Path) -> list[tuple[str, TaggedSentence]]:
    try:
        return from_conllu("\n".join(lines_of(path)))
    except ConlluError as error:
        raise PalabreError(f"{path}: {error}") from None


def _message(text: str, number: int) -> Message:
    return Message(conversation_id=str(number), message_id="1", author="speaker", text=text)


class PassageReader:
    """`complete` turns false once some input has been reported and left out."""

    def __init__(self, front_end: FrontEnd) -> None:
        self._front_end = front_end
        self.complete = True

    def of_text(self, text: str) -> Iterator[Passage]:
        if reason := oversize_reason(text) or ("" if text.strip() else "the text is empty"):
            raise PalabreError(f"There is nothing to parse: {reason}.")
        yield self._tagged([_message(text, 1)], split=True)

    def of_lines(self, path: Path) -> Iterator[Passage]:
        messages = [_message(line, number) for number, line in enumerate(lines_of(path), 1) if line.strip()]
        shown = with_progress(messages, "Parsing", len(messages), shown=not sys.stdout.isatty())
        pending = (message for message in shown if self._fits(message, f"{path}, line {message.conversation_id}"))
        while batch := list(islice(pending, _BATCH)):
            yield from ([one] for one in self._tagged(batch, split=False))

    def of_trees(self, path: Path) -> Iterator[Passage]:
        for number, (text, sentence) in enumerate(read_trees(path), 1):
            yield [(_message(text, number), [sentence])]

    def of_conversations(self, path: Path) -> Iterator[Passage]:
        """Each conversation as it stands in the end, with its edits and deletions applied."""
        from palabre_workers.cli.inputs import check_files, read_batches, report

        check_files([path])
        conversations: dict[str, dict[str, Message]] = defaultdict(dict)
        for arrivals, invalid in read_batches([path], progress_bar=False):
            report(invalid)
            self.complete &= not invalid
            for message in (arrival.message for arrival in arrivals):
                if message.kind == "delete":
                    conversations[message.conversation_id].pop(message.message_id, None)
                elif self._fits(message, f"{path}, message {message.message_id!r}"):
                    standing = message.model_copy(update={"kind": "message"})
                    conversations[message.conversation_id][message.message_id] = standing
        for messages in conversations.values():
            yield self._tagged(list(messages.values()), split=True)

    def _fits(self, message: Message, origin: str) -> bool:
        if reason := oversize_reason(message.text):
            print(f"palabre: {origin}: {reason}", file=sys.stderr)
            self.complete = False
        return not reason

    def _tagged(self, messages: Sequence[Message], *, split: bool) -> Passage:
        sentences = self._front_end.sentences([message.text for message in messages], split=split)
        return list(zip(messages, sentences, strict=True))
