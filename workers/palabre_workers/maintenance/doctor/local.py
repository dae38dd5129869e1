"""Check this machine: the model, the device, the rules, the destinations, the data folder and the disk."""

import os
import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from palabre_workers.alerts.destinations import destinations_of
from palabre_workers.analysis.analyser import rules_of
from palabre_workers.maintenance.doctor.checks import CheckResult, CheckWarning, run_check
from palabre_workers.runtime.errors import PalabreError, UnavailableError
from palabre_workers.runtime.settings import Settings, named
from palabre_workers.stores.sqlite.store import FILE_NAME

_LEAST_FREE_BYTES = 50_000_000
_COMFORTABLE_FREE_BYTES = 1_000_000_000


def local_checks(settings: Settings) -> Iterator[CheckResult]:
    """The checks that apply to both deployments."""
    yield from _model(settings)
    for name, check in (("rules", _rules), ("destinations", _destinations), ("data folder", _folder), ("disk", _disk)):
        yield run_check(name, partial(check, settings))


def _model(settings: Settings) -> Iterator[CheckResult]:
    from palabre import Reader
    from palabre.tagger.errors import DeviceError

    device = CheckResult("device", "ok", "")
    try:
        try:
            reader = Reader(settings.model_dir, device=settings.device)
        except DeviceError as error:
            device = CheckResult("device", "failed", str(error))
            reader = Reader(settings.model_dir, device="cpu")
        reader.read(["Je veux résilier mon contrat."])
    except Exception as error:
        fix = f"Check {named('model_dir')}." if settings.model_dir else "Install Palabre again."
        yield CheckResult("model", "failed", f"{' '.join(str(error).split()).rstrip('.')}. {fix}")
        return
    yield CheckResult("model", "ok", f"{settings.model_dir or 'the shipped one'} reads a sentence")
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
        raise CheckWarning(f"Every user can read {folder}, which holds what customers wrote. Run: chmod o-rwx {folder}")
    return str(folder)


def _disk(settings: Settings) -> str:
    free, database = shutil.disk_usage(_nearest(settings.data_path)).free, settings.data_path / FILE_NAME
    detail, fix = f"{free / 1e9:,.2f} GB free", f"Make room, or move {named('data_dir')}."
    if free < _LEAST_FREE_BYTES:
        raise UnavailableError(f"Only {detail}. {fix}")
    if free < max(_COMFORTABLE_FREE_BYTES, 2 * database.stat().st_size if database.exists() else 0):
        raise CheckWarning(f"Only {detail}, and an erasure needs twice the database's size. {fix}")
    return detail


def _nearest(path: Path) -> Path:
    return next(each for each in (path.absolute(), *path.absolute().parents) if os.path.exists(each))  # noqa: PTH110
