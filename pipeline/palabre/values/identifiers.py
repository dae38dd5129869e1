"""Find e-mail addresses, phone numbers, IBANs, order numbers and other references."""

import re
from collections.abc import Iterator, Sequence

from palabre.text.token import Token, TokenKind
from palabre.values.mention import ValueKind, ValueMention
from palabre.values.vocabulary import MEANINGS

_IBAN_START = re.compile(r"[a-z]{2}\d\d[a-z\d]{0,30}")
_IBAN_LENGTHS = range(15, 35)
_PHONE_PIECE = re.compile(r"[\d .+()/-]{1,24}")
_PHONE = re.compile(r"0[1-9]\d{8}|(?:\+|00)[1-9]\d{7,14}")
_MAX_PIECES = 12
_CODE = re.compile(r"(?=.*\d)[a-z\d][a-z\d_/-]{2,39}")
# Without a cue, only what cannot be a product name or a quantity: six digits or more, and a letter or a hyphen.
_PLAIN_CODE = re.compile(r"(?=(?:\D*\d){6})(?=.*[a-z]{2}|[a-z]|.*[a-z]\d{5}|.*-\d{5})[a-z\d-]{7,40}|\d{11,30}")
_MEASURE = re.compile(r"\d{1,4}(?:e|er|ere|eme|h\d*|j|k)|\d\d?/\d\d?(?:/\d+)?")
_NUMBER_SIGNS = frozenset(("n°", "nº", "no", "no.", "num", "numero", "#"))
_LINKS = frozenset((":", "est", "le", "la", "c'", "=", "ref", "ref.", "reference")) | _NUMBER_SIGNS
_FURTHEST_CUE = 5


def find_identifiers(tokens: Sequence[Token], words: Sequence[str]) -> Iterator[ValueMention]:
    """They may overlap; at one place, the surer kind comes first."""
    for index, (token, word) in enumerate(zip(tokens, words, strict=True)):
        if token.kind is TokenKind.EMAIL:
            yield ValueMention(index, index, ValueKind.EMAIL, token.form, token.form.lower())
        elif not word.isalpha() and word.isascii():
            reference = _reference(tokens, words, index)
            if reference and reference.kind is ValueKind.ORDER:
                yield reference
            yield from filter(None, (_iban(tokens, words, index), _phone(tokens, words, index), reference))


def _as_typed(tokens: Sequence[Token], first: int, last: int) -> str:
    return tokens[first].form + "".join(
        " " * (tokens[index].start > tokens[index - 1].end) + tokens[index].form for index in range(first + 1, last + 1)
    )


def _iban(tokens: Sequence[Token], words: Sequence[str], first: int) -> ValueMention | None:
    if not _IBAN_START.fullmatch(words[first].replace("-", "")):
        return None
    compact = ""
    for last in range(first, min(len(words), first + _MAX_PIECES)):
        compact += words[last].replace(" ", "").replace("-", "").upper()
        if len(compact) > _IBAN_LENGTHS[-1] or not compact.isalnum():
            break
        if len(compact) in _IBAN_LENGTHS:
            from stdnum import iban

            if iban.is_valid(compact, check_country=False):
                return ValueMention(first, last, ValueKind.IBAN, _as_typed(tokens, first, last), compact)
            if compact.startswith("FR") and len(compact) == 27:  # Mistyped, but still one thing.
                return ValueMention(first, last, ValueKind.REFERENCE, _as_typed(tokens, first, last), compact)
    return None


def _phone(tokens: Sequence[Token], words: Sequence[str], first: int) -> ValueMention | None:
    if not words[first].startswith(("0", "+")) or (
        first > 0 and words[first - 1].isdigit() and len(words[first - 1]) == 2
    ):
        return None
    digits = ""
    for last in range(first, min(len(words), first + _MAX_PIECES)):
        if not _PHONE_PIECE.fullmatch(words[last]):
            break
        digits += re.sub(r"[^\d+]", "", words[last])
        if words[last][-1].isdigit() and _PHONE.fullmatch(digits) and (number := _international(digits)):
            return ValueMention(first, last, ValueKind.PHONE, _as_typed(tokens, first, last), number)
    return None


def _international(digits: str) -> str | None:
    import phonenumbers

    try:
        number = phonenumbers.parse(digits, "FR")
    except phonenumbers.NumberParseException:
        return None
    # Ten digits from a zero are a French number even in a range that is not allotted yet.
    if (len(digits) == 10 and digits[0] == "0" and digits[1] != "0") or phonenumbers.is_valid_number(number):
        return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)
    return None


def _reference(tokens: Sequence[Token], words: Sequence[str], index: int) -> ValueMention | None:
    word = words[index].lstrip("#")
    if not _CODE.fullmatch(word) or _MEASURE.fullmatch(word):
        return None
    has_sign = index > 0 and words[index - 1] in _NUMBER_SIGNS
    kind = _cue(words, index)
    following = words[index + 1] if index + 1 < len(words) else ""
    is_quantity = word.isdigit() and (len(word) < 5 or following in MEANINGS["currency"])
    if not (has_sign or (kind and not is_quantity) or _PLAIN_CODE.fullmatch(word)):
        return None
    code = tokens[index].form.lstrip("#")
    return ValueMention(index - has_sign, index, kind or ValueKind.REFERENCE, code, code.upper())


def _cue(words: Sequence[str], index: int) -> ValueKind | None:
    """What the noun before says this is: `commande n° 123`, `mon numéro de dossier est le 123`."""
    kind = None
    for word in reversed(words[max(0, index - _FURTHEST_CUE) : index]):
        if word not in _LINKS:
            return ValueKind(MEANINGS["numbered"][word]) if word in MEANINGS["numbered"] else kind
        if word in MEANINGS["numbered"]:  # `réf.`, unless a noun before it says more.
            kind = ValueKind.REFERENCE
    return kind
