"""Train the joint network for a given time, with checkpoints."""

import json
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from random import Random

import torch
from torch import Tensor

from palabre.tagger.inputs import InputEncoder
from palabre_training.batches import Batcher, Example, collect_labels, collect_lemmas
from palabre_training.checkpoints import CHECKPOINT_FILE, carry_over, load_checkpoint, save_checkpoint
from palabre_training.curriculum import Corpora, Curriculum
from palabre_training.export import export
from palabre_training.losses import joint_loss
from palabre_training.networks.joint import JointNetwork, Sizes
from palabre_training.pretrained import PRETRAINED, SentenceEncoder
from palabre_training.training_loop import Schedule, best_device, mixed_precision, train_until_deadline
from palabre_training.vocabulary import write_lexicon, write_pieces

LEMMAS_FILE = "lemmas.json"
PIECES_PER_BATCH = 900
_WEIGHT_DECAY = 0.05
_EMBEDDING_WIDTH = 384


@dataclass(frozen=True, slots=True)
class Recipe:
    """`depth` is the number of pretrained layers that are kept, of which the first `frozen` do not learn."""

    depth: int
    frozen: int
    recurrent_depth: int
    arc_width: int
    encoder_rate: float
    head_rate: float
    embedded_share: float  # Of an epoch's sentences. The sentence encoder is twice as slow as the network.


JOINT_RECIPE = Recipe(6, 0, 2, 192, 2.5e-4, 1.5e-3, embedded_share=0.3)
TEACHER_RECIPE = Recipe(9, 2, 1, 256, 9e-5, 1e-3, embedded_share=0)


@dataclass(frozen=True, slots=True)
class Run:
    """A run that finds a checkpoint in `run_dir` goes on from it, and spends `minutes` on what is left."""

    data: Path
    run_dir: Path
    minutes: float
    pretrained: str = PRETRAINED
    seed: int = 0


def _new_network(
    recipe: Recipe, corpora: Corpora, encoder: SentenceEncoder, examples: Sequence[Example], run_dir: Path
) -> JointNetwork:
    forms = {node.form for tree in (*corpora.trees(), *corpora.named, *corpora.unlabelled) for node in tree}
    forms |= {node.form for example in examples for tree in example.sentences for node in tree}
    forms |= {lemma for _, _, lemma, _ in corpora.lefff}
    forms |= {form for form, category, _, tag in corpora.lefff if category == "v" and tag[:1] in "PK"}
    kept = write_pieces(encoder.tokenizer_file, forms, run_dir)
    write_lexicon(corpora.lefff, run_dir)
    sizes = Sizes(
        len(kept),
        encoder.width,
        min(recipe.depth, encoder.depth),
        recipe.arc_width,
        recurrent_depth=recipe.recurrent_depth,
        embedding_width=min(encoder.width, _EMBEDDING_WIDTH),
    )
    network = JointNetwork(sizes, collect_labels(examples))
    network.encoder.load_pretrained(encoder.weights, kept)
    return network


def train(run: Run, report: Callable[[str], None], recipe: Recipe = JOINT_RECIPE) -> None:
    deadline = time.monotonic() + 60 * run.minutes
    device = best_device()
    corpora = Corpora.read(run.data)
    run.run_dir.mkdir(parents=True, exist_ok=True)
    earlier, done = load_checkpoint(run.run_dir) if (run.run_dir / CHECKPOINT_FILE).exists() else (None, 0.0)
    if done >= 1:
        report(f"The run in {run.run_dir} is already finished.")
        return
    random = Random(f"{run.seed} {done}")
    torch.manual_seed(random.getrandbits(32))
    curriculum, encoder = Curriculum(corpora, random), SentenceEncoder(run.pretrained, device)
    examples = curriculum.epoch()
    if earlier:
        network = JointNetwork(earlier.sizes, collect_labels(examples))
        carry_over(earlier, network)
    else:
        network = _new_network(recipe, corpora, encoder, examples, run.run_dir)
    (run.run_dir / LEMMAS_FILE).write_text(json.dumps(collect_lemmas(examples)), encoding="utf-8")
    del corpora, earlier
    network.to(device)
    if recipe.frozen:  # The norm too, or gradients would still go through the frozen layers.
        for module in (network.encoder.norm, network.encoder.layers[: recipe.frozen]):
            module.requires_grad_(False)
    batcher = Batcher(InputEncoder(run.run_dir), network.labels, PIECES_PER_BATCH)
    drawn = [examples]

    def epoch() -> Iterator[Tensor]:
        examples = drawn.pop() if drawn else curriculum.epoch()
        meanings = [meaning for example in examples for meaning in example.meanings if meaning]
        with mixed_precision(device):
            encoder.embed(random.sample(meanings, int(recipe.embedded_share * len(meanings))))
        for batch in batcher.batches(examples, random):
            with mixed_precision(device):
                loss = joint_loss(network, batch, encoder.embeddings)
            yield loss

    schedule = Schedule(done, deadline, recipe.encoder_rate, recipe.head_rate, _WEIGHT_DECAY)
    train_until_deadline(network, epoch, schedule, partial(save_checkpoint, run.run_dir, network), report)


def export_run(run_dir: Path, model_dir: Path) -> None:
    lemmas = json.loads((run_dir / LEMMAS_FILE).read_text(encoding="utf-8"))
    export(load_checkpoint(run_dir)[0], lemmas, run_dir, model_dir)
