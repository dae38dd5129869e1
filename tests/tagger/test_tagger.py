"""What the tagger promises of any input, with the shipped model."""

import json
import math
import shutil
import subprocess
import sys
from random import Random

import numpy as np
import pytest

from palabre.tagger import Tagger
from palabre.tagger.network import SHIPPED_MODEL, ModelError
from palabre.tagger.sentence import ROOT
from palabre.text import segment

WORDS = (
    "je vous ai pas reçu le colis du des au mais si qui merci 😡 , ? ! @sav #nul 12 € zzkrt <s> https://a.fr l' 你好"
)


@pytest.fixture(scope="module")
def tagger():
    return Tagger()


def random_stretches(count, longest):
    random = Random(0)
    texts = (" ".join(random.choices(WORDS.split(), k=random.randint(1, longest))) for _ in range(count))
    return [segment(text, split=False)[0] for text in texts]


def assert_well_formed(sentence):
    words = sentence.words
    assert [word.relation for word in words if word.head == ROOT] == ["root"]
    assert sum(word.relation in ("root", "fused") for word in words) == 1
    for index, (word, choices) in enumerate(zip(words, sentence.alternatives, strict=True)):
        seen = set()
        while index != ROOT:
            assert index not in seen
            seen.add(index)
            index = words[index].head
        assert word.lemma
        assert word.head in choices.heads
        assert word.relation == next(iter(choices.relations))
        for scores, limit in ((choices.supertags, 8), (choices.heads, 5), (choices.relations, 5)):
            assert 1 <= len(scores) <= limit
            assert list(scores.values()) == sorted(scores.values(), reverse=True)
            assert sum(map(math.exp, scores.values())) < 1.001


def spans(tokens):
    return list(dict.fromkeys((token.start, token.end) for token in tokens))


@pytest.mark.parametrize("split", [True, False])
def test_any_tokens_give_trees_that_lose_none(tagger, split):
    stretches = random_stretches(40, 20) + random_stretches(3, 400)
    for stretch, sentences in zip(stretches, tagger.tag(stretches, split=split), strict=True):
        assert split or len(sentences) == 1
        assert spans(word.token for sentence in sentences for word in sentence.words) == spans(stretch)
        for sentence in sentences:
            assert_well_formed(sentence)


def test_a_result_is_the_same_to_the_bit_alone_and_in_any_batch(tagger):
    stretches = random_stretches(80, 9) + random_stretches(4, 150)
    together = tagger.tag(stretches)
    for other in (
        [tagger.tag([stretch])[0] for stretch in stretches],
        tagger.tag(stretches[::-1])[::-1],
    ):
        assert other == together
        for ours, theirs in zip(together, other, strict=True):
            assert all(np.array_equal(a.embedding, b.embedding) for a, b in zip(ours, theirs, strict=True))


@pytest.mark.parametrize("unit", ["très ", "le colis et ", ". ", "😡", "anticonstitutionnellementxyz "])
def test_an_endless_stretch_is_cut(tagger, unit):
    [sentences] = tagger.tag(segment(unit * 300, split=False))
    assert len(sentences) > 1
    assert max(len(sentence.words) for sentence in sentences) <= 120


def test_nothing_gives_nothing(tagger):
    assert tagger.tag([]) == []
    assert tagger.tag([[]]) == tagger.tag([[]], split=False) == [[]]


def test_a_plain_run_has_no_torch():
    script = "import sys; from palabre.tagger import Tagger; Tagger(); sys.exit('torch' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_the_model_is_small():
    assert sum(path.stat().st_size for path in SHIPPED_MODEL.iterdir()) < 60e6


def test_a_model_of_an_earlier_format_says_what_it_said(earlier_model):
    expected = json.loads((earlier_model / "expected.json").read_text())
    tagged = Tagger(earlier_model).tag([segment(text)[0] for text in expected], split=False)
    for [sentence], rows in zip(tagged, expected.values(), strict=True):
        for word, choices, (*labels, score) in zip(sentence.words, sentence.alternatives, rows, strict=True):
            assert [word.head, word.relation, word.upos] == labels
            assert choices.supertags["N"] == pytest.approx(score, abs=0.005)


def test_groups_keep_their_own_sentences(tagger):
    groups = tagger.tag_groups([segment(text) for text in ("Il part. Elle reste.", "", "Nous payons.")])
    assert [[sentence.words[0].token.form for sentence in group] for group in groups] == [["Il", "Elle"], [], ["Nous"]]


def test_an_unusable_folder_is_refused_with_the_cause(tmp_path):
    with pytest.raises(ModelError, match="not a model folder"):
        Tagger(tmp_path)
    (tmp_path / "model.json").write_text(json.dumps({"format": 4}))
    with pytest.raises(ModelError, match="format 4; this release reads formats 1 to 3"):
        Tagger(tmp_path)
    (tmp_path / "model.json").write_text(json.dumps({"format": 1, "architecture": "feature-pair"}))
    with pytest.raises(ModelError, match="is feature-pair, where joint is required"):
        Tagger(tmp_path)
    shutil.copy(SHIPPED_MODEL / "model.json", tmp_path)
    with pytest.raises(ModelError, match=r"lacks network\.onnx"):
        Tagger(tmp_path)


@pytest.mark.parametrize("name", ["network.onnx", "relations.npy", "pieces.json", "lexicon.npz"])
def test_a_damaged_file_is_refused(tmp_path, name):
    shutil.copytree(SHIPPED_MODEL, tmp_path, dirs_exist_ok=True)
    (tmp_path / name).write_text("cut short")
    with pytest.raises(ModelError, match="damaged"):
        Tagger(tmp_path)
