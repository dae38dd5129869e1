"""Giguet and Vergne's chunk parser: it links phrases in one pass from words and tags, and ignores predicted heads."""

from collections.abc import Sequence

from palabre.ccg.chunks.chunk import Chunk
from palabre.ccg.chunks.grouping import group
from palabre.ccg.chunks.lexemes import lexemes_of
from palabre.ccg.chunks.linking import link
from palabre.tagger.sentence import Word


def linked_chunks(words: Sequence[Word]) -> list[Chunk]:
    """Every word is in one chunk, and the chunks form a tree for each independent clause."""
    chunks = group(lexemes_of(words))
    link(chunks)
    return chunks
