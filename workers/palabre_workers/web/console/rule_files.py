"""Turn a search into a rule file, and save it in the folder that the server reloads."""

import os
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from palabre.intents.clauses import compile_clause
from palabre.intents.files import SourceText, read_sources
from palabre.intents.loading import pack_sources
from palabre.query import parse_query
from palabre.query.fields import MESSAGE_FIELDS, field_name
from palabre.query.inflection import CONTENT, lemmas_of
from palabre.query.lexer import QueryToken, split_query
from palabre.query.writing import quote_value
from palabre.text import fold
from palabre_schemas import RuleFile
from palabre_schemas.rule import RULES_VERSION

_NOT_FOR_RULES = ("since", "before", "intent")
_NOT_WORDS = (*MESSAGE_FIELDS, "amount", "confidence", "modality", "negated", "tense")
_saving = threading.Lock()


def as_clause(query: str) -> tuple[str, list[str]]:
    """Rewrite a valid search as a rule's clause, and return it with the conditions that had to be dropped.

    A search lemmatises inflected words and a rule does not, so their lemmas are added as alternatives.
    """
    tokens = split_query(query)
    dropped = list(_periods_and_intents(tokens))
    changes = [(start, end, "") for start, end, _ in dropped] + list(_lemmas(tokens))
    clause = query
    for start, end, replacement in sorted(changes, reverse=True):
        clause = clause[:start] + replacement + (clause[end:] if replacement else clause[end:].lstrip())
    return clause.strip().removeprefix("AND ").strip(), [text for _, _, text in dropped]


def rule_yaml(name: str, clause: str, fields: dict[str, Any]) -> str:
    """A rule file. Raises `QueryError`, `RulesError` or pydantic's `ValidationError` where it would not load."""
    parse_query(clause)
    compile_clause(SourceText(clause, Path(f"{name}.yaml"), 1), {})
    content = {"version": RULES_VERSION, "intents": {name: fields | {"any": [clause]}}}
    RuleFile.model_validate(content)
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=len(clause) + 100)


def is_taken(name: str, rules: Path | None) -> bool:
    """Whether a rule has this name already, in which case a new file would extend it.

    Raises `RulesError` if a file is broken.
    """
    sources = [*pack_sources(), *(read_sources(rules) if rules else ())]
    return any(name in source.content.intents or name in source.content.over_time for source in sources)


def save_rule(folder: Path, name: str, content: str) -> None:
    """Write NAME.yaml atomically. Raises `FileExistsError` instead of replacing a file."""
    target = folder / f"{name}.yaml"
    # The reloader skips hidden files, so it never sees a partly written one.
    with _saving, tempfile.TemporaryDirectory(prefix=".saving-", dir=folder) as hidden:
        if os.path.lexists(target):
            raise FileExistsError(target)
        draft = Path(hidden, target.name)
        with draft.open("w", encoding="utf-8") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        read_sources(draft)
        draft.replace(target)


def _periods_and_intents(tokens: list[QueryToken]) -> Iterator[tuple[int, int, str]]:
    """The `since`, `before` and `intent` conditions that can be dropped.

    Inside an OR or a NOT none can, as that would change the meaning of the rest.
    """
    found, depth = [], 0
    for index, token in enumerate(tokens):
        depth += {"open": 1, "fact": 1, "close": -1}.get(token.kind, 0)
        if depth == 0 and token.kind == "OR":
            return
        before = tokens[index - 1]
        if depth == 0 and token.kind == "field" and field_name(token) in _NOT_FOR_RULES and before.kind != "NOT":
            value = tokens[index + 1]
            if value.kind in ("bare", "quoted"):
                start = before.start if before.kind == "AND" else token.start
                found.append((start, value.end, token.query[token.start : value.end]))
    yield from found


def _lemmas(tokens: list[QueryToken]) -> Iterator[tuple[int, int, str]]:
    field, depth = None, 0
    for token in tokens:
        if token.kind == "field":
            field, depth = field_name(token), 0
            continue
        if token.kind == "bare" and token.text.isalpha() and token.text != "none" and field not in _NOT_WORDS:
            classes = CONTENT if field in (None, "predicate") else ("NOUN", "ADJ")
            if lemmas := [lemma for lemma in lemmas_of(token.text, classes) if fold(lemma) != fold(token.text)]:
                yield token.start, token.end, f"({' OR '.join(map(quote_value, [token.text, *lemmas]))})"
        depth += {"open": 1, "close": -1}.get(token.kind, 0)
        field = field if depth > 0 else None
