"""One intent's rule, ready to run."""

from dataclasses import dataclass
from functools import cached_property
from zlib import crc32

from palabre.intents.clauses import Clause
from palabre.intents.files import SourceText
from palabre.query.searchable import split_words
from palabre_schemas import Rule
from palabre_schemas.rule import Veto


@dataclass(frozen=True)
class CompiledReply:
    """`answer` is `yes` or `no` where there is no `when`."""

    after: Clause
    answer: str | None
    when: Clause | None

    @cached_property
    def key(self) -> int:
        """The id that a conversation stores when `after` matches. It stays valid when other rules change."""
        return crc32(self.after.source.text.encode())


@dataclass(frozen=True)
class CompiledRule:
    """`settings` is the rule as the schema has it, merged over all the files."""

    name: str
    settings: Rule
    any: list[Clause]
    all: list[Clause]
    unless: list[Clause]
    unless_in_clause: list[Clause]
    replies: list[CompiledReply]
    examples: list[SourceText]
    counter_examples: list[SourceText]
    built_in: bool
    """Whether it is the pack's rule, with or without additions."""
    own_threshold: float | None
    """The `threshold`, if a user's file gives it."""
    lifted_vetoes: list[Veto]
    """The vetoes of the built-in rule that a user's file removed."""

    @property
    def learns(self) -> bool:
        """Whether its examples train a classifier. If not, they only serve as tests."""
        return bool(self.examples) and self.settings.threshold < 1

    def closest_example(self, text: str) -> str:
        """The example that shares the most with a text, rare words first."""
        scores: dict[int, float] = {}
        for stem in dict.fromkeys(_stems(text)):
            holders = self._examples_by_stem.get(stem, [])
            for index in holders:
                scores[index] = scores.get(index, 0) + len(holders) ** -0.5
        best = max(scores, key=lambda index: scores[index] / (40 + len(self.examples[index].text)), default=0)
        return self.examples[best].text

    @cached_property
    def _examples_by_stem(self) -> dict[str, list[int]]:
        holders: dict[str, list[int]] = {}
        for index, example in enumerate(self.examples):
            for stem in set(_stems(example.text)):
                holders.setdefault(stem, []).append(index)
        return holders


def _stems(text: str) -> list[str]:
    return [word[:5] for word in split_words(text)]
