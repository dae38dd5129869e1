"""Idle contexts leave the embedded database."""

from contextlib import closing
from dataclasses import replace

import pytest

from palabre_schemas import Message, RuleFile
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.analysis.records import Arrival
from palabre_workers.embedded.expiry import expiry_tasks
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import SqliteStore

DAY = 86_400_000


def arrival(name, **more):
    return Arrival(Message(conversation_id=name, message_id="1", text="bonjour", **more), "")


@pytest.mark.parametrize(("days", "kept"), [(10, {"recent", "waiting"}), (0, {"idle", "recent", "waiting"})])
def test_only_idle_contexts_go_and_their_messages_stay_known(tmp_path, chained_analyser, days, kept):
    rules = RuleFile(version=1, over_time={"alone": {"kind": "unanswered", "after": "1h"}})
    analyser = replace(chained_analyser, policy=AlertPolicy({}, rules.over_time))
    with closing(SqliteStore(tmp_path)) as store:
        store.ingest(analyser, [arrival("idle"), arrival("recent"), arrival("waiting", sent_at=now() / 1000)])
        for name, age in {"idle": 11, "recent": 9, "waiting": 11}.items():
            store.database.execute("UPDATE conversations SET stored_at = ? WHERE id = ?", [now() - age * DAY, name])
        for task in expiry_tasks(Settings(data_dir=tmp_path, context_days=days)):
            task(bool)
        assert {name for (name,) in store.database.execute("SELECT id FROM conversations")} == kept
        assert store.ingest(analyser, [arrival("idle")]).outcomes == [None]
