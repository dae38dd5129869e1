import re
from datetime import datetime
from pathlib import Path

import pytest

from palabre.ccg import type_changes
from palabre_workers.web import console
from palabre_workers.web.console.language import language, preferred_code

ENGLISH, FRENCH = language("en"), language("fr")
FOLDER = Path(console.__file__).parent


def test_both_catalogues_have_the_same_keys_and_values():
    assert ENGLISH.sentences.keys() == FRENCH.sentences.keys()
    for key, english in ENGLISH.sentences.items():
        values = [set(re.findall(r"\{(\w+)\}", each)) - {"se"} for each in (english, FRENCH.sentences[key])]
        assert values[0] == values[1], key


def test_every_key_that_is_asked_for_exists_and_every_sentence_is_asked_for():
    source = "".join(file.read_text() for pattern in ("*.py", "*.html") for file in FOLDER.rglob(pattern))
    groups = "|".join({key.partition(".")[0] for key in ENGLISH.sentences})
    keys = {re.sub(r"\.(one|other)$", "", key) for key in ENGLISH.sentences}
    assert set(re.findall(rf"""say\(["']((?:{groups})\.\w+)["'](?! ~)""", source)) <= keys
    # The others are put together from a value, as in `say("roles." ~ role)`.
    for key in keys:
        group, *rest = key.split(".")
        if len(rest) == 1 and group not in ("roles", "severities", "intents", "statuses", "help", "reading"):
            assert key in source or rest[0] in ("title", "by_query", "by_example"), key


def test_plurals_numbers_and_dates_follow_the_language():
    assert [ENGLISH.say("layout.messages", count=n) for n in (0, 1, 1200)] == [
        "0 messages",
        "1 message",
        "1,200 messages",
    ]
    assert [FRENCH.say("layout.messages", count=n) for n in (0, 2)] == ["0 message", "2 messages"]
    assert FRENCH.number(1200.5, 2) == "1\u202f200,50"
    assert FRENCH.moment(datetime(2026, 2, 3, 9, 5)).split() == ["3", "févr.", "2026,", "09:05"]


def test_what_the_rules_and_the_grammar_say_is_translated_or_left_whole():
    assert FRENCH.translated("outage in 20 conversations within 10m") == "outage dans 20 conversations en 10m"
    assert FRENCH.translated(type_changes.BARE_NOUN.name) == "nom nu"
    assert FRENCH.translated("something {new}") == "something {new}"


@pytest.mark.parametrize(
    ("header", "code"), [("fr-CA,en;q=0.8", "fr"), ("de, FR;q=0.5", "fr"), ("de", "en"), ("", "en")]
)
def test_the_browsers_first_known_language_is_taken(header, code):
    assert preferred_code(header) == code
