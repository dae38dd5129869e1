"""Run the manual's command lines. bash expands them, but `palabre` runs in this process, which loads it only once."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack, redirect_stderr, redirect_stdout
from pathlib import Path
from tempfile import TemporaryFile
from unittest.mock import patch

from palabre_workers.cli import main

PALABRE = re.compile(r"(?:(?P<feed>.+) \| )?palabre (?P<arguments>.+?)(?: > (?P<file>\S+)|(?P<background> &))?")
_SHOWN_ADDRESS = "localhost:8000"


def bash(line):
    """The exit status and the output."""
    done = subprocess.run(["bash", "-c", line], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
    return done.returncode, done.stdout


def expand(words):
    """The arguments that a shell makes of these words, so that a missing quote fails here as it would for a reader."""
    status, output = bash(f"printf '%s\\0' {words}")
    assert status == 0, output
    return output.split("\0")[:-1]


class Terminal(ExitStack):
    """A shell session in the current folder. Leaving it stops its server and undoes its exports."""

    def __enter__(self):
        self.enter_context(patch.dict(os.environ))
        self._address = None
        return self

    def run(self, line):
        """The exit status, and the standard output and error together."""
        if line.startswith("export "):
            os.environ.update(each.split("=", 1) for each in expand(line.removeprefix("export ")))
            return 0, ""
        if command := PALABRE.fullmatch(line):
            arguments = expand(command["arguments"])
            if command["background"]:
                return self._serve(arguments)
            return _run_palabre(arguments, bash(command["feed"])[1] if command["feed"] else "", command["file"])
        if line.startswith("curl "):
            # Port 8000 may be someone's real server.
            assert self._address and _SHOWN_ADDRESS in line, "curl may only call the page's own `palabre serve &`"
            line = line.replace(_SHOWN_ADDRESS, self._address) + " --fail-with-body --noproxy '*'"
        return bash(line)

    def _serve(self, arguments):
        command = [sys.executable, "-m", "palabre_workers.cli", *arguments, "--port", "0"]
        server = self.enter_context(subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8"))
        self.callback(server.terminate)
        log = ""
        for line in server.stderr:
            log += line
            if ready := re.search(r"Serving on http://(\S+)", line):
                self._address = ready[1]
                return 0, log
        return server.wait(), log


def _run_palabre(arguments, given, file):
    with ExitStack() as stack:
        stdin, screen = (stack.enter_context(TemporaryFile("w+", 1, "utf-8")) for _ in range(2))
        stdin.write(given)
        stdin.seek(0)
        stack.enter_context(patch("sys.stdin", stdin))
        stack.enter_context(redirect_stderr(screen))
        stack.enter_context(redirect_stdout(stack.enter_context(Path(file).open("w")) if file else screen))
        status = 0
        try:
            main(arguments)
        except SystemExit as stop:
            status = stop.code
        screen.seek(0)
        return status, screen.read()
