"""Find the columns that hold a message's intents, and read the names in them."""

import difflib
import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.files.name_matching import key_of
from palabre_workers.sources.formats.cells import clean_value
from palabre_workers.sources.formats.columns import names_for_error

# As in `sources.formats.columns`, these are in the form of `key_of`, with the most reliable first.
_INTENTS = (
    "intents intent intentions intention expectedintents expectedintent intentionsattendues intentionattendue labels "
    "label etiquettes etiquette expected attendu attendus attendues gold annotations annotation categories categorie "
    "category classes classe class motifs motif tags tag"
)
_DOUBTFUL = (
    "doubtful doubtfulintents doubtfulintent intentionsdouteuses intentiondouteuse douteux douteuses douteuse doutes "
    "doute uncertain unsure incertain incertains incertaines ambiguous ambigu ambigus ambigues"
)
_NO_INTENT = frozenset(("none", "aucun", "aucune", "aucuneintention", "nointent", "rien", "neant"))
_BETWEEN_NAMES = re.compile(r"[,;|\n]")
# A data frame writes a list as `['cancel', 'refund']`, and PostgreSQL as `{cancel,refund}`.
_AROUND_A_NAME = " \t\xa0[]{}()'\""
_LONGEST_NAME = 64


class LabelColumns(NamedTuple):
    """The names of the two columns. None is for one that the user has not chosen, or that the file lacks."""

    intents: str | None = None
    doubtful: str | None = None


def find_label_columns(file: str, names: Sequence[str], chosen: LabelColumns) -> LabelColumns:
    """Find the label columns among a file's. Raises `PalabreError` if none holds the intents."""
    doubtful = _column(file, [name for name in names if name != chosen.intents], chosen.doubtful, _DOUBTFUL)
    intents = _column(file, [name for name in names if name != doubtful], chosen.intents, _INTENTS)
    if intents is None:
        raise PalabreError(
            f"{file}: no column holds the intents{names_for_error(names)}. "
            "Name it `intents`, or give --intents-column NAME."
        )
    return LabelColumns(intents, doubtful)


def _column(file: str, names: Sequence[str], chosen: str | None, usual: str) -> str | None:
    if chosen == "":
        return None
    for key in usual.split() if chosen is None else [key_of(chosen)]:
        matches = [name for name in names if name == chosen] or [name for name in names if key_of(name) == key]
        if len(matches) > 1:
            raise PalabreError(
                f"{file}: two columns are named {matches[0]!r}. Put a message's intents in one, between commas."
            )
        if matches:
            return matches[0]
    if chosen is not None:
        raise PalabreError(f"{file}: no column is named {chosen!r}{names_for_error(names)}.")
    return None


def intents_in(cell: object, known: Collection[str]) -> frozenset[str]:
    """The intents that a cell or a JSON list names, whatever their case. Raises `InvalidMessageError`."""
    items = cell if isinstance(cell, list) else [cell]
    if any(isinstance(item, list | dict) for item in items):
        raise InvalidMessageError('the intents are not names; write them as ["cancel", "refund"]')
    written = (part.strip(_AROUND_A_NAME) for item in items for part in _BETWEEN_NAMES.split(clean_value(item)))
    return frozenset(filter(None, (_intent(name, known) for name in written if name)))


def _intent(written: str, known: Collection[str]) -> str | None:
    if written in known:
        return written
    if same := [name for name in known if key_of(name) == key_of(written)]:
        return same[0]
    if key_of(written) in _NO_INTENT:
        return None
    close = difflib.get_close_matches(written[:_LONGEST_NAME].lower(), known, n=1)
    advice = f"is it {close[0]}?" if close else f"the rules have {', '.join(sorted(known)) or 'none'}"
    # A long cell is more likely what a customer wrote, which errors never quote.
    is_name = len(written) <= _LONGEST_NAME and len(written.split()) <= 3
    raise InvalidMessageError(f"{repr(written) if is_name else 'a long label'} is not an intent; {advice}")
