"""Control: find the understood subject of an infinitive or a participle."""

from palabre.ccg.units import Unit
from palabre.drs.composition.voice import is_passive, is_reflexive_pronoun, subject_of
from palabre.drs.composition.workspace import NOBODY, Site, Workspace
from palabre.drs.structure import Referent
from palabre.text.word_lists import word_class


def controller(site: Site) -> Referent:
    """The subject of the governing clause: `il` is the subject of `payer` in `il part sans payer`."""
    workspace = site.workspace
    clause = site.unit.head if site.unit.relation == "case" and site.unit.head else site.unit
    return workspace.placeholder(lambda: _doer(clause, workspace))


def _doer(clause: Unit, workspace: Workspace) -> Referent:
    host = next((unit for unit in clause.ancestors() if unit in workspace.subjects), None)
    if not host:
        return NOBODY
    if clause.head in host.dependents("object") and (dative := _dative_clitic(host)):
        return workspace.referents.get(dative, NOBODY)  # `ça me donne envie de partir`
    is_unsure = _is_done_by_anyone(clause, host, workspace) or _may_be_anothers_aim(clause, host, workspace)
    return NOBODY if is_unsure else workspace.subjects[host]


def _may_be_anothers_aim(clause: Unit, host: Unit, workspace: Workspace) -> bool:
    """Whether a purpose clause may have another subject: `aidez-moi pour payer`, `un code est demandé pour payer`."""
    if not any(mark.lemma in word_class("words of purpose") for mark in clause.dependents("case")):
        return False
    subject = workspace.mentions.get(workspace.subjects[host])
    if not subject or subject.person == 1 or clause.dependents("aux"):
        return False
    if is_passive(host):
        return subject.kind == "noun" and subject.head not in word_class("owners")
    if host.lemma in word_class("verbs of enabling") and any(map(_is_speaker, host.children)):
        return not any(_is_speaker(word) and word.label != "expl:pv" for word in clause.children)
    return subject.head in word_class("neuter pronouns")


def _is_speaker(word: Unit) -> bool:
    return word.relation != "subject" and word.lemma in ("me", "moi", "nous")


def _dative_clitic(verb: Unit) -> Unit | None:
    clitics = (word for word in verb.dependents("obl") if word.lemma in ("me", "te", "lui", "nous", "vous"))
    return next((word for word in clitics if not word.children and not is_reflexive_pronoun(word)), None)


def _is_done_by_anyone(clause: Unit, host: Unit, workspace: Workspace) -> bool:
    """Whether the infinitive has a generic subject: `quel est le délai pour résilier`, `c'est une honte de mentir`."""
    subject = workspace.mentions.get(workspace.subjects[host])
    is_copular = host.lemma == "être" or host.upos != "VERB"
    if not subject or not is_copular or not clause.dependents("case") or clause.dependents("aux"):
        return False
    is_thing = subject.kind == "noun" and subject.head not in word_class("owners")
    return subject.head in word_class("neuter pronouns") or (is_thing and host.upos != "ADJ")


def controlled(site: Site, e: Referent) -> Referent:
    """Who is asked or allowed: the verb's object or dative, which in a passive is its subject."""
    found = site.workspace.roles
    return site.workspace.placeholder(lambda: found.get((e, "object")) or found.get((e, "à"), NOBODY))


def appraiser(site: Site, e: Referent) -> Referent:
    """The subject of `venir`: `je` in `je serais ravi de venir`, but no one in `ce serait bien de venir`."""
    subject = subject_of(site.unit)
    is_someone = subject and subject.lemma != "il" and subject.lemma not in word_class("neuter pronouns")
    return site.workspace.subjects.get(site.unit, NOBODY) if is_someone else controlled(site, e)


def participant(site: Site, x: Referent) -> Referent:
    """`x` if it is the speaker or the addressee, else no one."""
    mentions = site.workspace.mentions
    return x if x not in mentions or mentions[x].person < 3 else NOBODY
