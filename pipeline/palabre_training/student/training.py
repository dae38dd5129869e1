"""Train the student for a given time, with checkpoints, and write it as a model folder."""

import gc
import json
import shutil
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random

import numpy as np
import torch
from torch import Tensor

from palabre.tagger import Tagger
from palabre.tagger.inputs import LEXICON_FILE, PIECES_FILE, InputEncoder
from palabre.verifier.folder import PieceTable
from palabre_training.batches import Batcher, Example, collect_labels, collect_lemmas
from palabre_training.checkpoints import CHECKPOINT_FILE, load_student_checkpoint, save_checkpoint
from palabre_training.curriculum import Corpora, Curriculum
from palabre_training.export import export
from palabre_training.losses import joint_loss
from palabre_training.networks.student import StudentNetwork, StudentSizes
from palabre_training.pretrained import SentenceEncoder
from palabre_training.student.curriculum import RawCurriculum
from palabre_training.student.labelling import Stretch, label, load_stretches, save_stretches
from palabre_training.student.raw_text import RAW_SETS
from palabre_training.training import LEMMAS_FILE, Run
from palabre_training.training_loop import Schedule, best_device, mixed_precision, train_until_deadline
from palabre_training.verifier.export import copy_verifier, locate_table

_WIDTH = 320
_WORDS_PER_BATCH = 2000
_RAW_WORDS = 600_000  # In an epoch, beside some 170,000 words of gold and generated trees.
_RATE = 3e-3
_WEIGHT_DECAY = 0.05
# The sentence encoder is slower than the student, so it embeds so many sentences an epoch, up to a limit.
_EMBEDDED, _MOST_EMBEDDED = 5000, 50_000

Report = Callable[[str], None]


def train_student(run: Run, teacher_dir: Path, tagger_dir: Path, model_dir: Path, report: Report) -> None:
    """The student learns from the model in `teacher_dir`, and takes the pieces and verifier of that in `tagger_dir`."""
    table = PieceTable(tagger_dir, locate_table(tagger_dir))
    network, done = load_student_checkpoint(run.run_dir) if (run.run_dir / CHECKPOINT_FILE).exists() else (None, 0.0)
    if network is None or done < 1:
        run.run_dir.mkdir(parents=True, exist_ok=True)
        for name in (PIECES_FILE, LEXICON_FILE):
            shutil.copyfile(tagger_dir / name, run.run_dir / name)
        network = _train(run, teacher_dir, table, network, done, report)
    lemmas = json.loads((run.run_dir / LEMMAS_FILE).read_text(encoding="utf-8"))
    export(network.cpu(), lemmas, run.run_dir, model_dir)
    copy_verifier(tagger_dir, model_dir)


def labelled_text(run: Run, teacher_dir: Path, report: Report) -> dict[str, list[Stretch]]:
    labelled = {}
    for name, source in RAW_SETS.items():
        if not (path := run.run_dir / f"{name}.trees").exists():
            report(f"Labelling {name}")
            teacher = Tagger(teacher_dir, torch.get_num_threads())
            save_stretches(path, label(source.read(run.data), teacher, split=source.split))
        labelled[name] = load_stretches(path)
        gc.freeze()  # Or each collection would walk millions of words.
    return labelled


def _train(
    run: Run, teacher_dir: Path, table: PieceTable, earlier: StudentNetwork | None, done: float, report: Report
) -> StudentNetwork:
    device, random = best_device(), Random(f"{run.seed} {done}")
    torch.manual_seed(random.getrandbits(32))
    gold, encoder = Curriculum(Corpora.read(run.data), random), SentenceEncoder(run.pretrained, device)
    raw = RawCurriculum(labelled_text(run, teacher_dir, report), gold.generator, random)

    def draw() -> list[Example]:
        examples = raw.epoch(_RAW_WORDS)
        meanings = [meaning for example in examples for meaning in example.meanings if meaning]
        if len(encoder.embeddings) < _MOST_EMBEDDED:
            with mixed_precision(device):
                encoder.embed(random.sample(meanings, min(_EMBEDDED, len(meanings))))
        return examples + gold.epoch()

    drawn = [draw()]
    network = (earlier or _new_network(table, drawn[0], run.run_dir)).to(device)
    batcher = Batcher(InputEncoder(run.run_dir), network.labels, _WORDS_PER_BATCH, measure=len)

    def epoch() -> Iterator[Tensor]:
        for batch in batcher.batches(drawn.pop() if drawn else draw(), random):
            with mixed_precision(device):
                loss = joint_loss(network, batch, encoder.embeddings)
            yield loss

    schedule = Schedule(done, time.monotonic() + 60 * run.minutes, 0, _RATE, _WEIGHT_DECAY)
    train_until_deadline(network, epoch, schedule, partial(save_checkpoint, run.run_dir, network), report)
    return network


def _new_network(table: PieceTable, examples: list[Example], run_dir: Path) -> StudentNetwork:
    (run_dir / LEMMAS_FILE).write_text(json.dumps(collect_lemmas(examples)), encoding="utf-8")
    vectors = torch.from_numpy(table.vectors(np.arange(len(table))))
    network = StudentNetwork(StudentSizes(len(vectors), vectors.shape[1], _WIDTH), collect_labels(examples))
    network.pieces.weight.copy_(vectors)
    return network
