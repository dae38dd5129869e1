"""Who `je`, `on`, `tu` and `vous` are."""

from collections.abc import Sequence

from msgspec.structs import replace

from palabre.discourse.memory import Memory, Turn
from palabre.discourse.resolved import Entity
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import listed
from palabre.drs.structure import Referent
from palabre.text import fold
from palabre.text.token import TokenKind
from palabre_schemas import Message

UNKNOWN_ADDRESSEE = "@"
FAMILIAR = ("tu", "te", "t'", "toi", "ton", "ta", "tes")
_BRAND_LETTERS = 4
# `on rit de nous` has a target, where `on dîne chez nous` has none.
_TOWARDS = ("à", "de", "contre")
_ARGUMENTS = ("nsubj", "obj", "iobj", "obl", "nmod")


def participant(name: str, confidence: float | None = None) -> Entity:
    """The id comes from the name, so it holds however many others have spoken since."""
    return Entity(f"@{name}", name, confidence=confidence)


def is_participant(entity: Entity) -> bool:
    return entity.id.startswith("@")


def participant_named(name: str, turns: Sequence[Turn]) -> str | None:
    key = fold(name).lstrip("@")
    return next((turn.speaker for turn in reversed(turns) if fold(turn.speaker).lstrip("@") == key), None)


def default_addressee(message: Message, turns: Sequence[Turn]) -> Entity | None:
    """The author of the message replied to, else the last to speak on the other side, else the last other speaker."""
    others = [turn for turn in reversed(turns) if turn.speaker != message.speaker]
    for turn in others:
        if turn.message_id == message.reply_to:
            return participant(turn.speaker, 1.0)
    opposite = [turn for turn in others if (turn.role == "customer") != (message.role == "customer")]
    if not (plausible := opposite or others):
        return None
    alone = all(turn.speaker == plausible[0].speaker for turn in plausible)
    return participant(plausible[0].speaker, 1.0 if alone else 0.7)


def name_the_addressee(memory: Memory, speaker: str) -> None:
    """When a new person speaks, give them the things that were `votre` while the addressee was unknown."""
    if memory.turns and all(turn.speaker != speaker for turn in memory.turns):
        memory.traces = [
            replace(trace, entity=replace(trace.entity, owner=speaker), owner_id=participant(speaker).id)
            if trace.owner_id == UNKNOWN_ADDRESSEE
            else trace
            for trace in memory.traces
        ]


def called_addressee(sentence: SentenceIndex, message: Message, turns: Sequence[Turn]) -> Entity | None:
    """The person that a sentence addresses, by an @mention or a participant's name that is not a verb's argument.

    The accounts that open a post may only be those of its thread, so the last one before `vous` counts.
    """
    if not (calls := _calls(sentence, message, turns)):
        return None
    spoken_to = [
        each for each, trigger in sentence.triggers.items() if trigger == "addressee" and each in sentence.mentions
    ]
    said = [each for each in spoken_to if sentence.mentions[each].kind != "unspoken"]
    at = min((sentence.mentions[each].word for each in said), default=len(sentence.words))
    is_familiar = any(sentence.form(each) in FAMILIAR for each in said)
    if not is_familiar:
        calls = {index: names for index, names in calls.items() if not all(map(_looks_personal, names))} or calls
    names = next((names for index, names in reversed(calls.items()) if index < at), next(iter(calls.values())))
    name = names[0] if is_familiar else _account_among(names, turns)
    return participant(name, 0.9 if len(names) == 1 else 0.75) if name else None


def _calls(sentence: SentenceIndex, message: Message, turns: Sequence[Turn]) -> dict[int, list[str]]:
    """Each run of addressed names, keyed by the index of its first word."""
    calls: dict[int, list[str]] = {}
    row: list[str] | None = None
    for index, word in enumerate(sentence.words):
        is_handle = word.token.kind == TokenKind.MENTION
        if not (is_handle or word.upos == "PROPN" or word.relation == "vocative"):
            row = row if word.upos == "CCONJ" or word.token.form == "," else None
            continue
        name = participant_named(word.token.form, turns) or (word.token.form.lstrip("@") if is_handle else None)
        if name is None:
            row = None
            continue
        if row is None:
            is_argument = word.relation.startswith(_ARGUMENTS) and not _has_rival_subject(sentence, index)
            row = [] if is_argument else calls.setdefault(index, [])
        if name != message.speaker:
            row.append(name)
    return {index: names for index, names in calls.items() if names}


def _account_among(names: Sequence[str], turns: Sequence[Turn]) -> str | None:
    """The account that `vous` means: a known agent, or the only one that looks like a brand."""
    agents = {turn.speaker for turn in turns if turn.role != "customer"}
    plain = [name for name in names if not _looks_personal(name)]
    capitalised = [name for name in names if not name.islower()]
    for group in ([name for name in names if name in agents], names, plain, capitalised):
        # `@voltix @VoltixAide` are one company.
        if len({fold(name)[:_BRAND_LETTERS] for name in group}) == 1:
            return group[0]
    return None


def _looks_personal(handle: str) -> bool:
    """Whether it looks like `marc_t` or `lili92`."""
    return handle.islower() and not handle.isalpha()


def _has_rival_subject(sentence: SentenceIndex, index: int) -> bool:
    """In `@paul tu viens`, a tagger may take both words for subjects."""
    subjects = sentence.dependents(sentence.words[index].head, "nsubj")
    return index == 0 and any(fold(word.token.form) in ("tu", "t'", "vous", "je", "j'") for word in subjects)


def is_someone_else(sentence: SentenceIndex, referent: Referent) -> bool:
    """`on` is not the speaker where it acts on the speaker or their things: `on m'a volé`, `on a pris ma carte`."""
    if sentence.form(referent) != "on":
        return False
    if any(fold(verb) in listed("done_by_others") for verb, _ in sentence.predications(referent)):
        return True
    for other in sentence.coarguments(referent):
        marks = [word.lemma for word in sentence.dependents(sentence.mentions[other].word, "case")]
        is_target = all(mark in _TOWARDS for mark in marks) and sentence.position(other) != "subject"
        if sentence.triggers.get(other) == "speaker" and is_target:
            return True
        owner = sentence.owners.get(other)
        if owner and sentence.triggers.get(owner) == "speaker" and is_target:
            return sentence.mentions[owner].number != "Plur"
    return False
