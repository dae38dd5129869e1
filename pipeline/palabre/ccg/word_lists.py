"""The closed classes of words that the grammar knows by name."""

from functools import cache
from pathlib import Path

from palabre.text import resources


@cache
def word_list(name: str) -> frozenset[str]:
    return frozenset(resources.word_list("word_lists", Path(__file__).parent)[name])
