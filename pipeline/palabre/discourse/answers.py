"""Turn `oui`, `non`, `si` or a fragment into what it asserts of the open question."""

from collections.abc import Collection

from msgspec.structs import replace

from palabre.discourse.memory import OpenQuestion
from palabre.discourse.participants import UNKNOWN_ADDRESSEE, participant
from palabre.discourse.resolved import Entity, ResolvedSentence
from palabre.discourse.rewriting import close, without
from palabre.discourse.survey import Survey
from palabre.discourse.vocabulary import grouped, listed
from palabre.drs.logic.uses import in_every_box
from palabre.drs.meaning import Eventuality, Meaning, Mention
from palabre.drs.notation.linear import parse_linear
from palabre.drs.roles import thematic_role
from palabre.drs.structure import (
    Box,
    Condition,
    Named,
    Not,
    Predicate,
    Question,
    Referent,
    Relation,
    all_conditions,
    referents_of,
    rename,
)
from palabre.text import fold
from palabre_schemas import Message

_LONGEST_ANSWER = 4
_FRAGMENT_EVENT = "exister"
"""What composition says of a phrase with no verb."""
_NAME_OFFSET = 1000
"""Added to the number of a question's referents, to keep them apart from the answer's."""


def may_answer(question: OpenQuestion, message: Message) -> bool:
    is_asked = message.speaker != question.speaker and question.addressee in (None, message.speaker)
    return is_asked and message.reply_to in (None, question.message_id)


def answer(question: OpenQuestion, survey: Survey, sentence: ResolvedSentence, speaker: str) -> ResolvedSentence | None:
    """The sentence with the question's facts added, or None if it is no answer."""
    if any("?" in word.token.form for word in survey.words):
        return None
    if question.word:
        return _fragment(question, survey, sentence, speaker)
    opening = _opening(survey)
    # `non, je ne l'ai pas reçu` says it itself.
    asked = question.predicates[max(question.predicates, key=lambda event: int(event[1:]))]
    restated = any(said.predicate == asked for said in survey.eventualities.values())
    if opening is None or restated:
        return None
    kind, first, last = opening
    given, body = _recall(question, speaker)
    negation = _only_negation(body)
    if kind == "agree" or (kind == "yes" and not negation) or (kind == "no" and negation):
        claim = body
    elif kind == "no":
        claim = Box((), (Not(body),))
    elif kind == "contradict" and negation:
        claim = without(body, lambda condition: condition is negation) + negation.box
    else:  # `oui` to a negative question can mean either.
        return None
    if not survey.mentions and not survey.eventualities:
        sentence = ResolvedSentence(Meaning(), {})
    return _joined(question, sentence, sentence.meaning.box + given + claim, survey, first, last, speaker)


def _opening(survey: Survey) -> tuple[str, int, int] | None:
    """The kind of answer that a sentence starts with, and its first and last word."""
    words = survey.words
    spoken = [index for index, word in enumerate(words[:12]) if word.token.form[0].isalnum()]
    while spoken and fold(words[spoken[0]].token.form) in listed("greetings"):
        spoken.pop(0)
    for length in range(min(_LONGEST_ANSWER, len(spoken)), 0, -1):
        forms = [fold(words[index].token.form) for index in spoken[:length]]
        if kind := grouped("answers").get(" ".join(forms)):
            last = spoken[length - 1]
            following = words[last + 1] if last + 1 < len(words) else None
            ends = following is None or not following.token.form[0].isalnum()
            # `non reçu`, `si vous voulez` and `jamais vu ça` only look like answers.
            runs_on = forms[-1] in listed("run_on_answers") and following and following.upos not in ("ADJ", "VERB")
            return (kind, spoken[0], last) if ends or runs_on else None
    return None


def _only_negation(body: Box) -> Not | None:
    negations = [condition for condition in body.conditions if isinstance(condition, Not)]
    return negations[0] if negations and not any(name.startswith("e") for name in body.referents) else None


def _apart(referent: Referent) -> Referent:
    return f"{referent[0]}{int(referent[1:]) + _NAME_OFFSET}"


def _recall(question: OpenQuestion, speaker: str) -> tuple[Box, Box]:
    """What the question took for granted about things, and what it asked. Its `vous` is whoever answers."""
    box = rename(parse_linear(question.box), _apart)
    body = next(condition.box for condition in box.conditions if isinstance(condition, Question))
    asked = [_apart(referent) for referent, entity in question.entities.items() if entity.id == UNKNOWN_ADDRESSEE]
    given = without(
        box, lambda each: isinstance(each, Question) or (isinstance(each, Named) and each.referent in asked)
    )
    return given + Box((), tuple(Named(referent, speaker, "person") for referent in asked)), body


def _fragment(
    question: OpenQuestion, survey: Survey, sentence: ResolvedSentence, speaker: str
) -> ResolvedSentence | None:
    box = sentence.meaning.box
    fillers = [
        each.referent for each in box.conditions if isinstance(each, Predicate) and each.symbol == _FRAGMENT_EVENT
    ]
    if len(fillers) != 1 or fillers[0] in survey.tenses or question.gap is None:
        return None
    roles = [role for role in survey.arguments.get(fillers[0], ()) if role.function and role.second in survey.mentions]
    if len(roles) != 1 or fold(survey.mentions[roles[0].second].head) in listed("greetings"):
        return None
    role, gap = roles[0], _apart(question.gap)
    is_time = sentence.entities[role.second].kind in ("date", "time", "duration")
    given, body = _recall(question, speaker)
    body = without(body, lambda each: isinstance(each, Predicate) and each.referent == gap and _is_asking(each, gap))
    if question.gap in question.entities:
        if question.word == "combien" and not sentence.entities[role.second].value:
            return None
        body = rename(_undeclared(body, {gap}), lambda referent: role.second if referent == gap else referent)
    elif is_time if question.word == "quand" else role.function != "subject" and not is_time:
        function = "time" if role.function == "subject" else role.function or ""
        symbol = thematic_role(question.predicates.get(question.gap, ""), function, transitive=True)
        body = _beside(body, gap, Relation(symbol, gap, role.second, function))
    else:
        return None
    own = _undeclared(without(box, lambda each: fillers[0] in referents_of(each)), fillers)
    kept = {event: said for event, said in sentence.meaning.eventualities.items() if event != fillers[0]}
    sentence = replace(sentence, meaning=replace(sentence.meaning, eventualities=kept))
    word = survey.mentions[role.second].word
    return _joined(question, sentence, own + given + body, survey, word, word, speaker)


def _is_asking(predicate: Predicate, gap: Referent) -> bool:
    """The question word, or the noun of `quel produit`, which the answer replaces."""
    return gap.startswith("x") or fold(predicate.symbol) in listed("question_words")


def _undeclared(box: Box, referents: Collection[Referent]) -> Box:
    return in_every_box(box, lambda each: Box(tuple(x for x in each.referents if x not in referents), each.conditions))


def _beside(box: Box, referent: Referent, condition: Condition) -> Box:
    return in_every_box(box, lambda each: each + Box((), (condition,)) if referent in each.referents else each)


def _as_answered(entity: Entity, question: OpenQuestion, speaker: str) -> Entity:
    if entity.id == UNKNOWN_ADDRESSEE:
        return participant(speaker)
    is_theirs = any(each.id == UNKNOWN_ADDRESSEE and each.head == entity.owner for each in question.entities.values())
    return replace(entity, owner=speaker) if is_theirs else entity


def _joined(
    question: OpenQuestion, sentence: ResolvedSentence, box: Box, survey: Survey, first: int, last: int, speaker: str
) -> ResolvedSentence:
    """The question's predicates take the span of the answering words. Its things are unspoken here."""
    start, end = survey.words[first].token.start, survey.words[last].token.end
    used = {referent for condition in all_conditions(box) for referent in referents_of(condition)}
    entities = {
        _apart(referent): _as_answered(entity, question, speaker)
        for referent, entity in question.entities.items()
        if _apart(referent) in used
    }
    mentions = {referent: Mention("unspoken", entity.head, -2) for referent, entity in entities.items()}
    events = {_apart(event): Eventuality(name, -1, start, end) for event, name in question.predicates.items()}
    own = sentence.meaning
    meaning = Meaning(close(box), {**own.mentions, **mentions}, {**own.eventualities, **events})
    return ResolvedSentence(meaning, {**sentence.entities, **entities})
