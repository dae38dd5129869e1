"""Walk a derivation, giving each word its template and each rule its operation."""

from collections.abc import Sequence

from palabre.ccg.category import (
    CONJ,
    NP,
    PP,
    REL,
    VP,
    Atom,
    Category,
    Conjunct,
    Functor,
    N,
    S,
    featureless,
    is_modifier,
    is_verbal,
)
from palabre.ccg.derivation import Binary, Derivation, Leaf, Node, Unary, leaves, nodes
from palabre.ccg.recursion import on_empty_stack
from palabre.drs.composition.control import controller
from palabre.drs.composition.coordination import coordinate, gapping, is_gapped
from palabre.drs.composition.finishing import finish
from palabre.drs.composition.lexicon import meaning_of, sections
from palabre.drs.composition.mood import is_question
from palabre.drs.composition.shapes import apply, done, frame, lift, raised
from palabre.drs.composition.templates import Term
from palabre.drs.composition.workspace import Site, TooComplexError, Workspace
from palabre.drs.meaning import Meaning
from palabre.drs.structure import Box
from palabre.tagger.sentence import Word


def compose(text: str, words: Sequence[Word], derivations: Sequence[Derivation]) -> tuple[Meaning, bool]:
    """The meaning of a sentence or of its fragments, and whether all of them could be composed."""
    try:
        return _compose(text, words, derivations, (TooComplexError,))
    except RecursionError:  # Continuations nest about ten calls a word.
        return on_empty_stack(lambda: _compose(text, words, derivations, (TooComplexError, RecursionError)))


def _compose(
    text: str, words: Sequence[Word], derivations: Sequence[Derivation], skipped: tuple[type[Exception], ...]
) -> tuple[Meaning, bool]:
    workspace = Workspace(text, words)
    boxes = []
    for derivation, stop in zip(derivations, fragment_stops(derivations), strict=True):
        workspace.stop = stop
        workspace.grant_budget()
        try:
            boxes.append(_Composer(workspace, derivation.root).term(derivation.root)(done))
        except skipped:
            continue
    return finish(sum(boxes, Box()), workspace), len(boxes) == len(derivations)


def fragment_stops(derivations: Sequence[Derivation]) -> list[int | None]:
    """The word at which each fragment ends, so that a question mark applies only to the fragment before it."""
    return [*(leaves(later.root)[0].head.words[0] for later in derivations[1:]), None][: len(derivations)]


def arity(category: Category) -> int:
    return 1 + arity(category.result) if isinstance(category, Functor) else 0


def _is_clause(node: Node) -> bool:
    return is_verbal(node.category) and featureless(node.category) in (S, VP)


def _joins_clauses(node: Node) -> bool:
    return isinstance(node, Binary) and node.rule == "Φ" and featureless(node.category) is S


class _Composer:
    def __init__(self, workspace: Workspace, root: Node) -> None:
        self._workspace = workspace
        # A question covers the largest clause of its verb, short of the clauses coordinated with it.
        largest: dict[object, Node] = {}
        for node in nodes(root):
            if _joins_clauses(node):
                largest.pop(node.head, None)
            elif _is_clause(node):
                largest.setdefault(node.head, node)
        self._questions = {id(node) for node in largest.values() if is_question(self._site(node))}

    def _site(self, node: Node) -> Site:
        return Site(node.head, self._workspace)

    def term(self, node: Node) -> Term:
        match node:
            case Leaf():
                term = self._word(node.category, self._site(node))
            case Unary():
                term = self._changed(node)
            case Binary():
                term = self._joined(node)
        if id(node) in self._questions:
            return lift(meaning_of("question", self._site(node)), node.category)(term)
        return term

    def _word(self, category: Category, site: Site) -> Term:
        if not isinstance(category, Functor):
            sections_by_atom: dict[Category, str] = {N: "noun", NP: "pronoun"}
            return None if category is CONJ else meaning_of(sections_by_atom.get(category, "interjection"), site)
        result, slot = category.result, category.argument
        if is_modifier(category):
            return meaning_of("modifier", site)
        if result is NP:
            return meaning_of("determiner", site)
        if result is PP and slot is NP:
            return meaning_of("preposition", site)
        if result is PP:
            subordinator = meaning_of("subordinator", site)
            return subordinator if slot is S else lambda verb: subordinator(verb(raised(controller(site))))
        if result is REL:
            relative = meaning_of("relative", site)
            return lambda clause: relative(lambda x: self._with_gap_filled(slot, clause, x, site))
        if result is VP:
            return self._before_its_verb(meaning_of("pronoun", site), result)
        # Whatever its relation, a word is an auxiliary only if its result has the shape of its argument.
        if featureless(result) is featureless(slot) and (site.unit.relation == "aux" or isinstance(result, Atom)):
            return lift(meaning_of("auxiliary", site), slot)
        return frame(category, meaning_of("verb", site), site)

    def _with_gap_filled(self, category: Category, clause: Term, x: str, site: Site) -> Term:
        if not isinstance(category, Functor):
            return meaning_of("relative adjunct", site)(x)(clause)
        filled = clause(raised(x))
        return filled(raised(controller(site))) if isinstance(category.result, Functor) else filled

    @staticmethod
    def _before_its_verb(phrase: Term, result: Category) -> Term:
        """A clitic or fronted object is evaluated in place, outside the verb's negation and modality."""
        if result is S:
            return lambda clause: lambda rest: phrase(lambda y: clause(raised(y))(rest))
        return lambda verb: (
            lambda subject: lambda rest: subject(lambda x: phrase(lambda y: verb(raised(y))(raised(x))(rest)))
        )

    def _changed(self, node: Unary) -> Term:
        term = self.term(node.child)
        if node.rule == "type-raising":
            return lambda verb: verb(term)
        if node.rule == "fronting":
            assert isinstance(node.category, Functor)
            return self._before_its_verb(term, node.category.result)
        return meaning_of(node.rule, self._site(node))(term) if node.rule in sections() else term

    def _joined(self, node: Binary) -> Term:
        if node.rule == "conj":
            return self.term(node.right)
        if node.rule == "Φ":
            return self._coordinated(node)
        function, argument = (node.left, node.right) if node.rule.startswith(">") else (node.right, node.left)
        assert isinstance(function.category, Functor)
        degree = arity(argument.category) - arity(function.category.argument)
        return apply(function.category, self.term(function), self.term(argument), degree)

    def _with_adverbs(self, remnant: Node, conjunct: Node) -> Term:
        """The remnant's term with its adverbs: the `pas` of `et moi pas` may attach above the noun phrase."""
        inside = {leaf.head for leaf in leaves(remnant)}
        term = self.term(remnant)
        for leaf in leaves(conjunct):
            if leaf.head not in inside and is_modifier(leaf.category) and leaf.head.head is remnant.head:
                term = lift(self.term(leaf), NP)(term)
        return term

    def _coordinated(self, node: Binary) -> Term:
        assert isinstance(node.right.category, Conjunct)
        left, site = self.term(node.left), self._site(node.right)
        if _is_clause(node) and is_gapped(site.unit):
            spine = (part for part in nodes(node.right) if part.head is site.unit and part.category is NP)
            if remnant := next(spine, None):
                return lift(gapping(self._with_adverbs(remnant, node.right), self._site(node)), node.category)(left)
        return coordinate(node.category, left, self.term(node.right), site)
