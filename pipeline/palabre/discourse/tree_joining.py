"""Join the dependency trees of two messages, where the second supplies what the first lacks."""

from collections.abc import Sequence

from msgspec.structs import replace

from palabre.discourse.vocabulary import ANIMATE, listed, noun_sort, wanted_animacy
from palabre.tagger.sentence import ROOT, Word
from palabre.text import fold
from palabre.text.lexicon import look_up
from palabre.values import find_values
from palabre.values.mention import TIME_KINDS

_NOMINAL = ("NOUN", "PROPN", "NUM")


class _Tree:
    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        self.index = next(index for index, word in enumerate(words) if word.head == ROOT)
        self.root = words[self.index]
        self.has_verb = any(word.upos in ("VERB", "AUX") for word in words)

    def has(self, *relations: str, under: int | None = None) -> list[Word]:
        head = self.index if under is None else under
        return [word for word in self.words if word.head == head and word.relation.partition(":")[0] in relations]

    def opens_with(self, *lemmas: str) -> bool:
        return self.words[0].lemma in lemmas and self.words[0].relation == "mark" and self.words[0].head == self.index


def join_trees(earlier: Sequence[Word], later: Sequence[Word]) -> list[Word] | None:
    """One tree over both, or None where the later words stand by themselves."""
    first, second = _Tree(earlier), _Tree(later)
    words = [*earlier, *(replace(word, head=word.head + len(earlier)) if word.head != ROOT else word for word in later)]
    new_root = second.index + len(earlier)
    if first.opens_with("si") and first.has_verb and second.has_verb and not second.has("mark"):
        words[first.index] = replace(first.root, head=new_root, relation="advcl")
        return words
    if (link := _link(first, second)) is None:
        return None
    words[new_root] = replace(second.root, head=link[0], relation=link[1])
    if link[1] == "xcomp":  # Alone, an infinitive is easily taken for a finite verb.
        words[new_root] = replace(words[new_root], features={"VerbForm": "Inf"})
    if _dangles(first) and not any(word.head == len(earlier) - 1 for word in earlier):
        relation = "mark" if link[1] in ("xcomp", "ccomp") else "case"
        words[len(earlier) - 1] = replace(earlier[-1], head=new_root, relation=relation)
    return words


def _dangles(tree: _Tree) -> bool:
    return tree.words[-1].lemma in listed("dangling") | {"à"} and tree.words[-1].head != ROOT


def _link(first: _Tree, second: _Tree) -> tuple[int, str] | None:
    """The earlier word that the later root depends on, and how."""
    if second.has("cc", "discourse", "vocative") or any("?" in word.token.form for word in second.words):
        return None
    verb = next((index for index in reversed(range(len(first.words))) if first.words[index].upos == "VERB"), None)
    if verb is None:
        is_phrase = first.root.upos in (*_NOMINAL, "PRON") and not first.has_verb and not first.has("case")
        is_quality = second.root.upos == "ADJ" or second.root.features.get("VerbForm") == "Part"
        if is_phrase and is_quality and not second.has("nsubj", "cop", "aux") and _is_content(second.root):
            return first.index, "amod" if second.root.upos == "ADJ" else "acl"
        return None
    lemma = fold(first.words[verb].lemma)
    is_waiting = not first.has("obj", "xcomp", "ccomp", under=verb) and all(
        word.upos in ("ADV", "ADP", "SCONJ", "PUNCT") or word.token.form.startswith("-")
        for word in first.words[verb + 1 :]
    )
    if second.opens_with("si") and not second.has("parataxis", "conj", "advcl"):
        return first.index, "advcl"
    if is_waiting and (second.opens_with("que") or (first.words[-1].lemma == "que" and second.has("nsubj"))):
        return verb, "ccomp"
    if _is_infinitive(second.root) and not second.has("nsubj"):
        return (verb, "xcomp") if is_waiting and lemma in listed("infinitive_verbs") else None
    return None if second.has_verb or not _is_content(second.root) else _phrase_link(first, second, verb, is_waiting)


def _phrase_link(first: _Tree, second: _Tree, verb: int, is_waiting: bool) -> tuple[int, str] | None:
    tokens = [word.token for word in second.words]
    kinds = [value.kind for value in find_values(tokens) if value.first <= second.index <= value.last]
    if second.has("advmod", "parataxis") and not kinds:
        return None
    if any(kind in TIME_KINDS for kind in kinds):
        return verb, "obl:mod"
    if second.root.upos not in _NOMINAL:
        return None
    if second.has("case") or _dangles(first):
        return verb, "obl:mod"
    lemma, sort = first.words[verb].lemma, noun_sort(second.root.lemma)
    wanted = wanted_animacy(lemma, "object")
    fits = not (wanted and sort) or wanted.animate == (sort in ANIMATE)
    is_active = not any(word.lemma == "être" for word in first.has("aux", under=verb))
    is_determined = bool(kinds or second.has("det", "nummod")) or second.root.upos == "PROPN"
    takes_object = is_waiting and is_active and fold(lemma) not in listed("intransitive_verbs")
    return (verb, "obj") if takes_object and is_determined and fits else None


def _is_infinitive(word: Word) -> bool:
    in_lexicon = any(entry.upos == "VERB" and "W" in entry.tags for entry in look_up(word.token.form))
    return word.features.get("VerbForm") == "Inf" or (word.upos == "VERB" and in_lexicon)


def _is_content(word: Word) -> bool:
    return fold(word.lemma) not in listed("greetings") | listed("situation_predicates")
