"""The unary (type-changing) rules. Those that make an adjunct list the relations that license it."""

from collections.abc import Mapping

from msgspec import Struct, field

from palabre.ccg.category import FRAGMENT, NP, PP, REL, VP, Category, N, S, atom, verb_phrase

# Costs are negative log probabilities, like the model's. The small ones only break ties.
UNUSUAL = 1.0


class Conversion(Struct, frozen=True):
    """A phrase used as one of another category."""

    name: str
    source: Category
    result: Category
    cost: float


BARE_NOUN = Conversion("bare noun", N, NP, 0.0)
DROPPED_SUBJECT = Conversion("dropped subject", verb_phrase("dcl"), atom("S", "dcl"), 0.3)
CONVERSIONS = (
    BARE_NOUN,
    DROPPED_SUBJECT,
    Conversion("nominal predicate", NP, verb_phrase("adj"), 0.1),
    Conversion("prepositional predicate", PP, verb_phrase("adj"), 0.1),
)

# Only a subject or the object of a preposition may be a clause.
NOMINALISATIONS = (
    Conversion("infinitive as noun phrase", VP, NP, 0.5),
    Conversion("clause as noun phrase", S, NP, 0.5),
)

# A phrase that is a whole utterance, or the conjunct of a clause.
UTTERANCES = (
    DROPPED_SUBJECT,
    Conversion("verbless noun phrase", NP, FRAGMENT, 0.4),
    Conversion("verbless prepositional phrase", PP, FRAGMENT, 0.4),
    Conversion("subjectless predicate", VP, FRAGMENT, 0.4),
)


class Adjunction(Struct, frozen=True):
    """A phrase of category `source` becomes a modifier of one of its `hosts`."""

    name: str
    source: Category
    hosts: Mapping[str, float]
    relations: Mapping[str, float] = field(default_factory=dict)


def _licensed(usual: str, unusual: str = "") -> dict[str, float]:
    return dict.fromkeys(unusual.split(), UNUSUAL) | dict.fromkeys(usual.split(), 0.0)


# Hosts are named by category; `modifier` is that of any adjective or adverb.
_NOUNS = {"N": 0.0, "NP": 0.05}
_PREDICATES = {"S\\NP": 0.0, "S": 0.02, "PP": 0.3, "modifier": 0.0}
_OUTERMOST = {"S": 0.0, "S\\NP": 0.05, "PP": 0.1, "NP": 0.15, "N": 0.2, "modifier": 0.0}
_LOOSE = "parataxis discourse vocative dep"
_CLAUSAL = "advcl complement acl"

ADJUNCTIONS = (
    Adjunction(
        "prepositional phrase", PP, _NOUNS, _licensed("nmod acl appos amod orphan complement", "obl advcl advmod")
    ),
    Adjunction(
        "prepositional phrase",
        PP,
        _PREDICATES,
        _licensed("obl advcl advmod orphan dislocated expl", "nmod acl appos amod complement object"),
    ),
    Adjunction("prepositional phrase", PP, _OUTERMOST, _licensed(_LOOSE, "relcl dislocated")),
    Adjunction("apposition", NP, {"NP": 0.0, "N": 0.05, "PP": 0.3}, _licensed("appos", "complement")),
    Adjunction("noun adjunct", NP, _NOUNS, _licensed("nmod amod nummod", "obl acl advcl advmod object")),
    Adjunction(
        "adverbial noun phrase",
        NP,
        _PREDICATES,
        _licensed("obl advmod expl", "nmod appos amod nummod object advcl acl complement"),
    ),
    Adjunction("dislocation", NP, _OUTERMOST, _licensed("dislocated")),
    Adjunction("remnant", NP, _OUTERMOST, _licensed("orphan")),
    Adjunction("loose noun phrase", NP, _OUTERMOST, _licensed(_LOOSE, "relcl")),
    Adjunction("reduced relative", VP, _NOUNS, _licensed("acl amod", "advcl relcl appos nmod complement")),
    Adjunction("participial clause", VP, _PREDICATES, _licensed("advcl", "acl amod complement obl advmod nmod relcl")),
    Adjunction(
        "relative clause", REL, _NOUNS | {"S\\NP": 0.5, "S": 0.5, "PP": 0.6, "modifier": 0.5}, _licensed("relcl")
    ),
    Adjunction("open relative clause", S, _NOUNS, _licensed("relcl")),
    Adjunction(
        "parataxis",
        S,
        _OUTERMOST,
        _licensed(f"{_LOOSE} appos dislocated orphan", f"{_CLAUSAL} relcl obl nmod amod advmod object"),
    ),
)
