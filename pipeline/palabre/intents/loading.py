"""Load the built-in pack, and a user's rules over it."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from palabre.intents.classifier_matrix import ClassifierMatrix
from palabre.intents.files import PACK, Source, read_sources
from palabre.intents.learned import read_classifiers
from palabre.intents.merging import merge
from palabre.intents.rules import Rules
from palabre.intents.teaching import teach

_CUES, _ONTOLOGY = "cues.yaml", "ontology.yaml"


def load_rules(path: Path | str | None = None) -> Rules:
    """The built-in pack or, over it, a YAML file or a folder of them. Whatever is wrong raises `RulesError`."""
    if path is None:
        return _built_in()
    own = read_sources(Path(path))
    inherited = {part for part in ("intents", "ontology") if all(part in source.content.inherit for source in own)}
    # The vetoes and replies need the cue words, whatever else is left out.
    kept = (_CUES, _ONTOLOGY) if "ontology" in inherited else (_CUES,)
    base = [source for source in pack_sources() if "intents" in inherited or source.file.name in kept]
    rules = merge([*base, *own])
    pack = _built_in()
    kept_classifiers = {rule.name: pack.built_in.classifiers[rule.name] for rule in rules.compiled if rule.built_in}
    rules = replace(rules, built_in=ClassifierMatrix(kept_classifiers))
    return replace(rules, taught=ClassifierMatrix(teach(rules, pack)))


@cache
def pack_sources() -> list[Source]:
    """The files of the built-in pack."""
    return read_sources(PACK)


@cache
def _built_in() -> Rules:
    return replace(merge(pack_sources()), built_in=ClassifierMatrix(read_classifiers()))
