"""The progress bar shows on a terminal, and leaves a command's output where the user sent it."""

import io
import sys

import pytest

from palabre_workers.cli.progress import with_progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("errors", "shown", "has_bar"), [(Terminal, True, True), (Terminal, False, False), (io.StringIO, True, False)]
)
def test_the_bar_takes_nothing_from_standard_output(monkeypatch, errors, shown, has_bar):
    output, errors = io.StringIO(), errors()
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stdout", output)
    monkeypatch.setattr(sys, "stderr", errors)
    for word in with_progress(["un", "deux"], "[b]tickets.csv", 2, shown=shown):
        print(word)
    assert output.getvalue() == "un\ndeux\n"
    assert ("[b]tickets.csv" in errors.getvalue()) == has_bar
