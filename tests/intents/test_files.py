"""A broken rule file is refused with its file, line and cause."""

from datetime import timedelta

import pytest

from palabre.intents import RulesError, load_rules
from palabre_schemas import RuleFile


@pytest.mark.parametrize(
    ("body", "line", "cause"),
    [
        ("intents:\n  a:\n    anny: [x]", 4, "Did you mean `any`?"),
        ("intents:\n  a:\n    any:\n      - x\n      - predicat:payer", 6, "Did you mean predicate:?"),
        ("intents:\n  a:\n    any:\n      - predicate: payer", 5, "Put the text in quotes"),
        ("intents:\n  a:\n    any: x", 4, "list"),
        ("intents:\n  a:\n    any: [$askd]", 4, "Did you mean $asked?"),
        ("intents:\n  a:\n    any: [intent:cancel]", 4, "cannot ask for intent:"),
        ("intents:\n  a:\n    any: [x]\n    severity: huge", 5, "'critical'"),
        ("intents:\n  a:\n    any: [x]\n    quiet_period: 10", 5, "30m"),
        ("intents:\n  a:\n    any: [x]\n    threshold: nan", 5, "threshold"),
        ("intents:\n  a:\n    any: [x]\n  a:\n    any: [y]", 5, "already given on line 3"),
        ("intents:\n  Départ:\n    any: [x]", 3, "lower-case"),
        ("intents:\n  cancle:\n    severity: low", 3, "Nothing can raise `cancle`"),
        ("intents:\n  a:\n    replies:\n      - after: x", 5, "either `answer` or `when`"),
        ("intents:\n  a:\n    examples:\n      - je pars\n      - 😡", 6, "teaches nothing"),
        ("intents:\n  a:\n\tany: [x]", 4, "not valid YAML"),
        ("conditions:\n  a: $b\n  b: $a", 3, "through itself"),
        ("ontology:\n  a: &words [x]\n  b: *words", 4, "aliases"),
        ("ontology:\n  contrat: [-bateau]", 3, "cannot be taken away"),
        ("ontology:\n  a: [\x07]", 3, "control character"),
        ("inherit: [intents]", 1, "need the built-in ontology"),
        ("over_time:\n  a:\n    kind: often", 3, "repeated, spike, unanswered"),
        ("over_time:\n  a:\n    kind: repeated\n    intent: outage\n    count: 1\n    within: 1h", 6, "count"),
        ("over_time:\n  a:\n    kind: spike\n    intent: outage\n    within: 1h", 3, "conversations: this is missing"),
        ("over_time:\n  a:\n    kind: unanswered\n    afer: 1h", 5, "Did you mean `after`?"),
        ("over_time:\n  a:\n    kind: unanswered\n    after: 0", 5, "greater than"),
        ("over_time:\n  a:\n    kind: unanswered\n    after: 1h\n    intent: outge", 6, "Did you mean `outage`?"),
        ("over_time:\n  cancel:\n    kind: unanswered\n    after: 1h", 3, "already the name of an intent"),
    ],
)
def test_the_error_names_line_and_cause(write_rules, body, line, cause):
    path = write_rules(body)
    with pytest.raises(RulesError) as caught:
        load_rules(path)
    assert str(caught.value).startswith(f"{path}:{line}: ")
    assert cause in str(caught.value.cause)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "starts with `version: 1`"),
        (b"intents: {}", "version is missing"),
        (b"version: 2\nlater: key", "upgrade Palabre"),
        (b"version: [1]", "no format version"),
        (b"version: 1\nontology: {r\xe9silier: []}", "UTF-8"),
        (b"version: 1\nontology: " + b"[" * 100 + b"]" * 100, "nested too deeply"),
    ],
)
def test_a_file_of_another_kind_is_refused(tmp_path, content, cause):
    (tmp_path / "rules.yaml").write_bytes(content)
    with pytest.raises(RulesError, match=cause):
        load_rules(tmp_path / "rules.yaml")


def test_a_missing_file_or_an_empty_folder_is_the_same_error(tmp_path):
    with pytest.raises(RulesError, match="No such file"):
        load_rules(tmp_path / "absent.yaml")
    with pytest.raises(RulesError, match=r"no \.yaml file"):
        load_rules(tmp_path)


def test_rules_over_time_are_parsed(write_rules):
    path = write_rules("""
        over_time:
          again: {kind: repeated, intent: outage, count: 3, within: 2h}
          wave: {kind: spike, intent: outage, conversations: 20, within: 10m, severity: critical, quiet_period: 1h}
          waiting: {kind: unanswered, after: 45m}
          off: {kind: unanswered, after: 1d, enabled: false}
    """)
    rules = load_rules(path).over_time
    assert list(rules) == ["again", "wave", "waiting"]
    assert (rules["again"].count, rules["again"].within) == (3, timedelta(hours=2))
    assert (rules["wave"].severity, rules["wave"].quiet_period) == ("critical", timedelta(hours=1))
    assert (rules["waiting"].after, rules["waiting"].answered_by) == (timedelta(minutes=45), ["agent"])
    content = RuleFile(version=1, over_time=rules)
    assert RuleFile.model_validate_json(content.to_json()).over_time == rules


def test_a_file_saved_as_utf_16_is_read(tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text('version: 1\nintents:\n  moving:\n    any: ["predicate:déménager"]\n', "utf-16")
    assert load_rules(path).by_name["moving"].any == ["predicate:déménager"]
