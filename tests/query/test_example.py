"""An example finds what says the same, and nothing that only shares its words."""

from pathlib import Path

import pytest
import yaml

from palabre.query import QueryError, matches
from palabre_schemas import Message
from palabre_workers.runtime.settings import Settings
from palabre_workers.search import prepare_query, query_for_example, with_example

CASES = yaml.safe_load(Path(__file__).with_name("examples.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("example", CASES)
def test_an_example_finds_its_like(analyser, example):
    query_text = query_for_example(example, analyser, Settings())
    query, texts = prepare_query(query_text, Settings()).query, CASES[example]["finds"] + CASES[example]["leaves"]
    messages = [Message(conversation_id="c", author="lea", text=text) for text in texts]
    analyses = map(lambda *each: analyser.open_context(None).update(*each), messages, analyser.read(texts))
    assert [each.text for each in analyses if matches(query, each) is not None] == CASES[example]["finds"], query_text


@pytest.mark.parametrize(
    "example",
    [
        'il a dit "OR" (NOT ça) \\ *',
        "none",
        "I have not received my parcel and I would like my money back",
        "j'ai vu Jean-Paul AND Marie\ud83d",
        "Je veux résilier mon contrat, ma box ne marche pas, internet est en panne, on m'a volé ma carte. " * 9,
    ],
)
def test_any_example_with_a_word_gives_a_valid_query(analyser, example):
    assert prepare_query(with_example("a OR b", example, analyser, Settings()), Settings()).text.endswith("(a OR b)")


@pytest.mark.parametrize(("example", "problem"), [("", "no word"), (" ?! ", "no word"), ("a " * 501, "at most")])
def test_an_example_that_cannot_be_used(analyser, example, problem):
    with pytest.raises(QueryError, match=problem):
        query_for_example(example, analyser, Settings())
