"""The student: the text that its teacher labels, its noise, and `palabre train`."""

import shutil
from dataclasses import replace
from itertools import islice
from random import Random

import pytest

torch = pytest.importorskip("torch")
pytestmark = pytest.mark.train

from palabre import Reader  # noqa: E402
from palabre.tagger import Tagger  # noqa: E402
from palabre.text import segment  # noqa: E402
from palabre_training.augmentation.run_ons import Sentence, run_together  # noqa: E402
from palabre_training.checkpoints import load_student_checkpoint, save_checkpoint  # noqa: E402
from palabre_training.student.labelling import label, load_stretches, save_stretches  # noqa: E402
from palabre_training.student.raw_text import RAW_SETS  # noqa: E402
from palabre_workers.cli.commands.train import Architecture, train  # noqa: E402
from palabre_workers.runtime.errors import PalabreError  # noqa: E402


def trees_of(*texts):
    return [tree for stretch in label(((text, None) for text in texts), Tagger()) for tree in stretch]


def forms(tree):
    return " ".join(node.form for node in tree)


def test_the_teacher_labels_only_what_a_network_would_be_shown():
    trees = trees_of("Je pars 😡", "I would like to cancel my order, please", "Écrivez à sav@exemple.fr")
    assert list(map(forms, trees)) == ["Je pars", "Écrivez à nom@site.fr"]
    assert [(node.head, node.relation, node.supertag) for node in trees[0]] == [
        (1, "nsubj", "NP"),
        (-1, "root", "S[dcl]\\NP"),
    ]


def test_the_names_of_a_corpus_replace_those_of_the_teacher():
    [[tree]] = label([("Marie aime Paris", [(0, 5, "product"), (11, 16, None)])], Tagger())
    assert [node.name for node in tree] == ["B-product", "O", None]


def test_labelled_text_is_kept_whole(tmp_path):
    stretches = [trees_of("Léa achète des pommes.", "Pas de réseau !")]
    save_stretches(tmp_path / "a.trees", stretches)
    assert load_stretches(tmp_path / "a.trees") == stretches


@pytest.mark.parametrize(
    ("second", "run_ons"),
    [
        ("Je pars.", {"Il pleut | je pars .", "Il pleut | Je pars ."}),
        ("Mais je pars.", set()),
        ("Merci.", set()),
    ],
)
def test_a_run_on_has_a_break_only_where_a_sentence_must_begin(second, run_ons):
    sentences, random = [Sentence(tree, None, messy=False) for tree in trees_of("Il pleut.", second)], Random(0)
    examples = [example for _ in range(100) for example in run_together(sentences, 1, random)]
    joined = {" | ".join(map(forms, example.sentences)) for example in examples if len(example.sentences) > 1}
    assert {text for text in joined if ". |" not in text} == run_ons


@pytest.fixture
def short_epochs(monkeypatch):
    written = RAW_SETS["written"]
    monkeypatch.setitem(RAW_SETS, "written", replace(written, read=lambda data: islice(written.read(data), 5)))
    monkeypatch.setattr("palabre_training.curriculum._GENERATED", 20)
    monkeypatch.setattr("palabre_training.student.training._RAW_WORDS", 200)


def test_the_command_trains_a_teacher_then_a_student_and_resumes(data, pretrained, tmp_path, short_epochs):
    teacher, run, model = tmp_path / "teacher", tmp_path / "run", tmp_path / "model"
    quick = {"minutes": 0, "pretrained": str(pretrained)}
    train(data, teacher, Architecture.TEACHER, run_dir=tmp_path / "teacher-run", **quick)

    def distil(run_dir=run):
        train(data, model, Architecture.STUDENT, run_dir=run_dir, teacher=teacher, tagger=teacher, **quick)

    distil()
    assert len(Tagger(model).tag(segment("Vous fermez la porte"), split=False)[0][0].words) == 4
    with pytest.raises(PalabreError, match="another architecture"):
        distil(tmp_path / "teacher-run")

    network, _ = load_student_checkpoint(run)
    with torch.no_grad():
        network.root.fill_(7)
    save_checkpoint(run, network, progress=0.9)
    (teacher / "relations.npy").unlink()  # The text is already labelled.
    distil()
    resumed, progress = load_student_checkpoint(run)
    assert progress == 1
    assert 0 < (resumed.root - 7).abs().max() < 0.01
    shutil.rmtree(model)
    distil()
    assert (model / "network.onnx").is_file()


def test_a_student_keeps_the_verifier_of_the_tagger_whose_pieces_it_reads(
    data, pretrained, tmp_path, short_epochs, monkeypatch
):
    monkeypatch.setattr("palabre_training.student.training._EMBEDDED", 0)  # The tiny encoder's vectors are narrower.
    model = tmp_path / "model"
    train(data, model, Architecture.STUDENT, minutes=0, run_dir=tmp_path / "run", pretrained=str(pretrained))
    ours, shipped = (Reader(folder).read(["Je veux résilier."])[0].verification for folder in (model, None))
    assert ours.verdicts
    assert ours == shipped
