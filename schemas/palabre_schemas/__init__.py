"""What Palabre reads and writes, as typed models."""

from palabre_schemas.alert import Alert
from palabre_schemas.analysis import (
    Analysis,
    Argument,
    Emoji,
    Fact,
    Intent,
    Modality,
    Sentence,
    Severity,
    Span,
    Status,
    Tense,
)
from palabre_schemas.message import MAX_TEXT_BYTES, Kind, Message, Role
from palabre_schemas.record import UnknownVersionError
from palabre_schemas.rule import Rule, RuleFile

__all__ = [
    "MAX_TEXT_BYTES",
    "Alert",
    "Analysis",
    "Argument",
    "Emoji",
    "Fact",
    "Intent",
    "Kind",
    "Message",
    "Modality",
    "Role",
    "Rule",
    "RuleFile",
    "Sentence",
    "Severity",
    "Span",
    "Status",
    "Tense",
    "UnknownVersionError",
]
