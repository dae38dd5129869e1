"""Expand a query with the ontology and inflections, so that a store finds what a rule would."""

from collections.abc import Iterator
from dataclasses import replace

from palabre.query.inflection import CONTENT, as_lemmas, lemmas_of
from palabre.query.matching import is_expandable
from palabre.query.scope import MAX_CONDITIONS, TooComplexError
from palabre.query.searchable import fold_value, split_words
from palabre.query.thesaurus import Phrase, Thesaurus
from palabre.query.tree import And, HasFact, Not, Or, Query, Term, Words, all_of, any_of, children


def expand_query(query: Query, thesaurus: Thesaurus) -> tuple[Query, dict[str, list[str]]]:
    """The expanded query, and the alternatives added for each term. May raise `TooComplexError`."""
    expander = _Expander(thesaurus)
    expanded = expander.of_message(query)
    if _size(expanded) > MAX_CONDITIONS:
        raise TooComplexError
    return expanded, {term: list(others) for term, others in expander.expansions.items() if others}


class _Expander:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self._thesaurus = thesaurus
        self.expansions: dict[str, dict[str, None]] = {}

    def of_message(self, query: Query) -> Query:
        match query:
            case Words(words, exact=False):
                return self._words(words)
            case HasFact(condition):
                return any_of([HasFact(self._of_fact(condition)), *self._through_phrases(condition)])
            case And(parts):
                return And(tuple(map(self.of_message, parts)))
            case Or(parts):
                return any_of(map(self.of_message, parts))
            case Not(part):
                return Not(self.of_message(part))
        return query

    def _of_fact(self, query: Query, swap: tuple[Term, Query] | None = None) -> Query:
        match query:
            case Term() if is_expandable(query):
                return swap[1] if swap and swap[0] == query else self._term(query)
            case And(parts):
                return And(tuple(self._of_fact(part, swap) for part in parts))
            case Or(parts):
                return any_of(self._of_fact(part, swap) for part in parts)
            case Not(part):
                return Not(self._of_fact(part))
        return query

    def _meanings(self, typed: str, classes: tuple[str, ...] = CONTENT) -> tuple[dict[Phrase, str], dict[Phrase, str]]:
        """Two maps from phrase to spelling: the typed text and its lemmas, then the other phrases that they cover."""
        words = split_words(typed)
        lemmas = lemmas_of(typed, classes) if len(words) == 1 else [" ".join(as_lemmas(words))]
        own = {split_words(lemma): lemma for lemma in lemmas} | {words: typed}
        covered = {each: text for phrase in own for each, text in self._thesaurus.covered(phrase).items()}
        others = {phrase: text for phrase, text in (own | covered).items() if phrase != words and "_" not in text}
        self.expansions.setdefault(covered.get(words, typed), {}).update(dict.fromkeys(others.values()))
        return own, {phrase: text for phrase, text in covered.items() if phrase not in own}

    def _hiding(self, phrase: Phrase, *kept: dict[Phrase, str]) -> list[Phrase]:
        return [each for each in self._thesaurus.phrases_around(phrase) if all(each not in group for group in kept)]

    def _words(self, words: Phrase) -> Query:
        own, covered = self._meanings(" ".join(words))
        alternatives: list[Query] = [Words(phrase) for phrase in own if phrase]
        for phrase in covered:
            hiding = self._hiding(phrase, own, covered)
            alternatives.append(And((Words(phrase), Not(any_of(map(Words, hiding))))) if hiding else Words(phrase))
        return any_of(alternatives)

    def _term(self, term: Term) -> Query:
        own, covered = self._meanings(term.value, _classes(term))
        alternatives: list[Query] = [replace(term, value=fold_value(text)) for text in own.values()]
        if term.field == "predicate":
            # A fact holds `porter plainte` as a predicate and an argument, whatever stands between them.
            verbal = filter(_is_verbal, own | covered)
            alternatives += [And((replace(term, value=phrase[0]), _ending([phrase]))) for phrase in verbal]
        for phrase, text in covered.items():
            member: Query = replace(term, value=fold_value(text))
            hiding = [each for each in self._hiding(phrase, own, covered) if each[:1] == phrase]
            alternatives.append(And((member, Not(_ending(hiding)))) if term.field == "predicate" and hiding else member)
        return any_of(dict.fromkeys(alternatives))

    def _through_phrases(self, condition: Query) -> Iterator[Query]:
        """A fact keeps one word of `mot de passe`, so the whole phrase is looked for in the message."""
        for term in dict.fromkeys(_required_terms(condition)):
            own, covered = self._meanings(term.value, _classes(term))
            phrases = [
                phrase
                for phrase, text in (own | covered).items()
                if " " in text
                and len(phrase) > 1
                and all(
                    (word,) not in own and (word,) not in covered for word in (phrase[0], phrase[-1])[: _ends(term)]
                )
                and not (term.field == "predicate" and _is_verbal(phrase))
            ]
            if phrases:
                words = dict.fromkeys(word for phrase in phrases for word in (*phrase, *as_lemmas(phrase)))
                swap = term, any_of(replace(term, value=word) for word in words)
                yield all_of([any_of(map(Words, phrases)), HasFact(self._of_fact(condition, swap))])


def _classes(term: Term) -> tuple[str, ...]:
    return CONTENT if term.field == "predicate" else ("NOUN", "ADJ")


def _ends(term: Term) -> int:
    """How many ends of a phrase can be its head: the first word, and for a predicate the last too (`en panne`)."""
    return 2 if term.field == "predicate" else 1


def _is_verbal(phrase: Phrase) -> bool:
    return len(phrase) > 1 and phrase[0] in map(fold_value, lemmas_of(phrase[0], ["VERB"]))


def _ending(phrases: list[Phrase]) -> Query:
    """The condition that an argument is the last word of one of these phrases."""
    heads = (head for phrase in phrases for head in (phrase[-1], *lemmas_of(phrase[-1], ["NOUN"])))
    return any_of(Term("argument", head, on_fact=True) for head in dict.fromkeys(map(fold_value, heads)))


def _required_terms(query: Query) -> Iterator[Term]:
    if isinstance(query, Term) and is_expandable(query):
        yield query
    elif not isinstance(query, Not):
        for child in children(query):
            yield from _required_terms(child)


def _size(query: Query) -> int:
    """As Elasticsearch counts clauses: the terms and single words under one OR make one."""
    parts = children(query)
    if isinstance(query, Or):
        others = [
            part for part in parts if not (isinstance(part, Term) or (isinstance(part, Words) and part.is_single))
        ]
        return sum(map(_size, others)) + (len(others) < len(parts))
    return sum(map(_size, parts)) or 1
