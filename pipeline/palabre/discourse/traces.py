"""Build the trace of a mention, and find antecedents that need more than one earlier mention."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec.structs import replace

from palabre.discourse.descriptions import title_gender, traits_of
from palabre.discourse.memory import Trace
from palabre.discourse.participants import is_participant
from palabre.discourse.resolved import Entity
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.vocabulary import Animacy, listed, noun_sort, wanted_animacy
from palabre.drs.structure import Referent
from palabre.text import fold
from palabre.text.lexicon import noun_gender

_A_PERSON = Animacy(animate=True, sure=True)
_A_THING = Animacy(animate=False, sure=True)
_TOPIC_SENTENCES = 3
_LARGEST_GROUP = 8
"""A larger coordination keeps its members in the box, but is no antecedent."""


def new_trace(sentence: SentenceIndex, referent: Referent, message_id: str, sentence_number: int) -> Trace:
    """The trace of a mention whose entity has no id yet."""
    mention = sentence.mentions[referent]
    gender, sort = mention.gender, None
    if mention.kind == "noun":
        gender, sort = noun_gender(mention.head) or gender, noun_sort(mention.head)
        if sort == "person":  # The lemma of `conseillère` may be `conseiller`.
            gender = noun_gender(sentence.form(referent)) or mention.gender or gender
    elif mention.kind == "name":
        gender, sort = (
            title_gender(mention.head) or gender,
            {"product": "thing"}.get(mention.name_class or "", mention.name_class),
        )
    elif sentence.form(referent) == "lui" and sentence.dependents(mention.word, "case"):
        gender = "Masc"
    elif mention.kind == "value":
        sort = "thing"
    group = next((group for group, members in sentence.members.items() if referent in members), None)
    return Trace(
        entity=Entity("", mention.head, kind=mention.name_class),
        kind=mention.kind,
        origin=mention.kind,
        message_id=message_id,
        sentence=sentence_number,
        start=sentence.word(referent).token.start,
        position=sentence.position(referent),
        main_clause=sentence.in_main_clause(referent),
        verb=next((verb for verb, _ in reversed(sentence.predications(group or referent))), None),
        gender=gender,
        number=mention.number or ("Sing" if mention.kind == "name" else None),
        sort=sort,
        determination=_determination(sentence, referent),
        traits=traits_of(sentence, referent),
        accessible=not sentence.declared.get(referent),
        among_participants=sentence.has_participant,
        topical=_is_topical(sentence, referent),
    )


def _is_topical(sentence: SentenceIndex, referent: Referent) -> bool:
    word = sentence.word(referent)
    if word.relation not in ("nmod", "obl:mod", "obl:arg"):
        return False
    hosts = (sentence.words[word.head], *sentence.dependents(word.head, "obj"))
    return any(fold(host.lemma) in listed("light_nouns") for host in hosts)


def _determination(sentence: SentenceIndex, referent: Referent) -> str | None:
    mention = sentence.mentions[referent]
    if mention.kind != "noun":
        return "elided" if sentence.form(referent) == "l'" else None
    if not sentence.dependents(mention.word, "det", "nummod"):
        return "bare"
    return None if sentence.triggers.get(referent) in ("definite", "demonstrative") else "indefinite"


def apposed(sentence: SentenceIndex, referent: Referent) -> Referent | None:
    """The name beside a noun for a person (`mon voisin Paul`), or that noun beside a name (`Paul, mon voisin`)."""
    mention = sentence.mentions[referent]
    for child in sentence.children.get(mention.word, ()):
        other = sentence.referent_at.get(child)
        is_beside = sentence.words[child].relation.startswith(("appos", "nmod", "flat"))
        if other and is_beside and not sentence.dependents(child, "case"):
            kinds = {each.kind: each.head for each in (mention, sentence.mentions[other])}
            if kinds.keys() == {"noun", "name"} and noun_sort(kinds["noun"]) == "person":
                return other
    return None


def one_person(outer: Trace, inner: Trace, noun_form: str) -> Trace:
    """Merge two mentions in apposition. The result has the name as its head and the position of the outer one."""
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


def expected_animacy(sentence: SentenceIndex, referent: Referent) -> Animacy | None:
    """The animacy that a pronoun's verb requires or, for a possessive, that the thing owned requires of its owner."""
    constraints = [wanted_animacy(verb, function) for verb, function in reversed(sentence.predications(referent))]
    is_inverted = sentence.word(referent).token.form.startswith("-") and sentence.position(referent) == "subject"
    if is_inverted and sentence.in_inserted_clause(referent):
        return _A_PERSON
    if _is_surely_people(sentence, referent):
        constraints.append(_A_PERSON)
    if thing := sentence.mentions.get(sentence.belongings.get(referent, "")):
        constraints.append(_A_PERSON if noun_sort(thing.head) == "person" else wanted_animacy(thing.head, "owner"))
    return max(filter(None, constraints), key=lambda constraint: constraint.sure, default=None)


def _is_surely_people(sentence: SentenceIndex, referent: Referent) -> bool:
    """`eux`, `leur` and `lui` are people. So is `ils` as an agent: the company, if no one was named."""
    form = sentence.form(referent)
    return sentence.mentions[referent].kind == "pronoun" and (
        form in ("eux", "leur", "lui") or (form == "ils" and _does(sentence, referent))
    )


def acts(sentence: SentenceIndex, referent: Referent) -> bool:
    """Whether a mention is the agent of a verb with an object or a clause, which things seldom are."""
    head = sentence.word(referent).head
    return _does(sentence, referent) and bool(sentence.dependents(head, "obj", "iobj", "ccomp"))


def _does(sentence: SentenceIndex, referent: Referent) -> bool:
    """Whether a mention is the subject of an active verb that is not one for things."""
    word = sentence.word(referent)
    if word.relation != "nsubj" or sentence.dependents(word.head, "cop"):
        return False
    # In `ils doivent arriver`, the infinitive decides.
    verbs = [verb for verb, function in sentence.predications(referent) if function == "subject"]
    verb = verbs[-1] if verbs else sentence.words[word.head].lemma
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
    """Pairs mentioned separately that a plural may refer to: two people, or two things in the same position."""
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


def subjects_above(sentence: SentenceIndex, referent: Referent) -> list[Referent]:
    """The subjects of the clauses above a mention, nearest first, other than the phrase that the mention is in."""
    index = sentence.mentions[referent].word
    above, subjects = sentence.ancestors(index), []
    for ancestor in above:
        words = [child for child in sentence.children[ancestor] if sentence.words[child].relation.startswith("nsubj")]
        spoken = [sentence.referent_at[child] for child in words if child in sentence.referent_at]
        # The box knows the subject of an infinitive or a relative clause.
        roles = sentence.arguments.get(sentence.event_at.get(ancestor, ""), ())
        subjects += spoken or [role.second for role in roles if role.function == "subject"]
    return [
        each for each in subjects if each in sentence.mentions and sentence.mentions[each].word not in (index, *above)
    ]


def stray_subject(sentence: SentenceIndex, referent: Referent) -> Referent | None:
    """For a compound verb with no subject, the noun phrase before it that has no role."""
    verb = sentence.mentions[referent].word
    if [word.lemma for word in sentence.dependents(verb, "aux")] != ["avoir"]:
        return None
    before = (sentence.referent_at.get(child) for child in sentence.children.get(verb, ()) if child < verb)
    free = (
        each
        for each in before
        if each and each not in sentence.roles and sentence.position(each) in ("subject", "object")
    )
    return next((each for each in free if sentence.triggers.get(each) == "definite"), None)


def later_subject(sentence: SentenceIndex, referent: Referent) -> Referent | None:
    """The later subject that a pronoun in a fronted phrase may refer to: `dans sa lettre, Paul …`."""
    for subject in subjects_above(sentence, referent)[:1]:
        mention = sentence.mentions[subject]
        if mention.kind in ("noun", "name") and mention.word > sentence.mentions[referent].word:
            return subject
    return None
