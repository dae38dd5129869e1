"""Run labelled messages through the pipeline as `analyze` does, storing nothing."""

from collections.abc import Iterator, Sequence

from palabre_schemas import Analysis
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Entry, Failure
from palabre_workers.maintenance.labelled.reading import LabelledMessage

_BATCH_SIZE = 128


def analyses(analyser: Analyser, messages: Sequence[LabelledMessage], failures: list[Failure]) -> Iterator[Analysis]:
    """Yield each message's analysis. One that fails is `rejected`, and is added to `failures`."""
    states: dict[str, str] = {}
    for start in range(0, len(messages), _BATCH_SIZE):
        arrivals = [each.arrival for each in messages[start : start + _BATCH_SIZE]]
        result = analyse_batch(analyser, arrivals, states, None)
        states |= result.states
        failures += result.failures
        for arrival, outcome in zip(arrivals, result.outcomes, strict=True):
            yield outcome.analysis if isinstance(outcome, Entry) else Analysis.of(arrival.message, status="rejected")
