"""Analyse example sentences, each as the only message of a conversation."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from palabre.discourse import Discourse
from palabre.facts import extract_facts
from palabre.intents.ontology import Ontology
from palabre.intents.passage import Passage, passages_of
from palabre.reader import shipped_reader
from palabre.verifier.verdict import Verification
from palabre_schemas import Analysis, Message, Role

_BATCH = 256


class Sample(NamedTuple):
    passages: list[Passage]
    verification: Verification | None


def read_samples(
    texts: Sequence[str], ontology: Ontology, role: Role = "customer", *, verify: bool = False
) -> Iterator[Sample]:
    """The sentences of each text, as the shipped model reads them."""
    for first in range(0, len(texts), _BATCH):
        for reading in shipped_reader().read(texts[first : first + _BATCH], verify=verify):
            message = Message(conversation_id="example", role=role, text=reading.text)
            facts = extract_facts(message, Discourse("Europe/Paris").resolve(message, reading), reading)
            analysis = Analysis.of(message, status=reading.status, facts=facts)
            yield Sample(passages_of(analysis, reading, ontology), reading.verification)
