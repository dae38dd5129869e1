"""What the words of whole conversations stand for, through the shipped model."""

import re
from pathlib import Path

import pytest

from palabre import Message, read
from palabre.discourse import Discourse

MARKED = Path(__file__).with_name("conversations.txt").read_text(encoding="utf-8")
SECTIONS = [section.splitlines() for section in MARKED.split("\n\n")[1:]]
MARK = re.compile(r"\{(.+?)=(.+?)\}")


def unmarked(marked):
    """The plain text, and the wanted answer by the offset of each marked word."""
    wanted = {len(MARK.sub(r"\1", marked[: mark.start()])): mark[2] for mark in MARK.finditer(marked)}
    return MARK.sub(r"\1", marked), wanted


def shown(entity, with_owner):
    if not entity.resolved:
        return "?"
    head = "+".join(member.head for member in entity.members) or entity.head
    return f"{head} of {entity.owner}" if with_owner else head


def is_right(line):
    discourse = Discourse()
    for number, turn in enumerate(line.split(" | ")):
        author, marked = re.fullmatch(r"(?:(\w+): )?(.*)", turn).groups()
        text, wanted = unmarked(marked)
        role = "agent" if author == "sav" else "customer"
        message = Message(conversation_id="c", message_id=number, author=author or "lea", role=role, text=text)
        reading = read([text])[0]
        found = {
            sentence.tagged.words[mention.word].token.start: resolved.entities[referent]
            for sentence, resolved in zip(reading.sentences, discourse.resolve(message, reading), strict=True)
            for referent, mention in resolved.meaning.mentions.items()
            if mention.start is not None and mention.kind != "group"
        }
        if {at: at in found and shown(found[at], " of " in answer) for at, answer in wanted.items()} != wanted:
            return False
    return True


@pytest.mark.parametrize("section", SECTIONS, ids=lambda section: section[0])
def test_words_stand_for_what_is_marked(section):
    assert [line for line in section[1:] if not is_right(line)] == []
