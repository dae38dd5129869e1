"""WhatsApp's "Export chat", from Android and iOS, in French and in English."""

import re
from collections.abc import Iterator
from contextlib import closing
from functools import partial

from palabre_workers.sources.decoding import build_message
from palabre_workers.sources.files.conversation_ids import text_digest, without_copy_mark
from palabre_workers.sources.files.dates import DateReader
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.files.limits import UnsupportedError
from palabre_workers.sources.files.name_matching import role_in_label
from palabre_workers.sources.files.parsed import Item, ParsedMessage, parse_entry
from palabre_workers.sources.files.turns import Turn, turns_of
from palabre_workers.sources.markup import without_emphasis
from palabre_workers.sources.message_ids import MessageIdGenerator
from palabre_workers.sources.payloads import SYSTEM_LINE, Skipped

_GENERATED = "\u200e"
_INVISIBLE = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_MOMENT = (
    r"(?P<moment>\d{1,4}[/.-]\d\d?[/.-]\d{1,4},?\s{1,2}(?:\S\s)?\d\d?(?:[:.]|\s?h\s?)\d\d"
    r"(?:[:.]\d\d|\smin\s\d\d\ss)?(?:.?[AaPp]\.?.?[Mm]\.?)?)"
)
_IOS = re.compile(rf"[\u200e\u200f ]{{0,4}}\[{_MOMENT}\]\s")
_ANDROID = re.compile(rf"[\u200e\u200f ]{{0,4}}{_MOMENT}\s[-–]\s")
_AUTHOR = re.compile(r"([^\n]{1,100}?)\s?:(?:[ \xa0]|$|(?=\n))")
_NOTICE = re.compile(
    r"(?i)(?:les )?messages (?:et (?:les )?appels|and calls|envoyés dans|to this (?:chat|group)) .{0,60}"
    r"(?:de bout en bout|end-to-end)"
)
# An Android system line has no author, but a colon in a group's name makes it look as if it had.
_EVENT = re.compile(
    r"(?i)\s(?:a|avez|ont) (?:créé|modifié|changé|remplacé|ajouté|retiré|rejoint|épinglé|activé|désactivé)\b"
    r"|\s(?:created|changed|added|removed|joined|pinned|turned) |code de sécurité|security code|messages éphémères"
)
_DELETED = re.compile(
    r"(?i)(?:ce message a été supprimé|vous avez supprimé ce message|this message was deleted|you deleted this message)"
    r"(?: (?:par l.admin|by admin|en tant qu.admin|as admin).{0,80})?\.?"
)
_EDITED = re.compile(r"(?i)<(?:ce message a été modifié|this message was edited)\.?>$")
_LEFT_OUT = (
    r"(?:m[ée]dias?|fichier|image|photo|vid[ée]o|audio|sticker|autocollant|gif|document|(?:fiche|carte) (?:de |du )?"
    r"contact|contact card|note vidéo|video note)\s(?:omise?s?|absente?|retirée?|manquante?|omitted)"
)
_ATTACHED = r"<\s?(?:pièce jointe|attached)\s?:[^<>\n]{1,300}>"
_MEDIA = re.compile(
    rf"(?i)^\u200e?[^\n]{{1,255}}\.\w{{2,5}}(?: • [^\n]{{1,30}})?\s\u200e?(?:document\s(?:manquant|omis|omitted)|"
    rf"(?<=\u200e)(?=<){_ATTACHED}|\((?:fichier joint|file attached)\))"
    rf"|<{_LEFT_OUT}>|{_ATTACHED}|\u200e{_LEFT_OUT}(?=\s*$)|^null\s*$"
    r"|^\u200e?(?:position|localisation|location)\s?: https://maps\.\S+"
)
# A quick test that spares most texts the slower pattern.
_HINTS_OF_MEDIA = ("<", "\u200e", "omi", "absent", "retir", "manquant", "joint", "attached", "null", "//maps")
FILE_NAME = re.compile(r"(?i)(?:discussion whatsapp avec|whatsapp chat with|whatsapp chat -|chat whatsapp avec)\s(.+)")


def recognises(document: Document) -> bool:
    """Whether a dated heading is near the top. A transcript can have them too, but its authors are all roles."""
    heading = _heading(document)
    lines = document.head.split("\n")[:200]
    rests = [line[found.end() :] for line in lines if heading and (found := heading.match(line))]
    authors = [found[1] for rest in rests if (found := _AUTHOR.match(rest))]
    is_transcript = bool(authors) and len(authors) == len(rests) and all(map(role_in_label, authors))
    return bool(rests) and (bool(_name_in_path(document)) or not is_transcript)


def read(document: Document) -> Iterator[Item]:
    """The messages in the order of the file, which is the order in which the phone showed them."""
    if (heading := _heading(document)) is None:
        raise UnsupportedError(document.name, "no line starts as in a WhatsApp export: 14/03/2026 09:05 - Name: …")
    with closing(MessageIdGenerator()) as id_generator:
        chat = _Chat(document, heading, id_generator)
        for turn in turns_of(document, heading.match):
            yield parse_entry(turn.origin, turn.written, partial(chat.message, turn))


class _Chat:
    def __init__(self, document: Document, heading: re.Pattern[str], id_generator: MessageIdGenerator) -> None:
        self._id_generator, self._is_ios = id_generator, heading is _IOS
        self._name = _name_in_path(document)
        self._conversation = document.options.conversation
        self._dates = DateReader(
            document, lambda: (found["moment"] for found in map(heading.match, document.lines()) if found)
        )

    def message(self, turn: Turn, _written: str) -> ParsedMessage | Skipped:
        if turn.heading is None:
            return Skipped("heading")
        if not (signed := _AUTHOR.match(turn.body)) or _EVENT.search(signed[1]) or _NOTICE.match(_visible(signed[1])):
            return SYSTEM_LINE
        author, body = " ".join(_visible(signed[1]).removeprefix("~").split()), turn.body[signed.end() :].strip()
        start = _visible(body[:200])
        if _NOTICE.match(start):
            # On iOS the notice's author is the chat's name, which is more stable than the file's.
            self._name = author
            return SYSTEM_LINE
        if self._is_ios and re.fullmatch(_LEFT_OUT, start):
            body = _GENERATED + start  # Saving in a code page loses the mark.
        is_deleted = bool(_DELETED.fullmatch(start))
        text, edits = _EDITED.subn("", body) if body.endswith(">") else (body, 0)
        text, media = (
            _MEDIA.subn("", text.rstrip(" \u200e")) if any(map(text.__contains__, _HINTS_OF_MEDIA)) else (text, 0)
        )
        is_generated = self._is_ios and body.startswith(_GENERATED) and not body.startswith("@", 1)
        if is_generated and not (is_deleted or media or edits):
            return SYSTEM_LINE
        sent_at = self._dates.read(turn.heading["moment"], turn.origin)
        moment = sent_at.isoformat() if sent_at else None
        if self._conversation is None:
            self._conversation = f"whatsapp:{self._name or text_digest(moment or '', author, body)[:12]}"
        message = build_message(
            conversation_id=self._conversation,
            # The text is left out, so that a later export's edit or deletion finds the message.
            message_id=self._id_generator.next_id(moment, author),
            author=author,
            sent_at=sent_at,
            text="" if is_deleted else without_emphasis(_visible(text)),
            platform="whatsapp",
            kind="delete" if is_deleted else None,
        )
        return ParsedMessage(message, is_edited=bool(edits))


def _heading(document: Document) -> re.Pattern[str] | None:
    """The heading pattern, iOS or Android.

    One applies to the whole file, so a line pasted from the other stays in its message.
    """
    lines = [line for line in document.head.split("\n")[:40] if line.strip()][:5]
    return next((form for line in lines for form in (_IOS, _ANDROID) if form.match(line)), None)


def _name_in_path(document: Document) -> str | None:
    for part in document.path.parts[:-3:-1]:
        if named := FILE_NAME.match(without_copy_mark(re.sub(r"(?i)\.(?:txt|zip)$", "", part))):
            return " ".join(named[1].split())
    return None


def _visible(text: str) -> str:
    return _INVISIBLE.sub("", text).strip()
