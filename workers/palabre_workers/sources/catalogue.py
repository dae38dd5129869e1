"""The built-in file formats and webhooks. Adding one is writing its module and listing it here.

Modules are named, and not imported, so that the command line can build its flags and help from this and stay quick.
"""

from importlib import import_module
from types import ModuleType
from typing import NamedTuple


class FormatEntry(NamedTuple):
    """A module with `recognises(document)` and `read(document)`. `platforms/discord.py` is a short model."""

    title: str
    module: str
    is_sorted: bool = False
    """Whether the import must sort the messages by time, as the file may hold them in any order."""
    reads_non_text: bool = False
    """Whether it is also offered the binary, HTML and XML files that an import otherwise refuses."""


class WebhookEntry(NamedTuple):
    """A module with a `WEBHOOK` of the same name. `palabre serve` gets a flag and a variable for its secret."""

    module: str
    secret_help: str
    has_handshake: bool = False
    """Whether the platform confirms the address with Meta's GET handshake, which needs a verify token too."""


# By the name that --format takes. The first that recognises a file reads it, so the specific precede the general.
FORMATS = {
    "jsonl": FormatEntry("JSON Lines", "formats.jsonl"),
    "telegram": FormatEntry("Telegram", "platforms.telegram.export"),
    "discord": FormatEntry("Discord", "platforms.discord", is_sorted=True),
    "messenger": FormatEntry("Messenger", "platforms.messenger.export", is_sorted=True),
    "slack": FormatEntry("Slack", "platforms.slack.export", is_sorted=True),
    "json": FormatEntry("JSON", "formats.json_records", is_sorted=True),
    "whatsapp": FormatEntry("WhatsApp", "platforms.whatsapp.export"),
    "csv": FormatEntry("CSV", "formats.table", is_sorted=True),
    "transcript": FormatEntry("transcript", "formats.transcript"),
}

# By the name that ends the route, /v1/webhooks/NAME, and starts the flags. Join its words with underscores.
WEBHOOKS = {
    "whatsapp": WebhookEntry("platforms.whatsapp.webhook", "The Meta app's secret.", has_handshake=True),
    "messenger": WebhookEntry("platforms.messenger.webhook", "The Meta app's secret.", has_handshake=True),
    "telegram": WebhookEntry("platforms.telegram.webhook", "setWebhook's secret_token."),
    "slack": WebhookEntry("platforms.slack.webhook", "The app's signing secret."),
}


def module_of(entry: FormatEntry | WebhookEntry) -> ModuleType:
    """Import an entry's module."""
    return import_module(f"{__package__}.{entry.module}")
