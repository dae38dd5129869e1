"""The worker's log."""

from palabre_workers.monitoring.logs import configure_logging

__all__ = ["configure_logging"]
