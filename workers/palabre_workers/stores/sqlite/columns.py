"""A columnar copy of the fields that searches filter and count, so that a million rows are read in milliseconds.

SQLite takes about a microsecond a row, which is too slow for facets. So each column is packed into blobs, one for each
block of message ids, which numpy reads whole. They are written in the same transaction as their messages.
"""

import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from palabre.query import Searchable
from palabre_workers.stores.cursors import Position
from palabre_workers.stores.facets import FACETS, labels_of
from palabre_workers.stores.results import Facet

# Part of the stored format, as are the layouts and the order of the flags.
_BLOCK = 1024
_LAYOUTS: dict[str, np.dtype[Any]] = {
    "times": np.dtype([("message", "<u4"), ("moment", "<i8")]),
    "facts": np.dtype([("message", "<u4"), ("fact", "<u4"), ("flags", "<u4")]),
    **dict.fromkeys(FACETS, np.dtype([("message", "<u4"), ("label", "<u4")])),
}
_FLAGGED = """
    predicate:* negated:* negated=true negated=false tense:* tense=past tense=present tense=future modality:*
    modality=desired modality=required modality=possible modality=conditional modality=requested modality=questioned
    modality=reported modality=attempted argument:* argument:@author subject:* subject:@author object:* object:@author
    owner:* owner:@author subject.owner:* subject.owner:@author object.owner:* object.owner:@author time:*"""
FLAGS = {key: 1 << bit for bit, key in enumerate(_FLAGGED.split())}
"""Terms so common that each is a bit in the column of facts, and not an entry of the full-text index."""
# Pieces this small stay in the processor's cache, and reuse memory instead of asking the system for more.
_BLOCKS_A_PIECE = 16


def read_column(database: sqlite3.Connection, name: str) -> NDArray[Any]:
    """All the rows of a column."""
    content = bytearray()
    for (data,) in database.execute("SELECT data FROM columns WHERE name = ?", [name]):
        content += data
    return np.frombuffer(content, _LAYOUTS[name])


def blocks_of(message_rows: NDArray[Any]) -> list[int]:
    """The blocks in which these messages are."""
    blocks = message_rows // _BLOCK
    return sorted({*blocks[:1].tolist(), *blocks[1:][blocks[1:] != blocks[:-1]].tolist()})


def read_pieces(database: sqlite3.Connection, name: str, blocks: list[int]) -> Iterator[NDArray[Any]]:
    """A column's rows in these blocks, a few blocks at a time."""
    sql = "SELECT data FROM columns WHERE name = ? AND block IN (SELECT value FROM json_each(?))"
    found = database.execute(sql, [name, json.dumps(blocks)])
    while rows := found.fetchmany(_BLOCKS_A_PIECE):
        yield np.frombuffer(b"".join([data for (data,) in rows]), _LAYOUTS[name])


def add_to_columns(database: sqlite3.Connection, messages: Sequence[tuple[int, Searchable, Sequence[int]]]) -> None:
    """Append messages, each with its id and those of its facts, inside the caller's transaction."""
    labels = {row: labels_of(searchable.analysis) for row, searchable, _ in messages}
    uses = Counter((facet, label) for own in labels.values() for facet in FACETS for label in own[facet])
    label_ids = {key: _use_label(database, *key, count) for key, count in uses.items()}
    added: dict[tuple[str, int], list[tuple[int, ...]]] = defaultdict(list)
    for row, searchable, fact_rows in messages:
        block = row // _BLOCK
        added["times", block].append((row, Position.of(searchable.analysis).moment))
        for fact_row, fact in zip(fact_rows, searchable.facts, strict=True):
            added["facts", block].append((row, fact_row, sum(FLAGS.get(term, 0) for term in fact.terms)))
        for facet, own in labels[row].items():
            for label in own:
                added[facet, block].append((row, label_ids[facet, label]))
    for (name, block), rows in added.items():
        _write(database, name, block, _read(database, name, block) + np.array(rows, _LAYOUTS[name]).tobytes())


def remove_from_columns(database: sqlite3.Connection, message_rows: Collection[int]) -> None:
    """Take messages out, with the labels that no other has, inside the caller's transaction."""
    uses: Counter[int] = Counter()
    for block in {row // _BLOCK for row in message_rows}:
        for name, layout in _LAYOUTS.items():
            rows = np.frombuffer(_read(database, name, block), layout)
            gone = np.isin(rows["message"], list(message_rows))
            if gone.any():
                uses.update(rows["label"][gone].tolist() if name in FACETS else ())
                _write(database, name, block, rows[~gone].tobytes())
    database.executemany("UPDATE labels SET uses = uses - ?2 WHERE id = ?1", uses.items())
    database.executemany("DELETE FROM labels WHERE id = ? AND uses = 0", [(label,) for label in uses])


def _use_label(database: sqlite3.Connection, facet: Facet, label: str, count: int) -> int:
    for (known,) in database.execute("SELECT id FROM labels WHERE facet = ? AND label = ?", [facet, label]).fetchall():
        database.execute("UPDATE labels SET uses = uses + ? WHERE id = ?", [count, known])
        return int(known)
    return database.execute("INSERT INTO labels VALUES (NULL, ?, ?, ?)", [facet, label, count]).lastrowid or 0


def _read(database: sqlite3.Connection, name: str, block: int) -> bytes:
    rows = database.execute("SELECT data FROM columns WHERE name = ? AND block = ?", [name, block]).fetchall()
    return bytes(rows[0][0]) if rows else b""


def _write(database: sqlite3.Connection, name: str, block: int, data: bytes) -> None:
    if data:
        database.execute("REPLACE INTO columns VALUES (?, ?, ?)", [name, block, data])
    else:
        database.execute("DELETE FROM columns WHERE name = ? AND block = ?", [name, block])
