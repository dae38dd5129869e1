"""What the verifier says of a text."""

from collections.abc import Sequence

from msgspec import Struct


class Verdict(Struct, frozen=True, array_like=True):
    """The odds that `text[start:end]` voices an intent. `anchor` is the offset of the word that says it most."""

    intent: str
    log_odds: float
    start: int
    end: int
    anchor: int


class Verification(Struct, frozen=True, array_like=True):
    """`intents` are those that the verifier knows. Each has a verdict on every window that the gate let through."""

    intents: Sequence[str]
    verdicts: Sequence[Verdict]
