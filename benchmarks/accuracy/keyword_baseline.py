"""Score a baseline for intents, one regular expression each, on conversations in the format of intents.jsonl.

    python benchmarks/accuracy/keyword_baseline.py benchmarks/accuracy/intents.jsonl

`palabre rules evaluate` scores Palabre on the same file. Its conversations are model-written and model-labelled.
"""

import re
import sys
import unicodedata
from pathlib import Path

from scoring import Json, f1_line, read_cases

KEYWORDS = {
    "cancel": r"resili|annul|clotur|desabonn|fermer (mon|le) compte|concurren"
    r"|changer d.?(e )?(banque|operateur|fournisseur)",
    "refund": r"rembours|mon argent|mes sous",
    "fraud": r"fraud|pirat|arnaq|escro|usurp|hack",
    "lost_or_stolen": r"\bperdue?s?\b|\bvole?e?s?\b|\begare|\bperte\b",
    "outage": r"panne|\bbug|\bbeug|\bplante|\bhs\b|(marche|fonctionne|arrive|allume)(nt)? (toujours )?(pas|plus)"
    r"|impossible de|inaccessible",
    "not_received": r"(pas|jamais|rien) (encore |ete )?(recu|arrive|livre)|toujours pas de",
    "legal_threat": r"plainte|avocat|tribunal|mediateur|justice|mise en demeure",
    "human_agent": r"conseill|humain|rappel(er|ez)|rendez.vous|\brdv\b|parler a",
    "purchase": r"souscri|acheter|commander|ouvrir un|m.?abonner",
}


def intents_of(message: Json) -> set[str]:
    if message.get("role", "customer") != "customer":
        return set()
    plain = unicodedata.normalize("NFD", message["text"].lower()).encode("ascii", "ignore").decode()
    return {name for name, pattern in KEYWORDS.items() if re.search(pattern, plain)}


def main(path: Path) -> None:
    right = found = expected = 0
    for case in read_cases(path):
        raised, labels = intents_of(case["messages"][-1]) - set(case.get("doubtful", ())), set(case["intents"])
        right, found, expected = right + len(raised & labels), found + len(raised), expected + len(labels)
    print(f1_line(right, found, expected))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
