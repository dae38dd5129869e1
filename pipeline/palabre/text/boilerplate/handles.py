"""Tell the mentions, hashtags and links that a sentence needs from those that only address, tag or point."""

from collections.abc import Iterator, Sequence

from palabre.text.boilerplate.words import is_listed, is_mostly_verb, lemmas_of
from palabre.text.token import Token, TokenKind
from palabre.text.word_classes import belongs, skip

_HANDLES = (TokenKind.MENTION, TokenKind.HASHTAG, TokenKind.URL)
_CONJUNCTIONS = ("et", "ou", "&")
_CONNECTORS = (",", "/", *_CONJUNCTIONS)
_PAUSES = (",", ":", "-", "–", "—")
_ARTICLES = ("le", "la", "les", "l'", "leur", "en")
_REACH = 6


def unneeded_handles(tokens: Sequence[Token]) -> Iterator[Token]:
    """The handles that have no syntactic role, with the punctuation that sets them off."""
    for start, end in _runs(tokens):
        before = [token.form.lower() for token in reversed(tokens[max(0, start - _REACH) : start])] + ["", ""]
        after = [token.form.lower() for token in tokens[end : end + _REACH]] + ["", ""]
        run = tokens[start:end]
        is_joined = any(token.form in _CONJUNCTIONS for token in run)
        if is_listed(before[0], "relays") and run[0].kind is TokenKind.MENTION and _ends_phrase(before[1], after[0]):
            yield from tokens[start - 1 : end + (after[0] in _PAUSES)]
        elif _takes_argument(before, run[0]):
            yield from () if is_joined else run[1:]
        elif _awaits_subject(before) and _is_predicate(after, "verb_ils" if is_joined else "verb_il"):
            yield from () if is_joined else run[:-1]
        elif not before[0] and belongs(after[0], "preposition") and lemmas_of(run[-1].form.removeprefix("#"), "NOUN"):
            yield from run[:-1]  # `#panne depuis hier`
        elif (before[0], after[0]) == ("(", ")"):
            yield from tokens[start - 1 : end + 1]
        else:
            yield from tokens[start : end + (after[0] in _PAUSES and before[0] in ("", *_PAUSES))]


def _runs(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """The bounds of each row of handles: `@a @b`, `@a, @b et @c`."""
    start = end = 0
    for index, token in enumerate(tokens):
        if token.kind not in _HANDLES:
            continue
        if not end or not (index == end or (index == end + 1 and tokens[end].form in _CONNECTORS)):
            if end:
                yield start, end
            start = index
        end = index + 1
    if end:
        yield start, end


def _ends_phrase(previous: str, following: str) -> bool:
    return not previous or (belongs(previous, "edge") and belongs(following, "edge"))


def _takes_argument(before: Sequence[str], handle: Token) -> bool:
    """`before` runs backwards from the handle, and ends in two empty words."""
    previous = before[0]
    if belongs(previous, "preposition") or belongs(previous, "determiner") or is_listed(previous, "governors"):
        return previous != "là"
    if previous in _CONJUNCTIONS:
        return not belongs(before[1], "edge")
    verb, *earlier = skip(before, "aside", "inverted")
    if handle.kind is TokenKind.HASHTAG and not (belongs(verb, "etre") or _is_name(handle.form[1:])):
        return False  # `je craque #honte`
    return _is_verb(verb, earlier) and not _has_object(verb, earlier)


def _is_name(tag: str) -> bool:
    return bool(lemmas_of(tag, "PROPN")) or (tag.istitle() and not lemmas_of(tag, "NOUN") and not lemmas_of(tag, "ADJ"))


def _is_verb(form: str, before: Sequence[str]) -> bool:
    """`je paye` and `a contacté`, but neither `ma ligne` nor `un mail signé`."""
    if not lemmas_of(form, "VERB") or belongs(form, "opener"):
        return False
    previous = skip([*before, ""], "aside")[0]
    if any(belongs(previous, name) for name in ("subject", "ne", "avoir", "etre", "modal")):
        return True
    if belongs(previous, "clitic") and previous not in _ARTICLES:
        return True
    return is_mostly_verb(form) and belongs(form, "verb") and not belongs(previous, "determiner")


def _has_object(verb: str, before: Sequence[str]) -> bool:
    """Whether the verb already has an object, or takes none: `vous pouvez m'aider`, `ça rame`, `il est bloqué`."""
    if any(is_listed(lemma, "verbs_without_object") for lemma in lemmas_of(verb, "VERB")):
        return True
    previous, earlier = skip([*before, ""], "aside", "avoir")[:2]
    if belongs(previous, "etre") and belongs(verb, "participle"):
        return True
    is_subject = previous in ("nous", "vous") and belongs(verb, f"verb_{previous}") and earlier != previous
    return belongs(previous, "clitic") and not is_subject and previous not in ("y", "en", "s'", "se", "t'")


def _awaits_subject(before: Sequence[str]) -> bool:
    """Whether the clause still lacks a subject. After `le site` it has one."""
    previous = before[0]
    return not belongs(previous, "noun") or not any(belongs(word, "determiner") for word in before[1:3])


def _is_predicate(after: Sequence[str], person: str) -> bool:
    """Whether the words open with a verb that still lacks its subject."""
    verb, following = (rest := skip(after, "ne", "clitic"))[:2]
    pronouns = after[: len(after) - len(rest)]
    if not belongs(verb, person) or is_listed(verb, "subjectless_verbs") or belongs(following, "inverted"):
        return False
    if "y" in pronouns or (verb == "a" and belongs(following, "wh")) or verb == "à":
        return False
    is_after_pronoun = any(word not in _ARTICLES for word in pronouns)
    is_before_object = not pronouns and belongs(following, "determiner") and following not in ("du", "des", "au")
    return is_mostly_verb(verb) or is_after_pronoun or is_before_object or (not pronouns and following == "pas")
