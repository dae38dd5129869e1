"""Duplicates, edits, deletions, replays and failures, whatever the store."""

import json
from dataclasses import replace

import pytest

from palabre_schemas import Message, UnknownVersionError
from palabre_workers.analysis.batch import analyse_batch, replayable_runs
from palabre_workers.analysis.records import Arrival, Entry, Failure, History


def arrivals(*messages):
    """Each message is (id, text) or (id, text, other fields); its offset is its position."""
    return [
        Arrival(Message(conversation_id="c", message_id=name, text=text, **dict(*more)), f"line {offset}", offset)
        for offset, (name, text, *more) in enumerate(messages)
    ]


def analyses(result):
    return [entry.analysis for entry in result.entries]


def histories(result):
    return {entry.arrival.key: History.of(entry.revisions, entry.analysis.to_dict()) for entry in result.entries}


EDIT, DELETE = {"kind": "edit"}, {"kind": "delete"}
STORY = arrivals(
    ("1", "un ALERTE", {"author": "sam", "role": "agent"}),
    ("2", "deux"),
    ("1", "un ALERTE"),
    ("1", "uno", EDIT),
    ("1", "uno", EDIT),
    ("2", "", DELETE),
    ("2", "dos", EDIT),
    ("3", "tres", EDIT),
    ("3", "trois"),
    ("4", "", DELETE),
    ("4", "quatre"),
)


def test_what_applies(chained_analyser):
    result = analyse_batch(chained_analyser, STORY, {}, {})
    assert [offset for offset, outcome in enumerate(result.outcomes) if outcome] == [0, 1, 3, 5, 7, 9]


def test_an_edit_keeps_what_it_does_not_restate(chained_analyser):
    edit = analyse_batch(chained_analyser, STORY, {}, {}).outcomes[3].analysis
    assert (edit.author, edit.role, edit.text) == ("sam", "agent", "uno")


@pytest.mark.parametrize("cut", range(1, len(STORY)))
def test_batch_boundaries_change_nothing(chained_analyser, cut):
    whole = analyse_batch(chained_analyser, STORY, {}, {})
    first = analyse_batch(chained_analyser, STORY[:cut], {}, {})
    second = analyse_batch(chained_analyser, STORY[cut:], first.states, histories(first))
    assert (analyses(first) + analyses(second), second.states) == (analyses(whole), whole.states)


def test_a_replay_after_the_state_was_stored_is_skipped(chained_analyser):
    first = analyse_batch(chained_analyser, STORY, {}, {})
    again = analyse_batch(chained_analyser, STORY[:4], first.states, histories(first))
    assert (again.outcomes, again.states) == ([None] * 4, first.states)


def test_a_replay_with_the_index_ahead_of_the_state_does_the_same_again(chained_analyser):
    first = analyse_batch(chained_analyser, STORY, {}, {})
    assert analyse_batch(chained_analyser, STORY, {}, histories(first)) == first


@pytest.mark.parametrize("word", ["POISON", "ILLISIBLE"])
def test_a_message_that_breaks_a_stage_leaves_no_trace(chained_analyser, word):
    clean = analyse_batch(chained_analyser, arrivals(("1", "un"), ("3", "trois")), {}, {})
    result = analyse_batch(chained_analyser, arrivals(("1", "un"), ("2", f"secret {word}"), ("3", "trois")), {}, {})
    assert analyses(result) == analyses(clean)
    (failure,) = result.failures
    assert failure.origin == "line 1"
    assert "ValueError" in failure.cause
    assert "secret" not in failure.cause
    assert json.loads(failure.content)["text"] == f"secret {word}"


def test_a_batch_is_analysed_in_one_call_until_a_message_comes_again(chained_analyser):
    sizes = []

    def update_all(updates):
        sizes.append(len(updates))
        return chained_analyser.update_all(updates)

    story = arrivals(("1", "un"), ("2", "deux"), ("3", "trois"), ("2", "dos", EDIT), ("4", "quatre"))
    analyse_batch(replace(chained_analyser, update_all=update_all), story, {}, {})
    assert sizes == [3, 2]


def test_with_no_store_nothing_is_a_duplicate(chained_analyser):
    assert all(isinstance(outcome, Entry) for outcome in analyse_batch(chained_analyser, STORY, {}, None).outcomes)


def test_an_alert_has_its_facts_and_an_id_that_never_changes(chained_analyser):
    entry = analyse_batch(chained_analyser, STORY, {}, {}).entries[0]
    (alert,) = entry.alerts
    assert (alert.id, alert.intent, alert.facts) == ("d6d5c0a8b38b7ec20a595c2f6b4b7896", "alerte", entry.analysis.facts)


def test_a_time_with_no_offset_is_in_the_configured_zone(chained_analyser):
    result = analyse_batch(chained_analyser, arrivals(("1", "un", {"sent_at": "2026-07-01T09:00"})), {}, {})
    assert analyses(result)[0].to_dict()["sent_at"] == "2026-07-01T09:00:00+02:00"


def test_a_state_of_another_version_is_refused(chained_analyser):
    with pytest.raises(UnknownVersionError, match="version 2"):
        analyse_batch(chained_analyser, STORY, {"c": '{"version": 2}'}, {})


def test_an_erasing_deletion_forgets_the_context_even_when_its_message_is_gone(chained_analyser):
    story = arrivals(("1", "un"), ("1", "", DELETE), ("1", "", DELETE), ("2", "deux"))
    story[2] = replace(story[2], erasing=True)
    fresh = analyse_batch(chained_analyser, story[3:], {}, {})
    assert analyses(analyse_batch(chained_analyser, story, {}, {}))[-1] == analyses(fresh)[0]


def test_card_numbers_are_masked_on_the_way_in():
    (arrival,) = arrivals(("1", "carte 4111 1111 1111 1111"))
    assert b"4111" not in arrival.payload
    assert b"4111" not in Failure("line 1", "not JSON", b'{"text": "carte 4111 1111 1111 1111').content


def test_a_crash_between_documents_and_states_changes_no_edit(chained_analyser):
    story = arrivals(
        ("1", "un", {"role": "agent"}), ("1", "uno", EDIT), ("1", "one", EDIT | {"role": "bot"}), ("1", "", DELETE)
    )
    first = analyse_batch(chained_analyser, story[:1], {}, {})
    states, stored = first.states, histories(first)
    for run in replayable_runs(story[1:]):
        result = analyse_batch(chained_analyser, run, states, stored)
        stored |= histories(result)
        assert analyses(analyse_batch(chained_analyser, run, states, stored))[0].role == analyses(result)[0].role
        states = result.states
    assert states == analyse_batch(chained_analyser, story, {}, {}).states


def test_a_fault_of_the_process_is_blamed_on_no_message(chained_analyser):
    def read(_):
        raise MemoryError

    with pytest.raises(MemoryError):
        analyse_batch(replace(chained_analyser, read=read), STORY, {}, {})
