"""Read a rule file, and remember the line of everything in it."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

import yaml
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from palabre.query.errors import closest
from palabre.translatable import Translatable
from palabre_schemas import RuleFile, UnknownVersionError
from palabre_schemas.record import require_version
from palabre_schemas.rule import RULES_VERSION, Repeated, Reply, Rule, Spike, Unanswered

Keys = tuple[str | int, ...]

PACK = Path(__file__).parent / "pack"
# Every scalar stays a string: `on`, `no` and `112` are words here.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 12
_KINDS = {get_args(model.model_fields["kind"].annotation)[0]: model for model in (Repeated, Spike, Unanswered)}


class RulesError(ValueError):
    """A rule file cannot be used. `line` counts from 1, and is None where the file could not be read."""

    def __init__(self, file: Path, line: int | None, cause: Translatable | str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}{f':{self.line}' if self.line else ''}: {self.cause}"


@dataclass(frozen=True, slots=True)
class SourceText:
    """A string from a rule file, with its file and line."""

    text: str
    file: Path
    line: int

    @property
    def built_in(self) -> bool:
        return self.file.parent == PACK

    def error(self, cause: Translatable | str) -> RulesError:
        """An error that points at this line."""
        return RulesError(self.file, self.line, cause)


@dataclass(frozen=True)
class Source:
    """A valid rule file."""

    file: Path
    content: RuleFile
    lines: dict[Keys, int]

    @property
    def built_in(self) -> bool:
        return self.file.parent == PACK

    def at(self, text: str, *keys: str | int) -> SourceText:
        """The text, placed on the line that the keys lead to."""
        return SourceText(text, self.file, _line(self.lines, keys))

    def each(self, texts: list[str], *keys: str | int) -> list[SourceText]:
        """The items of the list that the keys lead to."""
        return [self.at(text, *keys, index) for index, text in enumerate(texts)]


def read_sources(path: Path) -> list[Source]:
    """A file, or the YAML files of a folder in the order of their names."""
    if not path.is_dir():
        return [_read(path)]
    files = sorted(file for file in path.glob("[!.]*") if file.suffix in (".yaml", ".yml"))
    if not files:
        raise RulesError(path, None, "This folder has no .yaml file.")
    return [_read(file) for file in files]


def _read(file: Path) -> Source:
    lines: dict[Keys, int] = {(): 1}
    root = _compose(file)
    if not isinstance(root, yaml.MappingNode):
        raise RulesError(file, 1, f"A rule file is a mapping that starts with `version: {RULES_VERSION}`.")
    document = _plain(root, (), file, lines, set())
    if "version" not in document:
        raise RulesError(file, 1, f"The format version is missing. Start the file with `version: {RULES_VERSION}`.")
    version = str(document["version"])
    try:
        require_version("This file", int(version) if version.isdecimal() and len(version) < 9 else None, RULES_VERSION)
        return Source(file, RuleFile.model_validate(document | {"version": RULES_VERSION}), lines)
    except UnknownVersionError as error:
        raise RulesError(file, lines["version",], str(error)) from None
    except ValidationError as error:
        # A misspelt key is reported as both unknown and missing. The first is more useful.
        first = min(error.errors(), key=lambda details: details["type"] != "extra_forbidden")
        keys = tuple(key for place, key in enumerate(first["loc"]) if key != "[key]" and not _is_kind(place, first))
        raise RulesError(file, _line(lines, keys), _explain(first, keys)) from None


def _compose(file: Path) -> yaml.Node | None:
    try:
        content = file.read_bytes()
        text = content.decode("utf-16" if content.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig")
        root: yaml.Node | None = yaml.compose(text, Loader=_LOADER)
    except OSError as error:
        raise RulesError(file, None, f"{error.strerror}.") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise RulesError(file, line, "This is not UTF-8. Save the file as UTF-8.") from None
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark if "quoted" in (error.context or "") else error.problem_mark
        cause = f"This is not valid YAML: {error.problem}."
        raise RulesError(file, mark.line + 1 if mark else 1, cause) from None
    except yaml.YAMLError:
        line = next((n for n, row in enumerate(text.split("\n"), 1) if not "".join(row.split()).isprintable()), 1)
        raise RulesError(file, line, "YAML allows no control character.") from None
    return root


def _plain(node: yaml.Node, keys: Keys, file: Path, lines: dict[Keys, int], seen: set[int]) -> Any:
    line = lines.setdefault(keys, node.start_mark.line + 1)
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if id(node) in seen:
        raise RulesError(file, line, "YAML aliases are not read. Name the query under `conditions` instead.")
    if len(keys) > _DEEPEST:
        raise RulesError(file, line, "This is nested too deeply.")
    seen.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, (*keys, index), file, lines, seen) for index, item in enumerate(node.value)]
    mapping = {}
    for key_node, value in node.value:
        key, key_line = key_node.value, key_node.start_mark.line + 1
        if not isinstance(key, str):
            raise RulesError(file, key_line, "A key must be a word.")
        if key in mapping:
            raise RulesError(file, key_line, f"`{key}` is already given on line {lines[*keys, key]}.")
        lines[*keys, key] = key_line
        mapping[key] = _plain(value, (*keys, key), file, lines, seen)
    return mapping


def _line(lines: dict[Keys, int], keys: Keys) -> int:
    return next(lines[keys[:length]] for length in range(len(keys), -1, -1) if keys[:length] in lines)


def _is_kind(place: int, details: ErrorDetails) -> bool:
    """pydantic puts the kind of a rule over time in the path, where the file has no such key."""
    return place == 2 and details["loc"][0] == "over_time" and details["loc"][2] in _KINDS


def _explain(details: ErrorDetails, keys: Keys) -> str:
    name = ".".join(key for key in keys if isinstance(key, str))
    match details["type"]:
        case "extra_forbidden":
            known = list(_keys_beside(details["loc"]))
            guess = closest(str(keys[-1]), known)
            advice = f"Did you mean `{guess}`?" if guess else f"The keys here are {', '.join(known)}."
            return f"There is no key `{keys[-1]}`. {advice}"
        case "missing":
            cause = "this is missing"
        case "string_type" if isinstance(details["input"], dict):
            cause = "a colon and a space make YAML read this as a key. Put the text in quotes"
        case "string_pattern_mismatch":
            cause = "a name has only lower-case letters without accents, digits and _, and starts with a letter"
        case "union_tag_invalid" | "union_tag_not_found":
            cause = f"`kind` must be one of {', '.join(_KINDS)}"
        case "model_type" | "dict_type" | "model_attributes_type":
            cause = "keys and their values are expected here"
        case _:
            cause = details["msg"].removeprefix("Value error, ").replace("Input should", "this must")
    return f"{name or 'The file'}: {cause}."


def _keys_beside(location: Keys) -> dict[str, Any]:
    if len(location) == 1:
        return RuleFile.model_fields
    if location[0] == "over_time":
        return dict(_KINDS[location[2]].model_fields)
    return (Reply if len(location) > 3 else Rule).model_fields
