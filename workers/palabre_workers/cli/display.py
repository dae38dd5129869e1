"""Show messages, facts and alerts on a terminal. What users wrote is never taken for markup or control codes."""

from collections.abc import Iterable
from zoneinfo import ZoneInfo

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from palabre_schemas import Alert, Analysis, Argument, Fact
from palabre_workers.alerts.wording import CONTROL, conversation_link, reasons

_SEVERITY_STYLES = {"low": "blue", "medium": "yellow", "high": "red", "critical": "reverse red"}
_LONGEST_TEXT = 2000


def plain(text: str, style: str = "") -> Text:
    """Text that is safe to print. It keeps its length, so spans still point into it."""
    return Text(CONTROL.sub(" ", text), style)


def fact_line(fact: Fact) -> Text:
    """`NOT recevoir(subject: lea, object: colis of lea)  past`."""
    return Text.assemble(
        ("NOT " if fact.negated else "", "bold red"),
        plain(fact.predicate, "bold cyan"),
        "(",
        Text(", ").join(map(_argument, fact.arguments)),
        ")  ",
        (", ".join([fact.tense, *fact.modality]), "dim"),
    )


def _argument(argument: Argument) -> Text:
    name = (argument.value or argument.head) + ("" if argument.resolved else "?")
    owner = f" of {argument.owner}" if argument.owner else ""
    return Text.assemble(plain(f"{argument.function}: ", "dim"), plain(name + owner))


class _Console(Console):
    def on_broken_pipe(self) -> None:
        # rich would exit with status 1, which here means invalid input.
        raise BrokenPipeError


class Display:
    """Prints to standard output, with times in one zone."""

    def __init__(self, time_zone: str) -> None:
        self.console = _Console(highlight=False, markup=False, emoji=False)
        self._zone = ZoneInfo(time_zone)

    def hit(self, analysis: Analysis, facts: list[Fact], words: Iterable[tuple[int, int]] = ()) -> None:
        """A message that a search found, with the facts and the spans of the words that matched."""
        heading = self._heading(analysis)
        for intent in analysis.intents:
            heading.append_text(plain(f"  {intent.name}", "yellow"))
        self._block(heading, analysis.text, facts, words=words)

    def alert(self, alert: Alert, review: str = "open") -> None:
        """An alert, with all that explains it."""
        name = plain(f"{alert.rule} ({alert.severity})", f"bold {_SEVERITY_STYLES[alert.severity]}")
        notes = [*reasons(alert), ("Conversation", conversation_link(alert))]
        notes += [("Review", review)] if review != "open" else []
        self._block(Text.assemble(name, "  ", self._heading(alert)), alert.text, alert.facts, notes)

    def indented(self, lines: Iterable[Text], depth: int) -> None:
        """Lines that keep their margin when they wrap."""
        for line in lines:
            self.console.print(Padding.indent(line, depth))

    def _heading(self, message: Analysis | Alert) -> Text:
        sent_at = f"{message.sent_at.astimezone(self._zone):%Y-%m-%d %H:%M}" if message.sent_at else None
        parts = (sent_at, f"{message.conversation_id}/{message.message_id}", message.author)
        return plain("  ".join(filter(None, parts)), "dim")

    def _block(
        self,
        heading: Text,
        text: str,
        facts: list[Fact],
        notes: Iterable[tuple[str, str]] = (),
        words: Iterable[tuple[int, int]] = (),
    ) -> None:
        shown = plain(text[:_LONGEST_TEXT] + ("…" if len(text) > _LONGEST_TEXT else ""))
        for start, end in words:
            shown.stylize("bold yellow", start, end)
        for fact in facts:
            shown.stylize("bold underline", fact.start, fact.end)
            for argument in fact.arguments:
                if argument.start is not None:
                    shown.stylize("bold", argument.start, argument.end)
        self.console.print(heading)
        self.indented([shown], 2)
        self.indented(map(fact_line, facts), 4)
        for label, value in notes:
            # Left for the terminal to wrap, so that a link or a command can be copied whole.
            self.console.print(Text.assemble((f"    {label}: ", "dim"), plain(value)), soft_wrap=True)
        self.console.print()
