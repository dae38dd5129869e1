"""When the state of an idle conversation may be dropped.

States are dropped only between batches, so an analysis never depends on the clock: it sees a state or none.
"""

import json

from palabre_workers.runtime.clock import now

SWEEP_SECONDS = 6 * 3600
_DAY = 86_400_000


def idle_since(context_days: int) -> int:
    """A state that was last stored before this time is idle."""
    return now() - context_days * _DAY


def has_pending_wait(state: str | bytes) -> bool:
    """Whether an answer could still cancel an alert. That needs the state, which must then be kept."""
    waits = json.loads(state).get("timeline", {}).get("waits", {})
    return any(wait["due_at"] > now() for wait in waits.values())
