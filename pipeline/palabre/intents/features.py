"""A sentence's sparse features for the classifier: words, ontology terms, their neighbours, and facts."""

from collections.abc import Iterator
from itertools import combinations

from palabre.intents.passage import Passage
from palabre_schemas import Argument, Fact

Feature = tuple[str, int]
"""A name, and the word that it is about (-1 for the whole sentence).

The name's first letter is its family: w lemma, s stem, f verb form, n lemma with its clause's sign, b run of words,
t term, m term with its clause's mood, p two terms of one clause, q of two clauses, e predicate, a its argument.
"""

_CONTENT = ("NOUN", "VERB", "ADJ", "PROPN", "X", "INTJ")
_STEM = 5
_NEIGHBOURS = 8
_GRAMMAR = ("mot_de_liaison", "mot_negatif")


def features(passage: Passage) -> dict[str, int]:
    """Each feature's name, with the first word that has it."""
    found: dict[str, int] = {}
    for family in (_of_words, _of_terms, _of_facts):
        for name, index in family(passage):
            found.setdefault(name, index)
    return found


def _of_words(passage: Passage) -> Iterator[Feature]:
    kept = [index for index, word in enumerate(passage.tokens) if word.upos != "PUNCT" and passage.roots[index] != "ne"]
    for index in kept:
        root = passage.roots[index]
        yield f"w {root}", index
        if passage.tokens[index].upos in _CONTENT:
            yield f"s {root[:_STEM]}", index
        if passage.tokens[index].upos in ("VERB", "AUX"):
            yield f"f {passage.forms[index]}", index
    bare = [index for index in kept if passage.roots[index] not in ("le", "un")]
    words, classes, places, content = ["^"], ["^"], [-1, *bare, -1], [-1]
    for index in bare:
        root, terms = passage.roots[index], passage.terms_at[index]
        words.append("0" if root[:1].isdigit() else root)
        classes.append(terms[0] if terms else words[-1])
        content.append(index if passage.tokens[index].upos in _CONTENT else -1)
    words.append("$")
    classes.append("$")
    content.append(-1)
    for start in range(len(words) - 1):
        # A run is about its first content word, or else its second word.
        about = content[start]
        word_run, class_run = f"b {words[start]}", f"b {classes[start]}"
        for last in range(start + 1, min(start + 3, len(words))):
            about = about if about >= 0 else content[last]
            word_run, class_run = f"{word_run} {words[last]}", f"{class_run} {classes[last]}"
            place = about if about >= 0 else places[start + 1]
            yield word_run, place
            yield class_run, place
    if passage.is_question:
        yield "w ?", -1


def _of_terms(passage: Passage) -> Iterator[Feature]:
    negated = {clause: passage.has("mot_negatif", clause) for clause in passage.clauses}
    stances: dict[range, dict[str, None]] = {clause: {} for clause in passage.clauses}
    for fact in passage.analysis.facts:
        clause = passage.clause_at[passage.word_at(fact.start)]
        negated[clause] |= fact.negated
        stances[clause][_stance(passage, fact)] = None
    signed: list[tuple[str, int]] = []
    for first, _, terms in passage.mentions:
        if terms[0] in _GRAMMAR:
            continue
        sign = "?" if passage.is_supposed(first) else "-" if negated[passage.clause_at[first]] else "+"
        signed += [(term + sign, first) for term in terms]
        for term in terms:
            yield f"t {term}", first
            yield f"t {term}{sign}", first
            for stance in stances[passage.clause_at[first]]:
                yield f"m {term}{sign} {stance}", first
            if passage.is_question:
                yield f"p {term} ?", first
            if len(passage.tokens) <= 4:
                yield f"p {term}{sign} alone", first
    for place, (term, index) in enumerate(signed):
        for other, other_index in signed[place + 1 : place + 1 + 2 * _NEIGHBOURS]:
            if other_index != index:
                near = other_index in passage.clause_at[index]
                is_verb = passage.tokens[other_index].upos == "VERB"
                pair = f"{term} {other}" if term < other else f"{other} {term}"
                yield f"p {pair}" if near else f"q {pair}", other_index if is_verb else index
    for index, word in enumerate(passage.tokens):
        if word.upos in _CONTENT:
            yield f"n {passage.roots[index]}{'-' if negated[passage.clause_at[index]] else '+'}", index


def _of_facts(passage: Passage) -> Iterator[Feature]:
    for fact in passage.analysis.facts:
        index = passage.word_at(fact.start)
        subjects = [_person(passage, part) for part in fact.arguments if part.function == "subject"] or ["none"]
        mood = [fact.tense, fact.modality[-1] if fact.modality else "asserted", subjects[0]]
        moods = [*mood, *map(" ".join, combinations(mood, 2))]
        parts = [f"{part.function} {name}" for part in fact.arguments[:_NEIGHBOURS] for name in _names(passage, part)]
        for predicate in (fact.predicate, *passage.predicate_terms(fact)):
            signed = f"{predicate}{'-' if fact.negated else '+'}"
            yield f"e {signed}", index
            for some in moods:
                yield f"e {signed} {some}", index
            for some in parts:
                yield f"a {signed} {some}", index
        if "other" in subjects or any(_owner(passage, part) == "other" for part in fact.arguments):
            yield "t of another", -1


def _stance(passage: Passage, fact: Fact) -> str:
    """Who does it and in what mood, coarsely, so that what is learned of `vouloir` holds of `devoir` and `aller`."""
    subject = next((_person(passage, part) for part in fact.arguments if part.function == "subject"), "thing")
    if "requested" in fact.modality:
        return "wanted"
    if fact.negated and {"attempted", "possible"}.intersection(fact.modality):
        return "unable"
    wants = {"desired", "required"}.intersection(fact.modality) or "vouloir" in passage.predicate_terms(fact)
    if wants or fact.tense == "future":
        return "wanted" if subject == "author" else f"wanted by {subject}"
    return f"{fact.tense} {subject}"


def _person(passage: Passage, argument: Argument) -> str:
    if argument.head == passage.speaker:
        return "author"
    if "autre_personne" in passage.argument_terms(argument):
        return "other"
    said = passage.roots[passage.word_at(argument.start)] if argument.start is not None else "vous"
    return "you" if said in ("vous", "tu", "te") else "thing"


def _owner(passage: Passage, argument: Argument) -> str | None:
    if argument.owner == passage.speaker:
        return "author"
    return "other" if "autre_personne" in passage.ontology.terms_of(argument.owner or "") else None


def _names(passage: Passage, argument: Argument) -> Iterator[str]:
    person = _person(passage, argument)
    yield argument.kind or (argument.head if person == "thing" else person)
    yield from passage.argument_terms(argument)
    if owner := _owner(passage, argument):
        yield f"of {owner}"
