"""When an idle conversation's state is dropped, and the dropping on one machine.

The clock only says when to drop, between two batches. A batch sees a state or none, and never the time.
"""

import json

from palabre_workers.runtime.clock import now

SWEEP_SECONDS = 6 * 3600
_DAY = 86_400_000


def idle_since(context_days: int) -> int:
    """A state that was last stored before this time is idle."""
    return now() - context_days * _DAY


def has_pending_wait(state: str | bytes) -> bool:
    """Whether an answer could yet call off an alert. That takes the state, which is therefore kept."""
    waits = json.loads(state).get("timeline", {}).get("waits", {})
    return any(wait["due_at"] > now() for wait in waits.values())
