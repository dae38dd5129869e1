"""Import files in this process."""

import io
import json
import zipfile
from contextlib import closing

import pytest

from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.sources.files.options import ImportOptions
from palabre_workers.sources.importing import registry
from palabre_workers.sources.importing.importer import Importer


class Imported:
    def __init__(self, paths, **options):
        with closing(Importer(paths, ImportOptions(**options))) as run:
            items = [item for batch in run.batches() for item in batch]
            self.summary = "\n".join(run.summary())
        self.arrivals = [item for item in items if isinstance(item, Arrival)]
        self.failures = [item for item in items if isinstance(item, Failure)]
        self.messages = [arrival.message for arrival in self.arrivals]

    def of(self, *fields):
        """One field of each message, or a tuple of several. Times are in ISO 8601."""
        rows = [tuple(message.to_dict().get(field) for field in fields) for message in self.messages]
        return rows if len(fields) > 1 else [row[0] for row in rows]

    @property
    def keys(self):
        return self.of("conversation_id", "message_id")


def as_bytes(content):
    if not isinstance(content, str | bytes):
        content = json.dumps(content, indent=1)
    return content.encode() if isinstance(content, str) else content


@pytest.fixture
def save(tmp_path):
    """Write text, bytes or JSON data under a name, and give its path."""

    def save(content, name="export"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(as_bytes(content))
        return path

    return save


@pytest.fixture
def import_paths():
    return lambda *paths, **options: Imported(paths, **options)


@pytest.fixture
def read(save, monkeypatch):
    """Import some content. Looking for plugins would take most of the time."""
    monkeypatch.setattr(registry, "entry_points", lambda group: [])
    return lambda content, name="export", **options: Imported([save(content, name)], **options)


@pytest.fixture
def zipped():
    def zipped(members, method=zipfile.ZIP_DEFLATED):
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", method) as archive:
            for name, content in members.items():
                archive.writestr(zipfile.ZipInfo(name), as_bytes(content), method)
        return buffer.getvalue()

    return zipped
