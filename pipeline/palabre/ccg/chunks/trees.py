"""Turn linked chunks into trees for the grammar to convert, or into readable text."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from palabre.ccg.chunks import linked_chunks
from palabre.ccg.chunks.chunk import Chunk
from palabre.ccg.reshaping import reshape
from palabre.ccg.units import UnitTree
from palabre.tagger.sentence import ROOT, Word

_LINKS = {"nsubj": "subject", "obj": "object", "xcomp": "object", "ccomp": "object", "conj": "coordination",
          "cc": "coordination", "orphan": "ellipsis"}  # fmt: skip
# In words. Parsing time grows faster than length. A longer clause is skipped, since cutting it could lose its negation.
_LONGEST_CLAUSE = 200


def clause_trees(words: Sequence[Word], read: Sequence[int]) -> Iterator[UnitTree]:
    """A reshaped tree for each independent clause among the words at `read`. Its units index all of `words`."""
    chunks = linked_chunks([words[index] for index in read])
    clauses: dict[Chunk, dict[int, tuple[int, str]]] = defaultdict(dict)
    roots: dict[Chunk, Chunk] = {}
    for chunk in chunks:
        path = [chunk]
        while path[-1] not in roots and path[-1].governor:
            path.append(path[-1].governor)
        roots |= dict.fromkeys(path, roots.get(path[-1], path[-1]))
        clauses[roots[chunk]] |= _arcs(chunk)
    for arcs in (arcs for arcs in clauses.values() if len(arcs) <= _LONGEST_CLAUSE):
        order = sorted(arcs)
        local = {old: new for new, old in enumerate(order)} | {ROOT: ROOT}
        tree = reshape([replace(words[read[old]], head=local[arcs[old][0]], relation=arcs[old][1]) for old in order])
        places = [read[old] for old in order]
        for unit in tree.units:
            unit.word, unit.words = places[unit.word], [places[index] for index in unit.words]
            if unit.value:
                unit.value = replace(unit.value, first=places[unit.value.first], last=places[unit.value.last])
        yield UnitTree(words, tree.units)


def _arcs(chunk: Chunk) -> dict[int, tuple[int, str]]:
    arcs: dict[int, tuple[int, str]] = {}
    head = chunk.head.words.start
    for lexeme in chunk.lexemes:
        first = lexeme.words.start
        arcs |= dict.fromkeys(lexeme.words, (head if lexeme.relation == "fixed" else first, "fixed"))
        arcs[first] = (head, lexeme.relation)
    arcs[head] = (chunk.governor.head.words.start if chunk.governor else ROOT, chunk.relation)
    return arcs


def to_chunks(words: Sequence[Word]) -> str:
    """A line for each chunk but punctuation: its number, its kind, its words, and its link to another's number."""
    chunks = linked_chunks(words)
    shown = [chunk for chunk in chunks if chunk.kind != "sign"] or chunks
    numbers = {chunk: number for number, chunk in enumerate(shown, 1)}
    lines = []
    for chunk, number in numbers.items():
        text = " ".join(words[index].token.form for lexeme in chunk.lexemes for index in lexeme.words)
        governor = numbers.get(chunk.governor) if chunk.governor else None
        link = f"{_LINKS.get(chunk.relation, 'attachment')} → {governor}" if governor else ""
        lines.append(f"{number:<3}{chunk.kind:<13}{f'[{text}]':<30} {link}".rstrip())
    return "\n".join(lines)
