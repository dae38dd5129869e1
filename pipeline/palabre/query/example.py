"""Search by example: write the query that finds what a sentence says, however it is put."""

from functools import cache
from pathlib import Path
from typing import Any

from palabre.query.inflection import is_function_word
from palabre.query.searchable import fold_value, split_words
from palabre.query.thesaurus import Thesaurus
from palabre.query.writing import written
from palabre.text.resources import word_list
from palabre_schemas import Analysis, Argument, Fact

_MOST_FACTS = 6
_MOST_WORDS = 12
_INTENDED = {"desired", "required", "requested"}
_UNABLE = {"attempted", "possible"}


def query_like(example: Analysis, thesaurus: Thesaurus) -> str:
    """The query of an analysed example. It is empty where the example has no word."""
    facts = [fact for fact in example.facts if _says_something(fact, example)]
    if not facts or (all(not fact.arguments for fact in facts) and any(map(_is_bare_noun, example.facts))):
        return " ".join(_any(_synonyms(word, thesaurus)) for word in content_words(example))
    each = list(dict.fromkeys(_Likeness(fact, example, thesaurus).query for fact in facts))[:_MOST_FACTS]
    return each[0] if len(each) == 1 else " ".join(f"fact({conditions})" for conditions in each)


def content_words(example: Analysis) -> list[str]:
    """The lemmas that say what a text is about or, if it has none, all its words."""
    lemmas = [lemma for lemma in example.lemmas if split_words(lemma)] or list(split_words(example.text))
    plain = (*_knowledge()["empty"], *_knowledge()["polite"])
    content = [lemma for lemma in lemmas if not is_function_word(lemma) and lemma not in plain]
    return list(dict.fromkeys(content or split_words(example.text)))[:_MOST_WORDS]


class _Likeness:
    """The conditions that another fact must meet to be like this one."""

    def __init__(self, fact: Fact, example: Analysis, thesaurus: Thesaurus) -> None:
        self._fact, self._example, self._thesaurus = fact, example, thesaurus
        self._things = [each for each in fact.arguments if _is_thing(each, example)]
        self._own = {each.function for each in fact.arguments if each.head == example.speaker}
        self._predicates = _synonyms(fact.predicate, thesaurus)
        for thing in self._things:
            if idiom := _terms(f"{fact.predicate} {thing.head}", thesaurus):
                self._predicates = _with_alike(idiom)
                self._things.remove(thing)
                break
        core = [each for each in self._things if each.function in ("subject", "object")]
        # With an object, a prepositional phrase is mostly a circumstance. Without, it is what the verb is about.
        if any(each.function == "object" for each in core):
            self._things = core
        else:
            self._things = core + [each for each in self._things if each not in core][:1]

    @property
    def query(self) -> str:
        fact, sign = self._fact, _sign(self._fact.negated)
        if _is_bare_noun(fact):
            names = _any(self._predicates)
            return f"(predicate:{names} OR argument:{names}) {sign}"
        predicate = f"predicate:{_any(self._predicates)}"
        roles = [*self._thing_conditions(), *self._author_conditions()]
        opposite, converse = (self._related(name) for name in ("opposites", "converses"))
        if opposite:
            conditions = [f"({predicate} {sign} OR predicate:{opposite} {_sign(not fact.negated)})", *roles]
        elif converse and self._things:
            other = [f"predicate:{converse}", *self._thing_conditions("argument")]
            conditions = [f"({' '.join([predicate, *roles])} OR {' '.join(other)})", sign]
        else:
            conditions = [predicate, *roles, sign]
        return " ".join([*conditions, *self._modal_conditions(either_sign=bool(opposite))])

    def _related(self, table: str) -> str | None:
        return next((_knowledge()[table][name] for name in self._predicates if name in _knowledge()[table]), None)

    def _thing_conditions(self, field: str | None = None) -> list[str]:
        conditions = []
        for thing in self._things:
            function = field or (thing.function if thing.function in ("subject", "object") else "argument")
            conditions.append(f"{function}:{_any(self._names(thing))}")
            owner = "owner" if function == "argument" else f"{function}.owner"
            if thing.owner == self._example.speaker:
                conditions.append(f"{owner}:(@author OR none)")
            elif thing.owner and not is_function_word(thing.owner):
                conditions.append(f"{owner}:{written(thing.owner)}")
        return list(dict.fromkeys(conditions))

    def _names(self, thing: Argument) -> list[str]:
        """A listed phrase says more than its head: `mot de passe`."""
        words = split_words(self._example.text[thing.start or 0 : thing.end or 0])
        head = fold_value(thing.head)
        phrase = words[words.index(head) :] if head in words else ()
        for length in range(len(phrase), 1, -1):
            if terms := _terms(" ".join(phrase[:length]), self._thesaurus):
                return _with_alike(terms)
        return _synonyms(thing.head, self._thesaurus)

    def _author_conditions(self) -> list[str]:
        if "subject" in self._own:
            # A passive or a clipped sentence names no subject, and a request has the addressee for one.
            by_author = "subject:(@author OR none)"
            return [f"({by_author} OR modality:requested)" if self._is_intended else by_author]
        return ["NOT subject:@author NOT object:autre_personne"] if "object" in self._own else []

    @property
    def _is_performative(self) -> bool:
        return any(name in _knowledge()["performative"] for name in self._predicates)

    @property
    def _is_intended(self) -> bool:
        fact = self._fact
        announced = self._is_performative and "subject" in self._own and not fact.modality and fact.tense == "present"
        return announced or fact.tense == "future" or bool(_INTENDED.intersection(fact.modality))

    def _modal_conditions(self, *, either_sign: bool) -> list[str]:
        fact = self._fact
        modality = set(fact.modality) - {"reported"}
        if fact.negated and modality & _UNABLE:
            return ["modality:(attempted OR possible)"]
        if self._is_intended and self._is_performative:
            return ["NOT tense:past" if fact.tense != "past" else "modality:(desired OR required OR requested)"]
        if self._is_intended:
            return ["(modality:(desired OR required OR requested) OR tense:future)"]
        if modality:
            return [f"modality:{name}" for name in sorted(modality)]
        if fold_value(self._example.text[fact.start : fact.end]) == fold_value(fact.predicate) and self._is_infinitive:
            return []
        if fact.negated or either_sign:
            # `pourquoi je n'ai pas reçu…` and `je n'ai pas pu…` still say that it did not happen.
            return ["NOT modality:(conditional OR desired OR requested OR required)", "NOT tense:future"]
        return ["modality:(none OR reported)", "NOT tense:future"]

    @property
    def _is_infinitive(self) -> bool:
        """A dictionary entry such as `résilier un contrat`, which asserts nothing."""
        return all(each.function != "subject" for each in self._fact.arguments)


def _says_something(fact: Fact, example: Analysis) -> bool:
    if fact.predicate in _knowledge()["polite"]:
        return False
    if _is_bare_noun(fact):
        return fact.negated
    heads = [each.head for each in fact.arguments if _is_thing(each, example) and each.function != "subject"]
    if heads:
        carries = fact.predicate == "avoir" and all(head in _knowledge()["carrying_nouns"] for head in heads)
    else:
        carries = fact.predicate in _knowledge()["carriers"]
    return not (carries and any(other.modality and other.start > fact.start for other in example.facts))


def _is_bare_noun(fact: Fact) -> bool:
    """A verbless noun phrase is read as a fact about itself."""
    return any(each.function == "subject" and each.head == fact.predicate for each in fact.arguments)


def _is_thing(argument: Argument, example: Analysis) -> bool:
    """Dates, sums and references belong to one message, and would hide all those like it."""
    particular = argument.value is not None or argument.function == "time"
    return argument.resolved and not particular and argument.head not in (example.speaker, *_knowledge()["empty"])


def _terms(text: str, thesaurus: Thesaurus) -> list[str]:
    words = split_words(text)
    return [
        term for term in thesaurus.terms_over(words) if split_words(term) == words or term not in _knowledge()["broad"]
    ]


def _synonyms(word: str, thesaurus: Thesaurus) -> list[str]:
    return _with_alike(_terms(word, thesaurus) or [word])


def _with_alike(names: list[str]) -> list[str]:
    groups = (group for group in _knowledge()["alike"] if any(name in group for name in names))
    return list(dict.fromkeys([*names, *(name for group in groups for name in group)]))


def _any(names: list[str]) -> str:
    return written(names[0]) if len(names) == 1 else f"({' OR '.join(map(written, names))})"


def _sign(negated: bool) -> str:
    return "negated:true" if negated else "negated:false"


@cache
def _knowledge() -> Any:
    return word_list("example", Path(__file__).parent)
