"""Entailment and contradiction between resolved DRSs. Needs the `logic` extra."""

from __future__ import annotations

from collections.abc import Set
from typing import Literal, TypeAlias

from palabre.drs.logic.formula import Formula, Negation
from palabre.drs.logic.rewriting import rewrite, with_existential_import
from palabre.drs.logic.scope import accommodate, free_referents
from palabre.drs.logic.translation import to_formula
from palabre.drs.structure import Box, Referent

Answer: TypeAlias = Literal["yes", "no", "unknown"]
_NOTHING = Box()


class ProverUnavailableError(ImportError):
    """z3 is not installed."""


def entails(premise: Box, hypothesis: Box) -> Answer:
    """`yes` where the hypothesis follows, `no` where its negation does, else `unknown`.

    A referent that is free in the hypothesis is the premise's referent of that name: this is how "le colis" or "il"
    in the hypothesis is the same thing. A premise that contradicts itself gives `unknown`. So does a hypothesis that is
    true or false by itself, such as an empty box: that is a sentence misread.
    """
    shared = free_referents(hypothesis)
    given = _said(premise, shared)
    denied = Negation(to_formula(_restated(hypothesis, shared)))
    claimed = _said(hypothesis, shared)
    follows = _refuted(given, denied)
    if follows == _refuted(given, claimed) or _refuted(given) or _refuted(denied if follows else claimed):
        return "unknown"
    return "yes" if follows else "no"


def contradict(first: Box, second: Box, background: Box = _NOTHING) -> bool:
    """Whether two statements are proved incompatible, though each is consistent with the background.

    A referent is shared by all three boxes if the background declares it, or if any of them uses it free.
    """
    shared = set(accommodate(background).referents).union(*map(free_referents, (first, second, background)))
    known, one, other = (_said(box, shared) for box in (background, first, second))
    return _refuted(known, one, other) and not _refuted(known, one) and not _refuted(known, other)


def _restated(box: Box, shared: Set[Referent]) -> Box:
    box = accommodate(box)
    return rewrite(Box(tuple(referent for referent in box.referents if referent not in shared), box.conditions))


def _said(box: Box, shared: Set[Referent]) -> Formula:
    return to_formula(with_existential_import(_restated(box, shared)))


def _refuted(*formulas: Formula) -> bool:
    try:
        from palabre.drs.logic.solver import refuted
    except ModuleNotFoundError as error:
        if error.name != "z3":
            raise
        raise ProverUnavailableError("Proofs need z3. Install it with: pip install 'palabre[logic]'") from None
    return refuted(*formulas)
