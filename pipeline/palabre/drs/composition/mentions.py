"""Build the `Mention` of a word: its span, its head and its agreement features."""

from palabre.ccg.units import Unit
from palabre.drs.composition.resources import read_data
from palabre.drs.composition.workspace import Site
from palabre.drs.meaning import Mention
from palabre.text.lexicon import noun_gender
from palabre.text.token import TokenKind

_PARTS_OF_A_MENTION = ("det", "amod", "nummod", "nmod", "fixed")


def is_name(site: Site) -> bool:
    unit = site.unit
    kind = site.workspace.words[unit.word].token.kind
    if unit.value or unit.upos == "PRON":
        return False
    has_proper_noun = any(site.workspace.words[index].upos == "PROPN" for index in unit.words)
    return has_proper_noun or kind is TokenKind.MENTION or (unit.upos == "X" and bool(unit.name_class))


def _extent(unit: Unit) -> list[int]:
    inner = [index for child in unit.dependents(*_PARTS_OF_A_MENTION) for index in _extent(child)]
    return [*unit.words, *inner]


def _agreement(unit: Unit, feature: str) -> str | None:
    """A determiner shows number more surely than a noun's spelling does."""
    determiners = [child for child in unit.dependents("det") if child.form not in ("de", "d'")]
    sources = [*determiners, unit] if feature == "Number" else [unit, *determiners]
    return next((source.features[feature] for source in sources if feature in source.features), None)


def _pronoun(site: Site) -> Mention:
    unit = site.unit
    form = unit.form.removeprefix("-t-").lstrip("-")
    possessive = unit.upos == "DET" and unit.lemma in read_data("agreement")["possessives"]
    table = read_data("agreement")["possessives" if possessive else "pronouns"]
    stated = table.get(unit.lemma if possessive else form)
    person, number, gender = stated or (3, unit.features.get("Number"), unit.features.get("Gender"))
    verb = unit.origin or unit.head
    # A feminine participle shows the gender of `l'`. A masculine one may be a spelling mistake.
    if form == "l'" and verb and verb.dependents("aux") and verb.form.endswith(("ée", "ie", "ue", "se", "te")):
        gender = "Fem"
    start, end = site.workspace.span(unit.words[0], unit.words[-1])
    return Mention("possessive" if possessive else "pronoun", unit.lemma, unit.word, start, end, gender, number, person)


def mention_of(site: Site) -> Mention:
    unit, workspace = site.unit, site.workspace
    if unit.upos in ("PRON", "DET") and not unit.value:
        return _pronoun(site)
    extent = _extent(unit)
    start, end = workspace.span(min(extent), max(extent))
    gender, number = _agreement(unit, "Gender"), _agreement(unit, "Number")
    if unit.value:
        return Mention("value", unit.value.head, unit.word, start, end, gender, number, value=unit.value)
    if not is_name(site):
        return Mention("noun", unit.lemma, unit.word, start, end, noun_gender(unit.lemma) or gender, number)
    first, last = workspace.span(unit.words[0], unit.words[-1])
    name = " ".join(workspace.text[first:last].split())
    return Mention("name", name, unit.word, start, end, gender, number or "Sing", name_class=unit.name_class)
