"""Reload an analyser's rules when their files change."""

import logging
from pathlib import Path

from palabre_workers.analysis.analyser import Load
from palabre_workers.runtime.background import PeriodicTask
from palabre_workers.runtime.errors import explain
from palabre_workers.runtime.settings import Settings

logger = logging.getLogger(__name__)


class RuleReloader:
    """Read `current` once for each batch: a background task replaces it whole when the rules change."""

    def __init__(self, settings: Settings, load: Load) -> None:
        self._path = settings.rules
        # Taken before loading, so that a change made meanwhile is not missed.
        self._tried = self._seen = _fingerprint(self._path)
        self.current = load(settings)

    @property
    def tasks(self) -> list[PeriodicTask]:
        """What to run in the background."""
        return [lambda _: self.check()] if self._path else []

    def check(self) -> None:
        """Reload changed rules, once their files are the same on two calls in a row: a save may be under way."""
        before, self._seen = self._seen, _fingerprint(self._path)
        if self._seen != before or self._seen == self._tried or self.current.reloaded is None:
            return
        self._tried = self._seen
        try:
            self.current = self.current.reloaded()
        except Exception as error:
            logger.warning("The old rules stay in force. %s", explain(error)[0])
        else:
            logger.info("Reloaded the rules from %s.", self._path)


def _fingerprint(path: Path | None) -> list[tuple[str, int, int, int]]:
    if path is None:
        return []
    try:
        files = sorted(path.glob("[!.]*.y*ml")) if path.is_dir() else [path]
        statuses = {file.name: file.stat() for file in files}
        return [(name, status.st_ino, status.st_mtime_ns, status.st_size) for name, status in statuses.items()]
    except OSError:
        return []
