"""Read a mention's trace off its sentence, and find the antecedents that no single earlier mention gives."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec.structs import replace

from palabre.discourse.descriptions import title_gender, traits_of
from palabre.discourse.memory import Trace
from palabre.discourse.participants import is_participant
from palabre.discourse.resolved import Entity
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import Want, listed, noun_sort, wanted_animacy
from palabre.drs.structure import Referent
from palabre.text import fold
from palabre.text.lexicon import noun_gender

_A_PERSON = Want(animate=True, sure=True)
_A_THING = Want(animate=False, sure=True)
_TOPIC_SENTENCES = 3
_LARGEST_GROUP = 8
"""A larger coordination keeps its members in the box, but is no antecedent."""


def new_trace(survey: SentenceIndex, referent: Referent, message_id: str, sentence: int) -> Trace:
    """The trace of a mention whose entity has no id yet."""
    mention = survey.mentions[referent]
    gender, sort = mention.gender, None
    if mention.kind == "noun":
        gender, sort = noun_gender(mention.head) or gender, noun_sort(mention.head)
        if sort == "person":  # The lemma of `conseillère` may be `conseiller`.
            gender = noun_gender(survey.form(referent)) or mention.gender or gender
    elif mention.kind == "name":
        gender, sort = (
            title_gender(mention.head) or gender,
            {"product": "thing"}.get(mention.name_class or "", mention.name_class),
        )
    elif survey.form(referent) == "lui" and survey.dependents(mention.word, "case"):
        gender = "Masc"
    elif mention.kind == "value":
        sort = "thing"
    group = next((group for group, members in survey.members.items() if referent in members), None)
    return Trace(
        entity=Entity("", mention.head, kind=mention.name_class),
        kind=mention.kind,
        origin=mention.kind,
        message_id=message_id,
        sentence=sentence,
        start=survey.word(referent).token.start,
        position=survey.position(referent),
        main_clause=survey.in_main_clause(referent),
        verb=next((verb for verb, _ in reversed(survey.predications(group or referent))), None),
        gender=gender,
        number=mention.number or ("Sing" if mention.kind == "name" else None),
        sort=sort,
        determination=_determination(survey, referent),
        traits=traits_of(survey, referent),
        accessible=not survey.declared.get(referent),
        among_participants=survey.has_participant,
        topical=_is_topical(survey, referent),
    )


def _is_topical(survey: SentenceIndex, referent: Referent) -> bool:
    word = survey.word(referent)
    if word.relation not in ("nmod", "obl:mod", "obl:arg"):
        return False
    hosts = (survey.words[word.head], *survey.dependents(word.head, "obj"))
    return any(fold(host.lemma) in listed("light_nouns") for host in hosts)


def _determination(survey: SentenceIndex, referent: Referent) -> str | None:
    mention = survey.mentions[referent]
    if mention.kind != "noun":
        return "elided" if survey.form(referent) == "l'" else None
    if not survey.dependents(mention.word, "det", "nummod"):
        return "bare"
    return None if survey.triggers.get(referent) in ("definite", "demonstrative") else "indefinite"


def apposed(survey: SentenceIndex, referent: Referent) -> Referent | None:
    """The name beside a noun for a person (`mon voisin Paul`), or that noun beside a name (`Paul, mon voisin`)."""
    mention = survey.mentions[referent]
    for child in survey.children.get(mention.word, ()):
        other = survey.referent_at.get(child)
        is_beside = survey.words[child].relation.startswith(("appos", "nmod", "flat"))
        if other and is_beside and not survey.dependents(child, "case"):
            kinds = {each.kind: each.head for each in (mention, survey.mentions[other])}
            if kinds.keys() == {"noun", "name"} and noun_sort(kinds["noun"]) == "person":
                return other
    return None


def one_person(outer: Trace, inner: Trace, noun_form: str) -> Trace:
    """Two apposed mentions as one, which goes by its name and stands where the outer one does."""
    name, noun = (outer, inner) if outer.kind == "name" else (inner, outer)
    head = f"{noun_form} {name.entity.head}" if title_gender(noun_form) else name.entity.head
    return replace(
        outer,
        entity=Entity("", head, noun.entity.owner, kind="person"),
        origin="name",
        start=name.start,
        gender=title_gender(noun_form) or noun.gender,
        sort="person",
        owner_id=noun.owner_id,
        determination=None,
        traits=(fold(noun.entity.head),),
    )


def wanted_of(survey: SentenceIndex, referent: Referent) -> Want | None:
    """The animacy that a pronoun's verb asks for, or that the thing which a possessive owns does."""
    wishes = [wanted_animacy(verb, function) for verb, function in reversed(survey.predications(referent))]
    is_inverted = survey.word(referent).token.form.startswith("-") and survey.position(referent) == "subject"
    if is_inverted and survey.in_inserted_clause(referent):
        return _A_PERSON
    if _is_surely_people(survey, referent):
        wishes.append(_A_PERSON)
    if thing := survey.mentions.get(survey.belongings.get(referent, "")):
        wishes.append(_A_PERSON if noun_sort(thing.head) == "person" else wanted_animacy(thing.head, "owner"))
    return max(filter(None, wishes), key=lambda want: want.sure, default=None)


def _is_surely_people(survey: SentenceIndex, referent: Referent) -> bool:
    """`eux` and `leur` are people, and so are `ils` who act: the company, if no one was named."""
    form = survey.form(referent)
    return survey.mentions[referent].kind == "pronoun" and (
        form in ("eux", "leur", "lui") or (form == "ils" and _does(survey, referent))
    )


def acts(survey: SentenceIndex, referent: Referent) -> bool:
    """Whether a mention does something to another: things creak and leak, but seldom tell or ask."""
    head = survey.word(referent).head
    return _does(survey, referent) and bool(survey.dependents(head, "obj", "iobj", "ccomp"))


def _does(survey: SentenceIndex, referent: Referent) -> bool:
    """Whether a mention is the subject of an active verb that is not one for things."""
    word = survey.word(referent)
    if word.relation != "nsubj" or survey.dependents(word.head, "cop"):
        return False
    # In `ils doivent arriver`, the infinitive decides.
    verbs = [verb for verb, function in survey.predications(referent) if function == "subject"]
    verb = verbs[-1] if verbs else survey.words[word.head].lemma
    return fold(verb) not in listed("verbs_of_undergoing") and wanted_animacy(verb, "subject") != _A_THING


def group_trace(trace: Trace, members: Sequence[Trace]) -> Trace:
    genders, sorts = {member.gender for member in members}, {member.sort for member in members}
    entities = tuple(each for member in members for each in member.entity.members or (member.entity,))
    is_antecedent = len(entities) <= _LARGEST_GROUP and not any(map(is_participant, entities))
    return replace(
        trace,
        entity=Entity("", " et ".join(entity.head for entity in entities[:_LARGEST_GROUP]), members=entities),
        kind="group",
        origin="group" if is_antecedent else "nothing",
        gender="Masc" if "Masc" in genders else "Fem" if genders == {"Fem"} else None,
        number="Plur",
        sort=sorts.pop() if len(sorts) == 1 else None,
    )


def has_one_topic(traces: Sequence[Trace], sentence: int) -> bool:
    """Whether the last sentences named one thing, complements apart, and this one nothing so far."""
    named = [
        trace for trace in traces if sentence - trace.sentence <= _TOPIC_SENTENCES and trace.origin in ("noun", "name")
    ]
    topics = {trace.entity.id for trace in named if trace.position != "complement"}
    return len(topics) == 1 and all(trace.sentence < sentence for trace in named)


def split_antecedents(traces: Sequence[Trace], sentence: int) -> list[Trace]:
    """Pairs mentioned apart that a plural may take up: two people, or two things in the same position."""
    latest = {trace.entity.id: trace for trace in traces if sentence - trace.sentence <= 2}
    grouped = {member.id for trace in latest.values() for member in trace.entity.members}
    singles = [
        trace
        for trace in latest.values()
        if trace.number == "Sing" and trace.entity.resolved and trace.entity.id not in grouped and trace.accessible
    ]
    people = [
        trace
        for trace in singles
        if trace.sort == "person" and trace.position in ("subject", "object", "oblique") and trace.main_clause
    ]
    things = [trace for trace in singles if trace.sort in ("thing", None) and trace.position in ("subject", "object")]
    pairs = [*pairwise(people[-2:]), *(pair for pair in pairwise(things[-2:]) if _are_parallel(*pair))]
    groups = (group_trace(replace(second, owner_id=None), (first, second)) for first, second in pairs)
    return [
        replace(group, origin="split", entity=replace(group.entity, id=f"split {number}"))
        for number, group in enumerate(groups)
        if group.origin == "group"
    ]


def _are_parallel(first: Trace, second: Trace) -> bool:
    return first.position == second.position and (first.verb == second.verb or first.position == "subject")


def subjects_above(survey: SentenceIndex, referent: Referent) -> list[Referent]:
    """The subjects of the clauses above a mention, nearest first, other than the phrase that the mention is in."""
    index = survey.mentions[referent].word
    above, subjects = survey.ancestors(index), []
    for ancestor in above:
        words = [child for child in survey.children[ancestor] if survey.words[child].relation.startswith("nsubj")]
        spoken = [survey.referent_at[child] for child in words if child in survey.referent_at]
        # The box knows the subject of an infinitive or a relative clause.
        roles = survey.arguments.get(survey.event_at.get(ancestor, ""), ())
        subjects += spoken or [role.second for role in roles if role.function == "subject"]
    return [each for each in subjects if each in survey.mentions and survey.mentions[each].word not in (index, *above)]


def stray_subject(survey: SentenceIndex, referent: Referent) -> Referent | None:
    """For a compound verb with no subject, the noun phrase before it that has no role."""
    verb = survey.mentions[referent].word
    if [word.lemma for word in survey.dependents(verb, "aux")] != ["avoir"]:
        return None
    before = (survey.referent_at.get(child) for child in survey.children.get(verb, ()) if child < verb)
    free = (
        each for each in before if each and each not in survey.roles and survey.position(each) in ("subject", "object")
    )
    return next((each for each in free if survey.triggers.get(each) == "definite"), None)


def later_subject(survey: SentenceIndex, referent: Referent) -> Referent | None:
    """The subject that a pronoun in a fronted phrase may announce: `dans sa lettre, Paul …`."""
    for subject in subjects_above(survey, referent)[:1]:
        mention = survey.mentions[subject]
        if mention.kind in ("noun", "name") and mention.word > survey.mentions[referent].word:
            return subject
    return None
