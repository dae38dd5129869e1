"""The few inflected forms that a fact needs to read as a sentence. Each guess is checked against the lexicon."""

from typing import Literal

from palabre.text.lexicon import readings

Kind = Literal["verb", "adjective", "noun"]

# An infinitive's ending, and what may replace it in the past participle and in the third person of the present.
_ENDINGS = {
    "er": ("é", "e"),
    "ir": ("i u ert t", "it e t"),
    "re": ("u t s i", "t d it _"),
    "yer": ("", "ie"),
    "eler": ("", "elle èle"),
    "eter": ("", "ette ète"),
    "enir": ("", "ient"),
    "tir": ("", "t"),
    "mir": ("", "t"),
    "vir": ("", "t"),
    "rir": ("ert", ""),
    "oir": ("u", "oit"),
    "cevoir": ("çu", "çoit"),
    "endre": ("is", ""),
    "ettre": ("is", "et"),
    "indre": ("int", "int"),
    "aître": ("u", "aît"),
    "ttre": ("", "t"),
    "ivre": ("", "it"),
    "ire": ("u", ""),
}
_IRREGULAR = {
    "aller": ("allé", "va"),
    "avoir": ("eu", "a"),
    "boire": ("bu", "boit"),
    "croire": ("cru", "croit"),
    "devoir": ("dû", "doit"),
    "être": ("été", "est"),
    "falloir": ("fallu", "faut"),
    "mourir": ("mort", "meurt"),
    "naître": ("né", "naît"),
    "pouvoir": ("pu", "peut"),
    "résoudre": ("résolu", "résout"),
    "savoir": ("su", "sait"),
    "valoir": ("valu", "vaut"),
    "vivre": ("vécu", "vit"),
    "vouloir": ("voulu", "veut"),
}
_WITH_ETRE = frozenset(
    """aller apparaître arriver décéder devenir entrer intervenir mourir naître partir parvenir passer rentrer repartir
    rester retourner revenir sortir survenir tomber venir""".split()  # noqa: SIM905
)


def kind_of(lemma: str) -> Kind:
    """A predicate's part of speech. An unknown word is a verb if it ends like one."""
    own = [entry for entry in readings(lemma) if entry.lemma == lemma]
    classes = [entry.upos for entry in sorted(own, key=lambda entry: -entry.uses)]
    if "VERB" in classes or "AUX" in classes or (not classes and lemma.endswith(("er", "ir"))):
        return "adjective" if classes[:1] == ["ADJ"] else "verb"
    return "noun" if classes[:1] == ["NOUN"] else "adjective"


def participle(verb: str, *, feminine: bool = False) -> str:
    """`reçu`, `bloquée`."""
    return _form(verb, 0, "K") + "e" * feminine


def present(verb: str) -> str:
    """`reçoit`."""
    return _form(verb, 1, "P3s")


def takes_etre(verb: str) -> bool:
    """Whether its past, with no object, is made with `être`."""
    return verb in _WITH_ETRE


def feminine_adjective(lemma: str) -> str:
    """`lente`, `chère`; the lemma where it does not change."""
    endings = {"": "e", "x": "se", "f": "ve", "er": "ère", "et": "ète", "c": "che", "eau": "elle"}
    guesses = [lemma.removesuffix(old) + new for old, new in endings.items() if lemma.endswith(old)]
    return next((guess for guess in (*guesses, lemma + lemma[-1:] + "e") if _is_form(guess, lemma, "f")), lemma)


def _form(verb: str, column: int, tags: str) -> str:
    if verb in _IRREGULAR:
        return _IRREGULAR[verb][column]
    guesses = [
        verb.removesuffix(ending) + new.strip("_")
        for ending, forms in _ENDINGS.items()
        if verb.endswith(ending)
        for new in forms[column].split()
    ]
    # `lève`, `préfère`: the last vowel of the stem opens.
    place = max(verb.rfind("e", 0, -2), verb.rfind("é", 0, -2))
    opened = [f"{verb[:place]}è{verb[place + 1 : -1]}"] if place >= 0 else []
    regular = guesses[0] if verb.endswith("er") else verb
    return next((guess for guess in guesses + opened if _is_form(guess, verb, tags)), regular)


def _is_form(form: str, lemma: str, tags: str) -> bool:
    return any(entry.lemma == lemma and set(tags) <= set(entry.tags) for entry in readings(form))
