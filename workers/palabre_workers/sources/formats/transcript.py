"""A plain transcript: `CLIENT: …`, one turn a line, with or without a time before it."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import chain, groupby

from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.files.conversation_ids import conversation_of_file
from palabre_workers.sources.files.dates import DateReader
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.limits import UnsupportedError
from palabre_workers.sources.files.name_matching import key_of, role_in_label, role_named
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entry
from palabre_workers.sources.files.turns import Turn, turns_of
from palabre_workers.sources.payloads import SYSTEM_LINE, Skipped

_MOMENT = (
    r"(?:\d{1,4}[/.-]\d\d?[/.-]\d{1,4},?[ T](?:à )?)?"
    r"\d\d?[:h]\d\d(?::\d\d)?(?:[.,]\d{1,6})?(?:\s?[AP]M|Z|[+-]\d\d:\d\d)?"
)
_HEADING = re.compile(
    r"(?P<rule>\s*(?:[-=_*]{3,}|#{1,3} |(?i:conversation|dialogue|appel)\s(?:n°\s?|#)?\d+\s?:?\s*$).*)"
    rf"|\s{{0,8}}(?:[-–>] )?(?:[\[(]?(?P<before>{_MOMENT})[\])]?\s(?:[-–] )?)?\*{{0,2}}"
    r"(?P<label>[^\W\d_][\w.'’@-]{0,30}(?:[ \xa0][\w.'’-]{1,30}){0,3}?(?:\s?\([^\W\d][^()]{0,30}\))?)"
    rf"(?:\s?[\[(](?P<after>{_MOMENT})[\])])?\*{{0,2}}\s{{0,8}}:(?!//)(?:\*\*)?\s*"
)
_FORM_WORDS = (
    "date objet sujet subject titre title ref reference note nb ps tel telephone email mail adresse duree canal ticket "
    "dossier commande numero motif statut montant erreur code source export exemple attention remarque question"
)
_NOT_SPEAKERS = frozenset(_FORM_WORDS.split())
_TURNS_IN_AN_OPENING = 20


def recognises(document: Document) -> bool:
    """A role among the speakers, or a few names that start most of the lines."""
    lines = [line for line in document.head.split("\n")[:200] if line.strip()]
    labels = [found["label"] for found in map(_HEADING.match, lines) if found and _may_speak(found, document)]
    if any(_role(label, document) for label in labels):
        return len(labels) >= len(lines) / 8
    is_dialogue = len(set(labels)) < len(labels) or not document.is_member
    return is_dialogue and len(labels) > len(lines) / 2


def read(document: Document) -> Iterator[Item]:
    """A rule (`---`) or a title (`# Appel 2`) starts another conversation."""
    speakers = _speakers(document)
    if not speakers:
        raise UnsupportedError(document.name, "no line starts with a speaker, as in CLIENT: …")

    def heading_of(line: str) -> re.Match[str] | None:
        found = _HEADING.match(line)
        return found if found and (found["rule"] or found["label"] in speakers) else None

    dates = DateReader(document, lambda: (_moment(found) for found in map(heading_of, document.lines()) if found))
    rank = 0
    for is_speech, group in groupby(turns_of(document, heading_of), lambda turn: bool(_label(turn))):
        if not is_speech:
            yield from ((turn.origin, Skipped("heading")) for turn in group)
            continue
        opening = _opening(group)
        rank += 1
        is_dated = len(_moment(opening[0].heading)) > 12
        words = (" ".join(f"{_moment(turn.heading)} {turn.body}".split()) for turn in opening)
        conversation = document.options.conversation or conversation_of_file(document, *words, is_dated=is_dated)
        conversation += f":{rank}" if rank > 1 else ""
        for turn in chain(opening, group):
            yield parse_entry(turn.origin, turn.written, partial(_message, document, dates, conversation, turn))


def _speakers(document: Document) -> set[str]:
    """The labels that are speakers: a role, or what is written like a name. `Numéro de commande : 42` is not one."""
    counts: Counter[str] = Counter()
    for found in map(_HEADING.match, document.lines()):
        if found and _may_speak(found, document) and (len(counts) < 10_000 or found["label"] in counts):
            counts[found["label"]] += 2 if _moment(found) else 1
    roles = {label: _role(label, document) for label in counts}
    has_both_sides = len(set(map(role_in_label, counts)) - {None, "system"}) > 1
    return {
        label for label, count in counts.items() if roles[label] or not has_both_sides or count > 1 or label.isupper()
    }


def _may_speak(found: re.Match[str], document: Document) -> bool:
    if not (label := found["label"]):
        return False
    if _role(label, document) or _moment(found):
        return True
    words = label.partition("(")[0].split()
    is_name = len(words) == 1 or not (words[0].islower() or words[-1].islower())
    return is_name and key_of(words[0]) not in _NOT_SPEAKERS


def _opening(turns: Iterator[Turn]) -> list[Turn]:
    """The turns up to the customer's first sentence, which tells apart conversations that share a greeting."""
    opening = []
    for turn in turns:
        opening.append(turn)
        is_sentence = role_in_label(_label(turn)) in (None, "customer") and len(turn.body.split(maxsplit=3)) > 2
        if is_sentence or len(opening) == _TURNS_IN_AN_OPENING:
            break
    return opening


def _message(
    document: Document, dates: DateReader, conversation: str, turn: Turn, _written: str
) -> ParsedMessage | Skipped:
    label, moment = " ".join(_label(turn).split()), _moment(turn.heading)
    if role_in_label(label) == "system":
        return SYSTEM_LINE
    name, _, aside = (part.strip(" )") for part in label.partition("("))
    author = aside if aside and role_in_label(name) else name if role_in_label(aside) else label
    message = build_message(
        conversation_id=conversation,
        author=author,
        # `--agent` and `--role` are applied after the id is derived, so that they do not change it.
        role=role_in_label(label),
        sent_at=dates.read(moment, turn.origin) if len(moment) > 12 else None,
        text=turn.body.strip(),
    )
    return ParsedMessage(message, aliases=(label,))


def _role(label: str, document: Document) -> str | None:
    is_agent = any(key_of(name) == key_of(label) for name in document.options.agents)
    return "agent" if is_agent else role_named(label, document.options) or role_in_label(label)


def _label(turn: Turn) -> str:
    return (turn.heading["label"] or "") if turn.heading else ""


def _moment(heading: re.Match[str] | None) -> str:
    return (heading["before"] or heading["after"] or "") if heading else ""
