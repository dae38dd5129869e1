"""The French catalogue against the code and the templates, and each language's formats."""

import re
import subprocess
import sys
from datetime import datetime
from decimal import Decimal
from io import BytesIO
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
from babel.messages.pofile import read_po

from palabre.query import QueryError, parse_query
from palabre.translatable import N_
from palabre_workers.web.language import LOCALES, MONTH, language, preferred_code

ENGLISH, FRENCH = language("en"), language("fr")


@pytest.fixture(scope="module")
def catalogue():
    return read_po(BytesIO((LOCALES / "fr.po").read_bytes()), abort_invalid=True)


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    output = tmp_path_factory.mktemp("messages") / "messages.pot"
    command = [sys.executable, "-m", "babel.messages.frontend", "-q", "extract", "-F", "pyproject.toml", "-o", output]
    run = subprocess.run([*command, "pipeline", "workers"], cwd=Path(__file__).parents[3], capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
    return read_po(BytesIO(output.read_bytes()))


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def test_the_catalogue_holds_the_messages_of_the_source_and_no_others(catalogue, extracted):
    held, wanted = ({(each.context, each.id) for each in messages} for messages in (catalogue, extracted))
    assert held == wanted, "run `make messages`"
    assert not catalogue.obsolete


def test_every_message_is_translated_with_the_same_placeholders(catalogue):
    for message in filter(lambda message: message.id, catalogue):
        english, french = forms(message.id), forms(message.string)
        assert len(french) == len(english) and all(french) and not message.fuzzy, message.id
        # A stray % counts as a placeholder with no name.
        names = {frozenset(re.findall(r"%(?:\((\w+)\)[sr])?", each.replace("%%", ""))) for each in english + french}
        assert len(names) == 1 and "" not in names.pop(), message.id


def test_a_templates_message_is_safe_in_an_element_and_in_an_attribute(catalogue, extracted):
    """Jinja escapes a message's values, but not the message."""
    in_templates = [each for each in extracted if any(file.endswith(".html") for file, _ in each.locations)]
    assert in_templates
    for message in in_templates:
        french = catalogue.get(message.id, message.context).string
        assert not re.search('[<>&"]', "".join(forms(message.id) + forms(french))), message.id


def test_zero_is_plural_in_english_and_singular_in_french():
    def counted(translations):
        return [translations.ngettext("%(num)s day", "%(num)s days", n) % {"num": n} for n in (0, 1, 2)]

    assert counted(ENGLISH.translations) == ["0 days", "1 day", "2 days"]
    assert counted(FRENCH.translations) == ["0 jour", "1 jour", "2 jours"]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("en", ["1,200", "1,200.50", "29%", "3\xa0Feb\xa02026, 00:05", "3\xa0Feb, 00:05", "Feb\xa02026"]),
        (
            "fr",
            [
                "1\u202f200",
                "1\u202f200,50",
                "29\xa0%",
                "3\xa0févr.\xa02026, 00:05",
                "3\xa0févr., 00:05",
                "févr.\xa02026",
            ],
        ),
    ],
)
def test_numbers_and_dates_follow_the_language(code, expected):
    own, moment = language(code), datetime(2026, 2, 3, 0, 5, tzinfo=ZoneInfo("Europe/Paris"))
    numbers = [own.number(1200), own.number(Decimal("1200.5"), cents=True), own.percent(0.29)]
    assert [*numbers, own.moment(moment), own.moment(moment, year=False), own.day(moment, MONTH)] == expected


def test_a_message_is_translated_by_its_id_and_its_values_are_left_whole():
    message = N_("Did you mean %(guess)s?", guess="%s {x} <b>")
    assert ENGLISH.translate(message) == str(message) == "Did you mean %s {x} <b>?"
    assert FRENCH.translate(message) == "Vouliez-vous dire %s {x} <b> ?"
    assert [FRENCH.translate(text) for text in ("Alerts", "100%", "")] == ["Alerts", "100%", ""]


@pytest.mark.parametrize(
    ("query", "problem", "advice"),
    [
        ("a predicat:payer", "Le champ « predicat » n’existe pas.", "Vouliez-vous dire predicate: ?"),
        ("tense:futur a", "tense: n’a pas de valeur « futur ».", "Vouliez-vous dire future ?"),
        ("a OU b", "OU n’est pas un opérateur.", "Écrivez OR"),
        ("a -b", "- n’exclut pas.", "Écrivez NOT"),
        ("before:hier", "before: prend une durée ou une date.", "Écrivez before:30m"),
        pytest.param("a" * 20_001, "Une requête compte au plus 20\u202f000 caractères.", "", id="too long"),
    ],
)
def test_a_mistake_in_a_query_is_told_in_french(query, problem, advice):
    with pytest.raises(QueryError) as caught:
        parse_query(query)
    told, suggestion = map(FRENCH.translate, caught.value.messages)
    assert told == problem
    assert suggestion.startswith(advice)


@pytest.mark.parametrize(
    ("header", "code"), [("fr-CA,en;q=0.8", "fr"), ("de, FR;q=0.5", "fr"), ("de", "en"), ("", "en")]
)
def test_the_browsers_first_known_language_is_taken(header, code):
    assert preferred_code(header) == code


def test_the_pipeline_does_not_load_babel():
    script = "import sys; from palabre import Context, load_rules, read; sys.exit('babel' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)
