"""Train a narrower copy of a network to say what the network says. No label is used, so raw text will do."""

import shutil
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from random import Random

import torch
from torch import Tensor
from torch.nn import functional

from palabre.tagger.inputs import LEXICON_FILE, MAX_WORDS, PIECES_FILE, InputEncoder
from palabre_training.augmentation.spelling import misspell
from palabre_training.batches import Batch, Batcher, Example
from palabre_training.checkpoints import CHECKPOINT_FILE, load_checkpoint, save_checkpoint
from palabre_training.curriculum import Corpora, Curriculum
from palabre_training.errors import TrainingError
from palabre_training.losses import FEATURE_WEIGHT, WEIGHTS
from palabre_training.networks.joint import JointNetwork
from palabre_training.networks.narrowing import narrowed
from palabre_training.training import LEMMAS_FILE, PIECES_PER_BATCH, Run
from palabre_training.training_loop import Schedule, best_device, mixed_precision, train_until_deadline

_RATE = 1.5e-4
_WATCHED_BATCHES = 60
_RAW_SENTENCES = 1500  # Of each kind, in an epoch.
_MISSPELLED_SHARE = 0.25
_EMBEDDING_WEIGHT = 3.0


def distil(run: Run, teacher_dir: Path, inner_width: int, report: Callable[[str], None]) -> None:
    """`teacher_dir` is the run folder of the teacher. Only the student's encoder learns."""
    deadline, device = time.monotonic() + 60 * run.minutes, best_device()
    teacher = _teacher(teacher_dir, run.run_dir, inner_width)
    student, done = load_checkpoint(run.run_dir) if (run.run_dir / CHECKPOINT_FILE).exists() else (None, 0.0)
    if student and student.sizes.inner_width != inner_width:
        raise TrainingError(f"{run.run_dir} holds another run than a student of width {inner_width}")
    if done >= 1:
        report(f"The run in {run.run_dir} is already finished.")
        return
    corpora, random = Corpora.read(run.data), Random(f"{run.seed} {done}")
    curriculum = Curriculum(corpora, random)
    run.run_dir.mkdir(parents=True, exist_ok=True)
    for name in (PIECES_FILE, LEXICON_FILE, LEMMAS_FILE):
        shutil.copyfile(teacher_dir / name, run.run_dir / name)
    batcher = Batcher(InputEncoder(run.run_dir), teacher.labels, PIECES_PER_BATCH)

    def batches() -> Iterator[Batch]:
        return batcher.batches([*curriculum.epoch(), *_raw_text(corpora, random)], random)

    if student is None:
        samples = [batch.inputs["pieces"] for batch in islice(batches(), _WATCHED_BATCHES)]
        student = narrowed(teacher, inner_width, samples)
    teacher.to(device)
    student.to(device).eval()  # Dropout would only blur the copy.
    for name, weights in student.named_parameters():
        weights.requires_grad_(name.startswith("encoder.layers"))

    def epoch() -> Iterator[Tensor]:
        for batch in batches():
            with mixed_precision(device):
                loss = disagreement(student, teacher, batch)
            yield loss

    schedule = Schedule(done, deadline, _RATE, 0, weight_decay=0)
    train_until_deadline(student, epoch, schedule, partial(save_checkpoint, run.run_dir, student), report)


def _teacher(teacher_dir: Path, run_dir: Path, inner_width: int) -> JointNetwork:
    if not (teacher_dir / CHECKPOINT_FILE).is_file():
        raise TrainingError(f"{teacher_dir} is not the run folder of a teacher: it lacks {CHECKPOINT_FILE}")
    if teacher_dir.resolve() == run_dir.resolve():
        raise TrainingError("The student needs a run folder of its own")
    teacher = load_checkpoint(teacher_dir)[0].eval()
    if inner_width >= (widest := teacher.sizes.inner_width or 4 * teacher.sizes.width):
        raise TrainingError(f"The student's width must be under the teacher's {widest}, not {inner_width}")
    return teacher


def _raw_text(corpora: Corpora, random: Random) -> Iterator[Example]:
    for trees in (corpora.named, corpora.unlabelled):
        for tree in random.sample(trees, min(_RAW_SENTENCES, len(trees))):
            if len(tree) < MAX_WORDS // 2:
                yield Example([misspell(tree, random) if random.random() < _MISSPELLED_SHARE else tree])


def disagreement(student: JointNetwork, teacher: JointNetwork, batch: Batch) -> Tensor:
    """For a word, the divergence of each task's probabilities from the teacher's, and that of the embeddings."""
    inputs = {name: tensor.to(teacher.root.device) for name, tensor in batch.inputs.items()}
    with torch.no_grad():
        taught = teacher(**inputs)
        heads = taught["arcs"].argmax(-1)
        taught["relation"] = teacher.relations(taught, heads)
    learned = student(**inputs)
    learned["relation"] = student.relations(learned, heads)
    similarity = functional.cosine_similarity(learned["embedding"].float(), taught["embedding"].float(), dim=-1)
    losses = _EMBEDDING_WEIGHT * (1 - similarity)
    for task in ("arcs", *teacher.labels):
        ours, theirs = (scores[task].float().log_softmax(-1) for scores in (learned, taught))
        losses = losses + WEIGHTS.get(task, FEATURE_WEIGHT) * (theirs.exp() * (theirs - ours)).sum(-1)
    return losses[torch.arange(losses.shape[1], device=losses.device) < inputs["lengths"][:, None]].mean()
