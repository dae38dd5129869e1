"""Send the deliveries that wait in the outbox, with retries and backoff."""

import logging
from collections import Counter
from collections.abc import Callable, Mapping

from palabre_workers.alerts.destinations.base import DeliveryError, Send
from palabre_workers.alerts.storage import Delivery, Outbox
from palabre_workers.runtime.clock import now
from palabre_workers.runtime.errors import describe_safely

logger = logging.getLogger(__name__)

LEASE = 60_000
"""How long a claimed delivery stays reserved, in milliseconds.

It exceeds any attempt's timeout, so only what a killed process was sending is claimed again.
"""
_LONGEST_BACKOFF = 300_000
_LONGEST_PAUSE = 30_000
_FAILURES_IN_A_ROUND = 3


class AlertSender:
    """Sends to one destination. Leases let several senders, in any process, share it."""

    def __init__(self, destination: str, send: Send) -> None:
        self._destination, self._send = destination, send
        self._bad_rounds = 0
        self._paused_until = 0

    def deliver(self, outbox: Outbox, *, at_once: bool = False, stopping: Callable[[], bool] = bool) -> int:
        """Send what is due, or with `at_once` all that waits, and return how many were accepted.

        A few failures end the round, so that a receiver that is down is not sent the whole backlog each time.
        """
        if not at_once and now() < self._paused_until:
            return 0
        delivered = 0
        failed: list[str] = []
        while len(failed) < _FAILURES_IN_A_ROUND and not stopping():
            delivery = outbox.claim(self._destination, now() + at_once * _LONGEST_BACKOFF, LEASE, failed)
            if delivery is None:
                break
            if self._attempt(outbox, delivery):
                delivered += 1
            else:
                failed.append(delivery.id)
        if len(failed) == _FAILURES_IN_A_ROUND and not delivered:
            self._paused_until = now() + _backoff(self._bad_rounds, _LONGEST_PAUSE)
            self._bad_rounds += 1
        elif delivered:
            self._bad_rounds = 0
        return delivered

    def _attempt(self, outbox: Outbox, delivery: Delivery) -> bool:
        try:
            self._send(delivery.alert)
        except Exception as error:
            cause = str(error) if isinstance(error, DeliveryError) else describe_safely(error)
            outbox.postpone(delivery, cause, now() + _backoff(delivery.attempts, _LONGEST_BACKOFF))
            logger.warning("Alert %s still waits for %s: %s.", delivery.alert.id, self._destination, cause)
            return False
        outbox.finish(delivery)
        return True


def deliver_all(outbox: Outbox, destinations: Mapping[str, Send]) -> Counter[str]:
    """Try every waiting delivery now, due or not. Returns how many are left, by destination."""
    for name, send in destinations.items():
        AlertSender(name, send).deliver(outbox, at_once=True)
    return Counter(delivery.destination for delivery in outbox.waiting())


def _backoff(failures: int, longest: int) -> int:
    return min(1000 << min(failures, 20), longest)
