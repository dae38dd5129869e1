"""`palabre search`: find stored messages by their words and facts, or by an example."""

import sys
from contextlib import closing
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import PIPELINE, STORE, AsJson, Limit, with_settings
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from collections.abc import Iterable

    from palabre.query import Query
    from palabre_schemas import Analysis
    from palabre_workers.analysis.analyser import Analyser

_RERANKED = 200


@with_settings(*PIPELINE, *STORE)
def search(
    settings: Settings,
    query: Annotated[
        list[str] | None, typer.Argument(metavar="[QUERY]", help="Words and conditions; * matches all.")
    ] = None,
    like: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Find what says the same as this sentence, and show the query.")
    ] = None,
    similar: Annotated[
        str | None, typer.Option(metavar="TEXT", help=f"Order the newest {_RERANKED} hits by closeness to this text.")
    ] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show what each term was widened to.")] = False,
    as_json: AsJson = False,
    count: Annotated[bool, typer.Option("--count", help="Print only the number of messages that match.")] = False,
    limit: Limit = 20,
) -> None:
    """Find messages by their words and facts, newest first.

    Conditions on a fact hold of the same fact. Combine with AND, OR, NOT and parentheses.
    A term also finds its inflections and what the ontology lists under it; =term does not.

    Example: palabre search 'predicate:recevoir object:(colis OR commande) negated:true since:7d'

    Example: palabre search --like "je n'ai pas reçu mon colis" since:7d

    Example: palabre search --count 'intent:refund amount:>100'
    """
    from palabre_workers.cli.querying import query_errors_explained, show_hints, typed_query
    from palabre_workers.deployment import open_store
    from palabre_workers.search import prepare_query

    if query is None and like is None and similar is None:
        raise PalabreError("Give a query, or an example with --like. The query * matches every message.")
    if query:
        # Parse it now, so that a mistake is reported before the store and the model load.
        typed_query(query, settings)
    with closing(open_store(settings)) as store:
        analyser = _analyser(settings) if like is not None or similar is not None else None
        with query_errors_explained():
            prepared = prepare_query(_text(" ".join(query or []), like, similar, analyser, settings), settings)
        if like is not None or not query:
            _note(f"Query: {prepared.text}")
        for term, others in prepared.widened.items() if explain else ():
            _note(f"{term} also finds: {', '.join(others)}")
        if count:
            print(total := store.count(prepared.query))
        else:
            found = store.select(prepared.query)
            hits: Iterable[Analysis] = found.messages(None, limit if similar is None else _RERANKED)
            if analyser and similar is not None:
                from palabre_workers.search.similar import rerank

                hits = [analysis for _, analysis in rerank(similar, list(hits), analyser.read)][:limit]
            shown = _print(hits, prepared.query, as_json, settings)
            total = found.count() if shown == limit or similar is not None else shown
            _print_total(shown, total, as_json, reranked=similar is not None)
        if query and not total:
            show_hints(store, query, settings)


def _analyser(settings: Settings) -> "Analyser":
    from palabre_workers.analysis.analyser import load_analyser

    # An example's intents are not used, so the user's rules need not be loaded.
    return load_analyser(replace(settings, rules=None))


def _text(typed: str, like: str | None, similar: str | None, analyser: "Analyser | None", settings: Settings) -> str:
    from palabre_workers.search import query_for_any_word, with_example

    if analyser and like is not None:
        return with_example(typed, like, analyser, settings)
    return query_for_any_word(similar, analyser) if analyser and similar is not None and not typed else typed


def _print(hits: "Iterable[Analysis]", query: "Query", as_json: bool, settings: Settings) -> int:
    shown = 0
    if as_json:
        for analysis in hits:
            shown += 1
            print(analysis.to_json())
        return shown
    from palabre.query.highlighting import explain_hit
    from palabre_workers.cli.display import Display

    display = Display(settings.time_zone)
    for analysis in hits:
        shown += 1
        hit = explain_hit(query, analysis)
        words = [(each.start, each.end) for each in hit.highlights if each.kind == "word"]
        display.hit(analysis, [fact for fact in analysis.facts if fact.id in hit.facts], words)
    return shown


def _print_total(shown: int, total: int, as_json: bool, *, reranked: bool) -> None:
    messages = f"{total:,} message{'' if total == 1 else 's'}"
    if reranked and total > _RERANKED:
        _note(f"The closest {shown:,} among the newest {_RERANKED} of {messages}; a narrower query reaches older ones.")
    elif total > shown:
        _note(f"The first {shown:,} of {messages}; --limit shows more.")
    elif not as_json:
        _note(f"{messages} found.")


def _note(text: str) -> None:
    sys.stdout.flush()
    print("".join(sign if sign.isprintable() else " " for sign in text), file=sys.stderr)
