"""Train a classifier for each intent. Other intents' examples, and the background, are its negatives."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from zlib import crc32

from palabre.intents.classifier import Classifier, Trainer, Vector
from palabre.intents.classifier_matrix import ClassifierMatrix
from palabre.intents.compiled import CompiledRule
from palabre.intents.evidence import Evidence
from palabre.intents.files import SourceText
from palabre.intents.finding import find
from palabre.intents.passage import Passage
from palabre.intents.rules import Rules
from palabre.intents.samples import Sample, read_samples
from palabre.intents.vetoes import denials_of
from palabre_schemas import Fact, Intent

Samples = Mapping[str, Sample]

# A rule's own examples together weigh at least this many sentences, or the background would outweigh them.
_MIN_WEIGHT = 60
_JOINED_WEIGHT = 0.5
_NO_CLASSIFIERS = ClassifierMatrix()


def learn_pack(pack: Rules) -> dict[str, Classifier]:
    """A classifier for each built-in intent, on the tagger's embedding."""
    texts = list(dict.fromkeys(example.text for example in all_texts(pack)))
    samples = samples_with_words(texts, read_samples(texts, pack.ontology))
    return learn(pack.compiled, samples, set(texts), Vector.of)


def learn(
    rules: Sequence[CompiledRule], samples: Samples, own: Collection[str], vector_of: Callable[[Passage], Vector]
) -> dict[str, Classifier]:
    """Samples that are not among the `own` texts come from the pack, and serve as more background."""
    vectors = {text: _joined_vector(list(map(vector_of, sample.passages))) for text, sample in samples.items()}
    # Real messages say several things at once, so each sample is also learned joined to another.
    pairs = list(zip(samples, sorted(samples, key=shuffle_key), strict=True))
    trainer = Trainer([*vectors.values(), *(vectors[one].after(vectors[other]) for one, other in pairs)])
    classifiers = {}
    for rule in rules:
        labels, against = _labels(rule, samples, own), set(rule.settings.counter_examples)
        joined = [_joined(labels[one], labels[other], not against.isdisjoint((one, other))) for one, other in pairs]
        denials = denials_of([_facts(example_of(example, samples)) for example in rule.examples])
        classifiers[rule.name] = trainer.fit([*labels.values(), *joined], denials)
    return classifiers


def all_texts(rules: Rules) -> Iterator[SourceText]:
    yield from rules.background
    for rule in rules.compiled:
        yield from (*rule.examples, *rule.counter_examples)


def samples_with_words(texts: Sequence[str], samples: Iterator[Sample]) -> dict[str, Sample]:
    return {text: sample for text, sample in zip(texts, samples, strict=True) if sample.passages}


def shuffle_key(text: str) -> tuple[int, str]:
    """An order that looks random, and is the same in every process."""
    return crc32(text.encode(errors="replace")), text


def example_of(example: SourceText, samples: Samples) -> Sample:
    if example.text not in samples:
        raise example.error("This example teaches nothing: it has no words, or they are not French.")
    return samples[example.text]


def _joined_vector(vectors: Sequence[Vector]) -> Vector:
    joined = vectors[0]
    for vector in vectors[1:]:
        joined = vector.after(joined)
    return joined


def _facts(sample: Sample) -> list[Fact]:
    return [fact for passage in sample.passages for fact in passage.analysis.facts]


def _labels(rule: CompiledRule, samples: Samples, own: Collection[str]) -> dict[str, float]:
    signs = dict.fromkeys(rule.settings.examples, 1) | dict.fromkeys(rule.settings.counter_examples, -1)
    weight = max(1.0, _MIN_WEIGHT / max(1, sum(text in own for text in signs)))
    labels = {}
    for text, sample in samples.items():
        if text in signs:
            labels[text] = signs[text] * (weight if text in own else 1)
        else:
            # Another intent's example may express this one too. It is left out if one of this rule's clauses matches
            # it.
            found = find(rule, Evidence(sample.passages, {}, _NO_CLASSIFIERS, _NO_CLASSIFIERS))
            labels[text] = 0 if isinstance(found, Intent) else -1
    return labels


def _joined(one: float, other: float, with_counter_example: bool) -> float:
    """The label of two samples as one. An example with a counter-example could be either, and is left out."""
    return 0 if max(one, other) > 0 and with_counter_example else _JOINED_WEIGHT * max(one, other)
