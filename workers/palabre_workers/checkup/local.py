"""Check this machine: the model, the device, the rules, the destinations, the data folder and the database."""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from palabre_schemas.record import require_version
from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.analyser import rules_of
from palabre_workers.checkup import Concern, Finding, run_check
from palabre_workers.cli.display import counted
from palabre_workers.errors import PalabreError, UnavailableError
from palabre_workers.settings import Settings, named
from palabre_workers.sources.live import inbox
from palabre_workers.stores import sqlite
from palabre_workers.stores.sqlite_dead_letters import count_dead_letters
from palabre_workers.stores.sqlite_schema import DATABASE_VERSION

_LEAST_FREE_BYTES = 50_000_000
_COMFORTABLE_FREE_BYTES = 1_000_000_000
_LARGEST_VERIFIED_BYTES = 1_000_000_000


def local_findings(settings: Settings) -> Iterator[Finding]:
    """What both deployments need."""
    yield from _model(settings)
    for name, check in (("rules", _rules), ("destinations", _destinations), ("data folder", _folder), ("disk", _disk)):
        yield run_check(name, partial(check, settings))


def database_findings(settings: Settings) -> Iterator[Finding]:
    """What one machine needs."""
    path = settings.data_path / sqlite.FILE_NAME
    if not os.path.exists(path):  # noqa: PTH110
        yield Finding("database", "ok", "none yet: the first ingest creates it")
        return
    yield (database := run_check("database", partial(_database, path)))
    if database.status == "ok":
        yield run_check("dead letters", lambda: dead_letters_detail(_count_letters(path)))
        yield run_check(
            "outbox",
            lambda: outbox_detail(_ask(path, "SELECT count(*) FROM outbox WHERE alert IS NOT NULL AND attempts")),
        )
    if (settings.data_path / inbox.FILE_NAME).exists():
        yield run_check("lag", partial(_inbox, settings.data_path / inbox.FILE_NAME))


def dead_letters_detail(count: int) -> str:
    """For both deployments."""
    if count:
        raise Concern(f"{count:,} waiting. See: palabre dead-letters list")
    return "none waiting"


def outbox_detail(failing: int) -> str:
    """For both deployments."""
    if failing:
        raise Concern(f"{failing:,} refused by their destination so far. See: palabre outbox")
    return "no notification is failing"


def _model(settings: Settings) -> Iterator[Finding]:
    from palabre import Reader
    from palabre.tagger.errors import DeviceError

    device = Finding("device", "ok", "")
    try:
        try:
            reader = Reader(settings.model_dir, device=settings.device)
        except DeviceError as error:
            device = Finding("device", "failed", str(error))
            reader = Reader(settings.model_dir, device="cpu")
        reader.read(["Je veux résilier mon contrat."])
    except Exception as error:
        cure = f"Check {named('model_dir')}." if settings.model_dir else "Install Palabre again."
        yield Finding("model", "failed", f"{' '.join(str(error).split()).rstrip('.')}. {cure}")
        return
    yield Finding("model", "ok", f"{settings.model_dir or 'the shipped one'} reads a sentence")
    yield device if device.detail else device._replace(detail=reader.device)


def _rules(settings: Settings) -> str:
    rules = rules_of(settings)
    return f"{settings.rules or 'built in'}: {len(rules.by_name)} intents, {len(rules.over_time)} over time"


def _destinations(settings: Settings) -> str:
    least = settings.min_confidences.of
    names = ", ".join(
        f"{name} from confidence {least(name):g}" if least(name) else name for name in destinations_of(settings)
    )
    return f"{names} (nothing was sent)" if names else "none: alerts are recorded, and nobody is notified"


def _folder(settings: Settings) -> str:
    folder, nearest = settings.data_path, _nearest(settings.data_path)
    if not nearest.is_dir() or not os.access(nearest, os.W_OK | os.X_OK):
        raise PalabreError(f"{nearest} is not a folder that this user can write in. Check {named('data_dir')}.")
    if nearest != folder.absolute():
        return f"{folder} can be created"
    if folder.stat().st_mode & 0o004:
        raise Concern(f"Every user can read {folder}, which holds what customers wrote. Run: chmod o-rwx {folder}")
    return str(folder)


def _disk(settings: Settings) -> str:
    free, database = shutil.disk_usage(_nearest(settings.data_path)).free, settings.data_path / sqlite.FILE_NAME
    detail, cure = f"{free / 1e9:,.2f} GB free", f"Make room, or move {named('data_dir')}."
    if free < _LEAST_FREE_BYTES:
        raise UnavailableError(f"Only {detail}. {cure}")
    if free < max(_COMFORTABLE_FREE_BYTES, 2 * database.stat().st_size if database.exists() else 0):
        raise Concern(f"Only {detail}, and an erasure needs twice the database's size. {cure}")
    return detail


def _database(path: Path) -> str:
    version = _ask(path, "PRAGMA user_version")
    if version == 1:
        raise Concern(f"{path} is of an earlier release, and the next command upgrades it. Or run: palabre setup")
    require_version(f"The database {path}", version, DATABASE_VERSION)
    verified = path.stat().st_size < _LARGEST_VERIFIED_BYTES
    if verified and not _ask(path, "SELECT count(*) FROM pragma_quick_check(1) WHERE quick_check = 'ok'"):
        raise UnavailableError(f"The database {path} is damaged. Restore a backup.")
    return counted(_ask(path, "SELECT count(*) FROM messages"), "message") + (", pages verified" if verified else "")


def _inbox(path: Path) -> str:
    if waiting := _ask(path, "SELECT count(*) FROM queue"):
        raise Concern(f"{waiting:,} in the inbox. If that stays, start palabre serve, or read its log.")
    return "the inbox is empty"


def _count_letters(path: Path) -> int:
    with closing(sqlite3.connect(path)) as database:
        return count_dead_letters(database)


def _ask(path: Path, sql: str) -> int:
    """Not through the store, which would upgrade the file."""
    try:
        with closing(sqlite3.connect(path)) as database:
            return int(database.execute(sql).fetchone()[0])
    except sqlite3.DatabaseError as error:
        raise UnavailableError(f"{path} cannot be used: {error}. Check its rights, or restore a backup.") from error


def _nearest(path: Path) -> Path:
    return next(each for each in (path.absolute(), *path.absolute().parents) if os.path.exists(each))  # noqa: PTH110
