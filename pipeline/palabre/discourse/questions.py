"""Store a question or a statement, so that a later short reply can be read against it."""

from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from palabre.discourse.drafts import main_event
from palabre.discourse.memory import OpenQuestion, Statement
from palabre.discourse.participants import UNKNOWN_ADDRESSEE, is_participant, participant
from palabre.discourse.resolved import Entity, ResolvedSentence
from palabre.discourse.rewriting import declared_in
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import listed
from palabre.drs.notation.linear import parse_linear, to_linear
from palabre.drs.structure import (
    Box,
    Condition,
    Possible,
    Predicate,
    Proposition,
    Question,
    Referent,
    Relation,
    all_conditions,
)
from palabre.text import fold
from palabre_schemas import Message

_LONGEST_BOX = 1500
"""In characters of the linear notation."""
_MAX_WORDS = 24
_MAX_EVENTS = 3
_LONGEST_ELLIPSIS = 9
_SURE = 0.9


def asks(resolved: ResolvedSentence) -> bool:
    return any(isinstance(condition, Question) for condition in resolved.meaning.box.conditions)


def statement(sentence: SentenceIndex, resolved: ResolvedSentence, message: Message) -> Statement | None:
    """None for a long sentence, and for a question other than a request."""
    box, events = resolved.meaning.box, resolved.meaning.eventualities
    if not 0 < len(events) <= _MAX_EVENTS or len(sentence.words) > _MAX_WORDS:
        return None
    if (asks(resolved) and not any(map(is_request, all_conditions(box)))) or len(
        linear := to_linear(box)
    ) > _LONGEST_BOX:
        return None
    predicates = {event: said.predicate for event, said in events.items()}
    return Statement(message.message_id, message.speaker, linear, dict(resolved.entities), predicates)


def open_question(
    sentence: SentenceIndex, resolved: ResolvedSentence, message: Message, statements: Sequence[Statement]
) -> OpenQuestion | None:
    """None if a word or a phrase could not answer it: two questions, a request, or a long question."""
    box = resolved.meaning.box
    questions = [condition for condition in box.conditions if isinstance(condition, Question)]
    if len(questions) != 1 or any(map(is_request, all_conditions(box))):
        return None
    word = next(
        (fold(word.lemma) for index, word in enumerate(sentence.words) if _is_question_word(sentence, index)), None
    )
    if word and _is_elliptic(sentence):
        theirs = [each for each in statements if each.speaker != message.speaker]
        return _about(theirs[-1], sentence, word, message) if theirs else None
    linear, body = to_linear(box), questions[0].box
    inside = declared_in(body)
    predicates = {event: said.predicate for event, said in resolved.meaning.eventualities.items() if event in inside}
    if len(linear) > _LONGEST_BOX or not predicates:
        return None
    if not word and _is_no_plain_question(sentence, resolved, predicates):
        return None
    gap = _gap(sentence, body, inside) if word else None
    # `comment peut-on vous dépanner ?` is an offer, and what follows it is no answer.
    if word and (not gap or any(isinstance(condition, Possible) for condition in body.conditions)):
        return None
    entities, addressee = dict(resolved.entities), None
    for referent, entity in resolved.entities.items():
        if sentence.triggers.get(referent) == "addressee":
            addressee = entity.head if (entity.confidence or 0) >= _SURE else None
            entities[referent] = replace(entity, id=UNKNOWN_ADDRESSEE)
    return OpenQuestion(message.message_id, message.speaker, linear, entities, predicates, addressee, word, gap)


def is_request(condition: Condition) -> bool:
    return isinstance(condition, Proposition) and condition.attitude == "requested"


def _is_no_plain_question(
    sentence: SentenceIndex, resolved: ResolvedSentence, predicates: Mapping[Referent, str]
) -> bool:
    """Whether a `oui` would only confirm a courtesy (`vous êtes là ?`) or the asker's own thoughts."""
    things = (each for each in resolved.entities.values() if each.resolved and not (is_participant(each) or each.value))
    if listed("ritual_words").issuperset(map(fold, (*predicates.values(), *(thing.head for thing in things)))):
        return True
    frames = (event for event, predicate in predicates.items() if fold(predicate) in listed("framing_verbs"))
    roles = (role for event in frames for role in sentence.arguments.get(event, ()) if role.function == "subject")
    return any(sentence.triggers.get(role.second) == "speaker" for role in roles)


def _is_elliptic(sentence: SentenceIndex) -> bool:
    """`depuis quand ?`, `quelle carte ?`, `c'était où ?`"""
    words = sentence.words
    has_subject = any(word.relation.startswith("nsubj") and word.lemma not in ("ce", "ça", "cela") for word in words)
    return len(words) <= _LONGEST_ELLIPSIS and not has_subject and all(word.upos != "VERB" for word in words)


def _about(said: Statement, sentence: SentenceIndex, word: str, message: Message) -> OpenQuestion | None:
    """Build the question that a verbless one (`depuis quand ?`) asks about the other speaker's last statement."""
    box = parse_linear(said.box)
    event = main_event(box, said.predicates)
    if event is None or any(isinstance(condition, Question) for condition in box.conditions):
        return None
    nouns = {fold(each.lemma) for each in sentence.words if each.upos == "NOUN"} - listed("greetings")
    word = "quand" if nouns & listed("nouns_for_when") else "combien" if nouns & listed("nouns_for_how_much") else word
    gap: Referent | None = event
    if word not in ("quand", "ou", "comment") and (word != "combien" or nouns - listed("nouns_for_how_much")):
        roles = (each for each in all_conditions(box) if isinstance(each, Relation) and each.first == event)
        things = {role.second: said.entities[role.second] for role in roles if role.second in said.entities}
        asked = [thing for thing, entity in things.items() if _is_asked_about(entity, word, nouns)]
        gap = asked[0] if len(asked) == 1 else None
    if gap is None:
        return None
    # The `vous` of that statement is whoever asks now.
    entities = {
        referent: participant(message.speaker) if entity.id == UNKNOWN_ADDRESSEE else entity
        for referent, entity in said.entities.items()
    }
    preposition = next((each.lemma for each in sentence.words if each.upos == "ADP"), None)
    asking = OpenQuestion(message.message_id, message.speaker, said.box, entities, said.predicates, said.speaker, word)
    return replace(asking, gap=gap, preposition=preposition, about=said.message_id)


def _is_asked_about(entity: Entity, word: str, nouns: set[str]) -> bool:
    if is_participant(entity) or entity.value:
        return False
    return fold(entity.head) in nouns if nouns else entity.resolved == ("quel" in word)


def _is_question_word(sentence: SentenceIndex, index: int) -> bool:
    word = sentence.words[index]
    in_relative = any(
        sentence.words[above].relation.startswith(("acl", "advcl")) for above in sentence.ancestors(index)
    )
    is_conjunction = word.relation in ("mark", "fixed") or word.upos == "SCONJ" or sentence.dependents(index, "fixed")
    return _is_wh(word.lemma) and not in_relative and not is_conjunction


def _gap(sentence: SentenceIndex, body: Box, inside: set[Referent]) -> Referent | None:
    """The thing that is asked for, or the event whose time or place is."""
    for referent, mention in sentence.mentions.items():
        before = sentence.words[max(0, mention.word - 2) : mention.word]  # `combien de temps`
        counting = before if [word.lemma for word in before] == ["combien", "de"] else ()
        words = (sentence.words[mention.word], *sentence.dependents(mention.word, "det", "advmod"), *counting)
        if referent in inside and mention.kind != "unspoken" and any(_is_wh(word.lemma) for word in words):
            return referent
    predicates = (condition for condition in all_conditions(body) if isinstance(condition, Predicate))
    return next((predicate.referent for predicate in predicates if _is_wh(predicate.symbol)), None)


def _is_wh(lemma: str) -> bool:
    # Not folded: `ou` is not `où`.
    return lemma != "ou" and fold(lemma) in listed("question_words")
