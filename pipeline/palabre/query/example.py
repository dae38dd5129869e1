"""Search by example: build a query that finds paraphrases of a sentence."""

from palabre.query.fact_query import FactQueryBuilder
from palabre.query.inflection import is_function_word
from palabre.query.searchable import split_words
from palabre.query.synonyms import any_name, is_bare_noun, is_thing, listed, synonyms
from palabre.query.thesaurus import Thesaurus
from palabre_schemas import Analysis, Fact

_MAX_FACTS = 5
_MAX_WORDS = 12


def query_like(example: Analysis, thesaurus: Thesaurus) -> str:
    """The query of an analysed example. It is empty where the example has no word."""
    facts = [fact for fact in example.facts if _says_something(fact, example)]
    if not facts or (all(not fact.arguments for fact in facts) and any(map(is_bare_noun, example.facts))):
        return " ".join(dict.fromkeys(any_name(synonyms(word, thesaurus)) for word in content_words(example)))
    each = list(dict.fromkeys(FactQueryBuilder(fact, example, thesaurus).query for fact in facts))[:_MAX_FACTS]
    query = each[0] if len(each) == 1 else " ".join(f"fact({conditions})" for conditions in each)
    # In `j'ai un problème avec ma box`, the verb says little and the box is in no fact.
    if all(fact.predicate == "avoir" for fact in facts):
        said = {argument.head for fact in example.facts for argument in fact.arguments}
        others = (word for word in content_words(example) if word not in said and thesaurus.terms_over((word,)))
        return " ".join([query, *(any_name(synonyms(word, thesaurus)) for word in others)])
    return query


def content_words(example: Analysis) -> list[str]:
    """The lemmas that say what a text is about or, if it has none, all its words."""
    lemmas = [lemma for lemma in example.lemmas if split_words(lemma)] or list(split_words(example.text))
    plain = (*listed("empty"), *listed("polite"))
    content = [lemma for lemma in lemmas if not is_function_word(lemma) and lemma not in plain]
    return list(dict.fromkeys(content or split_words(example.text)))[:_MAX_WORDS]


def _says_something(fact: Fact, example: Analysis) -> bool:
    if fact.predicate in listed("polite"):
        return False
    if is_bare_noun(fact):
        return fact.negated
    heads = [each.head for each in fact.arguments if is_thing(each, example) and each.function != "subject"]
    if heads:
        carries = fact.predicate == "avoir" and all(head in listed("carrying_nouns") for head in heads)
    else:
        carries = fact.predicate in listed("carriers")
    return not (carries and any(other.modality and other.start > fact.start for other in example.facts))
