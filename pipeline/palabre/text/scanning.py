"""Cut clean text into words, numbers, signs, emoji and addresses. Every repetition is bounded or possessive."""

import re
from collections.abc import Iterator

from palabre.text.emojis import EMOJI_PATTERN, SHORTCODE_PATTERN, emoji_of_shortcode, emoticon_pattern
from palabre.text.resources import word_list
from palabre.text.token import Token, TokenKind

LINE_BREAK = "\n"

_LETTER = r"[^\W\d_ℹ]"  # `ℹ` counts as a letter in Unicode, but is an emoji.
_ALPHANUMERIC = r"[^\W_ℹ]"
_WORD_END = rf"(?!{_ALPHANUMERIC})"
_DOMAINS = "com|fr|org|net|be|ch|eu|io|info|gouv|app|lu"
_ABBREVIATIONS = "|".join(word_list("tokens")["abbreviations"].split())
_UNITS = "|".join(word_list("tokens")["units"].split())
_HOUR = r"(?:2[0-4]|[01]?\d)[hH](?:[0-5]\d)?"

_PATTERNS = {
    # These two match most tokens, so the slower patterns below are seldom tried.
    "plain": rf"(?![xX][dD]\b)(?:[cdjlmnstCDJL]')?{_LETTER}++(?=[ ,?!]|$|(?<=\w{{5}})\.(?: |$))",
    "plain_mark": r",|[.?!](?= |$)",
    "line_break": r"[\n\r\v\f\x85\u2028\u2029]\s*+",
    "url": rf"(?i:https?://|www\.)[^\s<>\"«»\u2600-\u27bf\U0001f000-\U0001faff]*[\w/=#]"
    rf"|[a-zA-Z\d][a-zA-Z\d-]{{1,62}}+(?:\.[a-z\d-]{{1,63}}){{0,4}}\.(?:{_DOMAINS})(?![^\WA-Z]|[A-Z]{2}|[@'-])(?:/[\w/.?=&%#-]*[\w/])?",
    "email": r"\w[\w.+-]{0,63}+@[\w-]{1,63}+(?:\.[a-z\d-]{1,63}+|\.[A-Z]{2,20}+(?![a-z])){1,5}",
    "mention": r"(?<!\w)@\w++(?:[.-][a-z\d_]++)*+|<@[!&]?\w{1,30}>",
    # What an anonymised export leaves in place of a name: `#NAME#`.
    "placeholder": r"#[A-Z][A-Z_]{1,30}+(?:-?\d{1,3})?#",
    "hashtag": rf"(?<!\w)#{_LETTER}\w*+",
    "emoji": EMOJI_PATTERN,
    "shortcode": SHORTCODE_PATTERN,
    "emoticon": emoticon_pattern(),
    "abbreviation": rf"(?:[A-Z]\.-?){{1,6}}[A-Z]\.|(?:{_ABBREVIATIONS})\.(?!\.)|[A-Z]\.(?= [A-ZÉ]\w)(?<![\w°'-]..)"
    r"|[nN][°º]|°[CF]\b|(?i:s\.v\.p|r\.d\.v|s\.a\.v)\b\.?|\+/-|km/h\b",
    "file": r"\w[\w-]{0,60}+\.(?:pdf|jpe?g|png|gif|docx?|xlsx?|csv|txt|zip|exe|epub|mp[34]|html?|json|log)\b",
    "inclusive": rf"{_LETTER}{{2,30}}+(?:\((?:e|s|es|ne|le|se|x)\)|·(?:e|ne|le|se)(?:·?s)?\b)(?:\(s\)|s\b)?",
    # Each end of `14h-16h` is a token.
    "first_hour": rf"{_HOUR}(?=-{_HOUR}{_WORD_END})",
    "number": r"(?:(?<![^\s(])[-+](?=\d))?(?:"
    r"(?<!\d )[1-9]\d{0,2}(?: \d{3}(?!\d)){1,4}(?:,\d++)?(?! \d\d)"
    r"|\d{4}-\d\d-\d\d|\d\d?-\d\d?-\d{4}|0\d(?:-\d\d){4}"
    r"|\d++(?:[.,/:]\d++)*+"
    rf")(?:{_WORD_END}(?!-\d{{5}}|-\d++-\d|-[A-Z]{{2}})|(?=(?i:{_UNITS}){_WORD_END}))",
    "word": rf"{_ALPHANUMERIC}++(?:(?:['_-]|(?<=[A-Z])&(?=[A-Z])){_ALPHANUMERIC}++)*+"
    r"(?:(?:(?<=\b[cdjlmnstçCDJLMNST])|(?<=[qQ][uU]))(?<!'.)'|~)?",
    "clitic": rf"(?<={_LETTER} )-(?:t-)?(?:ce|là|moi|je|tu|vous|ils?|elles?|on)\b(?![-'])",
    "punctuation": r"\.{2,}+|…++|[!?]++|-{2,}+(?!>)|[,;:.()\[\]{}«»\"“”„'\-–—/¿¡]",
    "symbol": r"[-=]>|(?P<sign>\S)(?P=sign)*+",
}
_TOKEN = re.compile(" *+(?:" + "|".join(f"(?P<{name}>{pattern})" for name, pattern in _PATTERNS.items()) + r"|\s++|$)")
_PLACEHOLDER = re.compile(_PATTERNS["placeholder"])
_KINDS = {
    **{kind.value: kind for kind in TokenKind},
    **dict.fromkeys(("plain", "abbreviation", "file", "inclusive", "clitic", "first_hour"), TokenKind.WORD),
    **dict.fromkeys(("shortcode", "emoticon"), TokenKind.EMOJI),
    **dict.fromkeys(("plain_mark", "line_break"), TokenKind.PUNCTUATION),
}


def is_placeholder(text: str, start: int, end: int) -> bool:
    """Whether a word stands for what an export took out: `#NAME#`, or the `NOM` of `[NOM]`."""
    is_bracketed = text[start - 1 : start] + text[end : end + 1] in ("[]", "<>", "{}") and text[start:end].isupper()
    return is_bracketed or bool(_PLACEHOLDER.fullmatch(text, start, end))


def scan(text: str) -> Iterator[Token]:
    """The tokens as typed. A line break is a punctuation token whose form is `LINE_BREAK`."""
    for match in _TOKEN.finditer(text):
        if (name := match.lastgroup) is None:
            continue
        form, (start, end) = match[name], match.span(name)
        if name == "shortcode" and not emoji_of_shortcode(form):
            yield Token(":", start, start + 1, TokenKind.PUNCTUATION)
            yield Token(form[1:-1], start + 1, end - 1)
            yield Token(":", end - 1, end, TokenKind.PUNCTUATION)
        elif name == "placeholder":
            yield Token(form.strip("#").title(), start, end)
        else:
            yield Token(LINE_BREAK if name == "line_break" else form, start, end, _KINDS[name])
