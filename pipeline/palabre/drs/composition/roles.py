"""Link an argument to its event by its deep function. The passive and the causative are handled here, once."""

from palabre.ccg.units import Unit
from palabre.drs.composition.voice import (
    first_conjunct,
    is_causative,
    is_passive,
    is_reflexive,
    predicate_of,
    subject_of,
)
from palabre.drs.composition.workspace import NOBODY, Site
from palabre.drs.meaning import Mention
from palabre.drs.roles import thematic_role
from palabre.drs.structure import Box, Referent, Relation
from palabre.text.word_lists import word_class

_MOMENTS = ("date", "time")
# Their dative is the subject of their infinitive: `il me faut payer`.
_DATIVE_MODALS = ("falloir", "possible", "impossible")
# By form, because the model may give these another lemma or merge them with their article.
_PREPOSITIONS = {"à": "à", "au": "à", "du": "de", "de la": "de"}


def argument(site: Site, function: str, e: Referent, x: Referent) -> Box:
    workspace = site.workspace
    if workspace.gapped and function not in ("subject", "object") and function in workspace.remnants:
        workspace.displaced.add(x)
        x = workspace.remnants[function]
    if x == NOBODY:
        return Box()
    verb = workspace.verbs.get(e)
    if not verb:
        return Box((), (Relation(function, e, x, function),))
    if function in ("à", "object") and _is_causee(site, verb, function, x):
        function = "subject"
    host = site.unit.head
    if function == "à" and site.unit.upos == "PRON" and host and host is not verb and host.lemma in _DATIVE_MODALS:
        function = "subject"
    # A phrase such as `au début` or `à midi` is not a person, so it cannot control an infinitive.
    if function != "à" or _may_be_told(site, x):
        workspace.roles.setdefault((e, function), x)
    role = _role(function, verb, workspace.mentions.get(x), has_object=verb in workspace.transitives)
    return Box((), (Relation(role, e, x, function),))


def _may_be_told(site: Site, x: Referent) -> bool:
    mention = site.workspace.mentions.get(x)
    if not mention or mention.kind in ("pronoun", "name", "group") or _is_person(mention):
        return not mention or mention.head not in ("y", "rien")
    noun = site.unit.head
    return mention.kind == "noun" and noun is not None and noun.label != "obl:mod" and bool(noun.dependents("det"))


def _is_causee(site: Site, verb: Unit, function: str, x: Referent) -> bool:
    """Whether `x` is the causee: `me` in `ça me fait rire`, `clients` in `il fait payer des frais à ses clients`."""
    if not is_causative(verb) or is_reflexive(verb) or not subject_of(verb):
        return False
    mention = site.workspace.mentions.get(x)
    has_agent = any(phrase.is_marked_by("par") for phrase in verb.dependents("obl"))
    if not mention or has_agent or verb.lemma in word_class("verbs with a dative"):
        return False
    return mention.person < 3 or (function == "à" and (mention.head == "lui" or _is_person(mention)))


def handed_down(site: Site, function: str, x: Referent) -> Box:
    """Give `x` to the lowest verb of the clause: `dont il veut profiter`, `que je crois qu'il signe`."""
    verb = next((unit for unit in (site.unit, *site.unit.ancestors()) if _heads_a_clause(unit)), None)
    while verb and (lower := [clause for clause in verb.dependents("complement") if clause.upos == "VERB"]):
        verb = lower[0]
    if verb:
        site.workspace.extracted[verb] = function, x
    return Box()


def _heads_a_clause(unit: Unit) -> bool:
    return unit.upos == "VERB" or bool(unit.dependents("complement"))


def _role(function: str, verb: Unit, mention: Mention | None, *, has_object: bool) -> str:
    lemma = predicate_of(verb)
    if verb.upos != "VERB" and lemma == verb.lemma and function == "subject":
        return "Theme"
    if mention and function == "avec" and _is_person(mention):
        return "Co-Agent"
    if mention and function == "à" and (mention.name_class == "place" or mention.word == verb.word):
        function = "dans"
    transitive = has_object or is_passive(verb) or bool(verb.dependents("complement"))
    return thematic_role(lemma, function, transitive=transitive)


def _is_person(mention: Mention) -> bool:
    return mention.person < 3 or mention.name_class == "person" or mention.head in word_class("owners")


def subject(site: Site, e: Referent, x: Referent) -> Box:
    """The surface subject."""
    if is_causative(site.unit):
        return Box((), (Relation("Causer", e, x),)) if x else Box()
    verb = site.unit
    is_middle = verb.lemma in word_class("verbs with a passive se") and any(
        child.label == "expl:pass" for child in verb.children
    )
    return argument(site, "object" if is_passive(verb) or is_middle else "subject", e, x)


def direct_object(site: Site, e: Referent, y: Referent) -> Box:
    verb, mention = site.unit, site.workspace.mentions.get(y)
    if mention and mention.value and mention.value.kind in _MOMENTS and verb.lemma not in word_class("verbs of dates"):
        return argument(site, "time", e, y)
    # The model may take the `du` of `rêver du voyage` for an article.
    if verb.lemma in word_class("verbs with de and no object") and _has_de(verb):
        return argument(site, "de", e, y)
    acts = any(child.label == "obj:agent" for child in verb.children) or (
        is_causative(verb) and verb.lemma in word_class("verbs with être")
    )
    # `il reste deux places` says that two seats remain.
    is_postponed = verb.lemma in word_class("verbs of presence") and site.workspace.subjects.get(verb) == NOBODY
    if verb.features.get("VerbForm") == "Inf" and verb.lemma in ("passer", "produire"):
        is_postponed = is_postponed and is_reflexive(verb)
    return argument(site, "subject" if acts or is_postponed else "object", e, y)


def _has_de(verb: Unit) -> bool:
    articles = (word for noun in verb.dependents("object") for word in noun.dependents("det"))
    return any(word.form.split()[0] in ("de", "d'", "du", "des") for word in articles)


def link(site: Site, host: Referent, y: Referent) -> Box:
    """The relation that a preposition makes between its host, an event or a thing, and its object."""
    preposition, noun = _PREPOSITIONS.get(site.unit.form, site.unit.lemma), site.unit.head
    if noun and noun.relation == "orphan":
        site.workspace.remnants[preposition] = y
        return Box()
    verb = site.workspace.verbs.get(host)
    if noun and verb:
        is_agent = preposition == "par" or noun.label == "obl:agent"
        if is_agent and (is_passive(verb) or is_causative(verb)) and _can_act(noun):
            return argument(site, "subject", host, y)
        if preposition in word_class("prepositions of time") and noun.value and noun.value.kind in _MOMENTS:
            return argument(site, "time", host, y)
    elif noun and preposition == "de" and _can_own(noun) and y:
        return Box((), (Relation("owner", host, y),))
    return argument(site, preposition, host, y)


def shared_link(site: Site, host: Referent, y: Referent) -> Box:
    """As `link`, for a conjunct that shares the preposition of the first."""
    prepositions = first_conjunct(site.unit).dependents("case")
    return link(Site(prepositions[-1], site.workspace), host, y) if prepositions else circumstance(site, host, y)


def _can_act(noun: Unit) -> bool:
    """`envoyé par mail` and `débité par erreur` name a means, not an agent."""
    return noun.upos != "NOUN" or bool(noun.dependents("det", "nummod"))


def _can_own(noun: Unit) -> bool:
    if noun.upos == "PROPN":
        return noun.name_class != "place"
    return noun.lemma in word_class("owners") and bool(noun.dependents("det"))


def circumstance(site: Site, host: Referent, y: Referent) -> Box:
    """A noun phrase with no preposition: a time, an amount, or a gapped clause's object."""
    noun, workspace = site.unit, site.workspace
    if noun.relation == "orphan":
        workspace.remnants["object"] = y
        return Box()
    if noun.lemma in word_class("nouns of time") or (noun.value and noun.value.kind in (*_MOMENTS, "duration")):
        return argument(site, "time", host, y)
    if noun.value:
        return argument(site, "de", host, y)
    return Box((), (Relation("Circumstance", host, y),)) if y else Box()
