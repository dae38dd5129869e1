"""Fold text for comparison: lower case, no accents, no ligatures."""

import unicodedata


class _Folds(dict[int, str]):
    """A translation table that computes each character on first use."""

    def __missing__(self, code_point: int) -> str:
        decomposed = unicodedata.normalize("NFD", chr(code_point).lower())
        folded = "".join(character for character in decomposed if not "\u0300" <= character <= "\u036f")
        if code_point < 0x3000:  # Bounds the table's size on any input.
            self[code_point] = folded
        return folded


_FOLDS = _Folds(str.maketrans({"œ": "oe", "Œ": "oe", "æ": "ae", "Æ": "ae", "’": "'", "ʼ": "'"}))


def fold(text: str) -> str:
    """`Sœur ÉCŒURÉE` gives `soeur ecoeuree`. A curly apostrophe becomes straight."""
    return text.lower() if text.isascii() else text.translate(_FOLDS)
