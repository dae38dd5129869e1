"""Keep from the network the tokens that are no part of the syntax, and put them back as leaves."""

from collections.abc import Sequence, Set

from msgspec.structs import replace

from palabre.tagger.labels import SILENT_SUPERTAG
from palabre.tagger.sentence import ROOT, Alternatives, TaggedSentence, Word
from palabre.text.lemmas import lemmatise
from palabre.text.token import Token, TokenKind

# What an address spells says nothing of its place in the sentence.
STAND_INS = {TokenKind.URL: "www.site.fr", TokenKind.EMAIL: "nom@site.fr", TokenKind.MENTION: "@Nom"}


def is_nonsyntactic(token: Token, boilerplate: Set[Token] = frozenset()) -> bool:
    return token.kind is TokenKind.EMOJI or token in boilerplate


def gathered(stretches: Sequence[Sequence[Token]], boilerplate: Set[Token]) -> list[list[Token]]:
    """A stretch of nothing but boilerplate is no sentence. Its mentions and hashtags join its neighbour."""
    sentences: list[list[Token]] = []
    leading: list[Token] = []
    for stretch in stretches:
        if not boilerplate or not all(is_nonsyntactic(token, boilerplate) for token in stretch):
            sentences.append([*leading, *stretch])
            leading = []
        else:
            kept = (token for token in stretch if token.kind in (TokenKind.MENTION, TokenKind.HASHTAG))
            (sentences[-1] if sentences else leading).extend(kept)
    return sentences


def shown_form(token: Token) -> str:
    return STAND_INS.get(token.kind, token.form)


def _leaf(token: Token, head: int) -> tuple[Word, Alternatives]:
    """Whatever it spells, such a token is a sign to the grammar, which passes over it."""
    upos, relation = ("PUNCT", "punct") if token.kind is TokenKind.PUNCTUATION else ("SYM", "discourse")
    relation = "root" if head == ROOT else relation
    alternatives = Alternatives({SILENT_SUPERTAG: 0.0}, {head: 0.0}, {relation: 0.0})
    return Word(token, _lemma(token), upos, head, relation), alternatives


def _lemma(token: Token) -> str:
    """Search still finds the word of a label or a hashtag."""
    is_word = token.kind in (TokenKind.WORD, TokenKind.HASHTAG)
    return lemmatise(token.form.lstrip("#"), "NOUN", {}) if is_word else token.form


def only_nonsyntactic(tokens: Sequence[Token]) -> TaggedSentence:
    words, alternatives = zip(*(_leaf(token, 0 if index else ROOT) for index, token in enumerate(tokens)), strict=True)
    return TaggedSentence(list(words), list(alternatives))


def with_nonsyntactic(sentence: TaggedSentence, nonsyntactic: Sequence[Token]) -> TaggedSentence:
    if not nonsyntactic:
        return sentence
    tokens = [*(word.token for word in sentence.words), *nonsyntactic]
    order = sorted(range(len(tokens)), key=lambda index: tokens[index].start)
    moved = {ROOT: ROOT} | {old: new for new, old in enumerate(order)}
    root = next(moved[index] for index, word in enumerate(sentence.words) if word.head == ROOT)
    entries = [*renumbered(sentence, moved), *(_leaf(token, root) for token in nonsyntactic)]
    return replace(sentence, words=[entries[old][0] for old in order], alternatives=[entries[old][1] for old in order])


def renumbered(sentence: TaggedSentence, moved: dict[int, int]) -> list[tuple[Word, Alternatives]]:
    return [
        (
            replace(word, head=moved[word.head]),
            replace(choices, heads={moved[head]: score for head, score in choices.heads.items()}),
        )
        for word, choices in zip(sentence.words, sentence.alternatives, strict=True)
    ]
