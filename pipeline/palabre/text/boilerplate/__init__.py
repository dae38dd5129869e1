"""Find the boilerplate of a post or a mail: labels, signatures and handles that are not part of any sentence."""

from collections.abc import Sequence

from palabre.text.boilerplate.handles import unneeded_handles
from palabre.text.boilerplate.labels import label_tokens
from palabre.text.boilerplate.signatures import signature_tokens
from palabre.text.boilerplate.words import is_listed
from palabre.text.token import Token, TokenKind

__all__ = ["find_boilerplate"]

_SIGNS = (TokenKind.PUNCTUATION, TokenKind.SYMBOL, TokenKind.EMOJI)


def find_boilerplate(stretches: Sequence[Sequence[Token]]) -> set[Token]:
    """`stretches` are those of one text.

    If all of it is boilerplate none is returned, since the text may be an answer.
    """
    found = set(signature_tokens(stretches))
    has_content = False
    for stretch in stretches:
        tokens = [token for token in stretch if token.kind is not TokenKind.EMOJI]
        found.update(unneeded_handles(tokens))
        found.update(token for token in tokens if token.kind is TokenKind.SYMBOL and _is_ornament(token.form))
        found.update(label_tokens([token for token in tokens if token not in found]))
        if any(token.kind not in _SIGNS and token not in found for token in tokens):
            has_content = True
        elif not found.isdisjoint(tokens):
            found.update(tokens)
    return found if has_content else set()


def _is_ornament(sign: str) -> bool:
    """Bullets, arrows and rules, which may be of any length."""
    return is_listed(sign[-1], "ornaments")
