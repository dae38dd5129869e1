"""Every way to join two categories. Each join makes one dependency arc, licensed by the dependent's relation."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import TypeAlias

from msgspec import Struct

from palabre.ccg import combinators
from palabre.ccg.category import (
    BACKWARD,
    FORWARD,
    NP,
    OBJECT_CLITIC,
    PP,
    VP,
    Atom,
    Category,
    Conjunct,
    Functor,
    N,
    S,
    conjunct,
    core,
    featureless,
    fits,
    functor,
    is_modifier,
    is_verbal,
    modifier,
    target,
)
from palabre.ccg.type_changes import (
    ADJUNCTIONS,
    BARE_NOUN,
    CONVERSIONS,
    NOMINALISATIONS,
    UNUSUAL,
    UTTERANCES,
    Conversion,
)

Changes: TypeAlias = tuple[tuple[str, Category], ...]
_Combinator: TypeAlias = Callable[[Category, Category], Category | None]

_FORWARD_RULES: dict[str, _Combinator] = {">": combinators.forward_application, ">B": combinators.forward_composition}
_BACKWARD_RULES: dict[str, _Combinator] = {
    "<": combinators.backward_application,
    "<Bx": combinators.backward_crossed_composition,
}
_COMPOSITION_COST = 0.01
_UNLIKE_FEATURES_COST = 0.5
_SUBJECT, _OBJECT, _AUXILIARY = {"subject": 0.0}, {"object": 0.0, "complement": UNUSUAL}, {"aux": 0.0}
_COMPLEMENT, _CONJUNCT = {"complement": 0.0, "object": UNUSUAL}, {"conj": 0.0}


class Phrase(Struct, frozen=True):
    """A category, the unary rules that led to it, and their cost."""

    category: Category
    changes: Changes = ()
    cost: float = 0.0

    def changed(self, name: str, category: Category, cost: float = 0.0) -> "Phrase":
        return Phrase(category, (*self.changes, (name, category)), self.cost + cost)


class Join(Struct, frozen=True):
    """`relations` gives a cost for each relation that the dependent may bear; None allows any."""

    rule: str
    result: Category
    left: Changes
    right: Changes
    relations: Mapping[str, float] | None
    cost: float
    adjunct: bool = False


@cache
def joins(left: Category, right: Category, head_is_left: bool) -> tuple[Join, ...]:
    head, dependent = (left, right) if head_is_left else (right, left)
    if isinstance(head, Conjunct):
        return ()
    kinds = (_arguments, _function_words, _subjects, _fronted_objects, _adjuncts, _coordinations)
    return tuple(join for kind in kinds for join in kind(head, dependent, head_is_left))


@cache
def as_utterance(category: Category) -> Phrase | None:
    """The cheapest way to read a phrase as a whole sentence."""
    phrases = _uses(category, (BARE_NOUN, *UTTERANCES))
    clauses = [phrase for phrase in phrases if isinstance(phrase.category, Atom) and is_verbal(phrase.category)]
    return min(clauses, key=lambda phrase: phrase.cost, default=None)


def _uses(category: Category, conversions: Sequence[Conversion] = CONVERSIONS) -> list[Phrase]:
    """The category itself, and what one conversion makes of it (after `N ⇒ NP`)."""
    phrases = [Phrase(category)]
    for conversion in conversions:
        source = phrases[1] if category is N and len(phrases) > 1 else phrases[0]
        if fits(conversion.source, source.category):
            phrases.append(source.changed(conversion.name, conversion.result, conversion.cost))
    return phrases


def _apply(
    function: Phrase,
    argument: Phrase,
    function_is_left: bool,
    relations: Mapping[str, float] | None,
    adjunct: bool = False,
) -> Iterator[Join]:
    left, right = (function, argument) if function_is_left else (argument, function)
    for rule, combine in (_FORWARD_RULES if function_is_left else _BACKWARD_RULES).items():
        if result := combine(left.category, right.category):
            cost = left.cost + right.cost + ("B" in rule) * _COMPOSITION_COST
            yield Join(rule, result, left.changes, right.changes, relations, cost, adjunct)
            return


def _arguments(head: Category, dependent: Category, head_is_left: bool) -> Iterator[Join]:
    """A verb takes an object or a clause."""
    if head_is_left and is_verbal(head) and isinstance(head, Functor) and target(head).feature != "em":
        for argument in _uses(dependent):
            yield from _apply(Phrase(head), argument, True, _OBJECT if head.argument is NP else _COMPLEMENT)


def _function_words(head: Category, dependent: Category, head_is_left: bool) -> Iterator[Join]:
    """A modifier, determiner, preposition, clitic or auxiliary takes its UD head as an argument."""
    if not isinstance(dependent, Functor):
        return
    relations = _OBJECT if dependent is OBJECT_CLITIC else None
    if is_verbal(dependent) and target(dependent).feature != "em":
        if target(dependent.argument).name != "S" or not target(dependent.argument).feature:
            return
        relations = _AUXILIARY
    conversions: Sequence[Conversion] = (*CONVERSIONS, *NOMINALISATIONS) if dependent.result is PP else CONVERSIONS
    if dependent.argument is S:
        conversions = (BARE_NOUN, *UTTERANCES)
    for argument in _uses(head, conversions):
        yield from _apply(Phrase(dependent), argument, not head_is_left, relations, is_modifier(dependent))


def _subjects(head: Category, dependent: Category, head_is_left: bool) -> Iterator[Join]:
    """A subject is type-raised where it is inverted, or where the verb still lacks an object."""
    for subject in _uses(dependent, (BARE_NOUN, *NOMINALISATIONS)):
        for predicate in _uses(head):
            if subject.category is not NP or not is_verbal(predicate.category) or core(predicate.category) is not VP:
                continue
            if not head_is_left and featureless(predicate.category) is VP:
                yield from _apply(predicate, subject, False, _SUBJECT)
            else:
                raised = subject.changed("type-raising", functor(S, BACKWARD if head_is_left else FORWARD, VP))
                yield from _apply(raised, predicate, not head_is_left, _SUBJECT)


def _fronted_objects(head: Category, dependent: Category, head_is_left: bool) -> Iterator[Join]:
    if head_is_left or not is_verbal(head):
        return
    for fronted in _uses(dependent, (BARE_NOUN,)):
        if fronted.category is NP:
            raised = fronted.changed("fronting", functor(core(head), FORWARD, functor(core(head), FORWARD, NP)))
            yield from _apply(raised, Phrase(head), True, _OBJECT)


def _adjuncts(head: Category, dependent: Category, head_is_left: bool) -> Iterator[Join]:
    """A phrase changes type to modify its host."""
    host = core(head)
    host_name = "modifier" if is_modifier(host) else str(host)
    category = modifier(host, BACKWARD if head_is_left else FORWARD)
    for phrase in _uses(dependent, (BARE_NOUN, *UTTERANCES)):
        for rule in ADJUNCTIONS:
            if host_name not in rule.hosts or not fits(rule.source, phrase.category):
                continue
            if rule.source is VP and target(phrase.category).feature == "dcl":
                continue
            if phrase.category is not dependent and dependent in (N, NP, PP) and rule.source is S:
                continue
            changed = phrase.changed(rule.name, category, rule.hosts[host_name])
            yield from _apply(changed, Phrase(head), not head_is_left, rule.relations, adjunct=True)


def _coordinations(head: Category, dependent: Category, head_is_left: bool) -> Iterator[Join]:
    if not head_is_left:
        for phrase in _uses(head, (BARE_NOUN,))[-1:]:
            if result := combinators.conjunction(dependent, phrase.category):
                yield Join("conj", result, (), phrase.changes, None, 0.0)
        return
    first = _uses(head, (BARE_NOUN,))[-1]
    marked = isinstance(dependent, Conjunct)
    inner = dependent.category if isinstance(dependent, Conjunct) else dependent
    pairs = [(first, second) for second in _as_conjunct_of(first.category, inner)]
    # As a last resort, conjuncts of different categories are joined as two utterances.
    if (left := as_utterance(head)) and left.changes and (right := as_utterance(inner)):
        pairs.append((Phrase(left.category, left.changes, left.cost + UNUSUAL), right))
    for left, right in pairs:
        if marked:
            changes: Changes = tuple((name, conjunct(category)) for name, category in right.changes)
        else:
            changes = right.changed("asyndeton", conjunct(right.category)).changes
        if result := combinators.coordination(left.category, conjunct(right.category)):
            unlike = target(left.category) is not target(right.category)
            cost = left.cost + right.cost + unlike * _UNLIKE_FEATURES_COST
            yield Join("Φ", result, left.changes, changes, None if marked else _CONJUNCT, cost, adjunct=True)


def _as_conjunct_of(first: Category, second: Category) -> Iterator[Phrase]:
    # `il est lent et en panne` shares its copula; `il a payé et Marc` has none to share.
    shares_copula = target(first).feature in (("adj", "pp") if second is PP else ("adj",))
    yield from _uses(second, (*CONVERSIONS, *UTTERANCES[1:]) if shares_copula else (BARE_NOUN, *UTTERANCES))
    if is_modifier(first) and second is PP:
        yield Phrase(second).changed("prepositional phrase", first, UNUSUAL)
    if is_modifier(first) and target(first) in (N, NP) and fits(VP, second):
        yield Phrase(second).changed("reduced relative", first, UNUSUAL)
    if first is PP and second in (N, NP):
        yield _uses(second, (BARE_NOUN,))[-1].changed("shared preposition", PP, UNUSUAL)
