"""What is said of a mistake in a query, in English and in French."""

from typing import Any, NamedTuple

_TEXTS = {
    "empty": ("The query is empty.", "La requête est vide."),
    "write_star": ("Write * to match every message.", "Écrivez * pour trouver tous les messages."),
    "too_long": ("A query has at most {most:,} characters.", "Une requête compte au plus {most} caractères."),
    "too_complex": ("The query is too complex.", "La requête est trop complexe."),
    "mix_less": (
        "Multiplied out, it may have {most} conditions. Use fewer that mix words and facts under OR.",
        "Développée, elle peut compter {most} conditions. Mêlez moins de mots et de faits sous OR.",
    ),
    "widen_less": (
        "Once widened, it may have {most} conditions. Use fewer terms, or write =term for a term alone.",
        "Élargie, elle peut compter {most} conditions. Mettez moins de termes, ou écrivez =terme pour le terme seul.",
    ),
    "too_deep": ("Parentheses nest at most {most} deep.", "Les parenthèses s’emboîtent sur {most} niveaux au plus."),
    "closes_nothing": ("This parenthesis closes nothing.", "Cette parenthèse ne ferme rien."),
    "open_parenthesis": ("This parenthesis is never closed.", "Cette parenthèse n’est jamais fermée."),
    "open_quotation": ("This quotation mark is never closed.", "Ce guillemet n’est jamais fermé."),
    "missing": ("A word or a condition is missing here.", "Il manque ici un mot ou une condition."),
    "no_value": ("{field}: needs a value here.", "Il faut ici une valeur pour {field}:."),
    "what_a_value_is": (
        "A value is a word, or text in quotes.",
        "Une valeur est un mot, ou un texte entre guillemets.",
    ),
    "no_operator": ("{given} is not an operator.", "{given} n’est pas un opérateur."),
    "write_operator": (
        "Write {operator}, or put a word in quotes to search for it.",
        "Écrivez {operator}, ou mettez un mot entre guillemets pour le chercher.",
    ),
    "no_exclusion": ("{given} does not exclude.", "{given} n’exclut pas."),
    "no_field": ("There is no field {given!r}.", "Le champ « {given} » n’existe pas."),
    "the_fields": (
        "The fields are {choices} and the prepositions. Put other text in quotes.",
        "Les champs sont {choices} et les prépositions. Mettez tout autre texte entre guillemets.",
    ),
    "did_you_mean": ("Did you mean {guess}?", "Vouliez-vous dire {guess} ?"),
    "wildcard": ("A * stands only on its own.", "Un * ne s’emploie que seul."),
    "write_lemma": (
        "Write the dictionary form, which finds every inflection.",
        "Écrivez la forme du dictionnaire, qui trouve toutes les autres.",
    ),
    "misplaced_author": (
        "@author is a value of an argument or an owner, not of {field}:.",
        "@author vaut pour un argument ou un possesseur, pas pour {field}:.",
    ),
    "no_such_value": ("{field}: has no value {given!r}.", "{field}: n’a pas de valeur « {given} »."),
    "never_stored": ("No stored message has {field}:{given}.", "Aucun message enregistré n’a {field}:{given}."),
    "choose": ("Choose among {choices}.", "Choisissez parmi {choices}."),
    "no_word": ("There is no word to search for here.", "Il n’y a ici aucun mot à chercher."),
    "punctuation": ("Punctuation is not indexed.", "La ponctuation n’est pas indexée."),
    "no_number": ("amount: takes a number.", "amount: prend un nombre."),
    "write_amount": (
        "Write amount:>100, amount:<=49.90 or amount:20, with no space.",
        "Écrivez amount:>100, amount:<=49,90 ou amount:20, sans espace.",
    ),
    "no_confidence": (
        "A confidence is between 0 and 1, with two decimals at most.",
        "Une confiance va de 0 à 1, avec deux décimales au plus.",
    ),
    "write_confidence": (
        "Write confidence:>0.8 or confidence:<=0.5, with no space.",
        "Écrivez confidence:>0,8 ou confidence:<=0,5, sans espace.",
    ),
    "no_clock": (
        "A duration needs the present time, which is not known here.",
        "Une durée demande l’heure présente, qui n’est pas connue ici.",
    ),
    "give_date": ("Give a date.", "Donnez une date."),
    "no_date": ("{field}: takes a duration or a date.", "{field}: prend une durée ou une date."),
    "write_date": (
        "Write {field}:30m, {field}:12h, {field}:7d, {field}:2w, {field}:2026-03-14 or {field}:2026-03-14T09:00.",
        "Écrivez {field}:30m, {field}:12h, {field}:7d, {field}:2w, {field}:2026-03-14 ou {field}:2026-03-14T09:00.",
    ),
}


class Said(NamedTuple):
    """One sentence in both languages."""

    english: str = ""
    french: str = ""


def say(name: str, **values: Any) -> Said:
    """The sentence of this name, with its values filled in."""
    return Said(*(text.format(**values) for text in _TEXTS[name]))
