"""Expand `moi aussi` and `mon téléphone non plus` with the words of the previous sentence."""

from collections.abc import Sequence

from msgspec.structs import replace

from palabre.discourse.vocabulary import ANIMATE, listed, noun_sort
from palabre.tagger.sentence import ROOT, Word
from palabre.text import fold

_STRONG_PRONOUNS = ("moi", "nous", "lui", "elle", "eux", "elles")


def expand_ellipsis(earlier: Sequence[Word], later: Sequence[Word], *, same_speaker: bool) -> list[Word] | None:
    """The earlier tree, with the later phrase in place of its subject, or of its object if that matches in animacy."""
    phrase = remnant_phrase(later)
    if phrase is None or any("?" in word.token.form for word in (*earlier, *later)):
        return None
    head = next((index for index in phrase if later[index].head not in phrase), phrase[0])
    if (target := _counterpart(earlier, later[head], same_speaker)) is None:
        return None
    dropped = [index for index in range(len(earlier)) if _is_under(earlier, index, target)]
    # Words are numbered by their place in `earlier` followed by `later`, then renumbered in their new order.
    words = [*earlier, *(replace(word, head=word.head + len(earlier)) for word in later)]
    own = [index + len(earlier) for index in phrase]
    new_root = head + len(earlier)
    words[new_root] = replace(words[new_root], head=earlier[target].head, relation=earlier[target].relation)
    order = [*range(dropped[0]), *own, *(index for index in range(dropped[0], len(earlier)) if index not in dropped)]
    places = {ROOT: ROOT} | {old: new for new, old in enumerate(order)}
    if any(words[index].head not in places for index in order):
        return None
    return [replace(words[index], head=places[words[index].head]) for index in order]


def remnant_phrase(words: Sequence[Word]) -> list[int] | None:
    """The words of the noun phrase, in a sentence that is only such a phrase and `aussi`."""
    spoken = [index for index, word in enumerate(words) if word.token.form[0].isalnum() and word.upos != "CCONJ"]
    for length in (1, 2):
        phrase, ending = spoken[:-length], " ".join(fold(words[index].token.form) for index in spoken[-length:])
        has_clitic = any(words[index].lemma == "le" and words[index].upos == "PRON" for index in phrase)
        while has_clitic and len(phrase) > 1 and _is_pro_verb(words[phrase[-1]]):
            phrase.pop()
        if ending in listed("ellipsis_markers") and phrase:
            is_nominal = all(words[index].upos not in ("VERB", "AUX", "ADV", "INTJ") for index in phrase)
            return phrase if is_nominal and words[phrase[0]].upos != "ADP" else None
    return None


def _is_pro_verb(word: Word) -> bool:
    """A word of `l'a fait` or `l'est`."""
    return word.lemma in ("faire", "avoir", "être") or (word.lemma == "le" and word.upos == "PRON")


def _counterpart(earlier: Sequence[Word], new: Word, same_speaker: bool) -> int | None:
    root = next(index for index, word in enumerate(earlier) if word.head == ROOT)
    governors = [root, *(index for index, word in enumerate(earlier) if (word.head, word.relation) == (root, "xcomp"))]
    subject = next(
        (at for at, word in enumerate(earlier) if word.head == root and word.relation.startswith("nsubj")), None
    )
    if subject is None or any(
        word.head == root and word.relation.startswith(("conj", "parataxis")) for word in earlier
    ):
        return None
    form, old = fold(new.token.form), earlier[subject]
    if form in ("moi", "nous"):
        return subject if not same_speaker and old.lemma in ("je", "nous", "on") else None
    if not same_speaker or (new.upos == "PRON" and form not in _STRONG_PRONOUNS):
        return None
    if _is_animate(new) == _is_animate(old):
        return subject
    objects = (at for at, word in enumerate(earlier) if word.head in governors and word.relation == "obj")
    return next(
        (at for at in objects if earlier[at].upos != "PRON" and _is_animate(earlier[at]) == _is_animate(new)), None
    )


def _is_animate(word: Word) -> bool:
    return word.upos != "NOUN" or noun_sort(word.lemma) in ANIMATE


def _is_under(words: Sequence[Word], index: int, ancestor: int) -> bool:
    while index not in (ancestor, ROOT):
        index = words[index].head
    return index == ancestor
