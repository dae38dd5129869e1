"""Score who did what: the deep subjects and objects of verbs in Deep-Sequoia, matched by position.

python benchmarks/accuracy/deep_sequoia.py DATA_FOLDER/deep-sequoia/dev.conllup
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from scoring import Json, analyse, f1_line, parse_options

# These may become a modality instead of a fact, so their own arguments are not scored.
SCOPING_VERBS = {
    "être", "pouvoir", "devoir", "vouloir", "falloir", "aller", "venir", "sembler", "paraître", "souhaiter", "compter",
    "risquer", "essayer", "tenter", "arriver", "réussir", "dire", "affirmer", "croire", "penser", "prétendre",
    "promettre",
}  # fmt: skip
FUNCTIONS = {"suj": "subject", "obj": "object"}
DEEPEST_COORDINATION = 6


class Row(NamedTuple):
    """The first columns of a word's line. A word may have several heads, with a label for each."""

    id: str
    form: str
    lemma: str
    category: str
    tag: str
    features: str
    heads: str
    labels: str

    @property
    def is_void(self) -> bool:
        return "void=y" in self.features


class Arc(NamedTuple):
    """`verb` and `word` are offsets in the text."""

    verb: int
    function: str
    word: int


class Sentence(NamedTuple):
    """`expected` arcs must be found. Finding another of the `allowed` ones, such as a conjunct, is no error."""

    text: str
    verbs: set[int]
    expected: set[Arc]
    allowed: set[Arc]


def offsets_in(text: str, rows: list[Row]) -> dict[str, int]:
    offsets, cursor = {}, 0
    for row in rows:
        start = text.find(row.form, cursor)
        offsets[row.id] = cursor if start < 0 else start
        cursor = cursor if start < 0 else start + len(row.form)
    return offsets


def read_sentence(block: str) -> Sentence:
    lines = block.split("\n")
    text = next(line.removeprefix("# text = ") for line in lines if line.startswith("# text = "))
    rows = [Row(*columns[:8]) for line in lines if (columns := line.split("\t"))[0].isdigit()]
    offsets = offsets_in(text, rows)
    arcs = [(*pair, row) for row in rows for pair in zip(row.heads.split("|"), row.labels.split("|"), strict=True)]
    conjuncts = defaultdict(list)
    for head, label, row in arcs:
        if label.split(":")[-1] in ("coord", "dep.coord"):
            conjuncts[head].append(row.id)

    def with_conjuncts(word: str, depth: int = DEEPEST_COORDINATION) -> Iterator[str]:
        yield word
        for conjunct in conjuncts[word] if depth else ():
            yield from with_conjuncts(conjunct, depth - 1)

    verbs = {row.id for row in rows if row.category == "V" and not row.is_void and row.lemma not in SCOPING_VERBS}
    expected, allowed = set[Arc](), set[Arc]()
    for head, label, row in arcs:
        function = FUNCTIONS.get(label.split(":")[-1])
        if function and head in verbs and not label.startswith("S:"):  # `S:` marks a surface arc.
            allowed.update(Arc(offsets[head], function, offsets[word]) for word in with_conjuncts(row.id))
            if row.category in ("N", "PRO", "CL") and not row.is_void and row.tag != "CLR":
                expected.add(Arc(offsets[head], function, offsets[row.id]))
    return Sentence(text, {offsets[verb] for verb in verbs}, expected, allowed)


def compare(sentence: Sentence, facts: list[Json]) -> tuple[set[Arc], int]:
    """The expected arcs that were missed, and the number of wrong arguments."""
    claims = {
        (verb, argument["function"], argument["start"], argument["end"])
        for fact in facts
        for verb in sentence.verbs
        if fact["start"] <= verb < fact["end"]
        for argument in fact["arguments"]
        if argument["function"] in FUNCTIONS.values() and argument.get("start") is not None
    }
    missed, wrong = set(sentence.expected), 0
    for verb, function, start, end in sorted(claims):
        hits = {arc for arc in sentence.allowed if arc[:2] == (verb, function) and start <= arc.word < end}
        if hits & missed:
            missed.remove(min(hits & missed))
        wrong += not hits
    return missed, wrong


def main() -> None:
    options = parse_options(__doc__)
    sentences = list(map(read_sentence, options.file.read_text("utf-8").strip().split("\n\n")))
    analyses = analyse(options.command, [[{"author": "a", "text": sentence.text}] for sentence in sentences])
    right = wrong = 0
    for sentence, analysis in zip(sentences, analyses, strict=True):
        missed, errors = compare(sentence, analysis["facts"])
        right, wrong = right + len(sentence.expected) - len(missed), wrong + errors
        if missed and options.show:
            print(text := sentence.text)
            for verb, function, word in sorted(missed):
                print("  missed", text[verb:].split()[0], function, text[word:].split()[0])
    print(f1_line(right, right + wrong, sum(len(sentence.expected) for sentence in sentences)))


if __name__ == "__main__":
    main()
