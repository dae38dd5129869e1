"""Edit a stored question or statement with the phrases of a reply, to make the sentence that the reply means."""

from collections.abc import Collection

from msgspec.structs import replace

from palabre.discourse.memory import Statement
from palabre.discourse.participants import UNKNOWN_ADDRESSEE, is_participant, participant
from palabre.discourse.replies import Phrase, Reply
from palabre.discourse.resolved import Entity, ResolvedSentence
from palabre.discourse.rewriting import close, pruned, undeclared, without
from palabre.discourse.vocabulary import ANIMATE, noun_sort
from palabre.drs.logic.uses import in_every_box
from palabre.drs.meaning import Eventuality, Meaning, Mention
from palabre.drs.notation.linear import parse_linear
from palabre.drs.roles import thematic_role
from palabre.drs.structure import (
    Box,
    Equality,
    Named,
    Necessary,
    Possible,
    Predicate,
    Proposition,
    Question,
    Referent,
    Relation,
    Tense,
    TenseName,
    Value,
    all_conditions,
    referents_of,
    rename,
)
from palabre.text import fold
from palabre.values import ValueKind, lacks_day
from palabre.values.mention import TIME_KINDS

NAME_OFFSET = 1000
"""Added to the numbers of the stored sentence's referents, so that they do not collide with the reply's."""
_DAY = len("2026-03-14")


class Draft:
    """An editable copy of a stored sentence.

    `body` is what was asked or said, and `given` what a question presupposed. Its `vous` becomes `speaker`.
    """

    def __init__(self, kept: Statement, reply: Reply, speaker: str, offset: int = NAME_OFFSET) -> None:
        self._reply, self._offset = reply, offset
        self.predicates = {self.name(event): predicate for event, predicate in kept.predicates.items()}
        self.entities = {self.name(referent): entity for referent, entity in kept.entities.items()}
        self._spoken: dict[Referent, Mention] = {}
        box = rename(parse_linear(kept.box), self.name)
        asked = [condition.box for condition in box.conditions if isinstance(condition, Question)]
        self.given = without(box, lambda each: isinstance(each, Question)) if asked else Box()
        self.body = asked[0] if asked else box
        if kept.speaker != speaker:
            self._address(speaker)

    def name(self, referent: Referent) -> Referent:
        """The name in this draft of a referent of the stored sentence."""
        return f"{referent[0]}{int(referent[1:]) + self._offset}"

    def _address(self, speaker: str) -> None:
        asked = {referent: each.head for referent, each in self.entities.items() if each.id == UNKNOWN_ADDRESSEE}
        for referent, entity in self.entities.items():
            if referent in asked:
                self.entities[referent] = participant(speaker)
            elif entity.owner in asked.values():
                self.entities[referent] = replace(entity, owner=speaker)
        self.given = without(self.given, lambda each: isinstance(each, Named) and each.referent in asked)
        self.given += Box((), tuple(Named(referent, speaker, "person") for referent in asked))

    def roles(self) -> list[Relation]:
        relations = (each for each in all_conditions(self.body) if isinstance(each, Relation))
        return [each for each in relations if each.function and each.second in self.entities]

    def main_event(self) -> Referent | None:
        return main_event(self.body, self.predicates)

    def direction(self) -> TenseName | None:
        """Whether its dates lie in the past or in the future."""
        conditions = list(all_conditions(self.body))
        tenses = {each.tense for each in conditions if isinstance(each, Tense)}
        is_open = any(isinstance(each, Possible | Necessary | Proposition) for each in conditions)
        return "past" if "past" in tenses else "future" if "future" in tenses or is_open else None

    def named_by(self, phrase: Phrase) -> Referent | None:
        """The argument that a phrase repeats. `les rideaux` names `la livraison de rideaux`."""
        roles = self.roles()
        for role in roles:
            if _is_same(self.entities[role.second], phrase.entity):
                is_part = role.function == "de" and not phrase.entity.value and role.first in self.entities
                return role.first if is_part else role.second
        links = (each for each in all_conditions(self.given + self.body) if isinstance(each, Relation))
        wholes = (each.first for each in links if _is_same(self.entities.get(each.second), phrase.entity))
        return next((whole for whole in wholes if any(role.second == whole for role in roles)), None)

    def counterpart(self, phrase: Phrase) -> Referent | None:
        """The only argument of a phrase's sort, which it may replace."""
        rivals = {role.second for role in self.roles() if self._is_rival(role, phrase)}
        return rivals.pop() if len(rivals) == 1 else None

    def _is_rival(self, role: Relation, phrase: Phrase) -> bool:
        old, new = self.entities[role.second], phrase.entity
        if old.kind in TIME_KINDS or new.kind in TIME_KINDS:
            return old.kind in TIME_KINDS and new.kind in TIME_KINDS and phrase.function in ("time", role.function)
        if old.value or new.value:
            return bool(old.value and new.value) and new.kind in (old.kind, "number")
        if is_participant(old) or role.first not in self.predicates:
            return False
        fits = role.function == phrase.function if phrase.function else role.function in ("subject", "object")
        return fits and _is_animate(old) == _is_animate(new)

    def substitute(self, old: Referent, phrase: Phrase) -> None:
        role = next((role for role in self.roles() if role.second == old), None)
        phrase = self._in_place(phrase, role.function if role else None, self.entities.get(old))

        def changed(box: Box) -> Box:
            box = without(box, lambda each: not isinstance(each, Equality) and referents_of(each)[:1] == (old,))
            return rename(undeclared(box, {old}), lambda referent: phrase.referent if referent == old else referent)

        self.given, self.body = changed(self.given), changed(self.body)
        self._describe(phrase, role.first if role else None)

    def add(self, event: Referent, function: str, phrase: Phrase) -> None:
        symbol = thematic_role(self.predicates.get(event, ""), function, transitive=True)
        self.beside(event, Box((), (Relation(symbol, event, phrase.referent, function),)))
        self._describe(self._in_place(phrase, function, None), event)

    def add_circumstance(self, phrase: Phrase) -> bool:
        """Give the main event a time or a prepositional phrase. A time makes the one that it has more exact."""
        event = self.main_event()
        if event is None or phrase.function is None or phrase.denied:
            return False
        if phrase.entity.kind in TIME_KINDS and (old := self.counterpart(phrase)):
            self.substitute(old, phrase)
        else:
            self.add(event, phrase.function, phrase)
        return True

    def beside(self, referent: Referent, addition: Box) -> None:
        self.body = in_every_box(self.body, lambda each: each + addition if referent in each.referents else each)

    def _describe(self, phrase: Phrase, event: Referent | None) -> None:
        own = self._reply.resolved
        things = {referent for condition in phrase.conditions for referent in referents_of(condition)}
        self.entities |= {thing: own.entities[thing] for thing in things if thing in own.entities}
        self._spoken |= {thing: own.meaning.mentions[thing] for thing in things if thing in own.entities}
        self.entities[phrase.referent], self._spoken[phrase.referent] = phrase.entity, phrase.mention
        if phrase.definite or event not in self.predicates:
            self.given += Box((), phrase.conditions)
        else:  # What is only wished for need not exist.
            self.beside(event, Box((phrase.referent,), phrase.conditions))

    def _in_place(self, phrase: Phrase, function: str | None, old: Entity | None) -> Phrase:
        """Complete a value from the position that it fills: the tense, the day of an hour, the currency."""
        entity, said = phrase.entity, phrase.mention.value
        direction = "past" if function == "depuis" else self.direction()
        if said and entity.kind in TIME_KINDS:
            value = self._reply.value_at(said, direction) if direction else entity.value
            if value and lacks_day(said) and old and old.value and old.kind in ("date", "time"):
                value = old.value[:_DAY] + value[_DAY:]
            entity = replace(entity, value=value)
        elif entity.kind == "number" and entity.value and old and old.kind == "money" and old.value:
            amount = f"{float(entity.value):.2f} {old.value.rpartition(' ')[2]}"
            entity = replace(entity, head=old.head, kind="money", value=amount)
            mention = replace(phrase.mention, value=said and replace(said, kind=ValueKind.MONEY))
            phrase = replace(phrase, mention=mention)
        if not (entity.kind and entity.value):
            return phrase
        return replace(phrase, entity=entity, conditions=(Value(phrase.referent, entity.kind, entity.value),))

    def keep_events_of(self, phrases: Collection[Phrase]) -> None:
        """Keep only the events that involve these phrases: a correction does not restate the other clauses."""
        things = {phrase.referent for phrase in phrases}
        holders = things | {role.first for role in self.roles() if role.second in things}
        events = holders | {role.first for role in self.roles() if role.second in holders}
        self.predicates = {event: predicate for event, predicate in self.predicates.items() if event in events}

    def finish(self, first: int, last: int, own: ResolvedSentence | None = None) -> ResolvedSentence:
        """Build the sentence, merged with `own`. Its predicates span the reply's words `first` to `last`."""
        own, words = own or ResolvedSentence(Meaning(), {}), self._reply.sentence.words
        box = pruned(self.given + self.body)
        used = {referent for condition in all_conditions(box) for referent in referents_of(condition)}
        entities = {referent: entity for referent, entity in self.entities.items() if referent in used}
        mentions = {
            referent: self._spoken.get(referent) or Mention("unspoken", entity.head, -2)
            for referent, entity in entities.items()
        }
        start, end = words[first].token.start, words[last].token.end
        events = {event: Eventuality(name, -1, start, end) for event, name in self.predicates.items() if event in used}
        said = own.meaning
        meaning = Meaning(close(said.box + box), {**said.mentions, **mentions}, {**said.eventualities, **events})
        return ResolvedSentence(meaning, {**own.entities, **entities})


def main_event(box: Box, events: Collection[Referent]) -> Referent | None:
    """The event that embeds no other, if there is just one: `annuler` in `je veux annuler`."""
    hosts = {each.first for each in all_conditions(box) if isinstance(each, Relation) and each.symbol == "content"}
    stated = (each.referent for each in all_conditions(box) if isinstance(each, Predicate))
    found = {event for event in stated if event in events and event not in hosts}
    return found.pop() if len(found) == 1 else None


def _is_same(old: Entity | None, new: Entity) -> bool:
    if old is None:
        return False
    if new.kind == "number" and new.value and old.kind == "money" and old.value:
        return float(new.value) == float(old.value.partition(" ")[0])
    if old.value and new.value and old.kind not in TIME_KINDS:
        return old.value == new.value
    return fold(old.head) == fold(new.head) or (old.value is not None and old.value == new.value)


def _is_animate(entity: Entity) -> bool:
    return (entity.kind or noun_sort(entity.head)) in ANIMATE
