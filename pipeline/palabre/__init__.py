"""French conversations in, facts and intents out.

from palabre import Context, Message, read

message = Message(conversation_id="c1", author="lea", text="Je vais résilier mon forfait.")
analysis = Context().update(message, read([message.text])[0])
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from palabre.context import Context
    from palabre.intents import load_rules
    from palabre.reader import Reader, read
    from palabre_schemas import Analysis, Message

__all__ = ["Analysis", "Context", "Message", "Reader", "load_rules", "read"]

_MODULES = {
    "Analysis": "palabre_schemas",
    "Context": "palabre.context",
    "Message": "palabre_schemas",
    "Reader": "palabre.reader",
    "load_rules": "palabre.intents",
    "read": "palabre.reader",
}


def __getattr__(name: str) -> object:
    # Loaded on demand, so that `palabre --help` and a search do not pay for the model's runtime.
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_MODULES[name]), name)
