"""Keep a sentence's question for the message that may answer it."""

from msgspec.structs import replace

from palabre.discourse.memory import OpenQuestion
from palabre.discourse.participants import UNKNOWN_ADDRESSEE
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.survey import Survey
from palabre.discourse.vocabulary import listed
from palabre.drs.notation.linear import to_linear
from palabre.drs.structure import (
    Box,
    Condition,
    Disjunction,
    Possible,
    Predicate,
    Proposition,
    Question,
    Referent,
    all_conditions,
    inner_boxes,
)
from palabre.text import fold
from palabre_schemas import Message

_LONGEST_BOX = 1500
"""In characters of the linear notation."""
_SURE = 0.9


def asks(sentence: ResolvedSentence) -> bool:
    return any(isinstance(condition, Question) for condition in sentence.meaning.box.conditions)


def open_question(survey: Survey, sentence: ResolvedSentence, message: Message) -> OpenQuestion | None:
    """None for what a word or a fragment cannot settle: two questions, a choice, a request, a long one."""
    box = sentence.meaning.box
    questions = [condition for condition in box.conditions if isinstance(condition, Question)]
    if len(questions) != 1 or any(map(_is_choice_or_request, all_conditions(box))):
        return None
    written, body = to_linear(box), questions[0].box
    inside = _declared(body)
    predicates = {event: said.predicate for event, said in sentence.meaning.eventualities.items() if event in inside}
    if len(written) > _LONGEST_BOX or not predicates:
        return None
    word = next((fold(word.lemma) for index, word in enumerate(survey.words) if _is_question_word(survey, index)), None)
    gap = _gap(survey, body, inside) if word else None
    # `que puis-je faire pour vous ?` is an offer, and what follows it is no answer.
    if word and (not gap or any(isinstance(condition, Possible) for condition in body.conditions)):
        return None
    entities, addressee = dict(sentence.entities), None
    for referent, entity in sentence.entities.items():
        if survey.triggers.get(referent) == "addressee":
            addressee = entity.head if (entity.confidence or 0) >= _SURE else None
            entities[referent] = replace(entity, id=UNKNOWN_ADDRESSEE)
    return OpenQuestion(message.message_id, message.speaker, written, entities, predicates, addressee, word, gap)


def _is_choice_or_request(condition: Condition) -> bool:
    return isinstance(condition, Disjunction) or (
        isinstance(condition, Proposition) and condition.attitude == "requested"
    )


def _declared(box: Box) -> set[Referent]:
    inner = (each for condition in all_conditions(box) for each in inner_boxes(condition))
    return {referent for each in (box, *inner) for referent in each.referents}


def _is_question_word(survey: Survey, index: int) -> bool:
    word = survey.words[index]
    in_relative = any(survey.words[above].relation.startswith(("acl", "advcl")) for above in survey.ancestors(index))
    is_conjunction = word.relation in ("mark", "fixed") or word.upos == "SCONJ" or survey.dependents(index, "fixed")
    return fold(word.lemma) in listed("question_words") and not in_relative and not is_conjunction


def _gap(survey: Survey, body: Box, inside: set[Referent]) -> Referent | None:
    """The thing that is asked for, or the event whose time or place is."""
    for referent, mention in survey.mentions.items():
        words = (survey.words[mention.word], *survey.dependents(mention.word, "det", "advmod"))
        if referent in inside and mention.kind != "unspoken" and any(_is_wh(word.lemma) for word in words):
            return referent
    predicates = (condition for condition in all_conditions(body) if isinstance(condition, Predicate))
    return next((predicate.referent for predicate in predicates if _is_wh(predicate.symbol)), None)


def _is_wh(lemma: str) -> bool:
    # Not folded: `ou` is not `où`.
    return lemma != "ou" and fold(lemma) in listed("question_words")
