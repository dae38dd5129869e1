"""One sentence as the rules see it: its words, clauses and facts, each with the ontology's terms for it."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from msgspec.structs import replace

from palabre.intents.ontology import Mention, Ontology, Spelling
from palabre.query import Searchable
from palabre.query.searchable import SearchableFact, fold_function, searchable_fact, split_word, split_words
from palabre.query.tree import term_key
from palabre.reading import Reading, SentenceReading
from palabre.tagger.sentence import Word
from palabre.text import fold
from palabre.text.lexicon import participle_verb
from palabre_schemas import Analysis, Argument, Fact

_SUBJECT_PRONOUNS = frozenset(("je", "tu", "il", "ils", "elle", "elles", "on", "ce", "ca", "cela"))
_STANDING_IN = frozenset(("il", "ils", "elle", "elles", "le", "la", "les", "lui", "leur", "en", "y", "celui"))
_EMBEDDING_WORDS = frozenset(("que", "qui", "si", "quand", "ou", "dont", "comment", "pourquoi", "lorsque", "et"))


class Passage(Searchable):
    """A query run on it sees this sentence alone, and matches through the ontology.

    `analysis` is that of the whole message. `text` and `own_facts` are the sentence's.
    """

    def __init__(self, analysis: Analysis, sentence: SentenceReading, facts: list[Fact], ontology: Ontology) -> None:
        super().__init__(analysis)
        self.sentence, self.own_facts, self.ontology = sentence, facts, ontology
        self.text = analysis.text[sentence.start : sentence.end]
        self.speaker = analysis.speaker
        self.is_joined = False
        """Whether its facts also come from the words of the sentence before."""
        self.tokens: Sequence[Word] = sentence.tagged.words
        self.forms = [fold(word.token.form) for word in self.tokens]
        self.roots = [_root(word) for word in self.tokens]
        self._starts = [word.token.start for word in self.tokens]
        self.mentions = ontology.mentions(self.roots, self.forms, self._spellings(analysis.text))
        self.mentions = sorted([*self.mentions, *self._pronouns()])
        self.terms_at: list[tuple[str, ...]] = [()] * len(self.tokens)
        for first, last, terms in self.mentions:
            for index in range(first, last + 1):
                self.terms_at[index] += terms
        self.clauses = self._split_clauses()
        self.clause_at = [clause for clause in self.clauses for _ in clause]

    def word_at(self, offset: int) -> int:
        """The index of the word at an offset of the message."""
        return bisect_right(self._starts, offset, 1) - 1

    def predicate_terms(self, fact: Fact) -> tuple[str, ...]:
        """The terms that cover a fact's predicate, or the phrase that it is part of."""
        return self.terms_at[self.word_at(fact.start)] or self.ontology.terms_of(fact.predicate)

    def argument_terms(self, argument: Argument) -> tuple[str, ...]:
        """The terms that cover an argument's head, or the phrase that it is part of."""
        if argument.start is not None and argument.end is not None:
            head = fold(argument.head)
            for index in range(self.word_at(argument.start), self.word_at(argument.end - 1) + 1):
                if self.roots[index] == head:
                    return self.terms_at[index]
        return () if argument.head == self.speaker else self.ontology.terms_of(argument.head)

    def fact_at(self, index: int) -> Fact | None:
        """The fact of which a word is the predicate, else a participant, else the nearest in its clause."""
        offset = self._starts[index]

        def distance(fact: Fact) -> tuple[bool, bool, int]:
            inside = any((argument.start or 0) <= offset < (argument.end or 0) for argument in fact.arguments)
            return fact.start != offset, not inside, abs(fact.start - offset)

        clause = self.clause_at[index]
        return min((f for f in self.own_facts if self.word_at(f.start) in clause), key=distance, default=None)

    def has(self, term: str, indexes: Iterable[int]) -> bool:
        """Whether the term covers one of these words."""
        return any(term in self.terms_at[index] for index in indexes)

    def is_supposed(self, index: int) -> bool:
        """Whether a word is in a clause that opens with `si` or `en cas de`."""
        start = self.clause_at[index].start
        return self.has("mot_de_supposition", range(start, min(index, start + 2)))

    @cached_property
    def parts(self) -> dict[range, "Passage"]:
        """Each clause as a passage of its own. It keeps the whole sentence's embedding."""
        if len(self.clauses) == 1:
            return {self.clauses[0]: self}
        facts: dict[range, list[Fact]] = {clause: [] for clause in self.clauses}
        for fact in self.own_facts:
            facts[self.clause_at[self.word_at(fact.start)]].append(fact)
        parts = {}
        for clause, own in facts.items():
            words = self.tokens[clause.start : clause.stop]
            tagged = replace(self.sentence.tagged, words=words, alternatives=())
            sentence = replace(self.sentence, start=words[0].token.start, end=words[-1].token.end, tagged=tagged)
            parts[clause] = Passage(self.analysis, sentence, own, self.ontology)
        return parts

    @cached_property
    def has_user_words(self) -> bool:
        """Whether it has a word or phrase that the user added to a built-in term."""
        added = self.ontology.added
        return added is not None and bool(added.mentions(self.roots, self.forms, self._spellings(self.analysis.text)))

    @cached_property
    def is_question(self) -> bool:
        """Whether it is a question, with or without a question mark."""
        return "?" in self.text or any("questioned" in fact.modality for fact in self.own_facts)

    @cached_property
    def words(self) -> str:
        """The sentence's folded words."""
        return " ".join(split_words(self.text))

    @cached_property
    def lemmas(self) -> str:
        """The lemmas, then each term of the sentence, kept apart so that no phrase is found across two."""
        terms = dict.fromkeys(term for mention in self.mentions for term in mention.terms)
        lemmas = [part for word in self.tokens for part in split_word(word.lemma)]
        return " | ".join(map(" ".join, (lemmas, *map(split_word, terms))))

    @cached_property
    def facts(self) -> tuple[SearchableFact, ...]:
        """Each fact, indexed under the broader terms too."""
        return tuple([searchable_fact(fact, self.speaker, self._broader_keys(fact)) for fact in self.own_facts])

    @cached_property
    def keys(self) -> frozenset[str]:
        """Every word and index term, to skip the queries that cannot match."""
        return self.terms.union(self.words.split(), self.lemmas.split(), *(fact.terms for fact in self.facts))

    def _pronouns(self) -> set[Mention]:
        """A pronoun has the terms of what it stands for."""
        found = set()
        for argument in (argument for fact in self.own_facts for argument in fact.arguments):
            index = self.word_at(argument.start or 0)
            if (
                argument.start == self._starts[index]
                and self.roots[index] in _STANDING_IN
                and self.tokens[index].upos == "PRON"
            ):
                found.add(Mention(index, index, self.ontology.terms_of(argument.head)))
        return {mention for mention in found if mention.terms}

    def _broader_keys(self, fact: Fact) -> Iterator[str]:
        yield from (term_key("predicate", term) for term in self.predicate_terms(fact))
        for argument in fact.arguments:
            function = fold_function(argument.function)
            for term in self.argument_terms(argument):
                yield from (term_key(function, term), term_key("argument", term))
            for term in self.ontology.terms_of(argument.owner or ""):
                yield from (term_key(f"{function}.owner", term), term_key("owner", term))

    def _spellings(self, message: str) -> list[Spelling]:
        """As typed, as corrected, as lemmas, and as lemmas without adverbs, which split `mets vite fin`."""
        typed = [fold(message[word.token.start : word.token.end]) for word in self.tokens]
        everything = list(range(len(self.tokens)))
        as_typed = [index for index in everything if index == 0 or self._starts[index] != self._starts[index - 1]]
        no_adverb = [index for index in everything if self.tokens[index].upos != "ADV"]
        choices = [(typed, as_typed)]
        for choice in ((self.forms, everything), (self.roots, everything), (self.roots, no_adverb)):
            if choice not in choices:
                choices.append(choice)
        return [
            [(part, index) for index in indexes for part in split_word(words[index]) or ("",)]
            for words, indexes in choices
        ]

    def _split_clauses(self) -> list[range]:
        """Chat runs clauses together, so a new subject pronoun starts one, as punctuation and connectives do."""
        starts, has_verb = [0], False
        for index, word in enumerate(self.tokens):
            opens_term = index > 0 and self.terms_at[index] != self.terms_at[index - 1]
            connective = opens_term and "mot_de_liaison" in self.terms_at[index]
            subject = has_verb and word.upos == "PRON" and self.roots[index] in _SUBJECT_PRONOUNS
            subject = subject and "subj" in word.relation and word.head > index
            after_pause = index > 0 and self.forms[index - 1] in (",", ";", ":", "(", ")", "...", "…", "-", "!", "?")
            joined = index > 0 and self.roots[index - 1] in _EMBEDDING_WORDS
            if subject and self.roots[index - 1] == "et" and starts[-1] < index - 1:
                starts.append(index - 1)
                has_verb = False
            elif connective or after_pause or (subject and not joined):
                starts.append(index)
                has_verb = False
            has_verb = has_verb or word.upos in ("VERB", "AUX")
        return [range(start, end) for start, end in zip(starts, [*starts[1:], len(self.tokens)], strict=True)]


def passages_of(analysis: Analysis, reading: Reading, ontology: Ontology) -> list[Passage]:
    """Each sentence of a message, with its facts."""
    sentences = [sentence for sentence in reading.sentences if sentence.tagged.words]
    starts = [sentence.start for sentence in sentences]
    facts: list[list[Fact]] = [[] for _ in sentences]
    for fact in analysis.facts if sentences else ():
        facts[max(0, bisect_right(starts, fact.start) - 1)].append(fact)
    return [Passage(analysis, sentence, own, ontology) for sentence, own in zip(sentences, facts, strict=True)]


def _root(word: Word) -> str:
    """The folded lemma; that of its verb for a participle, as in a fact."""
    return fold((word.upos == "ADJ" and participle_verb(word.token.form)) or word.lemma)
