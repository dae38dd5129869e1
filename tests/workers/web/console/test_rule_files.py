import pytest

from palabre.intents.files import RulesError, read_sources
from palabre_workers.web.console.rule_files import as_clause, rule_yaml, save_rule


@pytest.mark.parametrize(
    ("search", "clause", "dropped"),
    [
        ("since:7d colis AND intent:refund amount:>100", "colis amount:>100", ["since:7d", "intent:refund"]),
        ("since:7d AND colis", "colis", ["since:7d"]),
        (
            "(colis OR carte) since:2026-03-01 before:2026-03-02",
            "(colis OR carte)",
            ["since:2026-03-01", "before:2026-03-02"],
        ),
        ("colis OR since:7d", "colis OR since:7d", []),
        ("colis NOT intent:refund", "colis NOT intent:refund", []),
        ('"since:7d  colis"', '"since:7d  colis"', []),
        (
            "predicate:résilié object:(cartes OR =factures)",
            "predicate:(résilié OR résilier) object:((cartes OR carte) OR =factures)",
            [],
        ),
        ("author:(cartes OR lea) tense:past", "author:(cartes OR lea) tense:past", []),
    ],
)
def test_a_search_becomes_a_clause_that_a_rule_can_run(search, clause, dropped):
    assert as_clause(search) == (clause, dropped)


def test_any_text_survives_the_file(tmp_path):
    clause, description = '"a: #b" OR \'c\' OR "d\\"e"', "x\nintents: {}\n- \x07 😡"
    save_rule(tmp_path, "no", rule_yaml("no", clause, {"description": description}))
    [source] = read_sources(tmp_path)
    assert (source.content.intents["no"].any, source.content.intents["no"].description) == ([clause], description)


def test_a_file_is_never_replaced_and_a_refusal_leaves_nothing(tmp_path):
    (tmp_path / "mine.yaml").write_text("version: 1")
    with pytest.raises(FileExistsError):
        save_rule(tmp_path, "mine", rule_yaml("mine", "colis", {}))
    with pytest.raises(RulesError):
        save_rule(tmp_path, "broken", "version: 9")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("mine.yaml", "version: 1")]
