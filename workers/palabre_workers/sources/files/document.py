"""One file of an import, on disk or in an archive, as text that can be read more than once."""

import io
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath
from typing import IO, Any

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.charsets import Charset, find_charset, unicode_form
from palabre_workers.sources.files.limits import MAX_ENTRY_LENGTH, TOO_LONG
from palabre_workers.sources.files.options import ImportOptions

HEAD_BYTES = 64 * 1024
_COLOUR = re.compile(r"\x1b\[[\d;]{0,20}m")
_ABOVE_JSON = re.compile(r"\A(?:\s*+(?:```|//).*\n)+(?=\s*+(?:\{|\[\s*[{\]]))")
_FENCE = re.compile(r"```[\w-]*\s*")


def printable(name: str) -> str:
    """A name that is safe to show and to store."""
    return "".join(each if each.isprintable() else " " for each in unicodedata.normalize("NFC", name))


def decode_head(start: bytes, encoding: str | None) -> str:
    """Decode the start of a file, well enough to recognise its format before its encoding is known."""
    text = start.decode(encoding or unicode_form(start), "replace")
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    return _ABOVE_JSON.sub("", _COLOUR.sub("", text))


@dataclass
class Document:
    """What a reader is given. `name`, `head`, `open` and `lines` are public: plugins use them."""

    name: str
    """The name shown to the user. For a file in an archive, it starts with the archive's name."""
    open_bytes: Callable[[], IO[bytes]]
    options: ImportOptions = field(default_factory=ImportOptions)
    neighbour: Callable[[str], "Document | None"] = lambda _: None
    """The file at a path that is relative to this one's folder."""
    is_member: bool = False
    """Found in a folder or an archive, and not named by the user."""
    is_plain_file: bool = False
    shared: dict[str, Any] = field(default_factory=dict)
    """What a reader keeps from one file of a folder or an archive to the next."""
    remarks: list[str] = field(default_factory=list)
    """What was assumed in reading it, for the summary."""

    @property
    def path(self) -> PurePosixPath:
        """The name, in parts, as it would be once unpacked."""
        return PurePosixPath(re.sub(r"(?i)\.gz$", "", self.name.replace("\\", "/")))

    @cached_property
    def start(self) -> bytes:
        """The first bytes."""
        with self.open_bytes() as stream:
            return stream.read(HEAD_BYTES)

    @cached_property
    def head(self) -> str:
        """The text of the first 64 kB."""
        return decode_head(self.start, self.options.encoding)

    def open(self) -> IO[str]:
        """The decoded text from its start, with `\\n` for every line ending."""
        encoding, errors, _ = self._charset
        return io.TextIOWrapper(self.open_bytes(), encoding, errors)

    def lines(self) -> Iterator[str]:
        """Each line without its ending. What copying adds, a code fence or a terminal's colours, is left out."""
        is_fenced = bool(_FENCE.fullmatch(self.head.lstrip().partition("\n")[0]))
        with self.open() as text:
            for number, line in enumerate(iter(lambda: text.readline(MAX_ENTRY_LENGTH + 1), ""), 1):
                if len(line) > MAX_ENTRY_LENGTH:
                    raise PalabreError(f"{self.name}, line {number}: {TOO_LONG}.")
                line = unicodedata.normalize("NFC", _COLOUR.sub("", line).removesuffix("\n").lstrip("\ufeff"))
                yield "" if is_fenced and _FENCE.fullmatch(line) else line

    def remark(self, text: str) -> None:
        """Add a remark to the import's summary, unless it is there already."""
        if text not in self.remarks:
            self.remarks.append(text)

    @cached_property
    def _charset(self) -> Charset:
        if self.options.encoding:
            return Charset(self.options.encoding, "strict")
        with self.open_bytes() as stream:
            charset = find_charset(stream)
        if charset is None:
            raise PalabreError(
                f"{self.name} is not UTF-8, and its text does not show which encoding it has. "
                "Save it as UTF-8, or name it: --encoding cp1252 (Windows), mac-roman, cp1251…"
            )
        if charset.remark:
            self.remark(charset.remark)
        return charset
