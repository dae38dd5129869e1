"""The taggers' export against torch; the joint network's checkpoints, and `palabre train`."""

import numpy as np
import pytest

torch = pytest.importorskip("torch")
pytestmark = pytest.mark.train

from palabre.tagger import Tagger  # noqa: E402
from palabre.tagger.inputs import InputEncoder, pad, piece_count  # noqa: E402
from palabre.tagger.network import Network  # noqa: E402
from palabre.text import segment  # noqa: E402
from palabre_training.checkpoints import carry_over, load_checkpoint, save_checkpoint  # noqa: E402
from palabre_training.export import export  # noqa: E402
from palabre_training.networks.joint import JointNetwork, Sizes  # noqa: E402
from palabre_training.networks.narrowing import narrowed  # noqa: E402
from palabre_training.networks.student import StudentNetwork, StudentSizes  # noqa: E402
from palabre_training.vocabulary import write_lexicon, write_pieces  # noqa: E402
from palabre_workers.cli.commands.train import train  # noqa: E402
from palabre_workers.runtime.errors import PalabreError  # noqa: E402

LABELS = {"upos": ["NOUN", "VERB"], "relation": ["det", "obj", "root"], "supertag": ["N", "NP"]}
# Windows of unlike lengths that share a batch, and one that outruns the table of distances.
WINDOWS = [
    ["porte"],
    ["je", "ferme", "la", "porte", "du", "garage", "."],
    ["il", "dort"],
    ["il", "sort"],
    ["a"] * 30,
] * 2


def tiny_network(labels=LABELS, piece_count=50):
    network = JointNetwork(Sizes(piece_count, width=64, depth=2, arc_width=16, relation_width=8), labels)
    torch.nn.init.normal_(network.arc_product.weight, std=0.1)
    return network.eval()


def tiny_student(piece_count):
    network = StudentNetwork(StudentSizes(piece_count, 32, width=64, arc_width=16, relation_width=8), LABELS)
    torch.nn.init.normal_(network.arc_product.weight, std=0.1)
    return network.eval()


@pytest.mark.parametrize("build", [tiny_network, tiny_student])
@pytest.mark.parametrize(("smallest_matrix", "tolerance"), [(np.inf, 1e-4), (1000, 0.1)], ids=["float", "quantised"])
def test_onnx_agrees_with_torch(tmp_path, pretrained, build, smallest_matrix, tolerance):
    torch.manual_seed(0)
    write_lexicon([["porte", "nc", "porte", "fs"]], tmp_path)
    network = build(piece_count=len(write_pieces(pretrained / "tokenizer.json", ["porte"], tmp_path)))
    folder = tmp_path / "model"
    export(network, {}, tmp_path, folder, smallest_matrix)
    assert (b"MatMulInteger" in (folder / "network.onnx").read_bytes()) == (smallest_matrix < np.inf)
    exported = Network(folder, threads=1)
    for batch in exported.batches(WINDOWS):
        scores = exported.scores(batch)
        for index, rows in zip(
            batch.indices, np.split(np.arange(sum(batch.counts)), np.cumsum(batch.counts)), strict=False
        ):
            words = InputEncoder(tmp_path).encode(WINDOWS[index])
            inputs = pad([words], piece_count(words), len(words))
            with torch.no_grad():
                expected = network(**{name: torch.from_numpy(array) for name, array in inputs.items()})
                [relations] = network.relations(expected, torch.arange(len(words))[None])
            assert scores.keys() == expected.keys()
            places = np.array([0, *rows + 1])
            for name, [tensor] in expected.items():
                ours = scores[name][places if name == "relation_heads" else rows, : tensor.shape[1]]
                np.testing.assert_allclose(ours.clip(-1e3), tensor.clip(-1e3), atol=tolerance)
            np.testing.assert_allclose(exported.relations(scores, rows, places[:-1]), relations, atol=tolerance)


def test_narrowing_drops_the_neurons_that_others_can_stand_for():
    torch.manual_seed(0)
    network = tiny_network()
    with torch.no_grad():
        for layer in network.encoder.layers:
            for weights in (layer.widen.weight, layer.widen.bias):
                weights.copy_(torch.cat([weights[:32]] * 8))
    student = narrowed(network, 32, [torch.randint(5, 50, (20, 30))]).eval()
    assert student.encoder.layers[0].widen.out_features == 32
    pieces = torch.randint(5, 50, (2, 9))
    torch.testing.assert_close(student.encoder(pieces), network.encoder(pieces), atol=0.05, rtol=0)


def test_a_checkpoint_carries_over_to_other_labels(tmp_path):
    save_checkpoint(tmp_path, tiny_network(), progress=0.5)
    old, progress = load_checkpoint(tmp_path)
    new = tiny_network(LABELS | {"upos": ["ADJ", "VERB", "NOUN"], "name": ["O"]})
    carry_over(old, new)
    assert progress == 0.5
    assert torch.equal(new.classifiers["upos"].weight[[2, 1]], old.classifiers["upos"].weight)
    assert torch.equal(new.arc_head.weight, old.arc_head.weight)


def test_the_command_trains_resumes_and_exports(run_palabre, data, pretrained, tmp_path):
    run, model = tmp_path / "run", tmp_path / "model"
    arguments = ["train", data, "--pretrained", pretrained, "--run-dir", run, "--output", model, "--minutes", 0]
    assert "100% done" in run_palabre(*arguments).stderr
    [sentences] = Tagger(model).tag(segment("Vous fermez la porte"), split=False)
    assert [word.token.form for word in sentences[0].words] == ["Vous", "fermez", "la", "porte"]

    network, _ = load_checkpoint(run)
    with torch.no_grad():
        network.root.fill_(7)
    save_checkpoint(run, network, progress=0.9)
    run_palabre(*arguments)
    resumed, progress = load_checkpoint(run)
    assert progress == 1
    assert 0 < (resumed.root - 7).abs().max() < 0.01


def test_the_command_distils_a_student(data, pretrained, tmp_path, monkeypatch):
    monkeypatch.setattr("palabre_training.curriculum._GENERATED", 20)
    teacher, run, model = tmp_path / "teacher", tmp_path / "run", tmp_path / "model"

    def distil(width, run_dir=run):
        train(data, model, minutes=0, run_dir=run_dir, teacher=teacher, student_width=width)

    with pytest.raises(PalabreError, match="not the run folder of a teacher"):
        distil(16)
    train(data, model, minutes=0, run_dir=teacher, pretrained=str(pretrained))
    distil(16)
    for arguments, cause in (([128], "under the teacher's 128"), ([8], "holds another"), ([8, teacher], "of its own")):
        with pytest.raises(PalabreError, match=cause):
            distil(*arguments)
    student, taught = (load_checkpoint(folder)[0] for folder in (run, teacher))
    assert student.encoder.layers[0].widen.out_features == 16
    assert torch.equal(student.arc_head.weight, taught.arc_head.weight)
    assert len(Tagger(model).tag(segment("Vous fermez la porte"), split=False)[0][0].words) == 4


def test_the_command_names_what_is_missing(run_palabre, tmp_path):
    result = run_palabre("train", tmp_path, "--run-dir", tmp_path, "--output", tmp_path, status=2)
    assert "is missing; docs/evaluation.md says where" in result.stderr
