"""The combinatory rules. Each returns the category of two adjacent phrases combined, or None.

There is no substitution rule, so parasitic gaps are not read.
"""

from palabre.ccg.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    Category,
    Conjunct,
    Functor,
    conjunct,
    featureless,
    fits,
    functor,
    is_modifier,
    is_verbal,
    target,
    with_feature,
)

MAX_COMPOSITION_DEGREE = 3


def _apply(function: Category, slash: str, argument: Category) -> Category | None:
    if not isinstance(function, Functor) or function.slash != slash or not fits(function.argument, argument):
        return None
    # A featureless S, as in a modifier or a clitic, inherits the feature of its argument.
    if target(function) is target(function.argument) and not target(function).feature:
        return with_feature(function.result, target(argument).feature)
    return function.result


def _compose(function: Category, slash: str, partial: Category, degree: int) -> Category | None:
    if not degree or not isinstance(partial, Functor) or partial.slash != FORWARD:
        return None
    result = _apply(function, slash, partial.result) or _compose(function, slash, partial.result, degree - 1)
    return result and functor(result, FORWARD, partial.argument)


def forward_application(left: Category, right: Category) -> Category | None:
    """X/Y Y ⇒ X"""
    return _apply(left, FORWARD, right)


def backward_application(left: Category, right: Category) -> Category | None:
    """Y X\\Y ⇒ X"""
    return _apply(right, BACKWARD, left)


def forward_composition(left: Category, right: Category) -> Category | None:
    """X/Y Y/Z ⇒ X/Z, generalised. It carries a verb's missing object up to a clitic or a relative pronoun."""
    return _compose(left, FORWARD, right, MAX_COMPOSITION_DEGREE) if is_verbal(right) else None


def backward_crossed_composition(left: Category, right: Category) -> Category | None:
    """Y/Z X\\Y ⇒ X/Z, generalised. It lets an adverb or an inverted subject stand before the verb's objects."""
    return _compose(right, BACKWARD, left, MAX_COMPOSITION_DEGREE) if is_verbal(left) else None


def conjunction(left: Category, right: Category) -> Category | None:
    """conj X ⇒ X[conj]"""
    return conjunct(right) if left is CONJ and right is not CONJ and not isinstance(right, Conjunct) else None


def coordination(left: Category, right: Category) -> Category | None:
    """X X[conj] ⇒ X. Features may differ, as in `est parti et reviendra`."""
    if not isinstance(right, Conjunct) or featureless(left) is not featureless(right.category):
        return None
    return left if is_modifier(left) == is_modifier(right.category) else None
