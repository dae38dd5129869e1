"""The lists of `data/boilerplate.yaml`, and a guess at which words are verbs, made before any tagging."""

from collections.abc import Sequence
from functools import cache

from palabre.text.folding import fold
from palabre.text.lexicon import readings
from palabre.text.resources import word_list
from palabre.text.spelling import LONGEST_WORD
from palabre.text.token import Token
from palabre.text.word_classes import belongs


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(word_list("boilerplate")[name].split())


def is_listed(form: str, name: str) -> bool:
    return fold(form) in _listed(name)


def lemmas_of(form: str, upos: str) -> list[str]:
    return [entry.lemma for entry in readings(form[:LONGEST_WORD]) if entry.upos == upos]


def is_mostly_verb(form: str) -> bool:
    """`est` and `refuse` are; `ligne` and `panne` are not."""
    entries = readings(form[:LONGEST_WORD])
    as_verb = [entry.uses for entry in entries if entry.upos == "VERB"]
    return bool(as_verb) and all(entry.uses < max(as_verb) for entry in entries if entry.upos != "VERB")


def has_clause(tokens: Sequence[Token]) -> bool:
    return any(
        belongs(token.form, "subject") or (belongs(token.form, "finite") and is_mostly_verb(token.form))
        for token in tokens
    )
