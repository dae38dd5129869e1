"""Recognise the attachments that come with an export, so that they are not read as conversations."""

import re

from palabre_workers.sources.files.conversation_ids import without_copy_mark
from palabre_workers.sources.files.document import Document
from palabre_workers.sources.platforms.whatsapp import export as whatsapp

ATTACHMENT = "attachment"
_MEDIA_FOLDERS = ("files", "photos", "videos", "gifs", "audio", "stickers", "video_files", "voice_messages", "contacts")
_TELEGRAM_AND_MESSENGER = ("../result.json", "../../../result.json", "../message_1.json")


def is_attachment(document: Document) -> bool:
    """Decided from the file's path and its neighbours, so that it need not be opened."""
    name, folder = document.path.name, document.path.parent.name
    if not document.is_member or whatsapp.FILE_NAME.match(name) or name.startswith("_chat"):
        return False
    chat = without_copy_mark(re.sub(r"(?i)\.zip$", "", folder))
    if folder in _MEDIA_FOLDERS:
        beside: tuple[str, ...] = _TELEGRAM_AND_MESSENGER
    elif whatsapp.FILE_NAME.match(chat) or re.match(r"0\d{7}-", name):
        beside = ("_chat.txt", f"{chat}.txt")
    else:
        return False
    return any(map(document.neighbour, beside))
