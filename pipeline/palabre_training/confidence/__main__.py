"""The commands that fit and measure the confidence of facts, on treebank sentences that the tagger has not learned."""

import argparse
from collections.abc import Iterator
from pathlib import Path
from random import Random

from palabre.discourse import Discourse
from palabre.facts.confidence import DATA
from palabre.facts.doubts import Doubts
from palabre.facts.extraction import facts_with_doubts
from palabre.reader import Reader
from palabre.tagger.conllu import from_conllu
from palabre.tagger.errors import ModelError
from palabre_schemas import Fact
from palabre_training.confidence import fitting
from palabre_training.confidence.passages import passages
from palabre_training.corpora.treebanks import DEVELOPMENT_TREEBANKS, treebank_path
from palabre_training.errors import TrainingError


def judged_facts(treebanks: list[Path], reader: Reader) -> Iterator[tuple[Fact, Doubts, bool]]:
    """Each fact that the pipeline reads, and whether the gold tree gives it too."""
    for path in treebanks:
        written = list(passages(from_conllu(path.read_text(encoding="utf-8")), Random(0)))
        readings = reader.read([each.message.text for each in written], verify=False)
        for passage, reading in zip(written, readings, strict=True):
            resolved = Discourse().resolve(passage.message, reading)
            for fact, doubts in facts_with_doubts(passage.message, resolved, reading):
                if doubts:
                    yield fact, doubts, passage.bears_out(fact)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m palabre_training.confidence", description=__doc__)
    parser.add_argument("command", choices=("fit", "evaluate"), help="fit reads the dev splits, evaluate the test ones")
    parser.add_argument("data", type=Path, help="the folder that holds ud-french-sequoia, -parisstories and -rhapsodie")
    parser.add_argument("--model-dir", type=Path, help="a tagger other than the shipped one")
    parser.add_argument("--output", type=Path, default=DATA / "weights.yaml", help="the file that fit writes")
    arguments = parser.parse_args()
    try:
        split = "dev" if arguments.command == "fit" else "test"
        treebanks = [treebank_path(arguments.data, name, split) for name in DEVELOPMENT_TREEBANKS]
        judged = list(judged_facts(treebanks, Reader(arguments.model_dir)))
    except (TrainingError, ModelError) as error:
        parser.error(str(error))
    if not judged:
        parser.error(f"the treebanks in {arguments.data} give no fact")
    facts, doubts, right = zip(*judged, strict=True)
    if arguments.command == "fit":
        arguments.output.write_text(fitting.format_weights(fitting.fit(doubts, right)), encoding="utf-8")
        print(f"Weights learned from {len(facts)} facts written to {arguments.output}")
    else:
        print(fitting.report([fact.confidence or 0.0 for fact in facts], right))


if __name__ == "__main__":
    main()
