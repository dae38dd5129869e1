"""One fact for each event or state that a word states."""

from collections.abc import Hashable, Iterator, Sequence
from hashlib import blake2b

from palabre.discourse.resolved import ResolvedSentence
from palabre.drs.notation.fol import to_fol
from palabre.drs.structure import Referent, Relation
from palabre.facts.confidence import confidence
from palabre.facts.doubts import Doubts, SentenceDoubts
from palabre.facts.excerpt import excerpt
from palabre.facts.scopes import Scopes
from palabre.reading import Reading
from palabre.text.scanning import is_placeholder
from palabre_schemas import Argument, Fact, Message

_FUNCTION_ORDER = {"subject": 0, "object": 1}
_SHARES = ("plupart", "majorité", "dizaine", "centaine", "millier")
_MEASURES = ("money", "date", "time", "duration")


def extract_facts(
    message: Message, sentences: Sequence[ResolvedSentence], reading: Reading | None = None
) -> list[Fact]:
    """The facts get a confidence only if `reading` is given and holds the tagger's scores."""
    return [fact for fact, _ in facts_with_doubts(message, sentences, reading)]


def facts_with_doubts(
    message: Message, sentences: Sequence[ResolvedSentence], reading: Reading | None
) -> Iterator[tuple[Fact, Doubts | None]]:
    position = 0
    for index, sentence in enumerate(sentences):
        said, doubts = sentence.meaning.eventualities, None
        if said and reading and reading.sentences[index].tagged.alternatives:
            doubts = SentenceDoubts(reading.text, reading.sentences[index])
        reader = _SentenceFacts(sentence, doubts)
        seen = set()
        for event in sorted(filter(reader.scopes.of.__contains__, said), key=lambda event: said[event].start):
            if is_placeholder(message.text, said[event].start, said[event].end):
                continue
            fact, fact_doubts = reader.fact(event, _fact_id(message, position))
            if (statement := _statement(fact)) not in seen:
                seen.add(statement)
                position += 1
                yield fact, fact_doubts


def _statement(fact: Fact) -> Hashable:
    """A key to drop duplicates: an adjunct shared by conjuncts is composed once for each, but is one fact."""
    arguments = tuple((one.function, one.head, one.start) for one in fact.arguments)
    return fact.predicate, fact.start, fact.negated, fact.tense, tuple(fact.modality), arguments


def _fact_id(message: Message, position: int) -> str:
    """Derived from the fact's position and never from a model score, so that a replay gives the same id."""
    key = repr((message.conversation_id, message.message_id, position))
    return blake2b(key.encode(errors="backslashreplace"), digest_size=8).hexdigest()


class _SentenceFacts:
    def __init__(self, sentence: ResolvedSentence, doubts: SentenceDoubts | None) -> None:
        self._sentence, self._meaning, self._doubts = sentence, sentence.meaning, doubts
        self.scopes = Scopes(sentence.meaning)

    def fact(self, event: Referent, fact_id: str) -> tuple[Fact, Doubts | None]:
        said = self._meaning.eventualities[event]
        roles = [(role, x) for role in self._roles(event) for x in self._members(role.second)]
        # In `en panne` the noun is the predicate, and no argument besides.
        roles = [
            (role, x)
            for role, x in roles
            if role.function in _FUNCTION_ORDER or self._meaning.mentions[x].word != said.word
        ]
        arguments = [argument for role, x in roles for argument in self._arguments(event, role, x)]
        mentions = [self._meaning.mentions[x] for _, x in roles]
        doubts = self._doubts.of(said.word, mentions, self.scopes.of[event].modality) if self._doubts else None
        fact = Fact(
            id=fact_id,
            predicate=said.predicate,
            negated=self.scopes.is_negated(event),
            ambiguous_polarity=said.ambiguous_polarity,
            modality=list(self.scopes.of[event].modality),
            tense=self.scopes.tense(event),
            confidence=confidence(doubts, arguments) if doubts else None,
            start=said.start,
            end=said.end,
            fol=to_fol(excerpt(self._meaning.box, event, self._relevant(event, [x for _, x in roles]))),
            arguments=sorted(arguments, key=lambda argument: _FUNCTION_ORDER.get(argument.function, 2)),
        )
        return fact, doubts

    def _relations(self, referent: Referent) -> Iterator[Relation]:
        """A referent's relations, leaving out the negated ones: `à Lyon, pas à Paris`."""
        for relation, scope in self.scopes.relations.get(referent, ()):
            if referent not in self.scopes.of or scope.negations == self.scopes.of[referent].negations:
                yield relation
            elif relation.symbol == "avec" and not relation.function:
                yield Relation("Absence", referent, relation.second, "sans")

    def _roles(self, event: Referent) -> Iterator[Relation]:
        """The event's own roles, those of the noun that names it, and the amounts and dates of its arguments."""
        own = list(self._relations(event))
        named_by = [relation.second for relation in own if relation.symbol == "attribute"]
        yield from (relation for relation in own if relation.function)
        for holder in dict.fromkeys(relation.second for relation in own):
            if holder in self._meaning.mentions:
                inner = (relation for relation in self._relations(holder) if relation.function)
                yield from (role for role in inner if holder in named_by or self._is_measure(role.second))

    def _is_measure(self, referent: Referent) -> bool:
        mention = self._meaning.mentions.get(referent)
        if mention and mention.kind == "group":
            return all(map(self._is_measure, self._members(referent)))
        return bool(mention and mention.value and mention.value.kind in _MEASURES)

    def _members(self, referent: Referent) -> Iterator[Referent]:
        mention = self._meaning.mentions.get(referent)
        if mention and mention.kind == "group":
            for relation in self._relations(referent):
                if relation.symbol == "member":
                    yield from self._members(relation.second)
        elif mention and mention.head in _SHARES and (whole := self._whole(referent)):
            yield whole
        elif mention:
            yield referent

    def _whole(self, share: Referent) -> Referent | None:
        """What a proportion is taken from: `clients` in `la plupart des clients`."""
        links = (link.second for link in self._relations(share) if link.symbol in ("de", "owner"))
        return next((whole for whole in links if whole in self._meaning.mentions), None)

    def _arguments(self, event: Referent, role: Relation, referent: Referent) -> Iterator[Argument]:
        mention, entity = self._meaning.mentions[referent], self._sentence.entities[referent]
        start, end = self._meaning.eventualities[event].spans.get(role.second, (mention.start, mention.end))
        function = role.function or ""
        for one in entity.members or (entity,):
            yield Argument(
                function=function,
                role=role.symbol if role.symbol[:1].isupper() else "Attribute",
                entity=one.id,
                head=one.head,
                owner=one.owner,
                value=one.value,
                kind=one.kind,
                resolved=one.resolved,
                confidence=entity.confidence,
                start=start,
                end=end,
            )

    def _relevant(self, event: Referent, arguments: Sequence[Referent]) -> set[Referent]:
        """The event, what it is tied to, their owners, and whoever wants, says or asks it."""
        hosts = [host for host in self.scopes.of[event].governors[:1] if self.scopes.of[event].modality]
        tied = {link.second for one in (event, *hosts) for link, _ in self.scopes.relations.get(one, ())}
        things = tied.union(arguments)
        owners = {link.second for thing in things for link in self._relations(thing) if link.symbol == "owner"}
        return {event, *hosts, *things, *owners}
