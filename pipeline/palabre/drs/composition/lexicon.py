r"""Choose a word's or a rule's template: the first entry of its section whose conditions hold.

An entry has a `name`, an `example` (a sentence, or a tree as tests/written_trees.py reads it) and that example's `drs`
before resolution, in the linear notation. `when` tests the word's `lemma`, `form`, `upos`, `relation` or `label`, its
`object`, or the traits that it has (`is`) or lacks (`not`). In `means`, `\x y. body` is a function, `f(a, b)` applies
one and `+` merges boxes; other names come from definitions.yaml and primitives.py. A template never mentions word order
or voice: shapes.py fits it to each category, and roles.py handles the passive and the causative.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from msgspec import Struct

from palabre.drs.composition.primitives import PRIMITIVES
from palabre.drs.composition.resources import read_data
from palabre.drs.composition.templates import Template, Term, compile_template
from palabre.drs.composition.traits import TRAITS
from palabre.drs.composition.workspace import Site
from palabre.text.word_lists import word_class, words_of

_FILES = ("nouns", "verbs", "modifiers", "rules")
_Condition = Callable[[Site], object]


class Entry(Struct, frozen=True):
    """`drs` is what `example` means, for the tests. `lemmas` are those that its conditions allow, if they name any."""

    name: str
    example: str
    drs: str
    conditions: Sequence[_Condition]
    template: Template
    lemmas: frozenset[str]


def _condition(key: str, given: Any) -> _Condition:
    """Compile one key of `when`.

    Its words are the name of a class in `word_classes.yaml`, or a class defined in place.
    """
    if key in ("is", "not"):
        traits = [TRAITS[name] for name in ([given] if isinstance(given, str) else given)]
        if len(traits) == 1:
            return traits[0] if key == "is" else lambda site: not traits[0](site)
        return lambda site: all(bool(trait(site)) == (key == "is") for trait in traits)
    words = _words(given)
    if key == "object":
        return lambda site: any(child.lemma in words for child in site.unit.dependents("object"))
    return lambda site: getattr(site.unit, key) in words


def _words(given: Any) -> frozenset[str]:
    return word_class(given) if isinstance(given, str) else words_of(given)


@cache
def sections() -> Mapping[str, Sequence[Entry]]:
    definitions: dict[str, Template] = {}
    for name, source in read_data("definitions").items():
        definitions[name] = compile_template(source, definitions, PRIMITIVES)

    def entry(given: Mapping[str, Any]) -> Entry:
        when = given.get("when", {})
        conditions = [_condition(key, value) for key, value in when.items()]
        template = compile_template(given["means"], definitions, PRIMITIVES)
        return Entry(given["name"], given["example"], given["drs"], conditions, template, _words(when.get("lemma", ())))

    return {section: list(map(entry, given)) for name in _FILES for section, given in read_data(name).items()}


@cache
def _named_lemmas() -> frozenset[str]:
    return frozenset().union(*(entry.lemmas for entries in sections().values() for entry in entries))


@cache
def _entries_open_to(section: str, lemma: str | None) -> list[Entry]:
    """None stands for any lemma that the lexicon does not name."""
    return [entry for entry in sections()[section] if not entry.lemmas or lemma in entry.lemmas]


def entry_for(section: str, site: Site) -> Entry:
    """Each section ends with an entry that has no condition, so an unknown word never stops a sentence."""
    lemma = site.unit.lemma
    for entry in _entries_open_to(section, lemma if lemma in _named_lemmas() else None):
        for holds in entry.conditions:
            if not holds(site):
                break
        else:
            return entry
    raise LookupError(f"The last entry of {section} must have no condition.")


def meaning_of(section: str, site: Site) -> Term:
    return entry_for(section, site).template(site)
