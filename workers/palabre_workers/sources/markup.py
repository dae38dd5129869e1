"""Turn the markup that several platforms share into the words that a reader sees."""

import html
import re

_EMPHASES = [
    re.compile(rf"(?<![^\s(«\"'’])({mark}{{1,3}})(?=[^\s{mark}])([^{mark}\n]{{1,300}}+)(?<!\s)\1(?![^\W_]|{mark})")
    for mark in (r"\*", "_", r"\*")
]
_TAGS = (
    "a|b|i|u|p|s|br|hr|em|ul|ol|li|td|th|tr|h[1-6]|div|img|pre|sub|sup|body|code|font|head|html|link|meta|span|"
    "small|style|table|tbody|thead|title|center|script|strong|blockquote|o:p"
)
_KNOWN_TAG = re.compile(rf"</(?:{_TAGS})>|<(?:br|hr|p|div) ?/?>|<(?:{_TAGS})\s+[\w-]+=[^<>]*+>", re.IGNORECASE)
_ANY_TAG = re.compile(r"<(/?)([a-zA-Z][\w:-]*+)(?:\s[^<>]*+)?/?>|<![^<>]*+>")
_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#\d{1,7}|#[xX][\da-fA-F]{1,6});")
_BLOCK = re.compile("p|br|hr|li|tr|h[1-6]|div|pre|blockquote")
_UNSEEN = ("head", "style", "script", "title")


def without_emphasis(text: str) -> str:
    """`*très* _urgent_` gives `très urgent`. Struck words keep their tildes: the author took them back."""
    if "*" in text or "_" in text:
        for emphasis in _EMPHASES:
            text = emphasis.sub(r"\2", text)
    return text


def plain_body(text: str) -> str:
    """A help desk's body, which may be HTML or text. `a < b` and `<lea@example.org>` are text."""
    return html_to_text(text) if "<" in text and _KNOWN_TAG.search(text) else _unescaped(text)


def html_to_text(markup: str) -> str:
    """Blocks become lines, other tags leave no space behind, and entities are decoded last."""
    pieces: list[str] = []
    position, hidden_by = 0, None
    for tag in _ANY_TAG.finditer(markup):
        if hidden_by is None:
            pieces.append(re.sub(r"[ \t\r\n]+", " ", markup[position : tag.start()]))
        position = tag.end()
        closes, name = bool(tag[1]), (tag[2] or "").lower()
        if hidden_by is not None:
            hidden_by = None if closes and name == hidden_by else hidden_by
        elif name in _UNSEEN and not closes:
            hidden_by = name
        elif _BLOCK.fullmatch(name):
            pieces.append("\n")
        elif name in ("td", "th") and closes:
            pieces.append(" ")
    pieces.append(markup[position:])
    lines = (_unescaped(line).strip() for line in "".join(pieces).split("\n"))
    return "\n".join(line for line in lines if line)


def _unescaped(text: str) -> str:
    # `html.unescape` alone would also rewrite the `&copy=1` of an address.
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text
