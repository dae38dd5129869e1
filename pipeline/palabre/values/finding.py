"""Find every value of a sentence, and resolve overlaps."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from palabre.text.folding import fold
from palabre.text.token import Token
from palabre.values.identifiers import find_identifiers
from palabre.values.joining import join_days_and_times
from palabre.values.line import Line, write_line
from palabre.values.mention import ValueKind, ValueMention
from palabre.values.ranges import link_date_ranges, link_slots
from palabre.values.rules import rules
from palabre.values.vocabulary import MEANINGS

# Every rule needs a digit or one of these words, and most sentences have neither.
_ANCHORS = frozenset(
    max(spelling.split(), key=len)
    for group in ("month", "weekday", "near_day", "day_part", "feast", "unit", "currency")
    for spelling in MEANINGS[group]
) | {"minuit", "week", "weekend", "we"}


def find_values(tokens: Sequence[Token]) -> list[ValueMention]:
    """The mentions in order, none overlapping: the leftmost wins, then the longest."""
    words = [fold(token.form) for token in tokens]
    line = write_line(words)
    candidates = list(find_identifiers(tokens, words))
    if any(piece in _ANCHORS or piece[0].isdigit() for piece in line.text.split()):
        candidates += (mention for rule in rules() for mention in rule.mentions(line))
    candidates += _numbers(tokens, words, line)
    mentions: list[ValueMention] = []
    for mention in sorted(candidates, key=lambda mention: (mention.first, -mention.last)):
        if not mentions or mentions[-1].last < mention.first:
            mentions.append(mention)
    if len(mentions) < 2:
        return mentions
    return link_date_ranges(join_days_and_times(link_slots(mentions, words), words), words)


def _numbers(tokens: Sequence[Token], words: Sequence[str], line: Line) -> Iterator[ValueMention]:
    for first, last, digits in line.cardinals:
        following = words[last + 1] if last + 1 < len(words) else ""
        is_new = words[first : last + 1] == ["neuf"] and (len(following) < 4 or following[-1] not in "sx")
        is_percent = words[first] == "cent" and first > 0 and words[first - 1] == "pour"
        if is_new or is_percent:
            continue
        number = Decimal(digits)
        if following.removesuffix("s") in ("million", "milliard"):
            number, last = number * Decimal(MEANINGS["scale"][following]), last + 1
        head = " ".join(token.form.lower() for token in tokens[first : last + 1])
        yield ValueMention(first, last, ValueKind.NUMBER, head, number)
