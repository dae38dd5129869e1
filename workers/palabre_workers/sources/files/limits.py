"""The limits on an import's input, and the error for a file that it cannot read."""

from palabre_workers.runtime.errors import PalabreError

MAX_ENTRY_LENGTH = 4_000_000
"""Characters in one message of an export: a JSON entry, a table's row, or the lines of a chat message."""
MAX_JSON_DEPTH = 64
MAX_COLUMNS = 2_000
MAX_ARCHIVE_ENTRIES = 200_000
MAX_ARCHIVE_INDEX_BYTES = 48_000_000
MAX_ARCHIVE_DEPTH = 3
MAX_UNPACKED_RATIO = 200
UNPACKED_BYTES_ALWAYS_ALLOWED = 100_000_000

TOO_LONG = f"longer than {MAX_ENTRY_LENGTH:,} characters"


class UnsupportedError(PalabreError):
    """A file holds no conversation that can be read. Among the files of a folder or an archive, it is passed over."""

    def __init__(self, name: str, reason: str) -> None:
        super().__init__(f"{name}: {reason}.")
        self.reason = reason
