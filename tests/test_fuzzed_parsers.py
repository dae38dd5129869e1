"""Seeded damage to a query or to a rule file ends in a result or in that parser's own error."""

import os
import random
import re
from contextlib import suppress
from datetime import UTC, datetime

from palabre.intents import load_rules
from palabre.intents.files import RulesError
from palabre.query import QueryError, parse_query

ROUNDS = int(os.environ.get("PALABRE_TEST_FUZZ_ROUNDS", "40"))
NOW = datetime(2026, 5, 21, tzinfo=UTC)
QUERIES = [
    '(predicate:rembourser amount:>500 negated:false) OR NOT "mon colis" intent:cancel',
    "since:7d since:2026-05-20 author:inès subject:@author modality:desired four amount:<=20",
]
RULES = """\
version: 1
ontology:
  logement: [maison, studio]
intents:
  moving:
    severity: low
    quiet_period: 2h
    any:
      - predicate:changer de:logement $intended
over_time:
  again:
    kind: repeated
    intent: moving
    count: 3
    within: 1d
"""
PIECES = [
    *"\"'()[]{}:-*$@&!|>#%?,.\n\t\0 😡٣²\\",
    *(
        "OR",
        "NOT",
        "9" * 400,
        "1e999",
        "nan",
        "..",
        "0001-01-01",
        "9999-12-31",
        "99999999999d",
        "(" * 300,
        "null",
        "-1",
    ),
    *("&a", "*a", "<<", "!!binary", "---", "[[]]", "{a: b}", '"\\ud83d"', "2026-02-31", "0x_", "$intended"),
]


def damaged(text, chance):
    words = re.findall(r"\w+|\W", text)
    for _ in range(chance.randint(1, 3)):
        place = chance.randrange(len(words))
        words[place] = chance.choice(
            [chance.choice(PIECES), words[place] + chance.choice(PIECES), chance.choice(words), ""]
        )
    return "".join(words)


def test_queries():
    chance, parsed = random.Random(0), []
    assert all(parse_query(query, now=NOW) for query in QUERIES)
    for _ in range(20 * ROUNDS):
        with suppress(QueryError):
            parsed.append(parse_query(damaged(chance.choice(QUERIES), chance), now=NOW))
    assert 0 < len(parsed) < 20 * ROUNDS


def test_rule_files(tmp_path):
    chance, path, errors = random.Random(0), tmp_path / "rules.yaml", []
    path.write_text(RULES)
    assert "moving" in load_rules(path).by_name
    for _ in range(ROUNDS):
        path.write_text(damaged(RULES, chance))
        try:
            load_rules(path)
        except RulesError as error:
            errors.append(str(error))
    assert errors
    assert all("rules.yaml" in error for error in errors)
