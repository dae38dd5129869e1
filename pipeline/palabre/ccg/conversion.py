"""Give each unit of a tree its lexical category.

A verb has no slot for a prepositional phrase. Facts name such a phrase by its preposition whether it is an argument or
an adjunct, so the tags do not tell the two apart, and the head scores decide where it attaches.
"""

from collections.abc import Sequence

from palabre.ccg.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    FRAGMENT,
    NP,
    OBJECT_CLITIC,
    PP,
    REL,
    VP,
    Category,
    Functor,
    N,
    S,
    atom,
    core,
    featureless,
    functor,
    is_modifier,
    is_verbal,
    modifier,
    target,
    verb_phrase,
    with_feature,
)
from palabre.ccg.derivation import Derivation, word_tags
from palabre.ccg.reshaping import reshape
from palabre.ccg.search import Choices, Search
from palabre.ccg.units import Unit, UnitTree
from palabre.tagger.sentence import Word
from palabre.text.word_lists import word_class

_NOMINAL_TAGS = ("NOUN", "PROPN", "PRON", "NUM", "SYM", "X")
_MODIFYING_RELATIONS = ("advmod", "amod", "nummod", "det", "expl", "case", "aux", "cc")
_MAX_ARGUMENTS = 3
# A modifier's category is twice the size of its host's, so a chain such as `très très très…` must stop somewhere.
_DEEPEST_HOST = 6


def supertags_of(words: Sequence[Word]) -> list[str] | None:
    """One tag a word, or None where the rules find no derivation over them."""
    derivation = convert(reshape(words))
    return word_tags(derivation, words) if derivation else None


def convert(tree: UnitTree) -> Derivation | None:
    """Assign categories from the tree, and return the derivation that yields exactly that tree, if there is one."""
    found = Search(tree.units, Choices.of_tree(tree.units, assign_categories(tree))).run()
    return found[0] if found else None


def assign_categories(tree: UnitTree) -> dict[Unit, Category]:
    assignment = _Assignment(tree)
    assignment.phrase(tree.root)
    return assignment.categories


class _Assignment:
    """Walks outwards from each head, keeping the category that its phrase has reached."""

    def __init__(self, tree: UnitTree) -> None:
        self.categories: dict[Unit, Category] = {}
        self._gaps = [
            unit.origin or unit.head
            for unit in tree.units
            if unit.relation == "object" and unit.head and unit.precedes(unit.head)
        ]

    def phrase(self, unit: Unit, shared: Sequence[Category] = ()) -> Category:
        return self._project(unit, _own_category(unit), shared)

    def _project(self, unit: Unit, base: Category, shared: Sequence[Category] = ()) -> Category:
        """`shared` are arguments that follow a whole coordination: `il adore et elle déteste le foot`."""
        right = [child for child in unit.children if unit.precedes(child)]
        slots = self._slots(right) if is_verbal(base) and featureless(base) is VP else {}
        lexical = base
        if is_verbal(base):
            for slot in (*[NP] * self._gaps.count(unit), *reversed([*slots.values(), *shared])):
                lexical = functor(lexical, FORWARD, slot)
        self.categories[unit] = lexical

        reached = base
        for child in reversed(unit.children[: len(unit.children) - len(right)]):
            reached = self._left_dependent(child, unit, reached)
        host = base
        for child in right:
            if child not in slots:
                later = [slot for argument, slot in slots.items() if child.precedes(argument)]
                host = self._right_dependent(child, unit, host, later)
        if featureless(reached) is VP and unit.dependents("subject"):
            return target(reached)
        return NP if reached is N else reached

    def _slots(self, right: list[Unit]) -> dict[Unit, Category]:
        slots: dict[Unit, Category] = {}
        for child in [child for child in right if child.relation in ("object", "complement")][:_MAX_ARGUMENTS]:
            category = self.phrase(child)
            feature = target(category).feature
            if category is NP and child.label != "xcomp":
                slots[child] = NP
            elif feature == "inf" and featureless(category) is VP:
                slots[child] = category
            elif featureless(category) is S or feature == "dcl":
                slots[child] = S
            elif category is not PP or child.relation == "complement":
                slots[child] = verb_phrase("prd")
        return slots

    def _left_dependent(self, child: Unit, unit: Unit, reached: Category) -> Category:
        if child is _relative_pronoun(unit):
            clause = core(_as_predicate(reached))
            if child.relation != "subject" and unit.dependents("subject"):
                clause = S
            self._project(
                child, functor(REL, FORWARD, functor(clause, FORWARD, NP) if child.relation == "object" else clause)
            )
            return REL
        if child.relation == "cc":
            self._project(child, CONJ)
            return reached
        if child.relation == "subject":
            self.phrase(child)
            return target(_as_predicate(reached))
        if child.relation == "object":
            inverted = any(unit.precedes(subject) for subject in unit.dependents("subject"))
            if child.upos == "PRON" and not child.children and core(reached) is VP and not inverted:
                self._project(child, OBJECT_CLITIC)
            else:
                self.phrase(child)
            return reached
        reached = _level_of(child, unit, reached)
        if category := _function_word(child, unit, reached):
            self._project(child, category)
            return category.result
        self._adjunct(child, reached, FORWARD)
        return reached

    def _right_dependent(self, child: Unit, unit: Unit, host: Category, later: Sequence[Category]) -> Category:
        if child.relation == "subject":
            self.phrase(child)
            return S
        if child.relation == "conj":
            if isinstance(host, Functor) and not is_verbal(host) and host is not VP and not _is_phrase(child):
                self._project(child, host)
                return host
            category = self.phrase(child, later if child.upos == "VERB" and not child.dependents("object") else ())
            return host if is_modifier(host) or later or category is REL else category
        if host is N and child.relation not in ("amod", "nummod") and _is_lexical_modifier(child):
            host = NP
        if host is NP and child.relation == "advmod" and unit.dependents("aux"):
            host = VP
        self._adjunct(child, host, BACKWARD)
        return host

    def _adjunct(self, child: Unit, host: Category, slash: str) -> None:
        if _is_lexical_modifier(child) and _depth(core(host)) < _DEEPEST_HOST:
            self._project(child, modifier(core(host), slash))
        else:
            self.phrase(child)


def _depth(category: Category) -> int:
    return 1 + _depth(category.result) if isinstance(category, Functor) else 0


def _own_category(unit: Unit) -> Category:
    determined = bool(unit.dependents("det"))
    is_clause = bool(unit.dependents("aux", "subject"))
    if unit.upos in ("VERB", "AUX") and (is_clause or not determined):
        return verb_phrase(_verb_feature(unit))
    if unit.upos == "PRON" or (unit.value and unit.value.kind != "number"):
        return N if determined or unit.dependents("amod", "nummod") else NP
    if unit.upos in _NOMINAL_TAGS or determined or unit.relation in ("subject", "object"):
        return N
    if any(child.label != "mark" for child in unit.dependents("case")):
        return N
    if unit.relation == "conj" and unit.head and unit.head.upos in _NOMINAL_TAGS and not is_clause:
        return N
    return verb_phrase("adj") if unit.upos == "ADJ" or is_clause or unit.relation == "complement" else FRAGMENT


def _verb_feature(verb: Unit) -> str:
    form = verb.features.get("VerbForm", "Fin")
    main = verb.head if verb.relation == "aux" and verb.head else verb
    # Chat confuses `-é` and `-er`: the auxiliary before a verb says which form it has.
    before = [unit for unit in main.dependents("aux") if unit.precedes(verb)]
    if before and (verb is main or form != "Fin"):
        return "inf" if before[-1].lemma in ("faire", "laisser") else "pp"
    if form == "Part":
        return "ger" if verb.form.endswith("ant") else "pp"
    return "inf" if form == "Inf" else "dcl"


def _as_predicate(category: Category) -> Category:
    return category if is_verbal(category) else verb_phrase("adj")


def _level_of(child: Unit, unit: Unit, reached: Category) -> Category:
    """Between a copula and its noun phrase, an adverb modifies the predicate: `n'est pas un problème`."""
    if reached not in (N, NP, PP) or not unit.dependents("aux"):
        return reached
    if child.relation not in ("advmod", "expl"):
        return reached
    inner = [other for other in unit.dependents("det", "case") if other.precedes(child) and other.label != "mark"]
    return reached if inner else verb_phrase("adj")


def _function_word(child: Unit, unit: Unit, reached: Category) -> Functor | None:
    if child.relation == "det" and reached is N:
        return functor(NP, FORWARD, N)
    if child.relation == "aux":
        clause = _as_predicate(reached)
        slot = {"avoir": "pp", "faire": "inf", "laisser": "inf"}.get(child.lemma, "prd")
        feature = target(clause).feature
        if feature not in (("adj", "pp", "ger") if slot == "prd" else (slot,)):
            slot = feature
        return functor(with_feature(clause, _verb_feature(child)), FORWARD, with_feature(clause, slot))
    if child.relation != "case":
        return None
    if reached in (N, NP):
        return functor(PP, FORWARD, NP)
    if not is_verbal(reached):
        return None
    finite = target(reached).feature == "dcl" or featureless(reached) is S
    role = unit
    while role.relation == "conj" and role.head:
        role = role.head
    if role.relation in ("complement", "subject") and role.head and is_verbal(_own_category(role.head)):
        return functor(atom("S", "em"), FORWARD, S) if finite else None
    return functor(PP, FORWARD, S if finite else VP)


def _relative_pronoun(unit: Unit) -> Unit | None:
    """A bare relative pronoun that opens its clause. One inside a phrase (`avec qui`) leaves the clause open."""
    clause = unit.head if unit.relation == "conj" and unit.head else unit
    if clause.relation != "relcl":
        return None
    first = next((child for child in unit.children if child.relation != "cc" and child.precedes(unit)), None)
    return first if first and not first.children and first.form in word_class("relative pronouns") else None


def _is_phrase(unit: Unit) -> bool:
    return unit.upos == "VERB" or bool(unit.dependents("case", "aux", "subject", "det"))


def _is_lexical_modifier(unit: Unit) -> bool:
    if unit.relation in ("case", "aux", "det", "cc") or (unit.relation == "expl" and not unit.children):
        return True
    if _is_phrase(unit) or (unit.value and unit.value.kind != "number"):
        return False
    if unit.upos == "ADJ":
        light = all(child.relation in ("advmod", "conj", "cc") for child in unit.children)
        return unit.relation in _MODIFYING_RELATIONS and (light or bool(unit.head and unit.precedes(unit.head)))
    if unit.upos == "PRON" and not unit.children and unit.relation in ("obl", "nmod"):
        return unit.form.lstrip("-") in word_class("clitics")
    return unit.relation in _MODIFYING_RELATIONS or unit.upos in ("ADV", "ADP", "SCONJ", "CCONJ", "DET")
