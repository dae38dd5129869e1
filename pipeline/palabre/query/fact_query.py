"""Build the query that matches paraphrases of one fact of an example."""

from palabre.query.inflection import is_function_word, lemmas_of
from palabre.query.searchable import fold_value, split_words
from palabre.query.synonyms import any_name, is_bare_noun, is_thing, listed, synonyms, terms_for
from palabre.query.thesaurus import Thesaurus
from palabre.query.writing import quote_value
from palabre_schemas import Analysis, Argument, Fact

_INTENDED = {"desired", "required", "requested"}
_UNABLE = {"attempted", "possible"}
# A passive or a clipped sentence names no subject.
_BY_AUTHOR = "subject:(@author OR none)"


class FactQueryBuilder:
    """Reduces a fact to its predicate, its main arguments, the author's role, its polarity and its modality."""

    def __init__(self, fact: Fact, example: Analysis, thesaurus: Thesaurus) -> None:
        self._fact, self._example, self._thesaurus = fact, example, thesaurus
        self._things = [each for each in fact.arguments if is_thing(each, example)]
        self._own = {each.function for each in fact.arguments if each.head == example.speaker}
        self._modality = set(fact.modality) - {"reported"}
        self._predicates = synonyms(fact.predicate, thesaurus)
        if not self._read_wish():
            self._read_idiom()
        core = [each for each in self._things if each.function in ("subject", "object")]
        # Beside an object, a prepositional phrase is mostly a circumstance. Alone, it is what the verb is about.
        has_object = any(each.function == "object" for each in core)
        self._things = core + [each for each in self._things if each not in core][: 0 if has_object else 1]

    @property
    def query(self) -> str:
        """One alternative for each phrasing, with their shared conditions written once."""
        alternatives = self._alternatives()
        shared = [
            condition for condition in alternatives[0] if all(condition in alternative for alternative in alternatives)
        ]
        own = [
            " ".join(condition for condition in alternative if condition not in shared) for alternative in alternatives
        ]
        return " ".join([f"({' OR '.join(own)})", *shared] if all(own) else shared)

    def _read_wish(self) -> bool:
        """Rewrite a wish for an action's noun as a wish for its verb: `je veux un remboursement` gives `rembourser`."""
        needs = [each for each in self._things if each.head in listed("carrying_nouns")]
        if not (set(self._predicates) & set(listed("wishing")) or (self._fact.predicate == "avoir" and needs)):
            return False
        if any(each.function == "subject" and each.head != self._example.speaker for each in self._fact.arguments):
            return False
        for thing in self._things:
            if thing not in needs and self._names_an_action(names := terms_for(thing.head, self._thesaurus)):
                self._predicates, self._own, self._things = names, set(), []
                self._modality.add("desired")
                return True
        return False

    def _read_idiom(self) -> None:
        for thing in self._things:
            phrase = f"{self._fact.predicate} {thing.head}"
            if terms := terms_for(phrase, self._thesaurus):
                self._predicates = terms
                self._things.remove(thing)
                return
            if self._thesaurus.terms_over(split_words(phrase)):
                self._predicates = [self._fact.predicate]

    def _alternatives(self) -> list[list[str]]:
        fact, predicates = self._fact, self._predicates
        sign, names = _sign(fact.negated), any_name(predicates)
        if is_bare_noun(fact):
            return [[f"predicate:{names}", sign], [f"argument:{names}", sign]]
        opposite = next((listed("opposites")[name] for name in predicates if name in listed("opposites")), None)
        mood, roles = self._mood(either_sign=bool(opposite)), [*self._about(), *self._author()]
        # `je n'ai pas eu mon colis`
        has_not_got = fact.negated and {"avoir", "recevoir"} & set(predicates) and self._things
        verbs = list(dict.fromkeys([*predicates, *(["recevoir", "avoir"] if has_not_got else [])]))
        alternatives = [[f"predicate:{any_name(verbs)}", *roles, sign, *mood]]
        if opposite:
            alternatives.append([f"predicate:{opposite}", *roles, _sign(not fact.negated), *mood])
        for name in predicates if self._things else ():
            if name in listed("converses"):
                alternatives.append(
                    [f"predicate:{any_name(listed('converses')[name])}", *self._about("argument"), sign, *mood]
                )
        if fact.predicate == "avoir" and not fact.negated:
            alternatives += [[f"predicate:{any_name(self._names(thing))}", sign, *mood] for thing in self._things[-1:]]
        by_another = any(each.function == "subject" for each in self._things)
        if self._is_intended and not by_another and self._names_an_action(predicates):
            # In `je demande la résiliation de mon contrat`, the contract is in no fact, so it is looked for as a word.
            words = [any_name(self._names(thing)) for thing in self._things]
            alternatives.append(
                [f"predicate:{any_name(listed('wishing'))}", f"object:{names}", *words, _BY_AUTHOR, sign]
            )
        return alternatives

    def _names_an_action(self, names: list[str]) -> bool:
        """Whether one of them is a verb that covers a noun, as `rembourser` does `remboursement`."""
        covered = (self._thesaurus.covered(split_words(name)) for name in names if name in lemmas_of(name, ["VERB"]))
        return any(
            not lemmas_of(word, ["VERB"]) and lemmas_of(word, ["NOUN"]) for each in covered for word in each.values()
        )

    def _about(self, field: str | None = None) -> list[str]:
        conditions = []
        direct = ["subject"] if set(self._predicates) & set(listed("phrasal")) else ["subject", "object"]
        for thing in self._things:
            function = field or (thing.function if thing.function in direct else "argument")
            conditions.append(f"{function}:{any_name(self._names(thing))}")
            owner = "owner" if function == "argument" else f"{function}.owner"
            if thing.owner == self._example.speaker:
                conditions.append(f"{owner}:(@author OR none)")
            elif thing.owner and not is_function_word(thing.owner):
                conditions.append(f"{owner}:{quote_value(thing.owner)}")
        return list(dict.fromkeys(conditions))

    def _names(self, thing: Argument) -> list[str]:
        """The names to search for.

        A listed phrase is more specific than its head, so it is preferred: `mot de passe`.
        """
        words = split_words(self._example.text[thing.start or 0 : thing.end or 0])
        head = fold_value(thing.head)
        phrase = words[words.index(head) :] if head in words else ()
        for length in range(len(phrase), 1, -1):
            if terms := terms_for(" ".join(phrase[:length]), self._thesaurus):
                return terms
        return synonyms(thing.head, self._thesaurus)

    def _author(self) -> list[str]:
        if "subject" in self._own:
            # The subject of a request is whoever is asked.
            return [f"({_BY_AUTHOR} OR modality:requested)" if self._is_intended else _BY_AUTHOR]
        return ["NOT subject:@author", "NOT object:autre_personne"] if "object" in self._own else []

    @property
    def _is_performative(self) -> bool:
        return any(name in listed("performative") for name in self._predicates)

    @property
    def _is_intended(self) -> bool:
        tense = self._fact.tense
        announced = self._is_performative and "subject" in self._own and not self._modality and tense == "present"
        return announced or tense == "future" or bool(self._modality & _INTENDED)

    @property
    def _is_infinitive(self) -> bool:
        """As in `résilier un contrat`, which names a topic and asserts nothing."""
        fact = self._fact
        uninflected = fold_value(self._example.text[fact.start : fact.end]) == fold_value(fact.predicate)
        return uninflected and fact.tense == "present" and all(each.function != "subject" for each in fact.arguments)

    def _mood(self, *, either_sign: bool) -> list[str]:
        fact = self._fact
        if fact.negated and self._modality & _UNABLE:
            return ["modality:(attempted OR possible)"]
        if self._is_intended and self._is_performative and fact.tense != "past":
            # `pouvez-vous résilier ?` asks for it, and `puis-je résilier ?` only about it.
            unmeant = "modality:(attempted OR possible)" if fact.negated else "modality:(questioned NOT requested)"
            return ["NOT tense:past", f"NOT {unmeant}"]
        if self._is_intended:
            return ["(modality:(desired OR required OR requested) OR tense:future)"]
        if self._modality or self._is_infinitive:
            return [f"modality:{name}" for name in sorted(self._modality)]
        if fact.negated or either_sign:
            # `pourquoi je n'ai pas reçu…` and `je n'ai pas pu…` still say that it did not happen.
            return ["NOT modality:(conditional OR desired OR requested OR required)", "NOT tense:future"]
        return ["modality:(none OR reported)", "NOT tense:future"]


def _sign(negated: bool) -> str:
    return "negated:true" if negated else "negated:false"
