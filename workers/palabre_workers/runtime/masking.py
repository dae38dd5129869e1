"""Hide card numbers and IBANs, except their last characters. Masking keeps the text's length, so spans stay valid."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache

MASK = "•"
_SHOWN = 4

_DIGIT = r"[\d⁰¹²³⁴-⁹₀-₉⓪①-⑨]"
# Zero-width characters, direction marks, and the marks that turn a digit into an emoji.
_UNSEEN = r"\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufe0f\ufeff\u20e3"
_GAP = rf"[\s{_UNSEEN}._/·．－−‐-―-]"
_ENOUGH_DIGITS = re.compile(rf"(?:[^{_DIGIT[1:-1]}]*+{_DIGIT}){{6}}")
_GROUP = re.compile(f"{_DIGIT}++")
_RUN = re.compile(f"{_DIGIT}++(?:{_GAP}{{1,4}}+{_DIGIT}++)*+")
_BLANK = re.compile(rf"[\s{_UNSEEN}]")

_COMMON_CARD = re.compile(r"(?:[456]\d|2[2-7]|3[05689])\d{14}|3[47]\d{13}")
_RARE_CARD = re.compile(r"4\d{12}|3[0689]\d{12}|[456]\d{18}|(?:5[0678]|6\d)\d{15,16}")
_PRINTED_GROUPS = re.compile(r"\d+|4 4 4 [1-4]|4 4 4 4 [1-3]|4 6 [45]|4 3 3 3|8 8")
_OTHER_NUMBER = re.compile(
    r"(?:\+|\b(?:siret|ean|imei|commande|colis|suivi|dossier|facture|contrat|client|r[ée]f\w*)\b[^\d.!?]{0,16})$", re.I
)

_LETTER = "[A-Za-zＡ-Ｚａ-ｚ]"
_IBAN_CHARACTER = re.compile(f"{_LETTER}|{_DIGIT}")
_IBAN_START = re.compile(f"(?=({_LETTER}){_GAP}?({_LETTER}){_GAP}{{0,4}}+{_DIGIT}{_GAP}{{0,4}}+{_DIGIT})")
_LETTER_VALUES = {ord("A") + number: str(10 + number) for number in range(26)}
_FRENCH_IBAN = re.compile(r"FR\d{12}[A-Z\d]{11}\d\d")
# French-speaking countries whose IBANs are in use, but not in the registry.
_UNREGISTERED = {"DZ": 26} | dict.fromkeys(("CG", "CM", "GA", "MG"), 27)
_UNREGISTERED |= dict.fromkeys(("BF", "BJ", "CI", "MA", "ML", "NE", "SN", "TG"), 28)

_ESCAPE = re.compile(
    r"\\{1,2}u(?P<code>[0-9a-fA-F]{4})|(?P<nothing>\x00+)|\\{1,2}[nrt]|&nbsp;|%20|%C2%A0|%E2%80%AF|\udca0|(?<=\d)\+"
)
_ID_FIELD = re.compile(
    r'"(?:conversation_id|message_id|reply_to|author|id|phone_number_id)"\s*:\s*(?:"[\w.:@+-]*+"|\d++)'
)


def masked(text: str) -> str:
    """The text, of the same length, with no card number or IBAN. Masking it again changes nothing."""
    while hidden := _hidden(text):
        text = "".join(MASK if place in hidden else character for place, character in enumerate(text))
    return text


def masked_bytes(content: bytes) -> bytes:
    """Mask raw input, which may be broken JSON, form-encoded, or not UTF-8.

    Id fields are left alone: a platform's long number can look like a card's, and a replay needs it.
    """
    written = content.decode(errors="surrogateescape")
    text, places, shifts = _unescaped(_ID_FIELD.sub(lambda field: "?" * len(field[0]), written))
    # A one-byte mask keeps UTF-16 aligned.
    mask = "*" if "\x00" in written else MASK
    pieces, done = [], 0
    for place in sorted(_hidden(text)):
        start = place + shifts[bisect_left(places, place)]
        end = place + 1 + shifts[bisect_left(places, place + 1)]
        pieces += [written[done:start], re.sub(r"[^\x00]+", mask, written[start:end])]
        done = end
    return "".join([*pieces, written[done:]]).encode(errors="surrogateescape")


def _unescaped(written: str) -> tuple[str, list[int], list[int]]:
    """The unescaped text, the position of each escape in it, and the cumulative length lost after each."""
    places: list[int] = []
    shifts = [0]

    def meaning(escape: re.Match[str]) -> str:
        character = chr(int(escape["code"], 16)) if escape["code"] else "" if escape["nothing"] else " "
        places.append(escape.start() - shifts[-1])
        shifts.append(shifts[-1] + len(escape[0]) - len(character))
        return character

    return _ESCAPE.sub(meaning, written), places, shifts


def _hidden(text: str) -> set[int]:
    if not _ENOUGH_DIGITS.match(text):
        return set()
    ibans = list(_ibans(text))
    # An IBAN's digits can look like a card number, whose mask would hide the IBAN's last characters.
    ends = {place for places in ibans for place in places[-_SHOWN:]}
    cards = [places for places in _cards(text) if ends.isdisjoint(places)]
    spans = (range(places[0], _first_shown(places)) for places in (*ibans, *cards))
    # Dots and dashes are masked too: left between masks, they would end a sentence.
    return {place for span in spans for place in span if not text[place].isspace()}


def _first_shown(places: list[int]) -> int:
    """Where the visible tail starts: at the last four characters, or at the last group if those would span two."""
    first = len(places) - _SHOWN
    group_starts = (places[n] for n in range(first, len(places)) if places[n] - places[n - 1] > 1)
    return next(group_starts, places[first])


def _cards(text: str) -> Iterator[list[int]]:
    """The places of each card's digits. An expiry date or another card may stand in the same run of numbers."""
    for run in _RUN.finditer(text):
        groups = list(_GROUP.finditer(text, *run.span())) if len(run[0]) >= 13 else []
        # The visible tail of a masked number must not start another, or masking again could spread through the whole
        # run.
        opening = None if MASK in text[max(0, run.start() - 5) : run.start()] else 0
        for first, group in enumerate(groups):
            if first != opening and len(group[0]) < 4:
                continue
            digits = ""
            for last in range(first, min(first + 19, len(groups))):
                digits += _plain(groups[last][0][:20])
                if len(digits) > 19 or digits[0] not in "23456":
                    break
                if len(digits) >= 13 and _is_card(text, digits, groups[first : last + 1], opens_run=first == opening):
                    yield [place for each in groups[first : last + 1] for place in range(*each.span())]
                    opening = last + 1


def _is_card(text: str, digits: str, groups: Sequence[re.Match[str]], *, opens_run: bool) -> bool:
    start, end = groups[0].start(), groups[-1].end()
    common = _COMMON_CARD.fullmatch(digits)
    if not (common or _RARE_CARD.fullmatch(digits)) or not _passes_luhn(digits):
        return False
    if not common and _OTHER_NUMBER.search(text[max(0, start - 40) : start]):
        return False
    if _PRINTED_GROUPS.fullmatch(" ".join(str(len(group[0])) for group in groups)):
        return True
    # Any other grouping could be two dates, or the middle of a list of phone numbers.
    gaps = {_BLANK.sub("", gap) for gap in _GROUP.split(text[start:end])[1:-1]}
    return bool(common) and opens_run and len(gaps) == 1


def _passes_luhn(digits: str) -> bool:
    doubled = (sum(divmod(2 * int(digit), 10)) for digit in digits[-2::-2])
    return (sum(map(int, digits[::-2])) + sum(doubled)) % 10 == 0


def _ibans(text: str) -> Iterator[list[int]]:
    """The places of each IBAN's characters."""
    for start in _IBAN_START.finditer(text):
        pattern = _iban_pattern(_plain(start[1] + start[2]))
        found = pattern.match(text, start.start()) if pattern else None
        if found and _is_iban(_plain("".join(_IBAN_CHARACTER.findall(found[0])))):
            yield [character.start() for character in _IBAN_CHARACTER.finditer(text, *found.span())]


@cache
def _iban_pattern(country: str) -> re.Pattern[str] | None:
    """A pattern with the length of this country's IBANs, or None if it has none."""
    from stdnum import numdb

    structure = numdb.get("iban").info(country)[0][1].get("bban")
    length = 4 + sum(map(int, re.findall(r"\d+", structure))) if structure else _UNREGISTERED.get(country)
    return re.compile(f"(?:{_GAP}{{0,4}}+(?:{_IBAN_CHARACTER.pattern})){{{length}}}") if length else None


def _is_iban(compact: str) -> bool:
    mostly_digits = sum(map(str.isalpha, compact[4:])) <= 3
    # No checksum is required here: with a mistyped digit, a French IBAN still reveals the account, and can be nothing
    # else.
    if mostly_digits and _FRENCH_IBAN.fullmatch(compact):
        return True
    if int((compact[4:] + compact[:4]).translate(_LETTER_VALUES)) % 97 != 1:
        return False
    from stdnum import iban

    return mostly_digits if compact[:2] in _UNREGISTERED else iban.is_valid(compact, check_country=False)


def _plain(characters: str) -> str:
    """Convert digits and letters of any script or width to ASCII digits and capitals."""
    if characters.isascii():
        return characters.upper()
    plain = (str(unicodedata.digit(each, "")) or unicodedata.normalize("NFKC", each) for each in characters)
    return "".join(plain).upper()
