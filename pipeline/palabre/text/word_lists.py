"""Read the classes of `data/word_classes.yaml`, and those that a stage builds from them."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from palabre.text.resources import word_list

Definition = str | Sequence[str] | Mapping[str, str | Sequence[str]]
"""Words, in a list or between spaces; or the classes that it is made `of`, `with` and `without` some words."""

_KEYS = ("of", "with", "without")
_TOKEN_BREAK = re.compile(r"(?<=')(?=\w)(?!hui\b)|(?=-ce\b)")


@cache
def word_class(name: str) -> frozenset[str]:
    classes = word_list("word_classes")
    if name not in classes:
        raise LookupError(f"word_classes.yaml has no class {name!r}; there are {sorted(classes)}")
    return words_of(classes[name])


def words_of(definition: Definition) -> frozenset[str]:
    if not isinstance(definition, Mapping):
        return frozenset(definition.split() if isinstance(definition, str) else definition)
    if not definition.keys() <= set(_KEYS):
        raise ValueError(f"A class of words has the keys {_KEYS}, and not {tuple(definition)}")
    shared = frozenset[str]().union(*map(word_class, definition["of"]))
    added, removed = words_of(definition.get("with", ())), words_of(definition.get("without", ()))
    # Refuse an exception that has no effect, since it would mislead the reader of the file.
    if stale := (added & shared) | (removed - shared):
        raise ValueError(f"{sorted(stale)} are no exceptions to {definition['of']}")
    return (shared | added) - removed


@cache
def fixed_expressions(kind: str) -> frozenset[str]:
    """The members of `fixed KIND` that have several tokens, with a space between each two."""
    spaced = (_TOKEN_BREAK.sub(" ", expression) for expression in word_class(f"fixed {kind}"))
    return frozenset(expression for expression in spaced if " " in expression)
