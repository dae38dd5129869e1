"""The meaning of `X et X`, for any category X."""

from palabre.ccg.category import NP, Category, Functor, N
from palabre.ccg.units import Unit
from palabre.drs.composition.lexicon import meaning_of
from palabre.drs.composition.shapes import is_operator, raised
from palabre.drs.composition.templates import Term
from palabre.drs.composition.workspace import Site
from palabre.drs.structure import Box, Referent
from palabre.text.word_lists import word_class


def coordinate(category: Category, left: Term, right: Term, site: Site) -> Term:
    """`site` is the head of the second conjunct. A shared noun phrase is read once, and stands in both."""
    if category is NP:
        return meaning_of("noun phrase coordination", site)(left)(right)
    if is_operator(category):
        return meaning_of("modifier coordination", site)(left)(right)
    if category is N or not isinstance(category, Functor):
        return meaning_of("clause coordination", site)(left)(right)

    def sharing(argument: Term) -> Term:
        return coordinate(category.result, left(argument), right(argument), site)

    if category.argument is not NP:
        return sharing
    return lambda phrase: _under(category.result, lambda body: phrase(lambda x: body(sharing(raised(x)))))


def _under(category: Category, scope: Term) -> Term:
    """Take a category's remaining arguments, and hand them to the term that `scope` supplies."""
    if isinstance(category, Functor) and not is_operator(category):
        return lambda argument: _under(category.result, lambda body: scope(lambda term: body(term(argument))))
    if is_operator(category):
        return lambda host: lambda rest: scope(lambda term: term(host)(rest))
    return lambda rest: scope(lambda term: term(rest))


def is_gapped(conjunct: Unit) -> bool:
    """Whether a conjunct's verb is left out: it has two remnants, or one and a marker such as `aussi`."""
    has_marker = any(
        word.lemma in word_class("ellipsis markers") and conjunct.precedes(word) for word in conjunct.children
    )
    return bool(conjunct.dependents("orphan")) or (has_marker and not conjunct.dependents("aux", "subject"))


def gapping(remnants: Term, verb: Site) -> Term:
    """Evaluate the clause again with the remnants as its arguments: `Henri va au parc et sa mère à la piscine`."""
    workspace = verb.workspace

    def repeated(clause: Term, rest: Term, subject: Referent) -> Box:
        workspace.remnants["subject"], workspace.gapped = subject, verb.unit
        earlier, count = set(workspace.displaced), workspace.count
        box: Box = clause(rest)
        # A phrase that both conjuncts share was read once, and the first still needs it.
        workspace.displaced = earlier | {x for x in workspace.displaced if x and int(x[1:]) > count}
        workspace.remnants.clear()
        workspace.gapped = None
        return box

    return lambda clause: lambda rest: clause(rest) + remnants(lambda x: repeated(clause, rest, x))
