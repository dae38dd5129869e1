"""What an import read, and what it passed over and why."""

from collections import Counter, defaultdict

from palabre_workers.runtime.wording import counted

_NAMES_SHOWN = 3
_REMARKS_SHOWN = 20


class Summary:
    """Counts and remarks, merged so that the summary stays short for a folder of any size."""

    def __init__(self) -> None:
        self._messages: Counter[str] = Counter()
        self._files: Counter[str] = Counter()
        self._skipped: Counter[str] = Counter()
        self._remarks: Counter[str] = Counter()
        self._names: defaultdict[str, list[str]] = defaultdict(list)

    def count(self, title: str, messages: int, skipped: Counter[str], *, files: int = 1) -> None:
        """Add what was read in one format."""
        self._files[title] += files
        self._messages[title] += messages
        self._skipped.update(skipped)

    def skip(self, reason: str) -> None:
        """Count an entry or a file that was skipped because it is not a message."""
        self._skipped[reason] += 1

    def remark(self, name: str, text: str) -> None:
        """Say something of a file. Files with the same remark share a line."""
        self._remarks[text] += 1
        if len(self._names[text]) < _NAMES_SHOWN:
            self._names[text].append(name)

    def lines(self) -> list[str]:
        """The summary's lines. There are none for plain JSON Lines, where nothing is assumed or skipped."""
        lines = []
        if set(self._files) - {"JSON Lines"} or self._skipped or self._remarks:
            for title, files in self._files.items():
                lines.append(
                    f"Read {counted(self._messages[title], 'message')} from {counted(files, f'{title} file')}."
                )
        if self._skipped:
            lines.append(f"Skipped: {', '.join(counted(count, reason) for reason, count in self._skipped.items())}.")
        for text, count in list(self._remarks.items())[:_REMARKS_SHOWN]:
            more = f" and {count - _NAMES_SHOWN:,} more" if count > _NAMES_SHOWN else ""
            lines.append(f"{', '.join(self._names[text])}{more}: {text}.")
        if len(self._remarks) > _REMARKS_SHOWN:
            lines.append(f"{counted(len(self._remarks) - _REMARKS_SHOWN, 'more remark')} of the same kind.")
        return lines
