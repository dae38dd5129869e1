"""Keep from the network the tokens that are no part of the syntax, and put them back as leaves."""

from collections.abc import Sequence

from msgspec.structs import replace

from palabre.tagger.labels import SILENT_SUPERTAG
from palabre.tagger.sentence import ROOT, Alternatives, TaggedSentence, Word
from palabre.text.token import Token, TokenKind

# What an address spells says nothing of its place in the sentence.
STAND_INS = {TokenKind.URL: "www.site.fr", TokenKind.EMAIL: "nom@site.fr", TokenKind.MENTION: "@Nom"}


def is_aside(token: Token) -> bool:
    return token.kind is TokenKind.EMOJI


def shown_form(token: Token) -> str:
    return STAND_INS.get(token.kind, token.form)


def _leaf(token: Token, head: int) -> tuple[Word, Alternatives]:
    relation = "root" if head == ROOT else "discourse"
    alternatives = Alternatives({SILENT_SUPERTAG: 0.0}, {head: 0.0}, {relation: 0.0})
    return Word(token, token.form, "SYM", head, relation), alternatives


def only_asides(tokens: Sequence[Token]) -> TaggedSentence:
    words, alternatives = zip(*(_leaf(token, 0 if index else ROOT) for index, token in enumerate(tokens)), strict=True)
    return TaggedSentence(list(words), list(alternatives))


def with_asides(sentence: TaggedSentence, asides: Sequence[Token]) -> TaggedSentence:
    if not asides:
        return sentence
    tokens = [*(word.token for word in sentence.words), *asides]
    order = sorted(range(len(tokens)), key=lambda index: tokens[index].start)
    moved = {ROOT: ROOT} | {old: new for new, old in enumerate(order)}
    root = next(moved[index] for index, word in enumerate(sentence.words) if word.head == ROOT)
    entries = [*renumbered(sentence, moved), *(_leaf(token, root) for token in asides)]
    return replace(sentence, words=[entries[old][0] for old in order], alternatives=[entries[old][1] for old in order])


def renumbered(sentence: TaggedSentence, moved: dict[int, int]) -> list[tuple[Word, Alternatives]]:
    return [
        (
            replace(word, head=moved[word.head]),
            replace(choices, heads={moved[head]: score for head, score in choices.heads.items()}),
        )
        for word, choices in zip(sentence.words, sentence.alternatives, strict=True)
    ]
