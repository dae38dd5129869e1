"""Learn from a user's sentences: a classifier for each intent of their own, and a correction to each built-in one."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from palabre.intents.classifier import Classifier, Trainer, Vector
from palabre.intents.compiled import CompiledRule
from palabre.intents.confidence import verified_odds
from palabre.intents.embedding import deep_embeddings
from palabre.intents.evidence import Evidence
from palabre.intents.learning import Samples, all_texts, example_of, learn, samples_with_words, shuffle_key
from palabre.intents.passage import Passage
from palabre.intents.rules import Rules
from palabre.intents.samples import read_samples

# How many of the pack's sentences are analysed again, as negatives for a user's sentences.
_BORROWED = 800
# A correction aims for these log odds on an example, and their opposite on a counter-example. This clears the pack's
# `floor`.
_MARGIN = 5.0
# Background sentences need only stay below the threshold.
_BACKGROUND_MARGIN = 1.5
_BORROWED_WEIGHT = 0.05


def teach(rules: Rules, pack: Rules) -> dict[str, Classifier]:
    """`rules` has the pack's classifiers for the built-in intents that it keeps."""
    own = list(dict.fromkeys(example.text for example in all_texts(rules) if not example.built_in))
    learners = [rule for rule in rules.compiled if rule.learns]
    new = [rule for rule in learners if not rule.built_in]
    corrected = [rule for rule in learners if rule.built_in and _has_user_examples(rule, rules)]
    if not new and not corrected:
        return {}
    borrowed = sorted({example.text for example in all_texts(pack)}.difference(own), key=shuffle_key)[:_BORROWED]
    samples = samples_with_words(own, read_samples(own, rules.ontology, verify=bool(corrected)))
    samples |= samples_with_words(borrowed, read_samples(borrowed, rules.ontology))
    passages = [passage for sample in samples.values() for passage in sample.passages]
    vectors = dict(zip(passages, map(Vector.of, passages, deep_embeddings(passages)), strict=True))
    classifiers = learn(new, samples, set(own), vectors.__getitem__) if new else {}
    if not corrected:
        return classifiers
    trainer = Trainer(list(vectors.values()))
    for rule in corrected:
        # The target is zero on all other sentences, so that the pack's behaviour on them does not change.
        changes = dict(_changes(rule, rules, samples))
        targets = np.array([changes.get(passage, 0.0) for passage in vectors])
        classifiers[rule.name] = trainer.regress(targets, np.where(targets == 0, _BORROWED_WEIGHT, 1))
    return classifiers


def _has_user_examples(rule: CompiledRule, rules: Rules) -> bool:
    return not all(example.built_in for example in (*rule.examples, *rule.counter_examples, *rules.background))


def _changes(rule: CompiledRule, rules: Rules, samples: Samples) -> Iterator[tuple[Passage, float]]:
    """How far the log odds of each of the user's sentences must move, to be right with or without a verifier."""
    for texts, margin in ((rules.background, _BACKGROUND_MARGIN), (rule.counter_examples, _MARGIN)):
        for sample in (samples[one.text] for one in texts if not one.built_in and one.text in samples):
            evidence = rules.evidence(sample.passages, {}, sample.verification)
            for passage_index, passage in enumerate(sample.passages):
                yield passage, min(0, -margin - max(_odds(rule, evidence, passage_index)))
    for sample in (example_of(example, samples) for example in rule.examples if not example.built_in):
        evidence = rules.evidence(sample.passages, {}, sample.verification)
        # In an example of several sentences, train on the most similar one, ignoring short ones such as greetings.
        longest = max(len(passage.tokens) for passage in sample.passages)
        passage_indexes = [
            passage_index for passage_index, passage in enumerate(sample.passages) if 2 * len(passage.tokens) > longest
        ]
        passage_index = max(passage_indexes, key=partial(evidence.similarity, rule.name))
        yield sample.passages[passage_index], max(0, _MARGIN - min(_odds(rule, evidence, passage_index)))


def _odds(rule: CompiledRule, evidence: Evidence, passage_index: int) -> tuple[float, float]:
    return evidence.similarity(rule.name, passage_index), verified_odds(
        rule.name, evidence, passage_index, by_clause=False
    )
