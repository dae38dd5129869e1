"""Fit a template to the shape of a category, so that a meaning is stated once for all of a word's categories.

The types: a clause `S` takes what is still to be said of its event and gives a box; `N` is a property; `NP` is a
quantifier over properties. Every modifier, `PP` and `REL` is an operator from clause to clause, lifted to its host.
"""

from collections.abc import Sequence

from palabre.ccg.category import NP, PP, REL, VP, Category, Functor, N, S, featureless, is_modifier, target
from palabre.drs.composition.templates import Term
from palabre.drs.composition.workspace import NOBODY, Site
from palabre.drs.structure import Box, Referent


def done(_: Referent) -> Box:
    return Box()


def raised(referent: Referent) -> Term:
    return lambda scope: scope(referent)


def is_operator(category: Category) -> bool:
    return category in (PP, REL) or is_modifier(category)


def locally(operator: Term) -> Term:
    """Make an operator add conditions to its host without taking scope over it."""
    return lambda host: lambda rest: host(lambda x: rest(x) + operator(raised(x))(done))


def lift(operator: Term, category: Category) -> Term:
    """The function by which an operator modifies a phrase of this category."""
    if category is N:
        return lambda noun: lambda x: operator(lambda rest: noun(x) + rest(x))(done)
    if category is NP:
        return lambda phrase: lambda scope: operator(lambda rest: phrase(lambda x: rest(x) + scope(x)))(done)
    if is_operator(category):
        # In `un colis pas reçu` only the participle is denied; in `il marche pas très bien`, the clause.
        confine = locally if target(category) is N else lambda same: same
        return lambda inner: confine(lambda host: operator(inner(host)))
    if featureless(category) is VP:
        return lambda verb: lambda subject: lambda rest: subject(lambda x: operator(verb(raised(x)))(rest))
    if isinstance(category, Functor):
        return lambda function: lambda argument: lift(operator, category.result)(function(argument))
    return operator if featureless(category) is S else lambda same: same


def apply(category: Category, function: Term, argument: Term, degree: int = 0) -> Term:
    """Application, or with a `degree`, composition past that many of the argument's open slots."""
    if degree:
        return lambda slot: apply(category, function, argument(slot), degree - 1)
    if isinstance(category, Functor) and is_modifier(category):
        return lift(function, category.argument)(argument)
    return function(argument)


def frame(category: Category, verb: Term, site: Site, filled: Sequence[tuple[Category, Term]] = ()) -> Term:
    """Gather a verb's arguments for its template: subject, object, and a complement that awaits its own subject."""
    if isinstance(category, Functor):
        return lambda argument: frame(category.result, verb, site, (*filled, (category.argument, argument)))
    *others, (_, subject) = filled
    objects = [argument for slot, argument in others if slot is NP]
    complements = [(slot, argument) for slot, argument in others if slot is not NP]

    if objects:
        site.workspace.transitives.add(site.unit)

    def clause(controller: Referent) -> Term:
        clauses = [part(raised(controller)) if isinstance(slot, Functor) else part for slot, part in complements]
        return lambda rest: sum((one(rest) for one in clauses), Box())

    def saturated(x: Referent, rest: Term) -> Box:
        workspace = site.workspace
        remnants = workspace.remnants if workspace.gapped is site.unit else {}
        if "subject" in remnants:
            workspace.displaced.add(x)
        x = workspace.subjects[site.unit] = remnants.get("subject", x)
        # A second object is a parsing error. It is still evaluated, as it may hold a clause.
        spare = sum((phrase(done) for phrase in objects[1:]), Box())
        first = raised(remnants["object"]) if "object" in remnants else objects[0] if objects else raised(NOBODY)
        box: Box = first(lambda y: verb(x)(y)(clause)(rest))
        return box + spare

    return lambda rest: subject(lambda x: saturated(x, rest))
