"""The thematic role of a verb's argument."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import yaml
from msgspec import Struct

TABLE = Path(__file__).with_name("verbenet_roles.tsv")
INTRANSITIVE_SUBJECT = "intransitive subject"
PLACE = "place"


class _Roles(Struct, frozen=True):
    by_verb: dict[str, dict[str, str]]
    by_function: dict[str, str]
    place_prepositions: frozenset[str]


def thematic_role(lemma: str, function: str, *, transitive: bool) -> str:
    """`function` is the deep one: `subject`, `object`, `time` or a preposition's lemma. A passive is `transitive`."""
    roles = _load()
    of_verb = roles.by_verb.get(lemma, {})
    function = function.replace("’", "'").replace("_", " ")
    if function == "subject" and not transitive and INTRANSITIVE_SUBJECT in of_verb:
        return of_verb[INTRANSITIVE_SUBJECT]
    if function in of_verb:
        return of_verb[function]
    if function in roles.place_prepositions and PLACE in of_verb:
        return of_verb[PLACE]
    return roles.by_function.get(function, "Circumstance")


@cache
def _load() -> _Roles:
    by_verb: dict[str, dict[str, str]] = {}
    for line in TABLE.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            pairs, lemmas = line.split("\t")
            roles = dict(pair.split("=") for pair in pairs.split(","))
            by_verb |= dict.fromkeys(lemmas.split(","), roles)
    stated = yaml.safe_load(TABLE.with_name("roles.yaml").read_text(encoding="utf-8"))
    for entry in stated["verbs"]:
        by_verb |= dict.fromkeys(entry["lemmas"], entry["roles"])
    by_function = {function: role for role, functions in stated["defaults"].items() for function in functions}
    return _Roles(by_verb, by_function, frozenset(stated["place_prepositions"]))
