"""Run the graph operators over a derivation."""

from msgspec.structs import replace

from palabre.ccg.category import Category, Functor, S, is_modifier
from palabre.ccg.derivation import Binary, Leaf, Node, Unary, leaves
from palabre.ccg.units import Unit
from palabre.drs.composition.composer import arity, piece_stops
from palabre.drs.composition.mood import is_question
from palabre.drs.composition.workspace import Workspace
from palabre.graphs.algebra import Arc, Piece, Vertex, apply, compose, ignore, merged, modify, substitute
from palabre.graphs.finishing import finish
from palabre.graphs.graph import Graph
from palabre.graphs.words import Words, modifier, raised
from palabre.reading import SentenceReading

UNSPOKEN = {"imperative": "vous", "unspoken addressee": "vous", "unspoken speaker": "je", "unspoken topic": "ça",
             "what the speaker did": "je", "what the speaker cannot do": "je"}  # fmt: skip
_NOUN_ADJUNCTS = ("apposition", "noun adjunct", "adverbial noun phrase", "remnant", "shared preposition")
_ASIDES = ("dislocation", "loose noun phrase", "open relative clause", "parataxis")


def graph_of(text: str, sentence: SentenceReading) -> Graph:
    """The graph of a sentence of `text`. One that was read in pieces has them under `multi-sentence`."""
    workspace, pieces = Workspace(text, sentence.tagged.words), []
    builder = _Builder(Words(workspace))
    for derivation, stop in zip(sentence.derivations, piece_stops(sentence.derivations), strict=True):
        workspace.stop = stop
        pieces.append(builder.sentence(derivation.root))
    return finish(pieces)


class _Builder:
    def __init__(self, words: Words) -> None:
        self._words = words

    def sentence(self, root: Node) -> Piece:
        piece, words = self._piece(root), self._words
        clauses = [leaf.head for leaf in leaves(root) if leaf.head in words.subjects]
        asked = [words.concept_of(unit) for unit in clauses if is_question(words.site(unit))]
        return replace(piece, arcs=(*piece.arcs, *((clause, "mode", "interrogative") for clause in asked)))

    def _piece(self, node: Node) -> Piece:
        match node:
            case Leaf():
                return self._words.word(node.category, node.head)
            case Unary():
                return self._changed(node.rule, node.category, node.head, self._piece(node.child))
            case Binary(rule="conj"):
                return self._piece(node.right)
            case Binary(rule="Φ"):
                return self._coordinated(self._piece(node.left), self._piece(node.right), node.right.head)
        left, right = self._piece(node.left), self._piece(node.right)
        forward = node.rule.startswith(">")
        function, argument = (left, right) if forward else (right, left)
        category, given = (part.category for part in (node.left, node.right)[:: 1 if forward else -1])
        assert isinstance(category, Functor)
        if function.is_empty:
            return ignore(function, argument)
        if degree := arity(given) - arity(category.argument):
            return compose(function, argument, degree)
        return modify(function, argument) if is_modifier(category) and argument.below else apply(function, argument)

    def _coordinated(self, first: Piece, second: Piece, unit: Unit) -> Piece:
        if first.is_modifier and second.is_modifier:
            return replace(first, slots=merged(first.slots, second.slots), arcs=first.arcs + second.arcs)
        words = unit.dependents("cc")
        conjunction = self._words.concept(words[0]) if words else Vertex("et")
        one, two = Vertex(), Vertex()
        arcs: tuple[Arc, ...] = ((conjunction, "op1", one), (conjunction, "op2", two))
        if conjunction.concept == "ni":
            arcs += ((two, "polarity", "-"),) if unit.upos == "VERB" else (self._words.denial(unit),)
        return apply(substitute(Piece(conjunction, (one, two), arcs), second), first)

    def _changed(self, rule: str, category: Category, unit: Unit, piece: Piece) -> Piece:
        """A unary rule acts as a silent word would."""
        words = self._words
        if rule in ("type-raising", "fronting"):
            assert isinstance(category, Functor)
            return raised(piece, category.result if rule == "fronting" else S)
        if rule in ("dropped subject", "subjectless predicate"):
            kind = words.kind(rule, unit)
            subject = words.person(UNSPOKEN[kind]) if kind in UNSPOKEN else Vertex()
            subject = words.controller(unit) if kind == "shared subject" else subject
            return apply(piece, Piece(subject, (), ((piece.root, "mode", kind),) if kind == "imperative" else ()))
        if rule == "nominal predicate":
            subject = words.subjects[unit] = Vertex(binds=())
            return Piece(piece.root, (subject,), (*piece.arcs, (piece.root, "domain", subject)))
        if rule == "prepositional predicate":
            state = words.concepts[unit] = Vertex("être")
            subject = words.subjects[unit] = Vertex(binds=())
            return replace(apply(piece, Piece(state, (subject,), ((state, "ARG1", subject),))), below=None)
        if rule == "verbless prepositional phrase":
            return replace(apply(piece, Piece(Vertex("être"))), below=None)
        if rule == "infinitive as noun phrase":
            return replace(piece, slots=())
        if rule == "reduced relative":
            host = Vertex()
            return Piece(host, (host,), apply(piece, Piece(host)).arcs, piece.root)
        if rule == "participial clause":
            return modifier("manner", piece.root, *apply(piece, Piece(words.controller(unit))).arcs)
        if rule in _NOUN_ADJUNCTS:
            return modifier(words.adjunct_role(unit), piece.root, *piece.arcs)
        return modifier("aside", piece.root, *piece.arcs) if rule in _ASIDES else piece
