"""Parse a sentence with no full derivation as fragments, keeping each clause under its negation or condition.

The predicted tree is tried before the chunks, because it finds more facts and more of their arguments.
"""

from collections.abc import Iterator, Sequence

from palabre.ccg.chunks.trees import clause_trees
from palabre.ccg.conversion import convert
from palabre.ccg.derivation import Derivation
from palabre.ccg.units import Unit, UnitTree
from palabre.tagger.sentence import Word
from palabre.text.word_lists import word_class

_ESSENTIAL_RELATIONS = ("subject", "object", "complement", "aux", "det", "case", "expl")


def read_in_fragments(tree: UnitTree) -> list[Derivation]:
    """Convert each independent clause separately. If one still fails its tree is wrong, so it is parsed by chunks."""
    clauses = clauses_of(tree)
    in_a_clause = {index for clause in clauses for unit in clause.units for index in unit.words}
    found = []
    for clause in clauses:
        if derivation := convert(clause):
            found.append(derivation)
            continue
        own = {index for unit in clause.units for index in unit.words}
        places = [index for index in range(min(own), max(own) + 1) if index in own or index not in in_a_clause]
        found += read_by_chunks(tree.words, places)
    return found


def read_by_chunks(words: Sequence[Word], places: Sequence[int] | None = None) -> list[Derivation]:
    """Parse the words at `places`, or all, by chunks.

    A clause that fails is cut to its core, and dropped if that fails.
    """
    trees = clause_trees(words, range(len(words)) if places is None else places)
    return [
        fragment for tree in trees for clause in clauses_of(tree) if (fragment := convert(clause) or read_core(clause))
    ]


def read_core(clause: UnitTree) -> Derivation | None:
    """Keep only the verb, its arguments, and its negations and conditions."""
    root = clause.root
    _cut_to_core(root)
    return convert(_tree_under(root, clause))


def clauses_of(tree: UnitTree) -> list[UnitTree]:
    return [_tree_under(clause, tree) for clause in list(_independent_clauses(tree.root))]


def _tree_under(root: Unit, whole: UnitTree) -> UnitTree:
    return UnitTree(whole.words, sorted(root.subtree(), key=lambda unit: unit.word))


def _independent_clauses(root: Unit) -> Iterator[Unit]:
    """Split off coordinated clauses.

    One with no subject, or after a condition, stays: it may be in the first's scope.
    """
    clauses = [] if any(map(_is_condition, root.children)) else root.dependents("conj", "parataxis")
    clauses = [clause for clause in clauses if clause.dependents("subject") and not clause.dependents("case")]
    for clause in clauses:
        clause.attach(None, "root")
        for conjunction in clause.dependents("cc"):
            conjunction.attach(None)
    for clause in sorted([root, *clauses], key=lambda unit: unit.word):
        yield from [root] if clause is root else _independent_clauses(clause)


def _is_condition(unit: Unit) -> bool:
    return any(mark.lemma in word_class("conditions") for mark in unit.dependents("case"))


def _sets_scope(unit: Unit) -> bool:
    scoping = unit.lemma in word_class("negations") or unit.lemma in ("ne", "peut-être", "est-ce que")
    return scoping or _is_condition(unit) or any(map(_sets_scope, unit.dependents("advmod", "det")))


def _cut_to_core(unit: Unit) -> None:
    for child in unit.children[:]:
        if child.relation in _ESSENTIAL_RELATIONS or _sets_scope(child):
            _cut_to_core(child)
        else:
            child.attach(None)
