"""Reduce a French word to a key that its phonetic misspellings share: `rembourcemant`, `remboursement`."""

import re

from palabre.text.folding import fold

# In order. Capitals stand for sounds that no later rule may touch.
_RULES = [
    (re.compile(spelling), phonemes)
    for spelling, phonemes in (
        (r"[-']", ""),
        (r"ph", "f"),
        (r"s?ch|sh", "X"),
        (r"h", ""),
        (r"y", "i"),
        (r"(?<![sx])ti(?=on)", "Si"),
        (r"x(?!$)c?|cc(?=[ei])", "kS"),
        (r"s?c(?=[ei])|ss", "S"),
        (r"qu?|c", "k"),
        (r"ge(?=[ao])|g(?=[ei])", "j"),
        (r"gu(?=[eia])", "g"),
        (r"(?<=[aeiou])s(?=[aeiou])", "z"),
        (r"e?au", "o"),
        (r"oeu", "eu"),
        (r"(?<=..)(?:e[rzt]|e?E(?:es?|s)?|ai[st]?|aient)$", "E"),
        (r"[ae][nm](?![aeiouEnm])", "A"),
        (r"[ae]?i[nm](?![aeiouEnm])", "I"),
        (r"o[nm](?![aeiouEnm])", "O"),
        (r"(?<=..)(?:es?|[tdp]?s|[tdx])$", ""),
        (r"[ae]i|E(?!$)", "e"),
        (r"s", "S"),
        (r"(.)\1+", r"\1"),
    )
]
_FINAL_ACCENT = re.compile(r"[éè](?=e?s?$)")


def phonetic_key(word: str) -> str:
    marked = _FINAL_ACCENT.sub("0", word.lower().replace("ç", "ss"))
    key = fold(marked).replace("0", "E")
    for spelling, phonemes in _RULES:
        key = spelling.sub(phonemes, key)
    return key
