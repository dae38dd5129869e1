"""Whether a text follows from others. Needs the `logic` extra."""

from collections.abc import Sequence
from datetime import datetime

from msgspec.structs import replace

from palabre.discourse.conversation import Discourse
from palabre.discourse.merging import chained_boxes, join
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.vocabulary import noun_sort
from palabre.drs.logic.prover import Answer, entails
from palabre.drs.logic.uses import in_every_box
from palabre.drs.structure import Box, Named, Not, Predicate, Presupposition, all_conditions
from palabre.reading import Reading
from palabre_schemas import Message

_MASCULINE_ENDINGS = {"trice": "teur", "euse": "eur", "ère": "er", "enne": "en", "onne": "on", "e": ""}


def judge(
    premises: Sequence[Reading], hypothesis: Reading, now: datetime | None = None, time_zone: str = "Europe/Paris"
) -> Answer:
    """All are read as said in turn by one speaker at `now`, so the hypothesis may say `il` or `le colis`."""
    return entails(*problem_boxes(premises, hypothesis, now, time_zone))


def problem_boxes(
    premises: Sequence[Reading], hypothesis: Reading, now: datetime | None, time_zone: str
) -> tuple[Box, Box]:
    discourse = Discourse(time_zone)
    sentences: list[ResolvedSentence] = []
    for number, reading in enumerate([*premises, hypothesis]):
        message = Message(conversation_id="proof", message_id=str(number), author="je", sent_at=now, text=reading.text)
        sentences += discourse.resolve(message, reading)
        if last := discourse.memory.last:
            discourse.memory = replace(discourse.memory, last=replace(last, unfinished=False))
    boxes = [in_every_box(box, _with_masculines) for box in chained_boxes(sentences)]
    given = len(boxes) - len(hypothesis.sentences)
    premise, claim = join(boxes[:given]), join(boxes[given:])
    # Assume that each name has a bearer, so that this need not be proved.
    names = tuple(each for each in claim.conditions if isinstance(each, Named) and each.referent in claim.referents)
    bearers = tuple(dict.fromkeys(name.referent for name in names))
    premise += _taken_for_granted(hypothesis)
    return premise + Box(bearers, names), Box(tuple(x for x in claim.referents if x not in bearers), claim.conditions)


def _taken_for_granted(hypothesis: Reading) -> Box:
    """Assume that something exists for each definite noun of the hypothesis."""
    nouns = [
        mention.head
        for sentence in hypothesis.sentences
        for each in all_conditions(sentence.meaning.box)
        if isinstance(each, Presupposition)
        and each.trigger == "definite"
        and (mention := sentence.meaning.mentions.get(each.referent or ""))
    ]
    witnesses = (Box(("x0",), (Predicate(noun, "x0"),)) for noun in nouns)
    return Box((), tuple(Not(Box((), (Not(witness),))) for witness in witnesses))


def _with_masculines(box: Box) -> Box:
    """Add the masculine of each noun for a person, so that a `cliente` counts among the `clients`."""
    nouns = [each for each in box.conditions if isinstance(each, Predicate) and each.referent.startswith("x")]
    masculines = (
        replace(noun, symbol=masculine)
        for noun in nouns
        for ending, new in _MASCULINE_ENDINGS.items()
        if noun.symbol.endswith(ending)
        and noun_sort(noun.symbol) == noun_sort(masculine := noun.symbol.removesuffix(ending) + new) == "person"
    )
    return box + Box((), tuple(masculines))
