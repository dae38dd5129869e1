"""The `someone_else` veto: the fact is about another person than the author."""

from palabre.intents.passage import Passage
from palabre_schemas import Argument, Fact

_THIRD_PERSON = ("il", "elle", "son", "leur")
_BESIDE = ("avant", "après", "devant", "derrière")


def is_someone_elses(passage: Passage, anchor: int) -> bool:
    """Whether the word's fact is about a relative, a friend or people at large, and the author has no part in it."""
    fact = passage.fact_at(anchor)
    if fact is None or "requested" in fact.modality or _is_in_later_conjunct(passage, anchor, fact):
        return False
    # The author is involved in `des gens utilisent mon compte`, and in `elle est remboursée et moi non`, whose verb has
    # two facts.
    alike = [other for other in passage.analysis.facts if other.start == fact.start]
    is_involved = any(_is_the_authors(passage, part) for other in alike for part in other.arguments)
    return not is_involved and any(_is_of_another(passage, part) for part in fact.arguments)


def _is_in_later_conjunct(passage: Passage, anchor: int, fact: Fact) -> bool:
    """Whether a conjunction separates the anchor from its nearest fact, which then says nothing about the anchor."""
    last = passage.word_at(max([fact.start, *(part.end - 1 for part in fact.arguments if part.end)]))
    return any(word.upos == "CCONJ" for word in passage.tokens[last:anchor])


def _is_the_authors(passage: Passage, argument: Argument) -> bool:
    """Whether the argument is the author or their property.

    `mon frère` is not, nor is the `moi` of `le client avant moi`.
    """
    if argument.head == passage.speaker:
        return argument.function not in _BESIDE
    return argument.owner == passage.speaker and "autre_personne" not in passage.argument_terms(argument)


def _is_of_another(passage: Passage, argument: Argument) -> bool:
    first = passage.word_at(argument.start or 0)
    if argument.function not in ("subject", "object", "chez") or "par" in passage.roots[max(0, first - 1) : first + 1]:
        return False
    terms = passage.argument_terms(argument)
    is_named = argument.kind == "person" and argument.start is not None and passage.tokens[first].upos == "PROPN"
    if argument.function == "subject" and is_named and argument.head != passage.speaker and not terms:
        return True
    # The `sa` of `sa bug` is a misspelt `ça`.
    if argument.owner in _THIRD_PERSON and "defaillance" not in terms:
        return True
    return "autre_personne" in (*terms, *passage.ontology.terms_of(argument.owner or ""))
