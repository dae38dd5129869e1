"""The building blocks of templates. Each is given the word that it is evaluated for, then the template's arguments."""

from collections.abc import Callable
from typing import Literal, TypeVar

from msgspec.structs import replace

from palabre.drs.composition import control, roles, shapes, verbless
from palabre.drs.composition.embedding import states_nothing
from palabre.drs.composition.mentions import mention_of
from palabre.drs.composition.mood import person_of
from palabre.drs.composition.polarity import clause_of, describes_what_is_denied
from palabre.drs.composition.resources import read_data
from palabre.drs.composition.templates import Term
from palabre.drs.composition.voice import first_conjunct, own_tense, plain_verb, predicate_of, verb_of_participle
from palabre.drs.composition.workspace import NOBODY, Site
from palabre.drs.meaning import Eventuality, Mention
from palabre.drs.structure import (
    Attitude,
    Box,
    Cardinality,
    Condition,
    Disjunction,
    Equality,
    Implication,
    Named,
    Necessary,
    Not,
    Possible,
    Predicate,
    Presupposition,
    Proposition,
    Question,
    Referent,
    Relation,
    Tense,
    TenseName,
    Trigger,
)
from palabre.text.word_lists import word_class

_Function = TypeVar("_Function", bound=Callable[..., Term])
Property = Callable[[Referent], Box]
_NOTHING = Box()


def _box(*conditions: Condition) -> Box:
    return Box((), conditions)


PRIMITIVES: dict[str, Term] = {
    "done": lambda _: shapes.done,
    "nobody": lambda _: NOBODY,
    "raised": lambda _, x: shapes.raised(x),
    "locally": lambda _, operator: shapes.locally(operator),
    "necessary": lambda _, box: _box(Necessary(box)),
    "possible": lambda _, box: _box(Possible(box)),
    "question": lambda _, box: _box(Question(box)),
    "aside": lambda _, box: _box(Presupposition("aside", None, box)),
    "either": lambda _, left, right: _box(Disjunction(left, right)),
    "provided": lambda _, condition, box: _box(Implication(condition, box, conditional=True)),
    "equal": lambda _, x, y: _box(Equality(x, y)) if x and y else Box(),
    "relation": lambda _, symbol, x, y: _box(Relation(symbol, x, y)),
    "connective": lambda site, e, p: _box(Relation(site.unit.lemma, e, p)),
    "quality": lambda site, x: _box(Predicate(site.unit.lemma, x)),
    "subject": roles.subject,
    "object": roles.direct_object,
    "argument": roles.argument,
    "link": roles.link,
    "shared_link": roles.shared_link,
    "handed_down": roles.handed_down,
    "circumstance": roles.circumstance,
    "controller": control.controller,
    "controlled": control.controlled,
    "appraiser": control.appraiser,
    "participant": control.participant,
}


def primitive(function: _Function) -> _Function:
    PRIMITIVES[function.__name__] = function
    return function


@primitive
def thing(site: Site, body: Property) -> Box:
    x = site.workspace.fresh("x")
    return Box((x,)) + body(x)


@primitive
def given(site: Site, trigger: Trigger, description: Property, scope: Property) -> Box:
    x = site.workspace.fresh("x")
    site.workspace.foreground[x] = _NOTHING
    presupposed = Presupposition(trigger, x, Box((x,)) + description(x))
    asserted = site.workspace.foreground.pop(x)
    return Box(asserted.referents, (presupposed, *asserted.conditions)) + scope(x)


@primitive
def asserted(site: Site, x: Referent, box: Box) -> Box:
    """Keep a cleft's clause out of the description of `x`, where a negation would not reach it."""
    if x not in site.workspace.foreground:
        return box
    site.workspace.foreground[x] += box
    return _NOTHING


@primitive
def every(site: Site, restriction: Property, scope: Property) -> Box:
    x = site.workspace.fresh("x")
    site.workspace.universals.add(x)
    return _box(Implication(Box((x,)) + restriction(x), scope(x)))


@primitive
def negation(site: Site, function: Term, argument: Term) -> Box:
    """Deny `function(argument)`, unless a word of the same clause is denying it already."""
    in_concord = clause_of(site.unit) in site.workspace.negated_clauses
    box = _under_negation(site, function, argument)
    return box if in_concord else _box(Not(box))


@primitive
def contrary(site: Site, function: Term, argument: Term) -> Box:
    """The negation built into a verb such as `refuser`. It is not in concord with a `pas`, so the two cancel out."""
    return _box(Not(_under_negation(site, function, argument)))


def _under_negation(site: Site, function: Term, argument: Term) -> Box:
    site.workspace.has_negation = True
    site.workspace.negated_clauses.append(clause_of(site.unit))
    box: Box = function(argument)
    site.workspace.negated_clauses.pop()
    return box


@primitive
def proposition(site: Site, attitude: Attitude, box: Box, scope: Property) -> Box:
    label = site.workspace.fresh("p")
    return Box((label,), (Proposition(label, box, attitude),)) + scope(label)


@primitive
def background(site: Site, attitude: Attitude, box: Box, scope: Property) -> Box:
    """A proposition outside the negation and the modality of the clause that embeds it."""
    label = site.workspace.fresh("p")
    return _box(Presupposition("aside", None, Box((label,), (Proposition(label, box, attitude),)))) + scope(label)


@primitive
def own_subject(site: Site) -> Referent:
    """The subject of the verb that this clitic belongs to."""
    subjects, verb = site.workspace.subjects, site.unit.head
    return site.workspace.placeholder(lambda: subjects.get(verb, NOBODY) if verb else NOBODY)


@primitive
def mentioned(site: Site, x: Referent) -> Box:
    """Record this word as a mention of `x`, and return the conditions that it puts on `x`."""
    mention = site.workspace.mentions[x] = mention_of(site)
    site.workspace.referents[site.unit] = x
    if mention.kind == "name":
        return _box(Named(x, mention.head, mention.name_class or "name"))
    if mention.value and isinstance(mention.value.number, int):
        return _box(Cardinality(x, "=", mention.value.number))
    if mention.kind != "noun":
        return Box()
    # `tous les colis` ranges over single parcels, and `pas de colis` denies even one.
    counting = word_class("words that count")
    counted = x in site.workspace.universals or any(
        child.value or child.lemma in counting or child.form in counting for child in site.unit.children
    )
    plural = (Cardinality(x, ">=", 2),) if mention.number == "Plur" and not counted else ()
    return _box(Predicate(mention.head, x), *plural)


@primitive
def unspoken(site: Site, head: str, x: Referent) -> Box:
    person = {"je": 1, "vous": 2}.get(head, 3)
    number = None if person == 2 else person_of(site.unit)[1:]
    site.workspace.mentions[x] = Mention("unspoken", head, site.unit.word, number=number, person=person)
    return Box()


@primitive
def group(site: Site, x: Referent) -> Box:
    first = first_conjunct(site.unit)
    start, end = site.workspace.span(first.words[0], site.unit.words[-1])
    site.workspace.mentions[x] = Mention("group", first.lemma, first.word, start, end, number="Plur")
    return Box()


@primitive
def counted(site: Site, x: Referent) -> Box:
    value, words = site.unit.value, site.workspace.words
    if not value or not isinstance(value.number, int):
        return _box(Predicate(site.unit.form, x))
    before = " ".join(word.token.form.lower() for word in words[max(value.first - 3, 0) : value.first])
    comparisons: dict[str, Literal["=", ">=", "<=", ">", "<"]] = read_data("agreement")["comparisons"]
    said = [sign for phrase, sign in comparisons.items() if before.endswith(phrase)]
    return _box(Cardinality(x, said[0] if said else "=", value.number))


@primitive
def tense(site: Site, e: Referent, name: TenseName | None = None) -> Box:
    """The named tense, or else the word's own if it is finite."""
    name = name or own_tense(site.unit)
    return _box(Tense(e, name)) if name else Box()


def _eventuality(site: Site, symbol: str, body: Property, predicate: str | None) -> Box:
    workspace, unit = site.workspace, site.unit
    e = workspace.fresh("e")
    workspace.verbs[e] = unit
    if predicate and not states_nothing(unit) and not (workspace.negated_clauses and describes_what_is_denied(unit)):
        workspace.eventualities[e] = Eventuality(predicate, unit.word, *workspace.span(unit.word, unit.words[-1]))
    return Box((e,), (Predicate(symbol, e),)) + body(e)


@primitive
def event(site: Site, body: Property) -> Box:
    predicate = predicate_of(site.unit)
    plain = plain_verb(site.unit)

    def described(e: Referent) -> Box:
        box = (_box(Predicate(plain, e)) if plain else _NOTHING) + tense(site, e) + body(e)
        gap = site.workspace.extracted.pop(site.unit, None)
        return box + roles.argument(site, gap[0], e, gap[1]) if gap else box

    return _eventuality(site, predicate, described, predicate)


@primitive
def attribute(site: Site, body: Property) -> Box:
    """An adjective on a noun. It gives a fact only as a predicate (`site très lent`) or a participle (`bloquée`)."""
    predicate = predicate_of(site.unit)
    is_stated = verbless.is_the_point(site) or verb_of_participle(site.unit)
    return _eventuality(site, predicate, body, predicate if is_stated else None)


@primitive
def existence(site: Site, x: Referent, rest: Property) -> Box:
    """The state that `x` exists. It gives no fact if the noun is a label or a name."""
    workspace = site.workspace
    noun = next((unit for unit, y in workspace.referents.items() if y == x), None)
    own = Site(noun, workspace) if noun else site
    if not noun or not verbless.is_statement(own):
        return state(site, "exister", lambda e: roles.subject(site, e, x) + rest(e), "")
    return state(own, "exister", lambda e: roles.subject(own, e, x) + _box(Relation("attribute", e, x)) + rest(e))


@primitive
def state(site: Site, symbol: str, body: Property, predicate: str | None = None) -> Box:
    """A state with no verb of its own. Its fact is named after the word, unless `predicate` is given or empty."""
    box = _eventuality(site, symbol, body, site.unit.lemma if predicate is None else predicate)
    copulas = site.unit.dependents("aux")
    if predicate and copulas:
        e, last = box.referents[0], copulas[-1].word
        start, end = site.workspace.span(last, last)
        site.workspace.eventualities[e] = replace(site.workspace.eventualities[e], word=last, start=start, end=end)
    return box


@primitive
def unstated(site: Site, e: Referent) -> Box:
    """The event stays in the formula, but makes no fact."""
    site.workspace.eventualities.pop(e, None)
    return _NOTHING


@primitive
def predicated(site: Site, x: Referent) -> Box:
    """Record the subject of a non-verbal predicate."""
    site.workspace.subjects[site.unit] = x
    return Box()


@primitive
def about(site: Site, x: Referent, clause: Term) -> Box:
    """A clause in which the relative pronoun stands for `x`."""
    site.workspace.antecedents.append(x)
    box: Box = clause(shapes.done)
    site.workspace.antecedents.pop()
    return box


@primitive
def antecedent(site: Site) -> Referent:
    return site.workspace.antecedents[-1] if site.workspace.antecedents else NOBODY


@primitive
def dislocated(site: Site, x: Referent) -> Box:
    site.workspace.dislocations.append((site.unit, x))
    return Box()
