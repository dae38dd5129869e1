"""The published supertagger and its baselines."""

from itertools import product

import numpy as np
import pytest

torch = pytest.importorskip("torch")
pytestmark = pytest.mark.train

from palabre.ccg.conversion import supertags_of  # noqa: E402
from palabre.tagger.conllu import from_conllu  # noqa: E402
from palabre.tagger.sessions import open_session  # noqa: E402
from palabre_training.feature_pair.supertagger import ARCHITECTURES, Supertagger, best_path  # noqa: E402
from palabre_training.feature_pair.training import train_supertagger  # noqa: E402
from palabre_training.networks.bilstm_crf import crf_loss  # noqa: E402


def test_the_crf_agrees_with_a_count_of_every_path():
    torch.manual_seed(0)
    emissions, transitions = torch.randn(1, 6, 3), torch.randn(3, 3)
    paths = torch.tensor(list(product(range(3), repeat=4)))
    scores = emissions[0, range(4), paths].sum(1) + transitions[paths[:, :-1], paths[:, 1:]].sum(1)
    assert best_path(emissions[0, :4].numpy(), transitions.numpy()) == paths[scores.argmax()].tolist()
    padded = torch.tensor([[*paths[17], 0, 0]])
    loss = crf_loss(emissions, transitions, padded, torch.tensor([4]))
    assert float(loss) == pytest.approx(float(-scores.log_softmax(0)[17]), abs=1e-4)


@pytest.mark.parametrize("architecture", ARCHITECTURES)
def test_an_exported_supertagger_has_learned_and_agrees_with_torch(treebank, tmp_path, architecture):
    sentences = [sentence for _, sentence in from_conllu(treebank)]
    network = train_supertagger([sentence.words for sentence in sentences] * 2, architecture, 30, tmp_path, print)
    supertagger = Supertagger(tmp_path)
    for sentence in sentences:
        tags = [next(iter(choices.supertags)) for choices in supertagger.retag(sentence).alternatives]
        assert tags == supertags_of(sentence.words)

    features, lengths = torch.randint(3, (2, 9, len(ARCHITECTURES[architecture]))), torch.tensor([9, 4])
    inputs = {"features": features.numpy(), "lengths": lengths.numpy()}
    [emissions] = open_session(tmp_path / "network.onnx").run(["emissions"], inputs)
    np.testing.assert_allclose(emissions, network(features, lengths)["emissions"].detach(), atol=1e-4)


def test_the_commands_train_and_score_one(run_palabre, data, tmp_path):
    run_palabre("train", data, "--architecture", "feature-pair", "--epochs", 30, "--output", tmp_path / "pair")
    [report] = run_palabre.json("evaluate", data, "--supertagger", tmp_path / "pair", "--json")
    assert report["figures"]["gsd"]["Supertags right, feature-pair, gold inputs"] == 100
