"""Tie each pronoun of a conversation to the words that it stands for."""

import re
from collections.abc import Iterator, Sequence
from hashlib import blake2b

from palabre.text import fold
from palabre.text.lexicon import look_up
from palabre.translatable import N_
from palabre_schemas import Analysis, Argument
from palabre_workers.web.console.labels import SPEAKERS
from palabre_workers.web.console.marks import Mark
from palabre_workers.web.language import Language

_WORD = re.compile(r"\w+")
# A pronoun that doubles a noun (`ma commande, je l'ai reçue`) is linked by the grammar, and so has no confidence to
# recognise it by.
_THIRD_PERSON = re.compile(r"l['’]|le|la|les|lui|leur|ils?|elles?", re.IGNORECASE)
_LONGEST_PRONOUN = len("quelques-unes")
# A context keeps about this many turns, so an antecedent is seldom further back.
_MESSAGES_SEARCHED = 40

Place = tuple[int, int, int]
"""The index of a message, and a span in it."""


def speaker_name(speaker: str) -> str:
    """A speaker's id as an antecedent: a hash, so that it is one token whatever their name."""
    return "s" + blake2b(speaker.encode(errors="replace"), digest_size=6).hexdigest()


def pronoun_marks(messages: Sequence[Analysis], language: Language) -> list[list[Mark]]:
    """For each message, its pronouns and the antecedents that it holds."""
    marks: list[list[Mark]] = [[] for _ in messages]
    named: dict[str, Place | None] = {}
    for index, message in enumerate(messages):
        for (start, end), arguments in _mentions(message):
            pronouns = [each for each in arguments if is_pronoun(each, message.text[start:end])]
            named |= {each.entity: (index, start, end) for each in arguments if each not in pronouns}
            names = []
            for pronoun in pronouns:
                if pronoun.entity.startswith("@"):
                    names.append(speaker_name(pronoun.head))
                    continue
                if pronoun.entity not in named:
                    named[pronoun.entity] = _find(pronoun, messages, index) if pronoun.resolved else None
                if place := named[pronoun.entity]:
                    names.append("a{}-{}-{}".format(*place))
                    marks[place[0]].append(Mark(place[1], place[2], "antecedent", names[-1]))
            if pronouns:
                marks[index].append(Mark(start, end, _kind(pronouns), " ".join(names), _meaning(pronouns, language)))
    return marks


def _mentions(message: Analysis) -> list[tuple[tuple[int, int], list[Argument]]]:
    """Each span with the arguments that it mentions, in text order. A plural pronoun may have several."""
    found: dict[tuple[int, int], dict[str, Argument]] = {}
    for argument in (argument for fact in message.facts for argument in fact.arguments):
        if argument.start is not None and argument.end is not None:
            found.setdefault((argument.start, argument.end), {})[argument.entity] = argument
    return [(span, list(found[span].values())) for span in sorted(found)]


def is_pronoun(argument: Argument, words: str) -> bool:
    """Whether the words that mention an argument are a pronoun, and not its own noun or name."""
    if not argument.resolved or _THIRD_PERSON.fullmatch(words):
        return True
    linked = argument.confidence is not None or argument.entity.startswith("@")
    return linked and len(words) <= _LONGEST_PRONOUN and not any(_occurrences(argument.head, words))


def _find(pronoun: Argument, messages: Sequence[Analysis], index: int) -> Place | None:
    """Find the antecedent's head word, nearest first. It need not be an argument: `un souci avec ma carte`."""
    own = list(_occurrences(pronoun.head, messages[index].text))
    if before := [span for span in own if span[0] < (pronoun.start or 0)]:
        return index, *before[-1]
    for earlier in reversed(range(max(0, index - _MESSAGES_SEARCHED), index)):
        if spans := list(_occurrences(pronoun.head, messages[earlier].text)):
            return earlier, *spans[-1]
    return (index, *own[0]) if own else None


def _occurrences(head: str, text: str) -> Iterator[tuple[int, int]]:
    wanted = fold(next(iter(_WORD.findall(head)), head))
    for word in _WORD.finditer(text):
        folded = fold(word[0])
        if folded == wanted or (
            folded[:2] == wanted[:2] and any(fold(entry.lemma) == wanted for entry in look_up(word[0]))
        ):
            yield word.span()


def _kind(pronouns: Sequence[Argument]) -> str:
    if not all(pronoun.resolved for pronoun in pronouns):
        return "unresolved"
    return "participant" if all(pronoun.entity.startswith("@") for pronoun in pronouns) else "pronoun"


def _meaning(pronouns: Sequence[Argument], language: Language) -> str:
    heads = [language.translate(SPEAKERS.get(each.head, each.head)) for each in pronouns if each.resolved]
    return ", ".join(heads) or language.translate(N_("no antecedent found"))
