"""The linker's queues of unattached chunks. Each is bounded, so the work for one chunk is too."""

from collections import deque
from dataclasses import dataclass, field

from palabre.ccg.chunks.chunk import Chunk

_SIZE = 12


def _memory() -> deque[Chunk]:
    return deque(maxlen=_SIZE)


@dataclass(slots=True)
class Memories:
    """The phrases of one clause that may still be linked. Each `opener` (`qui`, `que`, a bracket) starts a new set."""

    opener: Chunk | None = None
    # The clause's future governor: a relative's antecedent, or the verb before a conjunction.
    host: Chunk | None = None
    # The conjunction or comma before the opener.
    connector: Chunk | None = None
    subjects: deque[Chunk] = field(default_factory=_memory)
    # Nouns already linked as objects or conjuncts, which a verb may still take if it has no better subject.
    spare_subjects: deque[Chunk] = field(default_factory=_memory)
    # Adjuncts that came before their verb.
    fronted: deque[Chunk] = field(default_factory=_memory)
    # Verbs that can still take an object or an attachment, and nouns that can take one, nearest last.
    verbs: deque[Chunk] = field(default_factory=_memory)
    nouns: deque[Chunk] = field(default_factory=_memory)

    def take_subject(self, verb: Chunk, previous: Chunk | None) -> Chunk | None:
        """A pronoun next to the verb, else the leftmost noun that agrees, else one that does not."""
        spares = sorted(self.spare_subjects, key=lambda noun: ("cc" not in noun.dependents, -noun.start))
        candidates = list(self.subjects) or spares
        if previous in candidates and previous.is_clitic_subject:
            return previous
        # The first noun of `la lampe, le miroir et le tapis` need not agree.
        is_list = any("conj" in noun.dependents for noun in self.subjects)
        candidates.sort(key=lambda noun: (not (is_list or noun.agrees_with(verb)), noun.is_time, _is_bare(noun)))
        if candidates and verb.agreement()[0] in ("1", "2") and not candidates[0].agrees_with(verb):
            return None
        return next(iter(candidates), None)


def _is_bare(noun: Chunk) -> bool:
    """`Madame, le colis est là`: a title or a heading is seldom the subject."""
    return noun.head.upos in ("NOUN", "NUM", "X") and len(noun.lexemes) == 1
