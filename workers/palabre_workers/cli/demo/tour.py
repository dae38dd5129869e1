"""What `palabre demo` shows. All of it is computed on the spot, in a temporary database."""

import tempfile
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from pathlib import Path

from rich.text import Text

from palabre.query import matches, parse_query
from palabre_schemas import Analysis
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.cli.display import Display, fact_line, plain
from palabre_workers.cli.inputs import read_batches, report
from palabre_workers.runtime.wording import counted
from palabre_workers.stores import Store
from palabre_workers.stores.sqlite.store import SqliteStore

CONVERSATIONS = Path(__file__).with_name("conversations.jsonl")
_KEYWORD = "résilier"
_QUERY = "predicate:résilier subject:@author negated:false"
_PRONOUNS = ("il", "elle", "ils", "elles", "le", "la", "les", "l'", "l’")


def run_tour(analyser: Analyser) -> None:
    """Ingest the bundled conversations, and print what came of them."""
    display = Display(analyser.time_zone)
    with tempfile.TemporaryDirectory() as folder, closing(SqliteStore(Path(folder))) as store:
        analyses = []
        for arrivals, invalid in read_batches([CONVERSATIONS], progress_bar=False):
            result = store.ingest(analyser, arrivals)
            report(invalid + result.failures)
            analyses += [entry.analysis for entry in result.entries]
        _show_facts(display, analyses)
        _title(display, "Pronouns resolved across messages")
        for line in _pronouns(analyses):
            display.console.print(line)
        _title(display, "Alerts")
        for alert in store.alerts(parse_query("*")):
            display.alert(alert)
        _show_search(display, store)
    display.console.print("See it in a browser:        palabre demo --serve", style="dim")
    display.console.print("Now try your own messages:  palabre ingest FILE, then palabre search QUERY", style="dim")


def _title(display: Display, title: str) -> None:
    display.console.rule(Text(title, "bold"), align="left", style="dim")
    display.console.print()


def _show_facts(display: Display, analyses: list[Analysis]) -> None:
    _title(display, "Facts")
    for conversation_id, messages in groupby(analyses, lambda analysis: analysis.conversation_id):
        display.console.print(plain(conversation_id, "dim"))
        for analysis in messages:
            display.indented([Text.assemble(plain(f"{analysis.speaker}: ", "bold"), plain(analysis.text))], 2)
            display.indented(map(fact_line, analysis.facts), 6)
        display.console.print()


def _pronouns(analyses: list[Analysis]) -> Iterator[Text]:
    """Each pronoun that stands for a noun of an earlier message, under that message."""
    last_mentions: dict[tuple[str, str], Analysis] = {}
    for analysis in analyses:
        last_mentions |= {(analysis.conversation_id, lemma): analysis for lemma in analysis.lemmas}
        heads = {(found.start, found.end): found.head for fact in analysis.facts for found in fact.arguments}
        for (start, end), head in heads.items():
            earlier = last_mentions.get((analysis.conversation_id, head), analysis)
            pronoun = analysis.text[start:end]
            if earlier is not analysis and pronoun.lower() in _PRONOUNS:
                later = plain(analysis.text)
                later.stylize("bold underline", start or 0, end)
                meaning = plain(f"« {pronoun} » → {head}", "green")
                yield Text.assemble("  ", plain(earlier.text, "dim"), "\n  ", later, "\n      ", meaning, "\n")


def _show_search(display: Display, store: Store) -> None:
    _title(display, "Search")
    query = parse_query(_QUERY)
    by_word = counted(store.count(parse_query(_KEYWORD)), "message")
    display.console.print(f"The word « {_KEYWORD} » is in {by_word}. Who says it of themselves, and means it?\n")
    display.console.print(f"$ palabre search '{_QUERY}'\n", style="bold")
    for analysis in store.search(query):
        display.hit(analysis, matches(query, analysis) or [])
