"""A baseline for facts, read directly off spaCy's dependency trees. It takes the place of `palabre analyze -`.

    python benchmarks/accuracy/facts.py FILE --command "SPACY_PYTHON benchmarks/accuracy/spacy_baseline.py"

SPACY_PYTHON is the Python of an environment that has `spacy` and `fr-core-news-md`.
"""

import json
import sys
from collections.abc import Iterator

import spacy
from scoring import Json
from spacy.tokens import Doc, Token

NEGATIONS = {"pas", "jamais", "rien", "aucun", "ni", "sans", "ne"}
MODALS = {
    "desired": "vouloir souhaiter compter",
    "required": "devoir falloir",
    "possible": "pouvoir risquer",
    "reported": "dire affirmer croire penser prétendre promettre",
    "attempted": "essayer tenter arriver réussir",
}
SPEAKER = {"je", "j'", "me", "m'", "moi", "mon", "ma", "mes"}
HEARER = {"tu", "te", "t'", "toi", "vous", "ton", "ta", "tes", "votre", "vos"}


def children(word: Token, *labels: str) -> list[Token]:
    return [child for child in word.children if child.dep_ in labels]


def subjects(verb: Token) -> list[Token]:
    own = children(verb, "nsubj", "obl:agent")
    if own or children(verb, "nsubj:pass"):
        return own
    if verb.dep_ == "xcomp":
        return children(verb.head, "obj", "iobj") or subjects(verb.head)
    return subjects(verb.head) if verb.dep_ in ("conj", "advcl") else []


def tense(verb: Token) -> str:
    if verb.dep_ == "xcomp" and verb.head.lemma_ in ("aller", "venir"):
        return "future" if verb.head.lemma_ == "aller" else "past"
    if children(verb, "aux:tense"):
        return "past"
    marked = next(iter(children(verb, "cop", "aux:pass")), verb).morph.get("Tense")
    return {"Past": "past", "Imp": "past", "Fut": "future"}.get(marked[0] if marked else "", "present")


def argument(function: str, word: Token, author: str, hearer: str | None) -> Json:
    def name(token: Token) -> str | None:
        return author if token.lower_ in SPEAKER else hearer if token.lower_ in HEARER else None

    if word.lower_ in ("qui", "que", "qu'") and word.head.dep_ == "acl:relcl":
        word = word.head.head
    owner = next(filter(None, map(name, children(word, "det"))), None)
    span = {"start": word.idx, "end": word.idx + len(word)}
    return {"function": function, "head": name(word) or word.lemma_, "owner": owner, **span}


def facts(doc: Doc, author: str, hearer: str | None) -> Iterator[Json]:
    for verb in doc:
        if verb.pos_ != "VERB" and not children(verb, "cop"):
            continue
        scopes = [verb, verb.head] if verb.dep_ in ("xcomp", "ccomp") else [verb]
        modality = [name for name, lemmas in MODALS.items() for w in scopes[1:] if w.lemma_ in lemmas.split()]
        modality += ["questioned"] * ("?" in verb.sent.text) + ["requested"] * ("Imp" in verb.morph.get("Mood"))
        modality += ["conditional"] * any(w.lower_ in ("si", "s'") and w.dep_ == "mark" for w in verb.sent)
        pairs = [("subject", w) for w in subjects(verb)] + [("object", w) for w in children(verb, "obj", "nsubj:pass")]
        pairs += [("à", w) for w in children(verb, "iobj")]
        for word in children(verb, "obl:arg", "obl:mod"):
            pairs += [({"au": "à", "du": "de"}.get(c.lemma_, c.lemma_), word) for c in children(word, "case")]
        yield {
            "predicate": verb.lemma_.lower(),
            "negated": any(child.lemma_ in NEGATIONS for w in scopes for child in w.children),
            "modality": modality,
            "tense": tense(verb),
            "start": verb.idx,
            "end": verb.idx + len(verb),
            "arguments": [argument(f, w, author, hearer) for f, first in pairs for w in (first, *first.conjuncts)],
        }


def main() -> None:
    messages = [json.loads(line) for line in sys.stdin]
    texts = (message["text"].replace("’", "'") for message in messages)
    authors: dict[str, list[str]] = {}
    for message, doc in zip(messages, spacy.load("fr_core_news_md").pipe(texts, batch_size=64), strict=True):
        earlier = authors.setdefault(message["conversation_id"], [])
        hearer = next((author for author in reversed(earlier) if author != message["author"]), None)
        earlier.append(message["author"])
        print(json.dumps({"message_id": message["message_id"], "facts": list(facts(doc, message["author"], hearer))}))


if __name__ == "__main__":
    main()
