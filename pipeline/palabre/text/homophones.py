"""Replace a word that is ungrammatical in its position by a homophone that fits: `j'ai prit`, `je continu`."""

from collections.abc import Sequence
from functools import lru_cache

from msgspec.structs import replace

from palabre.text.lexicon import readings, zipf
from palabre.text.phonetic import phonetic_key
from palabre.text.resources import records
from palabre.text.spelling import LONGEST_WORD
from palabre.text.token import Token
from palabre.text.word_classes import belongs, classes_of, skip

_LOOK_BACK = 5
_RAREST = 2.9
_SUBJECTS = {"je": "verb_je", "j'": "verb_je", "il": "verb_il", "on": "verb_il", "ça": "verb_il", "ils": "verb_ils"}
# Only a verb can follow these, whatever its subject.
_BEFORE_A_VERB = frozenset(("ne", "n'", "se", "s'", "me", "m'"))
_SURE_DETERMINERS = frozenset(("mon", "ma", "un", "une", "votre", "notre", "mes", "vos"))
_EXPECTED_AFTER = {
    **dict.fromkeys(("subject", "clitic", "ne"), ("verb",)),
    **dict.fromkeys(("avoir", "aside"), ("participle", "noun", "adjective", "adverb")),
    "determiner": ("noun", "adjective"),
}
_AFTER_AVOIR = frozenset(("participle", "bare_noun"))
_ALWAYS_EXPECTED = frozenset(("function", "aside", "edge", "name", "number"))


def repair_homophones(tokens: list[Token]) -> None:
    """Repair the tokens in place."""
    for index in range(1, len(tokens)):
        token = tokens[index]
        expected = _expected_after(tokens[index - 1].form[:LONGEST_WORD])
        if not expected or not expected.isdisjoint(classes_of(token.form[:LONGEST_WORD])):
            continue
        if not (homophones := _homophones(token.form[:LONGEST_WORD])):
            continue
        before = [earlier.form.lower() for earlier in reversed(tokens[max(0, index - _LOOK_BACK) : index])]
        if form := homophones.get(_wanted(token.form, [*before, "", ""])):
            tokens[index] = replace(token, form=form)


@lru_cache(maxsize=12_000)
def _expected_after(form: str) -> frozenset[str]:
    """The word classes that may follow this word. Empty if it puts no constraint on the next one."""
    expected = [name for governor in classes_of(form) for name in _EXPECTED_AFTER.get(governor, ())]
    return _ALWAYS_EXPECTED.union(expected) if expected else frozenset()


def _wanted(form: str, before: Sequence[str]) -> str:
    subject, earlier = skip(before, "clitic", "ne")[:2]
    # After a verb or a preposition, `ça` and an inverted `il` govern nothing.
    if subject in _SUBJECTS and not any(belongs(earlier, name) for name in ("finite", "preposition", "participle")):
        is_object = subject == "ça" and not (belongs(earlier, "edge") or belongs(earlier, "opener") or earlier == "si")
        return "" if is_object or _is_conjugated(form) or earlier in ("l'", "un") else _SUBJECTS[subject]
    pronouns = before[: len(before) - len(skip(before, "clitic", "ne"))]
    if not _BEFORE_A_VERB.isdisjoint(pronouns) and not belongs(form, "participle"):
        return "" if _is_conjugated(form) else "verb_il"
    auxiliary, subject = skip(before, "aside")[:2]
    if belongs(auxiliary, "avoir") and auxiliary != "à" and (belongs(subject, "subject") or belongs(subject, "clitic")):
        return "after_avoir" if all(entry.upos == "VERB" for entry in readings(form)) and readings(form) else ""
    if before[0] in _SURE_DETERMINERS and before[1] not in ("l'", "d'", "en") and not belongs(before[1], "avoir"):
        return "" if belongs(form, "adjective") or (belongs(form, "verb") and before[0] in ("un", "une")) else "noun"
    return ""


def _is_conjugated(form: str) -> bool:
    return belongs(form, "verb") or any(entry.upos == "VERB" and entry.tags[:1] in "JT" for entry in readings(form))


@lru_cache(maxsize=12_000)
def _homophones(form: str) -> dict[str, str]:
    """For each class that the word lacks, the most common word of that class with the same sound."""
    classes = classes_of(form)
    if not form.islower() or not form.isalpha() or len(form) < 3:
        return {}
    if any(entry.upos not in ("VERB", "NOUN", "ADJ") for entry in readings(form)) or form.endswith("er"):
        return {}
    if not readings(form) and zipf(form) >= _RAREST:  # `scan`: a word that the dictionary lacks.
        return {}
    alike = sorted(
        (homophone for (homophone,) in records("sounds", phonetic_key(form)) if homophone[:2] == form[:2]), key=zipf
    )
    alike = [homophone for homophone in alike if zipf(homophone) >= _RAREST]
    wanted = {"verb_je", "verb_il", "verb_ils", "noun"} - classes
    homophones = {name: homophone for homophone in alike for name in wanted if belongs(homophone, name)}
    # `avoir` takes a participle or a bare noun: `j'ai prit`, `vous avez tord`.
    if "participle" not in classes and (
        fitting := [homophone for homophone in alike if classes_of(homophone) & _AFTER_AVOIR]
    ):
        homophones["after_avoir"] = fitting[-1]
    return homophones
