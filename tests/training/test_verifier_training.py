"""The verifier's samples, its export against torch, and `palabre train --architecture verifier`."""

from itertools import islice
from random import Random

import numpy as np
import pytest

torch = pytest.importorskip("torch")
pytestmark = pytest.mark.train

from palabre import Reader  # noqa: E402
from palabre.tagger.network import SHIPPED_MODEL  # noqa: E402
from palabre.text import segment  # noqa: E402
from palabre.verifier.folder import FORMAT, Description, PieceTable  # noqa: E402
from palabre.verifier.verifier import open_verifier  # noqa: E402
from palabre.verifier.windows import MAX_PIECES, WindowEncoder, plain_words  # noqa: E402
from palabre_training.verifier import corpus  # noqa: E402
from palabre_training.verifier.augmentation import draw_epoch  # noqa: E402
from palabre_training.verifier.export import export, locate_table  # noqa: E402
from palabre_training.verifier.networks import GateNetwork, VerifierNetwork  # noqa: E402
from palabre_training.verifier.samples import DOUBTFUL, NO, YES, samples_of  # noqa: E402
from palabre_workers.cli.commands.train import Architecture, train  # noqa: E402
from palabre_workers.runtime.errors import PalabreError  # noqa: E402

INTENTS = ["cancel", "refund"]
FILLER = "Le vendeur était aimable et le magasin bien rangé. "


def samples(line):
    return list(samples_of(corpus.parse_line(line, INTENTS), WindowEncoder(SHIPPED_MODEL), INTENTS))


def test_a_mark_labels_only_the_window_that_holds_it():
    first, last = samples(FILLER * 25 + "Mais {cancel|je pars}.")
    assert (first.labels.tolist(), last.labels.tolist()) == ([NO, NO], [YES, NO])
    assert last.marks[-3:, 0].tolist() == [YES, YES, NO]
    assert [one.labels[0] for one in samples("{cancel|" + FILLER * 25 + "}")] == [DOUBTFUL, DOUBTFUL]


def test_an_epoch_splices_short_messages_into_long_ones_with_their_labels():
    [long], [short] = samples(FILLER * 4), samples("{cancel|je pars}")
    epoch = draw_epoch([long, short] * 100, Random(0))
    spliced = [one for one in epoch if len(one) > 30 and YES in one.labels]
    assert spliced
    assert all(one.pieces[one.marks[:, 0] == YES].tolist() == short.pieces.tolist() for one in spliced)
    assert max(map(len, epoch)) <= MAX_PIECES


@pytest.mark.parametrize(("smallest_matrix", "tolerance"), [(np.inf, 0.002), (0, 0.1)])
def test_onnx_agrees_with_torch(tmp_path, smallest_matrix, tolerance):
    for name in ("network.onnx", "pieces.json"):
        (tmp_path / name).symlink_to(SHIPPED_MODEL / name)
    factors = locate_table(SHIPPED_MODEL)
    table = PieceTable(SHIPPED_MODEL, factors)
    vectors = torch.from_numpy(table.vectors(np.arange(len(table))))
    torch.manual_seed(0)
    network, gate = VerifierNetwork(*vectors.shape, 1, 2).eval(), GateNetwork(vectors, 2).eval()
    network.encoder.pieces.weight.copy_(vectors)
    [stretch] = segment("je veux fermer mon compte au plus vite")
    [window] = WindowEncoder(SHIPPED_MODEL).windows([plain_words(stretch)])
    pieces = torch.tensor([window.pieces])
    with torch.no_grad():
        log_odds, opening, states = network(pieces)[0], gate(pieces).max().item(), network.encoder(pieces)[0]
    export(network, gate, Description(FORMAT, INTENTS, factors, opening - tolerance), tmp_path, smallest_matrix)

    verifier = open_verifier(tmp_path)
    [verification] = verifier.verify([[stretch]])
    assert [verdict.log_odds for verdict in verification.verdicts] == pytest.approx(log_odds.tolist(), abs=tolerance)
    assert verifier.embed([stretch])[0] @ torch.nn.functional.normalize(states.sum(0), dim=0).numpy() > 0.999
    verifier.gate_threshold = opening + tolerance
    assert verifier.verify([[stretch]])[0].verdicts == []


def test_the_command_trains_a_verifier_for_a_tagger(data, pretrained, tmp_path, monkeypatch, capsys):
    for name in ("written_messages", "pack_messages"):
        whole = getattr(corpus, name)
        monkeypatch.setattr(corpus, name, lambda *arguments, whole=whole: islice(whole(*arguments), 200))
    tagger, model = tmp_path / "tagger", tmp_path / "model"
    common = {"minutes": 0, "run_dir": tmp_path / "run", "pretrained": str(pretrained)}
    train(data, tagger, **common)
    assert Reader(tagger).read(["Je pars."])[0].verification is None

    train(data, model, Architecture.VERIFIER, tagger=tagger, **common)
    assert "held out: F1" in capsys.readouterr().err
    assert "cancel" in Reader(model).read(["Je pars."])[0].verification.intents
    train(data, tagger, Architecture.VERIFIER, tagger=tagger, **common)
    assert "held out: F1" not in capsys.readouterr().err, "a finished run is not trained again"
    assert (tagger / "verifier.onnx").exists()

    with pytest.raises(PalabreError, match="has width 32, and the tagger's pieces have width 384"):
        train(data, model, Architecture.VERIFIER, **common)
