"""Find the earlier mention of what a name or a definite noun phrase describes."""

from collections.abc import Sequence

from palabre.discourse.memory import Trace
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import grouped, listed
from palabre.drs.structure import Referent
from palabre.text import fold

_MAX_TRAITS = 4


def traits_of(sentence: SentenceIndex, referent: Referent) -> tuple[str, ...]:
    """The adjectives, numbers and complements that distinguish a thing from others of its noun.

    For a value, its words.
    """
    mention = sentence.mentions[referent]
    if mention.value:
        return (
            " ".join(fold(word.token.form) for word in sentence.words[mention.value.first : mention.value.last + 1]),
        )
    if mention.kind != "noun":
        return ()
    words = sentence.dependents(mention.word, "amod", "nmod", "appos", "nummod")
    lemmas = (fold(word.lemma) for word in words if word.upos != "DET")
    return tuple(lemma for lemma in lemmas if lemma not in listed("not_distinguishing"))[:_MAX_TRAITS]


def same_description(new: Trace, traces: Sequence[Trace]) -> Trace | None:
    """The latest compatible entity with the same noun, preferring one with the same owner or traits."""
    head = fold(new.entity.head)
    latest = {trace.entity.id: trace for trace in traces if head in _nouns_of(trace)}
    fitting = [trace for trace in latest.values() if _compatible(new, trace)]

    def closeness(trace: Trace) -> tuple[bool, int, bool, int, int]:
        same_owner = new.owner_id is not None and trace.owner_id == new.owner_id
        return same_owner, len(set(new.traits) & set(trace.traits)), trace.accessible, trace.sentence, trace.start

    return max(fitting, key=closeness, default=None)


def _nouns_of(trace: Trace) -> tuple[str, ...]:
    """The nouns that can refer to an entity. For a named person, this is the noun said with the name."""
    return (fold(trace.entity.head),) if trace.origin == "noun" else trace.traits if trace.origin == "name" else ()


def _compatible(new: Trace, old: Trace) -> bool:
    if new.number and old.number and new.number != old.number:
        return False
    if new.owner_id and old.owner_id and new.owner_id != old.owner_id:
        return False
    added = set(new.traits).difference(old.traits)
    if added & listed("contrasting"):
        return False
    # `ma carte` is not the card last called `la carte de Paul`, nor `la carte bleue` the one called `la carte SIM`.
    return not (added and set(old.traits).difference(new.traits, listed("contrasting")))


def same_name(name: str, traces: Sequence[Trace]) -> Trace | None:
    """The latest entity of this name, or the person of whose name it is a part (`M. Roux` after `Paul Roux`)."""
    parts = _name_parts(name)
    for trace in reversed(traces):
        if trace.origin == "name":
            known = _name_parts(trace.entity.head)
            genders = {title_gender(name), title_gender(trace.entity.head)} - {None}
            if len(genders) < 2 and (parts == known or (trace.sort == "person" and parts and parts < known)):
                return trace
    return None


def title_gender(name: str) -> str | None:
    return grouped("titles").get(fold(name).partition(" ")[0])


def _name_parts(name: str) -> set[str]:
    parts = set(fold(name).lstrip("@").split())
    return parts.difference(grouped("titles")) or parts
