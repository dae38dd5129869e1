"""Compile the rules of `data/rules.yaml` and match them on a line."""

import re
from collections.abc import Iterator
from functools import cache

from msgspec import Struct

from palabre.text.resources import word_list
from palabre.values.line import Line
from palabre.values.mention import ValueMention
from palabre.values.readings import READINGS, Reading
from palabre.values.vocabulary import DATA, MEANINGS

_PLACEHOLDER = re.compile(r"\{([a-z_]+)(?::([a-z_]*))?\}")
_NAMED_GROUP = re.compile(r"\(\?P<\w+>")
_LOOK_BACK = 24


class Rule(Struct, frozen=True):
    name: str
    reading: Reading
    pattern: re.Pattern[str]
    after: re.Pattern[str] | None
    not_after: re.Pattern[str] | None

    def mentions(self, line: Line) -> Iterator[ValueMention]:
        for match in self.pattern.finditer(line.text):
            start, end = match.span(1)
            if start not in line.first_token or end not in line.last_token:
                continue
            before = line.text[max(0, start - _LOOK_BACK) : start]
            if (self.after and not self.after.search(before)) or (self.not_after and self.not_after.search(before)):
                continue
            # A pattern cannot use a name twice, so its second use ends in `_too`.
            slots = {name.removesuffix("_too"): words for name, words in match.groupdict().items() if words}
            if found := self.reading(slots, before):
                yield ValueMention(line.first_token[start], line.last_token[end], *found)


@cache
def rules() -> list[Rule]:
    return [_compile(rule) for rule in word_list("rules", DATA)["rules"]]


def _compile(rule: dict[str, str]) -> Rule:
    not_before = f"(?!(?:{_expand(rule['not_before'])}) )" if "not_before" in rule else ""
    # A lookahead finds overlapping matches too. The group is atomic so that `not_before` cannot shorten a match.
    pattern = re.compile(f" (?=(?>({_expand(rule['pattern'])}) ){not_before})")
    after, not_after = (
        re.compile(f" (?:{_expand(rule[key])}) $") if key in rule else None for key in ("after", "not_after")
    )
    return Rule(rule["name"], READINGS[rule["reading"]], pattern, after, not_after)


def _expand(pattern: str) -> str:
    def part(placeholder: re.Match[str]) -> str:
        name, slot = placeholder.groups()
        if name in MEANINGS:
            body = "|".join(map(re.escape, sorted(MEANINGS[name], key=len, reverse=True)))
        else:
            body = _expand(word_list("rules", DATA)["parts"][name])
        return f"(?:{_NAMED_GROUP.sub('(?:', body)})" if slot == "" else f"(?P<{slot or name}>{body})"

    return _PLACEHOLDER.sub(part, pattern)
