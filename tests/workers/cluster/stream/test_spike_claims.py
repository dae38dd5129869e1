"""Two workers that meet one spike at once, on either side of a period's boundary, raise it once."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from threading import Barrier

import pytest

from palabre_schemas import Message, RuleFile
from palabre_workers.alerts.recording import record_batch
from palabre_workers.alerts.storage import IntentOccurrence
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival
from palabre_workers.cluster.stream.spike_claims import claim_spike
from palabre_workers.stores.elasticsearch.alerting import ElasticsearchAlertStore

pytestmark = pytest.mark.cluster

HOUR = 3_600_000
BOUNDARY = 490_000 * HOUR
RULES = {"outage": {"kind": "spike", "intent": "alerte", "conversations": 2, "within": "1h"}}


def test_one_id_for_a_spike_met_on_both_sides_of_a_boundary(cluster, chained_analyser):
    cluster.store.create()
    indexes, together = cluster.store.indexes, Barrier(2)
    policy = AlertPolicy({}, RuleFile(version=1, over_time=RULES).over_time)

    class InStep(ElasticsearchAlertStore):
        """Each worker sees its own message only, and neither records before both have decided."""

        def occurrences(self, intent, moment, span, limit):
            return [IntentOccurrence(BOUNDARY - 5000, "first", "1"), IntentOccurrence(moment, str(moment), "1")]

        def record(self, alerts):
            if alerts:
                together.wait(60)
            super().record(alerts)

    def meet(moment):
        message = Message(conversation_id=str(moment), message_id="1", text="ALERTE", sent_at=moment / 1000)
        entries = analyse_batch(replace(chained_analyser, policy=policy), [Arrival(message, "", 0)], {}, {}).entries
        announced = []
        record_batch(InStep(indexes), announced.extend, policy, entries, partial(claim_spike, indexes))
        return [alert.id for alert in announced if alert.rule == "outage"]

    with ThreadPoolExecutor(2) as workers:
        first, second = workers.map(meet, [BOUNDARY - 1000, BOUNDARY + 1000])
    assert first == second != []
    assert claim_spike(indexes, "outage", BOUNDARY + 2 * HOUR, HOUR) == BOUNDARY + 2 * HOUR
