"""Plain transcripts."""

import pytest

CALL = "Appel du service\nDate : 21 mai\n\nAGENT: Bonjour\nCLIENT : Mon four fume.\nModèle : F200\nvoir https://example.org\n"


def test_titles_are_passed_over_and_a_turn_goes_on(read):
    found = read(CALL)
    assert found.of("role", "text") == [
        ("agent", "Bonjour"),
        ("customer", "Mon four fume.\nModèle : F200\nvoir https://example.org"),
    ]
    assert "1 heading" in found.summary


@pytest.mark.parametrize(
    ("label", "author", "role", "moment"),
    [
        ("Conseillère\xa0:", "Conseillère", "agent", None),
        ("Agent 2:", "Agent 2", "agent", None),
        ("Tom (support) :", "Tom", "agent", None),
        ("Agent (Tom):", "Tom", "agent", None),
        ("**Chatbot:**", "Chatbot", "bot", None),
        ("[00:01:12] AGENT:", "AGENT", "agent", None),
        ("[21/05/2026 18:02:00] AGENT:", "AGENT", "agent", "2026-05-21T18:02:00"),
        ("Tom Le Gall (21/05/2026 18:02) :", "Tom Le Gall", "customer", "2026-05-21T18:02:00"),
    ],
)
def test_labels(read, label, author, role, moment):
    found = read(f"{label} Bonjour\n{label} Oui ?")
    assert found.of("author", "role", "sent_at", "text")[1] == (author, role, moment, "Oui ?")
    assert "transcript" in found.summary


def test_names_with_the_agents_given_by_flag(read):
    content = "Inès: Mon four fume\nNuméro de commande : 12\nTom: J'arrive"
    found = read(content, agents=("tom", "Zoé"))
    assert found.of("role") == ["customer", "agent"]
    assert found.keys == read(content).keys
    assert "--agent Zoé: no author has this name." in found.summary


def test_a_longer_copy_keeps_its_ids_and_other_calls_do_not(read):
    keys = read(CALL, "appel.txt").keys
    assert read(CALL + "AGENT: Bonjour\n", "appel (1).txt").keys[:2] == keys
    assert not set(read(CALL.replace("four", "poêle"), "appel.txt").keys) & set(keys)
    assert not set(read(CALL, "autre.txt").keys) & set(keys)


def test_how_it_was_copied_changes_no_id(read):
    copied = CALL.replace("AGENT", "\x1b[31mAGENT\x1b[0m").replace("\n", "  \r\n")
    assert read(f"```\n{copied}```".encode("utf-16")).messages == read(CALL).messages


def test_a_rule_starts_another_conversation(read):
    assert len(set(read("CLIENT: allô\n---\nCLIENT: allô\n\n# Appel 3\nCLIENT: allô").of("conversation_id"))) == 3
