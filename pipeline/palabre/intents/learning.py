"""Learn each intent from its examples. Every other example, and the background, shows what it is not."""

from collections.abc import Iterator, Mapping, Sequence
from zlib import crc32

from palabre.intents.classifier import Classifier, Trainer, Vector
from palabre.intents.compiled import CompiledRule
from palabre.intents.evidence import Evidence
from palabre.intents.files import Written
from palabre.intents.finding import find
from palabre.intents.panel import Panel
from palabre.intents.passage import Passage
from palabre.intents.rules import Rules
from palabre.intents.samples import read_samples
from palabre.intents.vetoes import denials_of
from palabre_schemas import Fact, Intent

Samples = Mapping[str, Sequence[Passage]]

# How many of the pack's sentences are read again, to learn a user's examples against.
_BORROWED = 800
# A few examples weigh together as much as this many sentences, or the background would drown them.
_LEAST_WEIGHT = 60
_JOINED_WEIGHT = 0.5
_NO_CLASSIFIERS = Panel({})


def learn(rules: Rules, pack: Rules | None = None) -> dict[str, Classifier]:
    """A classifier for each rule with examples. What the `pack` has learned is kept, and only added to."""
    known = set(_all_texts(pack)) if pack else set()
    classifiers, pending = {}, []
    for rule in filter(lambda rule: rule.learns, rules.compiled):
        prior = pack.classifiers.get(rule.name) if pack and rule.examples[0] in known else None
        if prior is not None and known.issuperset([*rule.examples, *rule.counter_examples, *rules.background]):
            classifiers[rule.name] = prior
        else:
            pending.append((rule, prior))
    if not pending:
        return classifiers
    own = dict.fromkeys(written.text for written in _all_texts(rules) if written not in known)
    texts = list(own | dict.fromkeys(sorted({written.text for written in known}, key=_shuffled)[:_BORROWED]))
    samples = {text: read for text, read in zip(texts, read_samples(texts, rules.ontology), strict=True) if read}
    vectors = {text: _vector(passages) for text, passages in samples.items()}
    # Real messages say several things at once, so each sample is also learned joined to another.
    pairs = list(zip(samples, sorted(samples, key=_shuffled), strict=True))
    trainer = Trainer([*vectors.values(), *(vectors[one].after(vectors[other]) for one, other in pairs)])
    for rule, prior in pending:
        facts = [_facts(example, samples) for example in rule.examples if example not in known]
        labels, against = _labels(rule, samples, set(own)), set(rule.settings.counter_examples)
        joined = [_joined(labels[one], labels[other], not against.isdisjoint((one, other))) for one, other in pairs]
        classifiers[rule.name] = trainer.fit(
            [*labels.values(), *joined], prior.denials if prior else denials_of(facts), prior
        )
    return classifiers


def _all_texts(rules: Rules) -> Iterator[Written]:
    yield from rules.background
    for rule in rules.compiled:
        yield from (*rule.examples, *rule.counter_examples)


def _shuffled(text: str) -> tuple[int, str]:
    """An order that looks random, and is the same in every process."""
    return crc32(text.encode(errors="replace")), text


def _vector(passages: Sequence[Passage]) -> Vector:
    vector = Vector.of(passages[0])
    for passage in passages[1:]:
        vector = Vector.of(passage).after(vector)
    return vector


def _facts(example: Written, samples: Samples) -> list[Fact]:
    if example.text not in samples:
        raise example.error("This example teaches nothing: it has no words, or they are not French.")
    return [fact for passage in samples[example.text] for fact in passage.analysis.facts]


def _labels(rule: CompiledRule, samples: Samples, own: set[str]) -> dict[str, float]:
    signs = dict.fromkeys(rule.settings.examples, 1) | dict.fromkeys(rule.settings.counter_examples, -1)
    weight = max(1.0, _LEAST_WEIGHT / max(1, len(own.intersection(signs))))
    labels = {}
    for text, passages in samples.items():
        if text in signs:
            labels[text] = signs[text] * (weight if text in own else 1)
        else:
            # Another intent's example may voice this one too: it is left out where a clause says so.
            labels[text] = 0 if isinstance(find(rule, None, Evidence(passages, {}, _NO_CLASSIFIERS)), Intent) else -1
    return labels


def _joined(one: float, other: float, with_counter_example: bool) -> float:
    """The label of two samples as one. An example with a counter-example could be either, and is left out."""
    return 0 if max(one, other) > 0 and with_counter_example else _JOINED_WEIGHT * max(one, other)
