"""Open the tables and word lists of the text stage, once each."""

from functools import cache
from pathlib import Path
from typing import Any

import marisa_trie
import yaml

DATA = Path(__file__).parent / "data"


@cache
def table(name: str) -> marisa_trie.Trie:
    """A trie of tab-separated records, mapped into memory rather than read."""
    trie = marisa_trie.Trie()
    trie.mmap(str(DATA / f"{name}.marisa"))
    return trie


def records(name: str, key: str) -> list[list[str]]:
    """The other fields of every record of a table whose first field is `key`."""
    if not key.isprintable():  # A lone surrogate cannot be encoded, and a tab would match the next field.
        return []
    return [record.split("\t")[1:] for record in table(name).keys(key + "\t")]


@cache
def word_list(name: str, folder: Path = DATA) -> Any:
    """A YAML file with every scalar as a string: `on`, `no` and `2m1` are words here."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return yaml.load((folder / f"{name}.yaml").read_text(encoding="utf-8"), Loader=loader)
