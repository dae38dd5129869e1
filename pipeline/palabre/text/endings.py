"""Choose among the endings that sound alike (-e, -é, -er, -ez) where the words before leave no doubt."""

import re
from collections.abc import Sequence
from functools import lru_cache

from msgspec.structs import replace

from palabre.text.folding import fold
from palabre.text.lexicon import look_up, readings, zipf
from palabre.text.spelling import LONGEST_WORD
from palabre.text.token import Token
from palabre.text.word_classes import belongs, skip

_ENDING = re.compile(r"(?:er|ez|ée?s?|es?)$")
_LOOK_BACK = 7
_RAREST_PARTICIPLE = 2.0
# How much more frequent (Zipf) a noun may be than the participle and still be changed to it: `a commande` is,
# `est pilote` is not.
_LEAD_AFTER_AVOIR, _LEAD_AFTER_ETRE = 1.5, 0.5
_ARTICLES = ("le", "la", "les", "l'", "leur")


def repair_endings(tokens: list[Token], text: str) -> None:
    """In place: `j'ai commander` and `j'ai commande` give `commandé`; `je vais résilié` gives `résilier`."""
    for index, token in enumerate(tokens):
        if token.form[-1] in "erzés" and (verb := _first_group_verb(token.form[:LONGEST_WORD])):
            before = [earlier.form for earlier in reversed(tokens[max(0, index - _LOOK_BACK) : index])]
            after = tokens[index + 1].form if index + 1 < len(tokens) else ""
            before += ["", ""]
            form = _choose(token.form, verb, before, after)
            if form == token.form and form.islower() and text[token.start : token.end].isascii():
                form = _present_tense(form, verb, before)
            if form != token.form:
                tokens[index] = replace(token, form=form)


@lru_cache(maxsize=12_000)
def _first_group_verb(form: str) -> str | None:
    """The infinitive, if this is a verb in -er with one of the doubtful endings."""
    if not form[1:].islower() or not (ending := _ENDING.search(form)) or belongs(form, "function"):
        return None
    stem = fold(form[: ending.start()])
    verbs = [entry.lemma for entry in look_up(form) if entry.upos == "VERB" and fold(entry.lemma) == stem + "er"]
    return max(verbs, key=zipf, default=None)


def _choose(form: str, infinitive: str, before: Sequence[str], after: str) -> str:
    """`before` runs backwards from the verb, and ends in two empty words."""
    stem = infinitive[:-2]
    if form[0].isupper():  # A name, or the first word.
        return stem.capitalize() + "ez" if after == "-moi" and form.endswith(("er", "é")) else form
    is_participle = form[len(stem) :].startswith("é")
    if not is_participle and _wants_participle(form, stem + "é", before, after):
        return stem + ("és" if form.endswith("es") and belongs(skip(before, "aside")[0], "etre") else "é")
    if form != infinitive and (is_participle or not _other_uses(form)) and _wants_infinitive(form, before):
        return infinitive
    if form.endswith(("er", "é")) and (after == "-moi" or _has_vous_as_subject(before, after)):
        return stem + "ez"
    return form


def _has_vous_as_subject(before: Sequence[str], after: str) -> bool:
    """`si vous me rembourser pas`; but not `je vais vous payer plus`."""
    earlier = skip(before, "clitic", "ne")
    pronouns = [word.lower() for word in before[: len(before) - len(earlier)]]
    opens_clause = earlier[0] in ("si", "que", "quand") or belongs(earlier[0], "edge") or belongs(earlier[0], "opener")
    return pronouns[-1:] == ["vous"] and opens_clause and (after in ("pas", "jamais") or earlier[0] in ("si", "quand"))


def _present_tense(form: str, infinitive: str, before: Sequence[str]) -> str:
    """`resilie` was given the more common of its two sets of accents, but after a subject it is `résilie`."""
    subject, earlier = skip(before, "clitic", "ne")[:2]
    if not form.endswith("é") or subject.lower() not in ("je", "j'", "il", "on", "ça") or belongs(earlier, "etre"):
        return form
    return next((entry.form for entry in look_up(form) if entry.lemma == infinitive and "P" in entry.tags), form)


def _other_uses(form: str) -> set[str]:
    return {entry.upos for entry in readings(form)} - {"VERB", "PROPN"}


def _wants_participle(form: str, participle: str, before: Sequence[str], after: str) -> bool:
    governor = skip(before, "aside", "inverted")
    auxiliary, subject = governor[0], governor[1].lower()
    is_avoir = belongs(auxiliary, "avoir") and auxiliary not in ("à", "À", "A")
    if not (is_avoir or belongs(auxiliary, "etre")) or belongs(form, "bare_noun") or subject == "y":
        return False
    if auxiliary.lower() in ("été", "être", "avoir", "sommes") and subject in ("l'", "un", "cet", "les", "des", "mon"):
        return False  # `l'été arrive`
    if auxiliary == "soit" and form.endswith("er") and not any(word.lower() in ("que", "qu'") for word in before):
        return False  # `soit payer, soit partir`
    uses = _other_uses(form)
    if not form.endswith("er"):
        lead = _LEAD_AFTER_AVOIR if is_avoir or auxiliary == "été" else _LEAD_AFTER_ETRE
        is_likely = zipf(participle) >= max(_RAREST_PARTICIPLE, zipf(form) - lead)
        return not uses or (is_likely and (is_avoir or "ADJ" not in uses))
    if auxiliary == "a":
        return len(governor) < len(before) or _is_auxiliary_a(governor[1:], after)
    if auxiliary == "été":  # `on a été manger`, but `j'ai été débiter`
        return not uses and not belongs(form, "errand")
    return is_avoir or not (uses or subject == "c'" or "ce" in governor[1:3])


def _is_auxiliary_a(before: Sequence[str], after: str) -> bool:
    """`il a payer` and `mon frère a payer la note` have the verb; `une facture a payer` has `à`."""
    if any(belongs(before[0], name) for name in ("third", "clitic", "ne")) or before[0].lower() == "quelqu'un":
        return True
    opens_clause = len(before) > 2 and (belongs(before[2], "edge") or belongs(before[2], "opener"))
    return opens_clause and belongs(before[1], "determiner") and belongs(after, "determiner")


def _wants_infinitive(form: str, before: Sequence[str]) -> bool:
    verb = skip(before, "clitic")
    if "NOUN" in _other_uses(form) and before[0].lower() in (*_ARTICLES, "faire", "fait", "pour"):
        return False  # `il faut le résumé`
    if verb[0].lower() in ("de", "d'", "pour", "à", "sans"):
        is_governed = belongs(skip(verb[1:], "aside")[0], "before_infinitive") and "NOUN" not in _other_uses(form)
        return before[0] in ("me", "m'", "se", "s'", "te") or is_governed or (before[0] == "pour" and form[-1] == "é")
    governor, earlier = skip(verb, "aside", "inverted")[:2]
    if governor in ("fait", "fais"):  # `je me suis fait arnaqué`
        return earlier in ("suis", "est", "me") and len(before) > 2 and belongs(before[2], "clitic") and form[-1] == "é"
    # `il se veut engagé`, `le pouvoir accordé`
    is_noun = governor == "pouvoir" and belongs(earlier, "determiner")
    return belongs(governor, "modal") and earlier not in ("se", "s'") and not is_noun
