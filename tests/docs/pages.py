"""The Markdown pages of the project, parsed."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])


class Block(NamedTuple):
    """A fenced block. `options` are the `key=value` words after its language, and `start` is its first line's index."""

    language: str
    options: dict[str, str]
    lines: list[str]
    start: int


@cache
def _tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text(encoding="utf-8"))


def _inline(page):
    return [child for token in _tokens(page) for child in token.children or ()]


def blocks(page):
    for token in _tokens(page):
        if token.type == "fence":
            language, *options = token.info.split() or [""]
            yield Block(
                language, dict(each.split("=") for each in options), token.content.splitlines(), token.map[0] + 1
            )


def code(page):
    """Each code span, and each line of a block."""
    spans = [token.content for token in _inline(page) if token.type == "code_inline"]
    return spans + [line for block in blocks(page) for line in block.lines]


def links(page):
    return [target for token in _inline(page) if (target := token.attrGet("href") or token.attrGet("src"))]


def anchors(page):
    """The anchors that GitHub gives to the headings."""
    tokens = _tokens(page)
    titles = [tokens[place + 1].content for place, token in enumerate(tokens) if token.type == "heading_open"]
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}
