"""Link any chunk but a finite verb: as an object, an attachment, a conjunct or the remnant of an ellipsis."""

from palabre.ccg.chunks.chunk import Chunk
from palabre.ccg.chunks.memories import Memories
from palabre.text.word_lists import word_class


def link_phrase(chunk: Chunk, level: Memories, previous: Chunk | None, connector: Chunk | None) -> None:
    """`connector` is the conjunction or the comma between `previous` and this chunk."""
    conjunct = _earlier_conjunct(chunk, level, previous, connector) if connector else None
    if connector and not conjunct and connector.head.lemma == "ni":
        connector.attach(chunk, "cc")
        connector = None
    if conjunct and connector:
        chunk.attach(conjunct.governor if conjunct.relation == "conj" else conjunct, "conj")
        if connector.kind == "coordinator":
            connector.attach(chunk, "cc")
        if chunk.kind == "noun" and not chunk.preposition and not level.subjects:
            level.spare_subjects.append(chunk)
    elif chunk.kind == "noun":
        (_prepositional if chunk.preposition else _plain)(chunk, level, None if connector else previous)
    elif chunk.kind == "verb":
        _untensed(chunk, level, None if connector else previous)
    elif chunk.kind == "adjective":
        _adjective(chunk, level, None if connector else previous)
    elif chunk.head.lemma in word_class("negations") and (previous or chunk.head.form == "non"):
        # `et moi pas` does not deny the verb, and `ou pas` and `non` stand alone.
        if not connector and chunk.head.form != "non":
            chunk.attach(previous, "advmod")
    else:
        _circumstance(chunk, level, "discourse" if chunk.head.upos == "INTJ" else "advmod", waits=bool(connector))
    if chunk.kind == "noun" and not chunk.is_clitic_subject:
        level.nouns.append(chunk)
    elif chunk.kind == "verb" and (chunk.relation != "acl" or chunk.head.verb_form == "Inf"):
        level.verbs.append(chunk)
        level.nouns.clear()


def _earlier_conjunct(chunk: Chunk, level: Memories, previous: Chunk | None, connector: Chunk) -> Chunk | None:
    """The nearest phrase of the same form to coordinate with. A comma alone joins nouns only under one preposition."""
    is_marked = connector.kind == "coordinator"
    if chunk.kind == "noun" and not chunk.is_clitic_subject and chunk.head.form not in ("elle", "elles", "ça"):
        conjuncts = [noun for noun in level.nouns if noun.preposition == chunk.preposition]
        conjuncts = conjuncts or (list(level.nouns) if is_marked and not chunk.preposition else [])
        return conjuncts[-1] if conjuncts and (is_marked or (chunk.preposition and conjuncts[-1] is previous)) else None
    if chunk.kind == "adjective":
        return previous if previous and previous.kind == "adjective" else None
    if chunk.kind == "verb" and is_marked:
        conjuncts = [verb for verb in level.verbs if verb.head.verb_form == chunk.head.verb_form]
        return conjuncts[-1] if conjuncts else None
    return None


def _verb(level: Memories) -> Chunk | None:
    """The verb that a phrase follows, unless the subject of a later one has come between."""
    if not level.verbs or (level.subjects and level.subjects[-1].start > level.verbs[-1].start):
        return None
    return level.verbs[-1]


def _circumstance(chunk: Chunk, level: Memories, relation: str, *, waits: bool = False) -> None:
    if (verb := _verb(level)) and not waits:
        chunk.attach(verb, relation)
    elif relation != "discourse":
        level.fronted.append(chunk)


def _lacks_predicate(verb: Chunk) -> bool:
    return verb.head.lemma == "être" and "xcomp" not in verb.dependents


def _is_inverted(verb: Chunk) -> bool:
    """`le colis qu'attend Paul`, `dit Paul`."""
    is_finite = verb.first_verb.verb_form == "Fin" and verb.agreement()[0] == "3"
    has_subject = "nsubj" in verb.dependents or verb.inner("nsubj") or "cc" in verb.dependents
    return is_finite and not has_subject and verb.first_verb.features.get("Mood") != "Imp"


def _remnant_before(level: Memories, previous: Chunk | None) -> Chunk | None:
    """A noun after `et` that may stand for the subject of the verb before."""
    is_conjunct = previous and previous in level.spare_subjects and "cc" in previous.dependents
    is_specific = previous and (previous.head.upos == "PROPN" or previous.inner("det"))
    return previous if is_conjunct and is_specific and level.verbs and level.verbs[-1].head.lemma != "être" else None


def _gap(chunk: Chunk, remnant: Chunk, level: Memories) -> None:
    remnant.attach(next(verb for verb in level.verbs if "nsubj" in verb.dependents or verb is level.verbs[-1]), "conj")
    chunk.attach(remnant, "orphan")


def _plain(noun: Chunk, level: Memories, previous: Chunk | None) -> None:
    verb, remnant = _verb(level), _remnant_before(level, previous)
    if previous and previous.head.form in word_class("titles") and len(previous.lexemes) == 1 and noun.inner("det"):
        noun.attach(previous, "appos")
    elif not verb or noun.is_clitic_subject or noun.head.form in ("elle", "elles") or not previous:
        is_apposition = verb and noun.head.upos != "PRON" and level.nouns and not level.subjects
        if not is_apposition:
            level.subjects.append(noun)
            return
        noun.attach(level.nouns[-1], "appos")
    elif _is_inverted(verb) and not noun.is_time:
        noun.attach(verb, "nsubj")
        return
    elif _lacks_predicate(verb):
        noun.attach(verb, "xcomp")
    elif noun.is_time:
        noun.attach(verb, "obl")
    elif remnant and "obj" in verb.dependents and noun.inner("det"):
        _gap(noun, remnant, level)
        return
    else:
        has_object = "obj" in verb.dependents or any(clitic.lemma == "le" for clitic in verb.inner("obj"))
        noun.attach(verb, "dislocated" if has_object or verb.head.lemma == "être" else "obj")
    level.spare_subjects.append(noun)


def _prepositional(phrase: Chunk, level: Memories, previous: Chunk | None) -> None:
    verb, remnant = _verb(level), _remnant_before(level, previous)
    follows_noun = previous and previous.kind in ("noun", "adjective") and level.nouns
    conjunct = remnant and remnant.governor
    if remnant and conjunct and conjunct.preposition == phrase.preposition != "de":
        _gap(phrase, remnant, level)
    elif previous and previous.relation == "acl":
        phrase.attach(previous, "obl")
    elif follows_noun and (phrase.preposition == "de" or not verb):
        phrase.attach(level.nouns[-1], "nmod")
    elif verb and previous is verb and _lacks_predicate(verb):
        phrase.attach(verb, "xcomp")
    elif verb and previous is verb and phrase.preposition == "de" and _takes_partitive(verb, phrase):
        phrase.attach(verb, "obj")
    else:
        _circumstance(phrase, level, "obl")


def _takes_partitive(verb: Chunk, phrase: Chunk) -> bool:
    is_denied = any(lexeme.form in word_class("after a verb") for lexeme in verb.lexemes)
    return is_denied and not phrase.inner("det") and verb.head.lemma not in word_class("verbs with de")


def _adjective(adjective: Chunk, level: Memories, previous: Chunk | None) -> None:
    verb = _verb(level)
    if level.nouns and (not verb or level.nouns[-1].start > verb.start):
        adjective.attach(level.nouns[-1], "amod")
    elif verb and previous:
        adjective.attach(verb, "xcomp")
        level.verbs.append(adjective)
    else:
        level.fronted.append(adjective)


def _untensed(chunk: Chunk, level: Memories, previous: Chunk | None) -> None:
    verb, mark = _verb(level), chunk.preposition
    noun = level.nouns[-1] if level.nouns and (not verb or level.nouns[-1].start > verb.start) else None
    is_infinitive = chunk.first_verb.verb_form == "Inf"
    if mark not in (None, "de", "à"):
        _circumstance(chunk, level, "advcl")
    elif verb and is_infinitive and (not noun or not mark or verb.head.lemma in word_class("verbs with an infinitive")):
        chunk.attach(verb, "xcomp")
    elif verb and verb.head.lemma in ("avoir", "être") and not {"xcomp", "obj"} & verb.dependents.keys():
        chunk.attach(verb, "xcomp")  # An insertion came between the auxiliary and its verb.
    elif noun and (previous or not is_infinitive):
        chunk.attach(noun, "acl")
    elif is_infinitive and not mark and not level.subjects:
        level.subjects.append(chunk)
    else:
        _circumstance(chunk, level, "advcl")
