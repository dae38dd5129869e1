"""Turn a short answer (`oui`, `non`, `si` or a phrase) into the statement that it makes of the open question."""

from msgspec.structs import replace

from palabre.discourse.choices import choose, find_choice
from palabre.discourse.drafts import NAME_OFFSET, Draft
from palabre.discourse.memory import OpenQuestion
from palabre.discourse.replies import Phrase, Reply
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.rewriting import without
from palabre.discourse.vocabulary import grouped, listed, noun_sort
from palabre.drs.structure import Box, Cardinality, Not, Predicate, Referent
from palabre.text import fold
from palabre.text.word_classes import belongs
from palabre.values.mention import TIME_KINDS
from palabre_schemas import Message


def may_answer(question: OpenQuestion, message: Message) -> bool:
    is_asked = message.speaker != question.speaker and question.addressee in (None, message.speaker)
    return is_asked and message.reply_to in (None, question.message_id)


def answer(question: OpenQuestion, reply: Reply, speaker: str) -> ResolvedSentence | None:
    """The sentence with the question's facts, or None if it is no answer."""
    draft = Draft(question, reply, speaker)
    if find_choice(draft.body):
        return choose(draft, reply)
    if question.word:
        return _fragment(question, draft, reply)
    # A reply that repeats the verb (`non, je ne l'ai pas reçu`) already gives the fact.
    asked = question.predicates[max(question.predicates, key=lambda event: int(event[1:]))]
    own = reply.sentence.eventualities.values()
    if not reply.opening or any(said.predicate == asked and said.word > reply.opening[-1].last for said in own):
        return None
    cue, negation = reply.opening[0], _only_negation(draft.body)
    is_no = cue.kind in ("no", "not yet")
    if is_no and not negation:
        instead = _instead(Draft(question, reply, speaker, 2 * NAME_OFFSET), reply)
        draft.body = Box((), (Not(draft.body),))
        return draft.finish(cue.first, cue.last, instead or besides_opening(reply))
    if negation and cue.kind in ("contradict", "done"):
        draft.body = without(draft.body, lambda condition: condition is negation) + negation.box
    elif cue.kind == ("yes" if negation else "contradict"):  # `oui` to a negative question can mean either.
        return None
    return confirm(draft, reply) if not is_no else draft.finish(cue.first, cue.last, besides_opening(reply))


def confirm(draft: Draft, reply: Reply) -> ResolvedSentence:
    """Assert a draft, with what the reply adds to it: `oui, hier par courrier`."""
    phrases = [phrase for phrase in reply.phrases if not _is_count(phrase)]
    adds_only = bool(phrases) and all(phrase.function and not phrase.denied for phrase in phrases)
    is_absorbed = adds_only and all(map(draft.add_circumstance, phrases))
    return draft.finish(reply.opening[0].first, reply.opening[0].last, None if is_absorbed else besides_opening(reply))


def besides_opening(reply: Reply) -> ResolvedSentence | None:
    """What the reply states besides its opening answer, if anything. `c'est fait` and `deux fois` add no fact."""
    if reply.is_short and (all(map(_is_count, reply.phrases)) if reply.phrases else not reply.words):
        return None
    meaning = reply.resolved.meaning
    kept = {event: said for event, said in meaning.eventualities.items() if said.word > reply.opening[-1].last}
    return replace(reply.resolved, meaning=replace(meaning, eventualities=kept))


def _is_count(phrase: Phrase) -> bool:
    return fold(phrase.entity.head) in listed("counts")


def _instead(draft: Draft, reply: Reply) -> ResolvedSentence | None:
    """What `non, mardi` asserts, where the question said another day."""
    if len(reply.given) != 1:
        return None
    phrase = reply.given[0]
    old = draft.counterpart(phrase)
    if old is None or draft.named_by(phrase) or not (phrase.definite or phrase.function or phrase.entity.value):
        return None
    draft.substitute(old, phrase)
    return draft.finish(phrase.mention.word, phrase.mention.word)


def _only_negation(body: Box) -> Not | None:
    negations = [condition for condition in body.conditions if isinstance(condition, Not)]
    return negations[0] if negations and not any(name.startswith("e") for name in body.referents) else None


def _fragment(question: OpenQuestion, draft: Draft, reply: Reply) -> ResolvedSentence | None:
    if question.gap is None or not reply.given or reply.words & listed("negations"):
        return None
    gap, (phrase, *others) = draft.name(question.gap), reply.given
    draft.body = without(draft.body, lambda each: isinstance(each, Predicate) and _is_asking(each, gap))
    fill = _fill_circumstance if gap.startswith("e") else _fill_argument
    if not fill(question, draft, gap, phrase):
        return None
    roles = [role for role in draft.roles() if role.second == phrase.referent]
    for other in others:
        if roles and other.function in (None, phrase.function):  # `ma carte et mon passeport`
            draft.add(roles[0].first, roles[0].function or "", other)
        elif not draft.add_circumstance(other):
            return None
    return draft.finish(phrase.mention.word, phrase.mention.word)


def _is_asking(predicate: Predicate, gap: Referent) -> bool:
    return predicate.referent == gap and fold(predicate.symbol) in listed("question_words")


def _fill_circumstance(question: OpenQuestion, draft: Draft, event: Referent, phrase: Phrase) -> bool:
    """The answer to `quand`, `où`, `comment`, or a lone `combien`."""
    entity, function = phrase.entity, phrase.function
    if (question.word == "quand") != (entity.kind in TIME_KINDS):
        return False
    if question.word == "quand":
        function = "depuis" if question.preposition == "depuis" else function
    elif question.word == "combien":
        has_object = any(role.first == event and role.function == "object" for role in draft.roles())
        function = function or ("de" if has_object else "object") if entity.kind == "money" else None
    elif question.word == "ou" and (entity.kind or noun_sort(entity.head)) == "place":
        function = function or "à"
    if function is None:
        return False
    if entity.value and (old := draft.counterpart(replace(phrase, function=function))):
        draft.substitute(old, phrase)
    else:
        draft.add(event, function, phrase)
    return True


def _fill_argument(question: OpenQuestion, draft: Draft, gap: Referent, phrase: Phrase) -> bool:
    """The answer to `qui`, `que`, `combien`, `lequel` or `quel produit`."""
    old, new = draft.entities.get(gap), phrase.entity
    noun = old.head if old and old.resolved and fold(old.head) not in listed("question_words") else None
    asks_time = question.word == "quand" or (noun is not None and fold(noun) in listed("nouns_for_when"))
    is_core = any(role.second == gap and role.function == "subject" for role in draft.roles())
    if (asks_time and new.kind not in TIME_KINDS) or (new.kind in TIME_KINDS and is_core and not asks_time):
        return False
    if question.word == "combien" and noun and new.kind == "number" and (new.value or "").isdecimal():
        draft.body = without(draft.body, lambda each: isinstance(each, Cardinality) and each.referent == gap)
        draft.given += Box((), (Cardinality(gap, "=", int(new.value or 0)),))
        return True
    if question.word == "combien" and not new.value and fold(new.head) != fold(noun or ""):
        return False
    if question.word in ("quel", "lequel") and not new.value and _lacks_noun(phrase):
        if old is None or noun is None:
            return False
        described = (Predicate(noun, phrase.referent), *phrase.conditions)
        phrase = replace(
            phrase, entity=replace(new, head=noun, owner=new.owner or old.owner, resolved=True), conditions=described
        )
    draft.substitute(gap, phrase)
    return True


def _lacks_noun(phrase: Phrase) -> bool:
    """Whether the phrase has no noun: `la bleue`, or an unresolved `celui de mon fils`."""
    head = phrase.entity.head
    is_quality = phrase.mention.kind == "noun" and belongs(head, "adjective") and fold(head) not in grouped("sorts")
    return is_quality or not phrase.entity.resolved
