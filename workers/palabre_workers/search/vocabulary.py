"""The ontology and the intents' names of the rules in force, read without compiling or learning any rule."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import palabre
from palabre.query.searchable import fold_value
from palabre.query.thesaurus import Thesaurus
from palabre.text.resources import word_list
from palabre_schemas import RuleFile
from palabre_workers.runtime.errors import PalabreError

# Found by its path, as importing `palabre.intents` would double a search's start-up time.
_PACK = Path(palabre.__file__).parent / "intents" / "pack"
_WITHOUT_INTENT = ("background", "cues", "ontology")


class Vocabulary(NamedTuple):
    """What a search takes from the rules."""

    thesaurus: Thesaurus
    intents: list[str]


_last_good: dict[Path | None, Vocabulary] = {}


def vocabulary_of(rules: Path | None) -> Vocabulary:
    """The built-in pack's vocabulary, extended by the user's rules, and read again when they change.

    While they are broken, a server keeps the last valid vocabulary, as it does with its rules.
    """
    try:
        files = [] if rules is None else sorted(rules.glob("*.y*ml")) if rules.is_dir() else [rules]
        _last_good[rules] = _read(rules, tuple((file, file.stat().st_mtime_ns, file.stat().st_size) for file in files))
    except (OSError, PalabreError):
        if rules not in _last_good:
            raise
    return _last_good[rules]


@lru_cache(maxsize=4)
def _read(rules: Path | None, _versions: object) -> Vocabulary:
    own = [] if rules is None else _rule_files(rules)
    built_in = ["cues", "ontology"] if all("ontology" in file.inherit for file in own) else ["cues"]
    covers = _merged([*(word_list(name, _PACK)["ontology"] for name in built_in), *(file.ontology for file in own)])
    intents = [name for file in own for name in file.intents]
    if all("intents" in file.inherit for file in own):
        intents += [file.stem for file in _PACK.glob("*.yaml") if file.stem not in _WITHOUT_INTENT]
    return Vocabulary(Thesaurus(covers), sorted(set(intents)))


def _rule_files(rules: Path) -> list[RuleFile]:
    from palabre.intents.files import RulesError, read_sources

    try:
        return [source.content for source in read_sources(rules)]
    except RulesError as error:
        raise PalabreError(str(error)) from None


def _merged(ontologies: list[Mapping[str, list[str]]]) -> dict[str, list[str]]:
    spellings: dict[str, str] = {}
    covers: dict[str, list[str]] = {}
    for term, members in (entry for ontology in ontologies for entry in ontology.items()):
        known = covers.setdefault(spellings.setdefault(fold_value(term), term), [])
        for member in members:
            if member.startswith("-"):
                known[:] = [other for other in known if fold_value(other) != fold_value(member[1:])]
            else:
                known.append(member)
    return covers
