"""Remember what a function gives for single words, at the cost of one dictionary look-up."""

from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")

_MOST_WORDS = 12_000
_LONGEST_WORD = 40


class _WordCache(dict[str, _Result]):
    def __init__(self, function: Callable[[str], _Result]) -> None:
        self._function = function

    def __missing__(self, text: str) -> _Result:
        result = self._function(text)
        if len(text) <= _LONGEST_WORD and len(text.split()) <= 1:
            if len(self) >= _MOST_WORDS:
                self.clear()
            self[text] = result
        return result


def word_cache(function: Callable[[str], _Result]) -> Callable[[str], _Result]:
    """Unlike `lru_cache`, it never keeps a phrase or a long text, so the function may be given a whole message."""
    return _WordCache(function).__getitem__
