"""Check the embedded database, its dead letters, its outbox and the inbox."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from palabre_schemas.record import require_version
from palabre_workers.maintenance.doctor.checks import (
    CheckResult,
    CheckWarning,
    dead_letters_detail,
    outbox_detail,
    run_check,
)
from palabre_workers.runtime.errors import UnavailableError
from palabre_workers.runtime.settings import Settings
from palabre_workers.runtime.wording import counted
from palabre_workers.sources.live import inbox
from palabre_workers.stores.sqlite import store
from palabre_workers.stores.sqlite.dead_letters import count_dead_letters
from palabre_workers.stores.sqlite.schema import DATABASE_VERSION

_LARGEST_VERIFIED_BYTES = 1_000_000_000


def database_checks(settings: Settings) -> Iterator[CheckResult]:
    """Check the database and the inbox, if they exist."""
    path = settings.data_path / store.FILE_NAME
    if not os.path.exists(path):  # noqa: PTH110
        yield CheckResult("database", "ok", "none yet: the first ingest creates it")
        return
    yield (database := run_check("database", partial(_database, path)))
    if database.status == "ok":
        yield run_check("dead letters", lambda: dead_letters_detail(_count_letters(path)))
        yield run_check(
            "outbox",
            lambda: outbox_detail(
                _query_number(path, "SELECT count(*) FROM outbox WHERE alert IS NOT NULL AND attempts")
            ),
        )
    if (settings.data_path / inbox.FILE_NAME).exists():
        yield run_check("lag", partial(_inbox, settings.data_path / inbox.FILE_NAME))


def _database(path: Path) -> str:
    version = _query_number(path, "PRAGMA user_version")
    if version == 1:
        raise CheckWarning(f"{path} is of an earlier release, and the next command upgrades it. Or run: palabre setup")
    require_version(f"The database {path}", version, DATABASE_VERSION)
    verified = path.stat().st_size < _LARGEST_VERIFIED_BYTES
    if verified and not _query_number(path, "SELECT count(*) FROM pragma_quick_check(1) WHERE quick_check = 'ok'"):
        raise UnavailableError(f"The database {path} is damaged. Restore a backup.")
    return counted(_query_number(path, "SELECT count(*) FROM messages"), "message") + (
        ", pages verified" if verified else ""
    )


def _inbox(path: Path) -> str:
    if waiting := _query_number(path, "SELECT count(*) FROM queue"):
        raise CheckWarning(f"{waiting:,} in the inbox. If that stays, start palabre serve, or read its log.")
    return "the inbox is empty"


def _count_letters(path: Path) -> int:
    with closing(sqlite3.connect(path)) as database:
        return count_dead_letters(database)


def _query_number(path: Path, sql: str) -> int:
    """Run a query that returns one number. It bypasses the store, which would upgrade the file."""
    try:
        with closing(sqlite3.connect(path)) as database:
            return int(database.execute(sql).fetchone()[0])
    except sqlite3.DatabaseError as error:
        raise UnavailableError(f"{path} cannot be used: {error}. Check its rights, or restore a backup.") from error
