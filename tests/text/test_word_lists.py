"""The shared classes of words, and how one is made of others."""

from pathlib import Path

import pytest

import palabre
from palabre import Context, Message, read
from palabre.ccg.units import CONTRACTIONS, unelided
from palabre.text import segment
from palabre.text.resources import word_list
from palabre.text.word_lists import fixed_expressions, word_class, words_of

PACKAGE = Path(palabre.__file__).parent


def test_a_class_is_made_of_others_with_its_exceptions():
    made = words_of({"of": ["weather verbs", "reflexives"], "with": ["tonner"], "without": ["grêler", "s'"]})
    assert made == {"pleuvoir", "neiger", "bruiner", "se", "tonner"}


@pytest.mark.parametrize("exception", [{"with": ["neiger"]}, {"without": ["tonner"]}, {"wihtout": ["neiger"]}])
def test_an_exception_that_changes_nothing_is_refused(exception):
    with pytest.raises(ValueError, match=r"neiger|tonner|wihtout"):
        words_of({"of": ["weather verbs"], **exception})


def test_an_unknown_class_is_refused_with_the_choices():
    with pytest.raises(LookupError, match="weather verbs"):
        word_class("verbs of weather")


def test_every_class_has_words_and_a_use():
    sources = "".join(path.read_text("utf-8") for kind in ("py", "yaml") for path in PACKAGE.rglob(f"*.{kind}"))
    for name in word_list("word_classes"):
        assert word_class(name)
        assert name.startswith("fixed ") or sources.count(name) > 1, name


@pytest.mark.parametrize("kind", ["adverbs", "prepositions", "politeness", "question particles"])
def test_fixed_expressions_are_cut_as_a_text_is(kind):
    for expression in fixed_expressions(kind) - {"s' il vous plait", "s' il te plait"}:  # These two are respelled.
        [tokens] = segment(expression.replace("' ", "'").replace(" -", "-"))
        forms = " ".join([*(token.form for token in tokens[:-1]), unelided(tokens[-1].form)]) + " "
        for words, contraction in CONTRACTIONS.items():
            forms = forms.replace(f"{words} ", f"{contraction} ")
        assert forms.strip() == expression


@pytest.mark.parametrize("words", sorted(word_class("negative adverbs") | word_class("negative expressions")))
def test_being_in_a_class_of_negation_is_enough_to_deny_once(words):
    text = f"Ce modem ne fonctionne {words}."
    (fact,) = Context().update(Message(conversation_id="c", text=text), read([text])[0]).facts
    assert (fact.predicate, fact.negated, len(fact.arguments)) == ("fonctionner", True, 1)
