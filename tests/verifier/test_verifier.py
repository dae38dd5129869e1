"""The shipped verifier, and the folders that hold one."""

import json
import shutil

import numpy as np
import pytest

from palabre import Reader
from palabre.tagger.errors import ModelError
from palabre.tagger.network import SHIPPED_MODEL
from palabre.text import segment
from palabre.verifier.verifier import open_verifier
from palabre.verifier.windows import MAX_PIECES, WindowEncoder, plain_words

FILLER = "Le vendeur était aimable et le magasin bien rangé. "


@pytest.fixture(scope="module")
def verifier():
    return open_verifier()


def voiced(verifier, text):
    [verification] = verifier.verify([segment(text)])
    return [verdict for verdict in verification.verdicts if verdict.log_odds > 0]


def test_it_points_at_the_words_in_a_text_of_several_windows(verifier):
    ending = "Mais je veux être remboursé."
    text = FILLER * 60 + ending
    [verdict] = voiced(verifier, text)
    assert verdict.intent == "refund"
    assert 0 < verdict.start < text.index("je veux") <= verdict.anchor < verdict.end == len(text)


def test_a_verdict_does_not_depend_on_the_batch(verifier):
    texts = [
        segment(text) for text in ("je résilie", "ma box est en panne", "", FILLER * 9 + "je résilie", "😡 \ud800")
    ]
    assert verifier.verify(texts) == [verifier.verify([text])[0] for text in texts]


def test_the_gate_spares_ordinary_text(verifier):
    texts = ["Bonjour, merci beaucoup.", "Il fait beau aujourd'hui.", "Oui, c'est bien cela."]
    assert [one.verdicts for one in verifier.verify([segment(text) for text in texts])] == [[], [], []]


@pytest.mark.parametrize("text", [FILLER * 60, "a" * 5000, "mot " * 2000, "日本語" * 400], ids=len)
def test_windows_are_bounded_and_lose_no_word(text):
    sentences = list(map(plain_words, segment(text)))
    windows = list(WindowEncoder(SHIPPED_MODEL).windows(sentences))
    assert max(len(window.pieces) for window in windows) <= MAX_PIECES + 2
    starts = {token.start for window in windows for token in window.tokens}
    assert starts == {word.start for words in sentences for word in words}


def test_the_embedding_knows_paraphrases(verifier):
    texts = ["nous changeons de logement", "je vais déménager", "nous aimons le fromage"]
    one, same, other = verifier.embed([segment(text)[0] for text in texts])
    assert np.linalg.norm(one) == pytest.approx(1)
    assert one @ same > one @ other + 0.2


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("verifier.json", json.dumps({"format": 2}), "has format 2; this release reads format 1"),
        ("verifier.json", json.dumps({"format": 1}), r"verifier\.json is damaged"),
        ("verifier.json", "cut short", r"verifier\.json is damaged"),
        ("verifier.onnx", "cut short", r"verifier\.onnx is missing or damaged"),
        ("gate.onnx", "cut short", r"gate\.onnx is missing or damaged"),
        ("network.onnx", "another tagger", r"was trained for another network\.onnx"),
    ],
)
def test_an_unusable_folder_is_refused_with_the_cause(tmp_path, name, content, cause):
    shutil.copytree(SHIPPED_MODEL, tmp_path, dirs_exist_ok=True)
    (tmp_path / name).write_text(content)
    with pytest.raises(ModelError, match=cause):
        open_verifier(tmp_path)


def test_a_folder_may_have_none(model_without_verifier):
    assert Reader(model_without_verifier).read(["Je résilie."])[0].verification is None
