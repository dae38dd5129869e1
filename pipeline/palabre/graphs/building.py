"""Run the graph operators over a derivation."""

from msgspec.structs import replace

from palabre.ccg.category import Category, Functor, S, is_modifier
from palabre.ccg.derivation import Binary, Leaf, Node, Unary, leaves
from palabre.ccg.units import Unit
from palabre.drs.composition.composer import arity, fragment_stops
from palabre.drs.composition.mood import is_question
from palabre.drs.composition.workspace import Workspace
from palabre.graphs.algebra import Arc, Subgraph, Vertex, apply, compose, ignore, merged, modify, substitute
from palabre.graphs.finishing import finish
from palabre.graphs.graph import Graph
from palabre.graphs.words import Words, modifier, raised
from palabre.reading import SentenceReading

UNSPOKEN = {"imperative": "vous", "unspoken addressee": "vous", "unspoken speaker": "je", "unspoken topic": "ça",
             "what the speaker did": "je", "what the speaker cannot do": "je"}  # fmt: skip
_NOUN_ADJUNCTS = ("apposition", "noun adjunct", "adverbial noun phrase", "remnant", "shared preposition")
_ASIDES = ("dislocation", "loose noun phrase", "open relative clause", "parataxis")


def graph_of(text: str, sentence: SentenceReading) -> Graph:
    """The graph of a sentence of `text`. If it was parsed as fragments, they hang under `multi-sentence`."""
    workspace, subgraphs = Workspace(text, sentence.tagged.words), []
    builder = _Builder(Words(workspace))
    for derivation, stop in zip(sentence.derivations, fragment_stops(sentence.derivations), strict=True):
        workspace.stop = stop
        subgraphs.append(builder.sentence(derivation.root))
    return finish(subgraphs)


class _Builder:
    def __init__(self, words: Words) -> None:
        self._words = words

    def sentence(self, root: Node) -> Subgraph:
        subgraph, words = self._subgraph(root), self._words
        clauses = [leaf.head for leaf in leaves(root) if leaf.head in words.subjects]
        asked = [words.concept_of(unit) for unit in clauses if is_question(words.site(unit))]
        return replace(subgraph, arcs=(*subgraph.arcs, *((clause, "mode", "interrogative") for clause in asked)))

    def _subgraph(self, node: Node) -> Subgraph:
        match node:
            case Leaf():
                return self._words.word(node.category, node.head)
            case Unary():
                return self._changed(node.rule, node.category, node.head, self._subgraph(node.child))
            case Binary(rule="conj"):
                return self._subgraph(node.right)
            case Binary(rule="Φ"):
                return self._coordinated(self._subgraph(node.left), self._subgraph(node.right), node.right.head)
        left, right = self._subgraph(node.left), self._subgraph(node.right)
        forward = node.rule.startswith(">")
        function, argument = (left, right) if forward else (right, left)
        category, given = (part.category for part in (node.left, node.right)[:: 1 if forward else -1])
        assert isinstance(category, Functor)
        if function.is_empty:
            return ignore(function, argument)
        if degree := arity(given) - arity(category.argument):
            return compose(function, argument, degree)
        return modify(function, argument) if is_modifier(category) and argument.below else apply(function, argument)

    def _coordinated(self, first: Subgraph, second: Subgraph, unit: Unit) -> Subgraph:
        if first.is_modifier and second.is_modifier:
            return replace(first, slots=merged(first.slots, second.slots), arcs=first.arcs + second.arcs)
        words = unit.dependents("cc")
        conjunction = self._words.concept(words[0]) if words else Vertex("et")
        one, two = Vertex(), Vertex()
        arcs: tuple[Arc, ...] = ((conjunction, "op1", one), (conjunction, "op2", two))
        if conjunction.concept == "ni":
            arcs += ((two, "polarity", "-"),) if unit.upos == "VERB" else (self._words.denial(unit),)
        return apply(substitute(Subgraph(conjunction, (one, two), arcs), second), first)

    def _changed(self, rule: str, category: Category, unit: Unit, subgraph: Subgraph) -> Subgraph:
        """A unary rule acts as a silent word would."""
        words = self._words
        if rule in ("type-raising", "fronting"):
            assert isinstance(category, Functor)
            return raised(subgraph, category.result if rule == "fronting" else S)
        if rule in ("dropped subject", "subjectless predicate"):
            kind = words.kind(rule, unit)
            subject = words.person(UNSPOKEN[kind]) if kind in UNSPOKEN else Vertex()
            subject = words.controller(unit) if kind == "shared subject" else subject
            return apply(
                subgraph, Subgraph(subject, (), ((subgraph.root, "mode", kind),) if kind == "imperative" else ())
            )
        if rule == "nominal predicate":
            subject = words.subjects[unit] = Vertex(binds=())
            return Subgraph(subgraph.root, (subject,), (*subgraph.arcs, (subgraph.root, "domain", subject)))
        if rule == "prepositional predicate":
            state = words.concepts[unit] = Vertex("être")
            subject = words.subjects[unit] = Vertex(binds=())
            return replace(apply(subgraph, Subgraph(state, (subject,), ((state, "ARG1", subject),))), below=None)
        if rule == "verbless prepositional phrase":
            return replace(apply(subgraph, Subgraph(Vertex("être"))), below=None)
        if rule == "infinitive as noun phrase":
            return replace(subgraph, slots=())
        if rule == "reduced relative":
            host = Vertex()
            return Subgraph(host, (host,), apply(subgraph, Subgraph(host)).arcs, subgraph.root)
        if rule == "participial clause":
            return modifier("manner", subgraph.root, *apply(subgraph, Subgraph(words.controller(unit))).arcs)
        if rule in _NOUN_ADJUNCTS:
            return modifier(words.adjunct_role(unit), subgraph.root, *subgraph.arcs)
        return modifier("aside", subgraph.root, *subgraph.arcs) if rule in _ASIDES else subgraph
