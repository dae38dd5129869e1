"""The graph of each word, chosen by the name of its entry in the DRS lexicon."""

import re

from palabre.ccg.category import NP, PP, REL, VP, Category, Functor, N, S, featureless, is_modifier
from palabre.ccg.units import Unit
from palabre.drs.composition.lexicon import entry_for
from palabre.drs.composition.mentions import mention_of
from palabre.drs.composition.polarity import clause_of
from palabre.drs.composition.traits import TRAITS
from palabre.drs.composition.voice import is_causative, is_passive, predicate_of
from palabre.drs.composition.workspace import Site, Workspace
from palabre.graphs.algebra import Arc, Subgraph, Vertex
from palabre.text.word_lists import word_class
from palabre.values.mention import TIME_KINDS

# Names of entries in the DRS lexicon.
DENYING = ("negative plus", "lone ne", "negation", "negative pronoun as an adverb", "negative pronoun",
           "negative determiner", "no more")  # fmt: skip
SILENT = ("first ni", "word with no meaning of its own", "particle", "impersonal pronoun")
TRANSPARENT = ("near future", "recent past", "imminence", "progressive", "no event of its own", "request formula")
OBJECT_CONTROL = ("obligation", "request to another", "invitation", "permission or ban on another",
                  "object control", "predicate of the object", "prevention", "accusation",
                  "cause of a feeling", "thanks for what was done", "gratitude in advance")  # fmt: skip
REFLEXIVES = {"reflexive of a causative, as victim": "ARG2", "reflexive of a causative": "ARG1",
              "reflexive object": "ARG1"}  # fmt: skip
CLITICS = {"dative speaker": "prep-à", "dative addressee": "prep-à", "dative pronoun and y": "prep-à", "en": "prep-de"}
OWNERS = {"my": "je", "your": "vous", "their": "il"}
OWNERS |= {f"not all {name}": owner for name, owner in OWNERS.items()}
CLAUSES = {"if": "condition", "second condition": "condition", "purpose": "purpose", "without": "manner"}

_PERSONS = {"me": "je", "moi": "je", "te": "vous", "toi": "vous", "tu": "vous", "le": "il", "lui": "il", "ce": "ça"}
_NOT_IN_A_ROLE = re.compile(r"\W+")


def modifier(role: str, concept: Vertex, *arcs: Arc) -> Subgraph:
    host = Vertex()
    return Subgraph(host, (host,), ((host, role, concept), *arcs), concept)


def empty() -> Subgraph:
    host = Vertex()
    return Subgraph(host, (host,))


def raised(phrase: Subgraph, result: Category) -> Subgraph:
    """A type-raised phrase, which takes its verb as an argument: a subject, a clitic or a fronted object."""
    subject = (Vertex(),) if isinstance(result, Functor) else ()
    verb = Vertex(binds=(*subject, phrase.root))
    return Subgraph(verb, (*subject, verb), phrase.arcs)


class Words:
    """Builds the graphs of one sentence's words, and records each word's concept, subject and addressee."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self.concepts: dict[Unit, Vertex] = {}
        self.subjects: dict[Unit, Vertex] = {}
        self._addressees: dict[Unit | None, Vertex] = {}
        self._participants: dict[str, Vertex] = {}

    def site(self, unit: Unit) -> Site:
        return Site(unit, self._workspace)

    def kind(self, section: str, unit: Unit) -> str:
        return entry_for(section, self.site(unit)).name

    def concept(self, unit: Unit, name: str | None = None) -> Vertex:
        name = "-".join((name or predicate_of(unit)).split()) or "amr-unknown"
        vertex = self.concepts[unit] = Vertex(name, self._workspace.span(unit.words[0], unit.words[-1]))
        return vertex

    def concept_of(self, unit: Unit | None) -> Vertex:
        return Vertex(find_filler=lambda: self.concepts.get(unit) if unit else None)

    def controller(self, unit: Unit) -> Vertex:
        """The subject of the nearest clause above."""
        return Vertex(find_filler=lambda: next(filter(None, map(self.subjects.get, unit.ancestors())), None))

    def person(self, lemma: str, unit: Unit | None = None) -> Vertex:
        """The speaker is one node wherever the sentence speaks of them, and so is the addressee."""
        lemma = _PERSONS.get(lemma, lemma)
        vertex = self.concept(unit, lemma) if unit else Vertex(lemma)
        return self._participants.setdefault(lemma, vertex) if lemma in ("je", "nous", "vous") else vertex

    def word(self, category: Category, unit: Unit) -> Subgraph:
        if not isinstance(category, Functor):
            return self._pronoun(unit) if category is NP else self._noun(unit, category)
        result, slot = category.result, category.argument
        if is_modifier(category):
            return self._modifier(unit)
        if result is NP:
            return self._determiner(unit)
        if result is PP:
            return self._preposition(unit) if slot is NP else self._subordinator(unit)
        if result is REL:
            return self._relative(unit, slot)
        if result is VP:
            return raised(self._pronoun(unit), VP)
        if featureless(result) is featureless(slot) and (unit.relation == "aux" or featureless(result) is S):
            return empty()
        return self._verb(category, unit)

    def denial(self, unit: Unit) -> Arc:
        return self.concept_of(clause_of(unit)), "polarity", "-"

    def _noun(self, unit: Unit, category: Category) -> Subgraph:
        mention = mention_of(self.site(unit))
        if category is N and mention.kind == "name":
            vertex = self.concept(unit, unit.name_class or "name")
            return Subgraph(vertex, (), ((vertex, "name", mention.head),))
        if unit.value:
            vertex = self.concept(unit, f"{unit.value.kind}-entity")
            return Subgraph(vertex, (), ((vertex, "value", unit.form),))
        return Subgraph(self.concept(unit, unit.lemma))

    def _pronoun(self, unit: Unit) -> Subgraph:
        kind = self.kind("pronoun", unit)
        if kind in SILENT:
            return Subgraph(Vertex())
        if kind == "value":
            return self._noun(unit, NP)
        if kind == "relative pronoun in a phrase":
            return Subgraph(
                self.concept_of(next(above.head for above in unit.ancestors() if above.relation == "relcl"))
            )
        return Subgraph(self.person(unit.lemma, unit), (), (self.denial(unit),) if kind in DENYING else ())

    def _determiner(self, unit: Unit) -> Subgraph:
        kind, host = self.kind("determiner", unit), Vertex()
        if kind in OWNERS:
            return modifier("poss", self.person("nous" if unit.lemma == "notre" else OWNERS[kind], unit))
        if kind in DENYING:
            return Subgraph(host, (host,), (self.denial(unit),))
        if kind in ("universal", "not all the"):
            return modifier("quant", self.concept(unit, "tout"))
        return modifier("quant", self.concept(unit)) if kind == "vague quantity" else empty()

    def _modifier(self, unit: Unit) -> Subgraph:
        kind, host = self.kind("modifier", unit), Vertex()
        if kind in DENYING:
            # In `je ne veux plus jamais payer`, both words deny `vouloir`, once.
            in_concord = unit.head and unit.head.relation == "complement" and clause_of(unit) is not unit.head
            return Subgraph(host, (host,), (self.denial(unit) if in_concord else (host, "polarity", "-"),))
        if kind in REFLEXIVES:
            return modifier(REFLEXIVES[kind], self.controller(unit))
        if kind in CLITICS:
            person = self.person(unit.lemma, unit)
            self._addressees.setdefault(unit.head, person)
            return modifier(CLITICS[kind], person)
        if kind == "numeral" and unit.value:
            return Subgraph(host, (host,), ((host, "quant", str(unit.value.number)),))
        return empty() if kind in SILENT else modifier("mod", self.concept(unit))

    def _preposition(self, unit: Unit) -> Subgraph:
        noun, host, phrase = unit.head or unit, Vertex(), Vertex(binds=())
        role = _role_named(unit.lemma)
        if unit.lemma == "par" and noun.head and (is_passive(noun.head) or is_causative(noun.head)):
            role = "ARG0" if noun.upos != "NOUN" or noun.dependents("det", "nummod") else role
        elif unit.lemma in word_class("prepositions of time") and noun.value and noun.value.kind in ("date", "time"):
            role = "time"
        elif unit.lemma == "à":
            self._addressees.setdefault(noun.head, phrase)
        return Subgraph(host, (host, phrase), ((host, role, phrase),), phrase)

    def _subordinator(self, unit: Unit) -> Subgraph:
        kind, host = self.kind("subordinator", unit), Vertex()
        clause = Vertex(binds=(self.controller(unit.head or unit),))
        denied = ((clause, "polarity", "-"),) if kind == "without" else ()
        return Subgraph(host, (host, clause), ((host, CLAUSES.get(kind) or _role_named(unit.lemma), clause), *denied))

    def _relative(self, unit: Unit, slot: Category) -> Subgraph:
        host = Vertex()
        if isinstance(slot, Functor):
            clause = Vertex(binds=(Vertex(), host) if isinstance(slot.result, Functor) else (host,))
            return Subgraph(host, (host, clause), (), clause)
        clause = Vertex(binds=())
        role = {"dont": "prep-de", "où": "prep-à"}.get(unit.form, "mod")
        return Subgraph(host, (host, clause), ((clause, role, host),), clause)

    def _verb(self, category: Category, unit: Unit) -> Subgraph:
        wanted: list[Category] = []
        while isinstance(category, Functor):
            wanted.insert(0, category.argument)
            category = category.result
        kind, subject = self.kind("verb", unit), Vertex(binds=())
        self.subjects[unit] = subject
        is_patient = is_passive(unit) or unit.upos not in ("VERB", "AUX")
        if is_patient:
            self._addressees[unit] = subject
        controller = Vertex(find_filler=lambda: self._addressees.get(unit)) if kind in OBJECT_CONTROL else subject
        slots = [Vertex(binds=() if slot is NP else (controller,)) for slot in wanted[1:]]
        objects = [vertex for vertex, slot in zip(slots, wanted[1:], strict=True) if slot is NP]
        clauses = [vertex for vertex in slots if vertex not in objects]
        if objects:
            self._addressees[unit] = objects[-1]
        if kind in TRANSPARENT and len(slots) == len(clauses) == 1:
            self.concepts[unit] = clauses[0]
            return Subgraph(clauses[0], (subject, *slots))
        verb = self.concept(unit)
        arcs: list[Arc] = [(verb, "cause" if is_causative(unit) else "ARG1" if is_patient else "ARG0", subject)]
        arcs += [(verb, f"ARG{number}", slot) for number, slot in enumerate((*objects, *clauses), 1 + is_patient)]
        return Subgraph(verb, (subject, *slots), tuple(arcs))

    def adjunct_role(self, unit: Unit) -> str:
        is_time = unit.value.kind in TIME_KINDS if unit.value else TRAITS["a time"](self.site(unit))
        return "time" if is_time else "mod"


def _role_named(preposition: str) -> str:
    # PENMAN would read a final `-of` as an inverse.
    return re.sub("-of$", "-of_", f"prep-{_NOT_IN_A_ROLE.sub('-', preposition).strip('-')}")
