"""The measures, and `palabre evaluate`."""

import pytest
from msgspec.structs import replace

pytest.importorskip("udtools")
pytestmark = pytest.mark.train

from palabre.ccg.conversion import supertags_of  # noqa: E402
from palabre.tagger.conllu import from_conllu  # noqa: E402
from palabre.tagger.sentence import Alternatives, TaggedSentence  # noqa: E402
from palabre_training.evaluation.attachment import official_scores, score_on_words, stripped_text  # noqa: E402
from palabre_training.evaluation.tagging import name_score, supertag_scores  # noqa: E402


def edited(sentence, index, **changes):
    return TaggedSentence([replace(w, **changes) if at == index else w for at, w in enumerate(sentence.words)])


def test_punctuation_counts_only_on_text_as_written(treebank):
    gold = text, sentence = from_conllu(treebank)[0]
    system = text, edited(edited(sentence, 4, head=3), 0, relation="obj")
    assert official_scores([gold], [system])["LAS"] == pytest.approx(60)
    assert score_on_words([stripped_text(*gold)], [gold], [system]) == pytest.approx(75)


def test_stripping_keeps_every_place(treebank):
    assert [stripped_text(*parsed) for parsed in from_conllu(treebank)[1:3]] == [
        "il ne mange pas  ",
        "lea achete des pommes",
    ]


def test_supertags_within_a_budget(treebank):
    _, sentence = from_conllu(treebank)[2]
    tags = supertags_of(sentence.words)
    offers = [{tags[0]: 0.0}, {tags[1]: 0.0}, {"?": -0.1, tags[2]: -3.0}, {"?": 0.0}]
    system = TaggedSentence(sentence.words, [Alternatives(offer, {}, {}) for offer in offers])
    assert list(supertag_scores([sentence], [system]).values()) == [50, 75, 1.25]


def test_a_name_needs_its_span_and_its_class(treebank):
    _, sentence = from_conllu(treebank)[2]
    tags, right = [["B-person", "O", "O", "O"]], edited(sentence, 0, name_class="person")
    assert name_score([sentence], tags, [right]) == 100
    assert name_score([sentence], tags, [edited(sentence, 0, name_class="place")]) == 0
    assert name_score([sentence], tags, [edited(right, 1, name_class="person")]) == 0


def test_the_command_prints_the_table(run_palabre, data):
    rows = run_palabre("evaluate", data, "--split", "dev").stdout.splitlines()
    assert next(row for row in rows if "Gold trees converted" in row).count("100.0") == 3


def test_the_command_names_a_missing_set(run_palabre, tmp_path):
    assert "fr_sequoia-ud-test.conllu is missing" in run_palabre("evaluate", tmp_path, status=2).stderr
