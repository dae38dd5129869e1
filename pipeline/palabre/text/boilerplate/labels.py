"""Find the labels that announce a piece of text: `Objet :`, `PS :`, `Petite précision :`."""

import re
from collections.abc import Iterator, Sequence

from palabre.text.boilerplate.words import has_clause, is_listed, is_mostly_verb, lemmas_of
from palabre.text.token import Token, TokenKind
from palabre.text.word_classes import belongs

_LONGEST_LABEL, _LONGEST_HEADING = 7, 4
_ITEM = re.compile(r"[1-9][.)/]|[a-h]\)")
_DASHES = ("-", "–", "—")
_CLAUSE_REACH = 12
_BEFORE_THE_NOUN = ("en", "pour", "par", "à", "juste", "autre")
_ARTICLES = ("un", "une", "le", "la", "l'", "les", "ma", "mon")
_BREAKS = frozenset(",;:.…!?-–—•")


def label_tokens(tokens: Sequence[Token]) -> Iterator[Token]:
    """The tokens of each label, with its colon. There may be several in a row: `Objet : Re : panne`."""
    yield from _heading(tokens)
    for colon, sign in enumerate(tokens):
        if sign.form != ":" or (start := _phrase_start(tokens, colon)) is None:
            continue
        label = [token.form.lower() for token in tokens[start:colon] if token.kind is TokenKind.WORD]
        opens_clause = has_clause(tokens[colon + 1 : colon + 1 + _CLAUSE_REACH])
        if not start and len(label) == 1 and is_listed(label[0], "headers") and not opens_clause:
            yield from tokens
            return
        # Inside a sentence, a noun with an article may be an object: `j'ai eu, hier, un message : …`.
        leading = _BEFORE_THE_NOUN if start else _BEFORE_THE_NOUN + _ARTICLES
        if _names_a_kind_of_text(label, leading) or (not start and opens_clause and _is_topic(label)):
            yield from tokens[start : colon + 1]


def _heading(tokens: Sequence[Token]) -> Sequence[Token]:
    """A label with no colon opens its line: `[Urgent]`, `Info importante -`, the `b)` of a list."""
    forms = [token.form.lower() for token in tokens[:_LONGEST_HEADING]]
    if len(forms) > 2 and _ITEM.fullmatch(forms[0] + forms[1]) and tokens[2].kind is TokenKind.WORD:
        return tokens[:2]
    if forms[:1] == ["["] and "]" in forms:
        return tokens[: forms.index("]") + 1]
    dash = next((index for index, form in enumerate(forms) if form in _DASHES), 0)
    return tokens[: dash + 1] if _names_a_kind_of_text(forms[:dash], _BEFORE_THE_NOUN) else ()


def _phrase_start(tokens: Sequence[Token], colon: int) -> int | None:
    for index in range(colon - 1, max(colon - _LONGEST_LABEL, 0) - 1, -1):
        if not index:
            return 0
        form, previous = tokens[index].form, tokens[index - 1].form
        is_needed = belongs(previous, "function") or belongs(previous, "determiner") or belongs(previous, "name")
        lacks_stop = (
            form[0].isupper() and is_listed(form, "labels") and not is_needed and not lemmas_of(previous, "ADJ")
        )
        if previous[0] in _BREAKS or lacks_stop:
            return index
    return None


def _is_one_of(word: str, name: str) -> bool:
    return any(is_listed(form, name) for form in (word, *lemmas_of(word, "NOUN")))


def _names_a_kind_of_text(label: Sequence[str], leading: Sequence[str]) -> bool:
    """Whether a listed noun heads the label, with no verb or participle after it: `réponse reçue` is a statement."""
    for index, word in enumerate(label):
        if _is_one_of(word, "labels"):
            rest = label[index + 1 :]
            return not (rest and belongs(rest[0], "participle")) and not any(map(is_mostly_verb, rest))
        if word not in leading and (not lemmas_of(word, "ADJ") or belongs(word, "determiner")):
            break
    return False


def _is_topic(label: Sequence[str]) -> bool:
    """A lone noun that can be nothing else: `Livraison : elle était à l'heure`."""
    if len(label) != 1 or not lemmas_of(word := label[0], "NOUN") or lemmas_of(word, "ADJ"):
        return False
    return not (belongs(word, "function") or belongs(word, "opener") or _is_one_of(word, "happenings"))
