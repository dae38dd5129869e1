"""Whether a fact is about the author, or about someone else."""

from palabre.intents.passage import Passage
from palabre_schemas import Argument

_THIRD_PERSON = ("il", "elle", "son", "leur")


def is_someone_elses(passage: Passage, anchor: int) -> bool:
    """Whether the word's fact is about a relative, a friend or people at large, and the author has no part in it."""
    fact = passage.fact_at(anchor)
    if fact is None or "requested" in fact.modality:
        return False
    others = [part for part in fact.arguments if _is_of_another(passage, part)]
    # `des gens utilisent mon compte` is the author's. `mon frère` is the author's in grammar only.
    own = [part for part in fact.arguments if part not in others and passage.speaker in (part.head, part.owner)]
    return bool(others) and not own


def _is_of_another(passage: Passage, argument: Argument) -> bool:
    first = passage.word_at(argument.start or 0)
    if argument.function not in ("subject", "object") or "par" in passage.roots[max(0, first - 1) : first + 1]:
        return False
    terms = passage.argument_terms(argument)
    is_named = argument.kind == "person" and argument.start is not None and passage.tokens[first].upos == "PROPN"
    if argument.function == "subject" and is_named and argument.head != passage.speaker and not terms:
        return True
    # The `sa` of `sa bug` is a misspelt `ça`.
    if argument.owner in _THIRD_PERSON and "defaillance" not in terms:
        return True
    return "autre_personne" in (*terms, *passage.ontology.terms_of(argument.owner or ""))
