"""Judging facts by gold trees, and fitting the weights of the doubts."""

import subprocess
import sys
from random import Random

import pytest
import yaml

from palabre import Context, read
from palabre.facts.doubts import Doubts
from palabre.tagger.conllu import from_conllu, to_conllu
from palabre_training.confidence.fitting import fit, separation
from palabre_training.confidence.passages import passages
from palabre_training.corpora.treebanks import DEVELOPMENT_TREEBANKS

TEXTS = ["J'ai payé la facture du garage.", "Le livreur n'a pas sonné.", "Elle parle au conseiller."]


@pytest.fixture(scope="module")
def treebank():
    return "".join(to_conllu(reading.text, reading.sentences[0].tagged) for reading in read(TEXTS * 4))


def test_facts_are_judged_through_the_damage(treebank):
    written = list(passages(from_conllu(treebank), Random(0)))
    assert sum(clean.message != damaged.message for clean, damaged in zip(written[::2], written[1::2], strict=True)) > 2
    judged = [
        (passage, fact)
        for passage in written
        for fact in Context().update(passage.message, read([passage.message.text])[0]).facts
    ]
    right = [(passage, fact) for passage, fact in judged if passage.bears_out(fact)]
    assert len(right) > 0.8 * len(judged)
    for passage, fact in right:
        misplaced = [each.model_copy(update={"function": "sans"}) for each in fact.arguments]
        assert not passage.bears_out(fact.model_copy(update={"negated": not fact.negated}))
        assert not passage.bears_out(fact.model_copy(update={"arguments": misplaced}))


def test_a_doubt_gets_a_weight_only_where_it_foretells_mistakes():
    none = Doubts(*[0.0] * len(Doubts._fields))
    doubts = [none] * 100 + [none._replace(fragments=1)] * 100 + [none._replace(unknown_word=1)] * 100
    weights = fit(doubts, [True] * 70 + [False] * 120 + [True] * 110)
    assert weights["fragments"] < -2 < 0 == weights["unknown_word"] == weights["sentence"] < weights["bias"]


def test_separation_counts_ties_as_half():
    assert separation([0.9, 0.5, 0.5, 0.1], [True, True, False, False]) == 0.875


def test_the_command_writes_every_weight(treebank, tmp_path):
    command = [sys.executable, "-m", "palabre_training.confidence", "fit", tmp_path, "--output", tmp_path / "out.yaml"]
    assert "is missing" in subprocess.run(command, capture_output=True, text=True).stderr
    for name in DEVELOPMENT_TREEBANKS:
        (tmp_path / f"ud-french-{name}").mkdir()
        (tmp_path / f"ud-french-{name}" / f"fr_{name}-ud-dev.conllu").write_text(treebank, encoding="utf-8")
    subprocess.run(command, check=True)
    assert list(yaml.safe_load((tmp_path / "out.yaml").read_text())) == ["bias", *Doubts._fields]
