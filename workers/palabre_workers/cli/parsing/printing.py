"""Print a passage in one notation, doing no more of the pipeline than that notation needs."""

import sys
from collections.abc import Iterator, Sequence
from itertools import count, islice, product

from msgspec.structs import replace

from palabre.ccg.chunks.trees import to_chunks
from palabre.ccg.notation import to_auto, to_tree
from palabre.ccg.parser import parse
from palabre.discourse import Discourse, ResolvedSentence, merge
from palabre.drs.notation import NOTATIONS
from palabre.drs.scope import MOST_READINGS, readings, to_holes
from palabre.graphs import graph_of, to_penman
from palabre.reader import read_sentence, reading_of
from palabre.tagger.conllu import to_conllu
from palabre.tagger.sentence import TaggedSentence
from palabre_workers.analysis.analyser import rules_of
from palabre_workers.cli.parsing.front_ends import verifier_of
from palabre_workers.cli.parsing.passages import Passage
from palabre_workers.runtime.settings import Settings

READINGS = "readings"


class Printer:
    def __init__(self, notation: str, n_best: int, settings: Settings) -> None:
        self._notation, self._n_best, self._settings = notation, n_best, settings
        self._rules = rules_of(settings) if notation == "json" else None
        self._verifier = verifier_of(settings) if notation == "json" else None
        self._sentence_numbers = count(1)
        self._separator = ""

    def print(self, passage: Passage) -> None:
        for block in self._blocks(passage):
            print(self._separator + block)
            # What takes several lines is set apart from the next, unless the format has its own ending.
            is_block = "\n" in block or self._notation in ("amr", "holes", "chunks")
            self._separator = "\n" if is_block and self._notation not in ("conllu", "auto") else ""

    def _blocks(self, passage: Passage) -> Iterator[str]:
        if self._notation == "json":
            from palabre import Context

            context = Context(self._rules, self._settings.time_zone)
            for message, sentences in passage:
                yield context.update(message, reading_of(message.text, sentences, self._verifier)).to_json()
        elif self._notation in NOTATIONS:
            yield NOTATIONS[self._notation](merge(self._resolved(passage)))
        elif self._notation == READINGS:
            yield from _formulas(self._resolved(passage))
        elif self._notation == "holes":
            yield from (to_holes(sentence.meaning) for sentence in self._resolved(passage))
        else:
            for message, sentences in passage:
                for sentence in sentences:
                    yield from self._syntax(message.text, sentence, next(self._sentence_numbers))

    def _resolved(self, passage: Passage) -> list[ResolvedSentence]:
        discourse = Discourse(self._settings.time_zone)
        return [one for message, own in passage for one in discourse.resolve(message, reading_of(message.text, own))]

    def _syntax(self, text: str, sentence: TaggedSentence, number: int) -> Iterator[str]:
        if self._notation == "conllu":
            yield f"# sent_id = {number}\n" + to_conllu(text, sentence).removesuffix("\n")
            return
        if self._notation == "chunks":
            yield to_chunks(sentence.words)
            return
        if self._notation == "amr":
            yield to_penman(graph_of(text, read_sentence(text, sentence)))
            return
        parsed = parse(sentence, self._n_best)
        if not parsed.derivations:
            yield f"ID={number} PARSER=PALABRE NUMPARSE=0" if self._notation == "auto" else "# no derivation\n"
        for rank, derivation in enumerate(parsed.derivations, 1):
            if self._notation == "auto":
                detail = f"RANK={rank} COST={derivation.cost:.2f}" if parsed.full else f"PIECE={rank}"
                header = f"ID={number} PARSER=PALABRE NUMPARSE={len(parsed.derivations)} {detail}"
                yield f"{header}\n{to_auto(derivation, sentence.words, whole=parsed.full)}"
            else:
                header = f"# {rank}, cost {derivation.cost:.2f}\n" if parsed.full else f"# piece {rank}\n"
                shown = self._n_best > 1 or not parsed.full
                yield header * shown + to_tree(derivation, sentence.words, whole=parsed.full)


def _formulas(sentences: Sequence[ResolvedSentence]) -> Iterator[str]:
    """Yield a formula for each combination of the sentences' scope readings."""
    choices = [
        [replace(one, meaning=replace(one.meaning, box=box)) for box in readings(one.meaning, MOST_READINGS + 1)]
        for one in sentences
    ]
    combinations = product(*choices)
    yield from dict.fromkeys(NOTATIONS["fol"](merge(choice)) for choice in islice(combinations, MOST_READINGS))
    if next(combinations, None):
        print(f"palabre: only the first {MOST_READINGS} readings are shown.", file=sys.stderr)
