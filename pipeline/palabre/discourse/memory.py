"""What a conversation keeps between messages: plain data of bounded size."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import takewhile
from typing import Literal, NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from palabre.discourse.resolved import Entity
from palabre.drs.structure import Referent

RECENT_TRACES = 40
OLDER_ENTITIES = 40
TURNS = 40
STATEMENTS_EACH = 2
STATEMENT_TURNS = 5
"""A statement is forgotten after this many messages."""
LONGEST_TEXT = 200
"""A head or a word that is longer than this is not remembered."""

Position = Literal["subject", "object", "oblique", "possessor", "complement", "attribute", "apposition", "alone"]


class Trace(Struct, frozen=True, omit_defaults=True):
    """One mention of an entity, with what is needed to choose it as an antecedent.

    `kind` is the form of this mention, and `origin` that of the mention that gave the entity its head. `traits`
    distinguish it from others of its noun. `accessible` is false under a wish, a question or a negation.
    `among_participants` is true if its sentence has `je` or `vous`. `topical` marks the complement of a light noun,
    such as the `box` of `un souci avec ma box`.
    """

    entity: Entity
    kind: str
    origin: str
    message_id: str
    sentence: int
    start: int = 0
    position: Position = "alone"
    main_clause: bool = True
    verb: str | None = None
    gender: str | None = None
    number: str | None = None
    sort: str | None = None
    determination: str | None = None
    owner_id: str | None = None
    traits: tuple[str, ...] = ()
    accessible: bool = True
    among_participants: bool = False
    topical: bool = False


class Turn(Struct, frozen=True, omit_defaults=True):
    """One message. `sentence` numbers its first sentence in the conversation."""

    message_id: str
    speaker: str
    role: str
    sentence: int


class Statement(Struct, frozen=True, omit_defaults=True):
    """A sentence that a short reply may refer to. `box` is in the linear notation."""

    message_id: str
    speaker: str
    box: str
    entities: dict[Referent, Entity]
    predicates: dict[Referent, str]


class OpenQuestion(Statement, frozen=True, omit_defaults=True):
    """The last question. `addressee` is set if only that person may answer.

    `word` is its question word. `gap` is the thing asked for, or the event whose time or place is asked. For a question
    with no verb (`depuis quand ?`), `box` is that of the message whose id is `about`, and `preposition` is its own.
    """

    addressee: str | None = None
    word: str | None = None
    gap: Referent | None = None
    answered_by: str | None = None
    preposition: str | None = None
    about: str | None = None


class KeptWord(NamedTuple):
    form: str
    kind: str
    lemma: str
    upos: str
    head: int
    relation: str
    features: dict[str, str]
    name_class: str | None


class LastSentence(Struct, frozen=True, omit_defaults=True):
    """If it is `unfinished`, the next message may continue it, and `traces` has those of its words."""

    speaker: str
    seconds: int | None
    words: list[KeptWord]
    unfinished: bool = False
    traces: dict[int, Trace] = field(default_factory=dict)


class Memory(Struct, omit_defaults=True):
    """Traces and turns are oldest first. The counters give ids and distances."""

    traces: list[Trace] = field(default_factory=list)
    turns: list[Turn] = field(default_factory=list)
    question: OpenQuestion | None = None
    last: LastSentence | None = None
    entities: int = 0
    sentences: int = 0
    statements: list[Statement] = field(default_factory=list)

    def copy(self) -> Memory:
        return replace(self, traces=list(self.traces), turns=list(self.turns), statements=list(self.statements))

    def new_id(self, letter: str = "e") -> str:
        self.entities += 1
        return f"{letter}{self.entities}"

    def add_trace(self, trace: Trace) -> None:
        entity = trace.entity
        texts = (entity.head, entity.owner, entity.value, trace.verb, *trace.traits)
        if all(len(text or "") <= LONGEST_TEXT for text in texts):
            self.traces.append(trace)
            if len(self.traces) > 2 * (RECENT_TRACES + OLDER_ENTITIES):
                self.trim()

    def add_statement(self, statement: Statement) -> None:
        own = [each for each in self.statements if each.speaker == statement.speaker]
        if len(own) >= STATEMENTS_EACH:
            self.statements.remove(own[0])
        self.statements.append(statement)

    def trim(self) -> None:
        """Keep the latest mentions, and before them the last mention of some more entities."""
        recent = self.traces[-RECENT_TRACES:]
        seen = {trace.entity.id for trace in recent}
        older = []
        for trace in reversed(self.traces[:-RECENT_TRACES]):
            if trace.entity.id not in seen and trace.entity.resolved:
                seen.add(trace.entity.id)
                older.append(trace)
        self.traces = older[:OLDER_ENTITIES][::-1] + recent
        # Keep the last turn of each role through a long monologue, or `vous` could not be resolved.
        last_of_role = {turn.role: turn for turn in self.turns}.values()
        kept = [turn for turn in self.turns[:-TURNS] if turn in last_of_role]
        self.turns = kept + self.turns[-TURNS:]
        self._keep_statements_of(self.turns[-STATEMENT_TURNS:])

    def _keep_statements_of(self, turns: Iterable[Turn]) -> None:
        messages = {turn.message_id for turn in turns}
        self.statements = [each for each in self.statements if each.message_id in messages]

    def lose_the_thread(self) -> None:
        """After text that was not read, nothing said before can be taken for what a pronoun or a reply means."""
        self.traces, self.statements, self.question, self.last = [], [], None, None

    def forget(self, message_id: str) -> None:
        """Remove everything that came from one message."""
        # A later statement may be an answer, which repeats its question.
        self._keep_statements_of(takewhile(lambda turn: turn.message_id != message_id, self.turns))
        self.traces = [trace for trace in self.traces if trace.message_id != message_id]
        self.turns = [turn for turn in self.turns if turn.message_id != message_id]
        if self.question and message_id in (self.question.message_id, self.question.about):
            self.question = None
        self.last = None  # It may hold the words of several messages.
