"""Merge the words that act as one, and remove (silence) those that carry no meaning."""

from collections.abc import Iterator, Sequence
from functools import cache

from palabre.ccg.units import CONTRACTIONS, Unit, UnitTree, unelided
from palabre.text.token import TokenKind
from palabre.text.word_lists import fixed_expressions, word_class
from palabre.values import find_values

_OPENERS = ("PUNCT", "SYM", "INTJ", "CCONJ")


def merge_values(tree: UnitTree) -> None:
    units = tree.units[:]
    for value in find_values([word.token for word in tree.words]):
        run = units[value.first : value.last + 1]
        if any(unit.upos in ("VERB", "AUX") and unit.relation in ("root", "conj") for unit in run):
            continue
        if all((unit.relation, unit.upos) == ("discourse", "SYM") for unit in run):
            continue  # A date in boilerplate, such as a label, does not date any event.
        unit = tree.merge(run)
        unit.value = value
        if value.kind == "number":
            continue
        unit.upos, unit.lemma, unit.features = "NOUN", value.head, {}
        if unit.relation in ("advmod", "discourse", "advcl", "case", "punct", "vocative"):
            unit.relation = "obl"
        elif unit.relation in ("nummod", "amod", "fixed", "det"):
            unit.relation = "nmod"


@cache
def _expressions() -> dict[str, list[tuple[list[str], str]]]:
    expanded = {contraction: words for words, contraction in CONTRACTIONS.items()}
    by_first_word: dict[str, list[tuple[list[str], str]]] = {}
    kinds = ("connectives", "adverbs", "prepositions", "politeness")
    listed = [(expression, kind) for kind in kinds for expression in fixed_expressions(kind)]
    listed += [(word, "connectives") for word in word_class("fixed connectives") if word.isalpha()]
    for expression, kind in sorted(listed, key=lambda pair: (-len(pair[0]), pair)):
        forms = " ".join(expanded.get(word, word) for word in expression.split()).split()
        by_first_word.setdefault(forms[0], []).append((forms, kind))
    return by_first_word


def _listed_runs(units: Sequence[Unit]) -> Iterator[tuple[Sequence[Unit], str]]:
    start = 0
    while start < len(units):
        length = 1
        for forms, kind in _expressions().get(units[start].form, ()):
            run = units[start : start + len(forms)]
            if [*(unit.form for unit in run[:-1]), unelided(run[-1].form)] == forms:
                yield run, kind
                length = len(forms)
                break
        start += length


def merge_listed_expressions(tree: UnitTree) -> None:
    """Merge the listed fixed expressions. The treebanks give many of them an inner structure that has no meaning."""
    for run, kind in _listed_runs(tree.units[:]):
        if kind == "prepositions":
            _merge_preposition(tree, run)
            continue
        if kind == "connectives" and not _stands_apart(run, tree):
            continue
        unit = tree.merge(run)
        unit.lemma, unit.features = unit.form, {}
        unit.upos = "ADV" if kind == "adverbs" else "INTJ"
        if kind != "adverbs":
            _hand_over_to_clause(tree, unit)
        elif unit.relation in ("obl", "nmod", "object"):
            unit.relation = "advmod"


def _stands_apart(run: Sequence[Unit], tree: UnitTree) -> bool:
    """`pour commencer, …` is a connective; `cliquez pour commencer` and `pour commencer le test` are not."""
    before, after = tree.words[: run[0].words[0]], tree.words[run[-1].words[-1] + 1 :]
    opens = not before or before[-1].upos in _OPENERS or before[-1].token.kind is TokenKind.MENTION
    if len(run) > 2 and run[0].form == "quoi":
        return True
    if not opens or (after and after[0].token.form.startswith("-")):
        return False
    if after and after[0].upos == "PUNCT":
        return True
    own = [child for unit in run if unit.upos in ("VERB", "ADJ") for child in unit.children if child not in run]
    return not any(_completes(child, tree) for child in own)


def _completes(unit: Unit, tree: UnitTree) -> bool:
    if unit.relation == "complement":
        return not unit.dependents("subject") or unit.is_marked_by("que", "si")
    is_mention = tree.words[unit.word].token.kind is TokenKind.MENTION
    return unit.relation in ("subject", "object", "obl", "expl") and not is_mention


def _hand_over_to_clause(tree: UnitTree, formula: Unit) -> None:
    if dependents := [child for child in formula.children if child.relation not in ("punct", "discourse", "cc")]:
        dependents.sort(key=lambda heir: not heir.dependents("subject"))
        tree.promote_with_dependents(dependents[0], formula, "discourse")
    elif formula.head:
        formula.relation = "discourse"


def _merge_preposition(tree: UnitTree, run: Sequence[Unit]) -> None:
    noun = run[-1].head
    if not noun or noun in run or noun.precedes(run[-1]):
        return
    # `une faute de frappe` and `le temps que j'ai perdu` keep their noun.
    is_determined = any(word not in run for unit in run for word in unit.dependents("det"))
    if is_determined or (run[-1].relation == "object" and run[0].upos == "DET"):
        return
    if noun.head and noun.head in run:
        above = noun.head
        tree.promote(noun, above, "case")
        if noun.relation == "advmod":
            noun.relation = "obl"
        for child in [child for child in above.children if child not in run]:
            child.attach(noun)
    is_loose = all(child in run for unit in run for child in unit.children) and all(unit.head for unit in run)
    if is_loose or all(noun in unit.ancestors() for unit in run):
        unit = tree.merge(run)
        unit.lemma, unit.upos = unit.form, "ADP"
        unit.attach(noun, "case")


def silence_punctuation(tree: UnitTree) -> None:
    """Remove punctuation and emoji in one pass, since a sentence may hold thousands."""
    signs = (
        unit for unit in tree.units if unit.relation == "punct" or (unit.relation, unit.upos) == ("discourse", "SYM")
    )
    tree.silence(*(unit for unit in signs if unit.head))


def merge_fixed_expressions(tree: UnitTree) -> None:
    """Merge names, and the expressions that the tree itself marks as fixed."""
    for unit in [unit for unit in tree.units if unit.relation == "fixed"]:
        if not (head := unit.head):
            continue  # An earlier merge absorbed it.
        low, high = sorted((tree.units.index(head), tree.units.index(unit)))
        run = tree.units[low : high + 1]
        parts = [other for other in run if other is not head]
        if head.value or not all(
            head in part.ancestors() and (part.relation == "fixed" or part.name_class) for part in parts
        ):
            unit.relation = "nmod"
        else:
            tree.merge(run, head)
            if head.upos != "NOUN" or head.features.get("ExtPos") or head.relation in ("case", "advmod", "cc"):
                head.lemma = head.form
            if head.relation == "advmod":
                head.upos = "ADV"


def _in_order(unit: Unit) -> list[Unit]:
    return sorted(unit.subtree(), key=lambda part: part.word)


def silence_disfluencies(tree: UnitTree) -> None:
    """Remove fillers, tags and false starts.

    A false start's verb or negation is removed only if it is repeated later.
    """
    negations = word_class("negations")
    for unit in tree.units[::-1]:
        if not unit.head or unit not in tree.units:
            continue
        if unit.relation == "discourse" and not unit.children:
            if unit.lemma in negations and unit.lemma != "non":
                unit.relation = "advmod"
            else:
                tree.silence(unit)
        elif unit.relation == "conj" and " ".join(part.form for part in _in_order(unit)) in word_class("tags"):
            tree.silence(*unit.subtree())
        elif unit.relation == "reparandum":
            false_start = list(unit.subtree())
            later = {other.lemma for other in tree.units if unit.precedes(other) and other not in false_start}
            if all(part.lemma in later for part in false_start if part.upos == "VERB" or part.lemma in negations):
                tree.silence(*false_start)
            else:
                unit.relation = "parataxis"
