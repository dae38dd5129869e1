"""Score the chunk reader against a treebank: its subject-verb links, and the facts that it leads to.

python -m palabre_training.evaluation.chunking TREEBANK.conllu...
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

from palabre import Message
from palabre.ccg.chunks import linked_chunks
from palabre.ccg.conversion import convert
from palabre.ccg.derivation import Derivation, leaves
from palabre.ccg.fragments import clauses_of, read_by_chunks, read_core
from palabre.ccg.parser import parse
from palabre.ccg.reshaping import reshape
from palabre.ccg.units import UnitTree
from palabre.discourse import Discourse
from palabre.drs.composition import compose
from palabre.facts import extract_facts
from palabre.reading import Reading, SentenceReading
from palabre.tagger import Tagger
from palabre.tagger.conllu import from_conllu
from palabre.tagger.sentence import TaggedSentence, Word
from palabre.text import segment
from palabre_schemas import Fact

# A subject's words and its clause's first verb, each by where it starts in the text.
Link = tuple[frozenset[int], int]

READERS: Mapping[str, Callable[[TaggedSentence], Sequence[Derivation]]] = {
    "full parser": lambda sentence: parse(sentence).derivations,
    "the model's tree, clause by clause": lambda sentence: _by_clause(sentence, convert),
    "the model's tree, cut to its core": lambda sentence: _by_clause(sentence, read_core),
    "chunks": lambda sentence: read_by_chunks(sentence.words),
}


def _by_clause(sentence: TaggedSentence, reader: Callable[[UnitTree], Derivation | None]) -> list[Derivation]:
    return list(filter(None, map(reader, clauses_of(reshape(sentence.words)))))


def gold_links(words: Sequence[Word]) -> set[tuple[int, int]]:
    """Each stated subject, with the first auxiliary or copula of its clause, or else its verb."""
    verbs = {word.head: word for word in reversed(words) if word.relation.partition(":")[0] in ("aux", "cop")}
    subjects = (word for word in words if word.relation.startswith(("nsubj", "expl:subj")))
    pairs = ((word, verbs.get(word.head, words[word.head])) for word in subjects)
    return {(word.token.start, verb.token.start) for word, verb in pairs if verb.upos in ("VERB", "AUX")}


def chunk_links(sentence: TaggedSentence) -> Iterator[Link]:
    starts = [word.token.start for word in sentence.words]
    for chunk in linked_chunks(sentence.words):
        subjects = [[pronoun] for pronoun in chunk.inner("nsubj")]
        if (subject := chunk.dependents.get("nsubj")) and subject.kind != "verb":
            subjects.append(subject.lexemes)
        for lexemes in subjects:
            inside = frozenset(starts[index] for lexeme in lexemes for index in lexeme.words)
            yield inside, starts[chunk.first_verb.words.start]


def parser_links(sentence: TaggedSentence) -> Iterator[Link]:
    starts = [word.token.start for word in sentence.words]
    for derivation in parse(sentence).derivations:
        for unit in (leaf.head for leaf in leaves(derivation.root)):
            if unit.relation == "subject" and unit.head and unit.upos != "VERB":
                inside = frozenset(starts[index] for part in (unit, *unit.dependents("det")) for index in part.words)
                yield inside, starts[next(iter(unit.head.dependents("aux")), unit.head).word]


def _facts(text: str, sentence: TaggedSentence, derivations: Sequence[Derivation]) -> dict[int, Fact]:
    meaning, _ = compose(text, sentence.words, derivations)
    reading = Reading(text, "ok", [SentenceReading(0, len(text), sentence, derivations, False, meaning)])
    message = Message(conversation_id="c", text=text)
    return {fact.start: fact for fact in extract_facts(message, Discourse().resolve(message, reading))}


def _arguments(facts: Mapping[int, Fact]) -> set[tuple[int, str, str]]:
    pairs = ((start, argument) for start, fact in facts.items() for argument in fact.arguments)
    return {(start, one.function, one.head) for start, one in pairs if one.function in ("subject", "object")}


def count(text: str, gold: TaggedSentence, found: TaggedSentence, counts: Mapping[str, Counter[str]]) -> None:
    """Facts are compared with those that the gold tree gives, by the place of their predicate."""
    expected = gold_links(gold.words)
    for name, links in (("chunks", list(chunk_links(found))), ("full parser", list(parser_links(found)))):
        right = sum(any((word, verb) in expected for word in subject) for subject, verb in links)
        counts[name].update(links=len(links), right_links=right, gold_links=len(expected))
    wanted = _facts(text, gold, parse(gold).derivations)
    for name, reader in READERS.items():
        facts = _facts(text, found, reader(found))
        pairs = [(wanted[start], fact) for start, fact in facts.items() if start in wanted]
        counts[name].update(
            gold_facts=len(wanted),
            facts=len(pairs),
            reversed=sum(one.negated != other.negated for one, other in pairs),
            unconditional=sum("conditional" in set(one.modality) - set(other.modality) for one, other in pairs),
            arguments=len(_arguments(facts)) + len(_arguments(wanted)),
            right_arguments=2 * len(_arguments(facts) & _arguments(wanted)),
        )


def _report(name: str, counts: Counter[str]) -> str:
    def share(part: str, whole: str) -> str:
        return f"{100 * counts[part] / max(counts[whole], 1):.2f}"

    links = (
        f"subject-verb precision {share('right_links', 'links')}, recall {share('right_links', 'gold_links')} "
        f"of {counts['gold_links']}; "
    )
    return (
        f"  {name}: {links * ('links' in counts)}facts found {share('facts', 'gold_facts')} of {counts['gold_facts']}, "
        f"{counts['reversed']} reversed, {counts['unconditional']} out of their condition; "
        f"subjects and objects F1 {share('right_arguments', 'arguments')}"
    )


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebanks", nargs="+", type=Path)
    tagger = Tagger()
    for path in options.parse_args().treebanks:
        gold = from_conllu(path.read_text("utf-8"))
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        tagged = tagger.tag_groups([segment(text, split=False) for text, _ in gold], split=False)
        for (text, tree), (found,) in zip(gold, tagged, strict=True):
            count(text, tree, found, counts)
        print(path.name, *(_report(name, counts[name]) for name in READERS), sep="\n")


if __name__ == "__main__":
    main()
