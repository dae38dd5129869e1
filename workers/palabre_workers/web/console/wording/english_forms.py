"""English for the words of a fact, where the glossary has it."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml


class Verb(NamedTuple):
    """`send back`, `sends back`, `sent back`, `sent back`."""

    base: str
    present: str
    past: str
    participle: str


def english_verb(lemma: str, *, of_a_thing: bool, transitive: bool) -> Verb | None:
    """The English forms of a verb, if the glossary has it. A reflexive verb's lemma starts with `se `."""
    entry = _glossary()["verbs"].get(lemma) or (_glossary()["verbs_of_things"].get(lemma) if of_a_thing else None)
    if entry is None:
        return None
    # With no object, the preposition goes: `wait for` becomes `wait`.
    base, *irregular = (entry if transitive else re.sub(r" (for|at|to)$", "", entry)).split(", ")
    verb, space, rest = base.partition(" ")
    stem = re.sub(r"(?<=[^aeiou])y$", "ie", verb)
    present = "has" if verb == "have" else re.sub(r"(?<=[sxo])$|(?<=[cs]h)$", "e", stem) + "s"
    past, participle = irregular or [f"{stem.removesuffix('e')}ed{space}{rest}"] * 2
    return Verb(base, present + space + rest, past, participle)


def english_word(lemma: str) -> str | None:
    """A noun or an adjective."""
    return _glossary()["others"].get(lemma)


def english_lemma(lemma: str, *, of_a_thing: bool = False) -> str | None:
    """A word of any class, on its own."""
    verb = english_verb(lemma, of_a_thing=of_a_thing, transitive=not of_a_thing)
    return verb.base if verb else english_word(lemma)


@cache
def _glossary() -> dict[str, dict[str, str]]:
    # Every scalar stays a string, as `no` and `on` are words here.
    text = Path(__file__).with_name("glossary.yaml").read_text(encoding="utf-8")
    glossary: dict[str, dict[str, str]] = yaml.load(text, yaml.BaseLoader)
    return glossary
