"""`python -m palabre_workers.cli.reference docs/commands.md` writes the page."""

from pathlib import Path

import typer

from palabre_workers.cli.reference.page import reference_page


def write(page: Path) -> None:
    """Write the reference of the commands, in Markdown."""
    page.write_text(reference_page(), encoding="utf-8")


typer.run(write)
