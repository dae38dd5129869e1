"""Where each referent and relation of a DRS lies: under how many negations, in which contexts, at what tense."""

from collections import defaultdict

from msgspec import Struct
from msgspec.structs import replace

from palabre.drs.meaning import Meaning
from palabre.drs.structure import (
    Box,
    Condition,
    Disjunction,
    Implication,
    Necessary,
    Not,
    Possible,
    Proposition,
    Question,
    Referent,
    Relation,
    Tense,
    TenseName,
    all_conditions,
    inner_boxes,
)
from palabre_schemas.analysis import Modality

_ATTITUDES: dict[str, Modality] = {
    "desired": "desired",
    "intended": "desired",
    "requested": "requested",
    "reported": "reported",
    "attempted": "attempted",
    "possible": "possible",
}


class Scope(Struct, frozen=True):
    """`governors` are the events whose tense an untensed one takes, nearest first.

    With `not_all`, one of the negations is that of `tous … ne … pas`, which does not reach what is taken for granted.
    """

    negations: int = 0
    modality: tuple[Modality, ...] = ()
    governors: tuple[Referent, ...] = ()
    not_all: bool = False


def _modality(condition: Condition) -> Modality | None:
    match condition:
        case Necessary():
            return "required"
        case Possible() | Disjunction():
            return "possible"
        case Question():
            return "questioned"
        case Implication(conditional=True):
            return "conditional"
        case Proposition():
            return _ATTITUDES.get(condition.attitude)
    return None


class Scopes:
    def __init__(self, meaning: Meaning) -> None:
        self._meaning, box = meaning, meaning.box
        conditions = all_conditions(box)
        self._tenses = {tense.referent: tense.tense for tense in conditions if isinstance(tense, Tense)}
        self._hosts = {link.second: link.first for link in conditions if isinstance(link, Relation)}
        self.of: dict[Referent, Scope] = {}
        self.relations: dict[Referent, list[tuple[Relation, Scope]]] = defaultdict(list)
        self._visit(box, Scope())

    def _visit(self, box: Box, scope: Scope) -> None:
        tensed = tuple(referent for referent in box.referents if referent in self._tenses)
        scope = replace(scope, governors=scope.governors + tensed) if tensed else scope
        self.of |= dict.fromkeys(box.referents, scope)
        for condition in box.conditions:
            if isinstance(condition, Relation):
                self.relations[condition.first].append((condition, scope))
            elif isinstance(condition, Implication) and not condition.conditional:
                self._visit_universal(condition, scope)
            else:
                for inner in inner_boxes(condition):
                    self._visit(inner, self._inside(condition, scope))

    def _visit_universal(self, rule: Implication, scope: Scope) -> None:
        """`je n'ai pas reçu tous les colis que j'ai payés` does not deny the paying."""
        self._visit(rule.antecedent, replace(scope, negations=0, not_all=False))
        mentions = filter(None, map(self._meaning.mentions.get, rule.antecedent.referents[:1]))
        self._visit(rule.consequent, replace(scope, not_all=True) if any(one.open_scope for one in mentions) else scope)

    def is_negated(self, event: Referent) -> bool:
        scope = self.of[event]
        escapes = scope.not_all and not self._meaning.eventualities[event].ambiguous_polarity
        return (scope.negations - escapes) % 2 == 1

    def _inside(self, condition: Condition, scope: Scope) -> Scope:
        if isinstance(condition, Not):
            return replace(scope, negations=scope.negations + 1)
        if isinstance(condition, Proposition) and (host := self._hosts.get(condition.label)) in self._tenses:
            scope = replace(scope, governors=(host, *scope.governors))
        modality = _modality(condition)
        if modality and modality not in scope.modality[-1:]:
            return replace(scope, modality=(*scope.modality, modality))
        return scope

    def tense(self, event: Referent) -> TenseName:
        return next((self._tenses[e] for e in (event, *self.of[event].governors) if e in self._tenses), "present")
