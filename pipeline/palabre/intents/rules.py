"""The rules in force."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from palabre.intents.classifier_matrix import ClassifierMatrix
from palabre.intents.compiled import CompiledRule
from palabre.intents.evidence import Evidence
from palabre.intents.files import SourceText
from palabre.intents.finding import find
from palabre.intents.ontology import Ontology
from palabre.intents.passage import Passage, passages_of
from palabre.intents.replies import remember
from palabre.reading import Reading
from palabre.verifier.verdict import Verification
from palabre_schemas import Analysis, Intent, Rule
from palabre_schemas.rule import RuleOverTime


@dataclass(frozen=True, repr=False)
class Rules:
    """What `load_rules` gives. It never changes, so threads and conversations can share it."""

    ontology: Ontology
    compiled: Sequence[CompiledRule]
    background: Sequence[SourceText]
    over_time: Mapping[str, RuleOverTime]
    """The enabled rules over time, by name."""
    built_in: ClassifierMatrix = field(default_factory=ClassifierMatrix)
    """The classifiers of the built-in intents that are enabled."""
    taught: ClassifierMatrix = field(default_factory=ClassifierMatrix)
    """The classifiers and corrections trained on the user's sentences."""

    @property
    def by_name(self) -> dict[str, Rule]:
        """Each enabled intent's rule, with its severity and quiet period."""
        return {rule.name: rule.settings for rule in self.compiled}

    def evidence(
        self, passages: Sequence[Passage], recent: dict[str, Any], verification: Verification | None
    ) -> Evidence:
        return Evidence(passages, recent, self.built_in, self.taught, verification)

    def intents(
        self, analysis: Analysis, reading: Reading, recent: dict[str, Any], joined: Collection[int]
    ) -> list[Intent]:
        """The intents of a message, given the rest of its analysis.

        `recent` belongs to the conversation: it starts empty, has its items replaced, and stays small plain data.
        `joined` are the starts of the sentences that were read with earlier words.
        """
        passages = passages_of(analysis, reading, self.ontology)
        if not passages:
            return []
        for passage in passages:
            passage.is_joined = passage.sentence.start in joined
        evidence = self.evidence(passages, recent, reading.verification)
        found = [find(rule, evidence) for rule in self.compiled if analysis.role in rule.settings.roles]
        remember((reply for rule in self.compiled for reply in rule.replies), passages, recent)
        return [intent for intent in found if isinstance(intent, Intent)]
