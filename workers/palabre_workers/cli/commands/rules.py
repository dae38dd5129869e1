"""`palabre rules`: check a rule file, test it on its examples, and try it on stored or labelled messages."""

import sys
from collections import Counter
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.import_flags import with_import_flags
from palabre_workers.cli.options import PIPELINE, STORE, AsJson, Limit, with_settings
from palabre_workers.runtime.errors import ExitCode, PalabreError
from palabre_workers.runtime.settings import Settings
from palabre_workers.sources.files.options import ImportOptions

if TYPE_CHECKING:
    from palabre.intents import Rules
    from palabre_schemas import Analysis

rules = typer.Typer(no_args_is_help=True, help="Check, test, backtest and evaluate intent rules.")

File = Annotated[
    Path | None,
    typer.Argument(metavar="[FILE]", help="A rule file or a folder of them, in place of --rules."),
]


@rules.command()
@with_settings("rules")
def check(settings: Settings, file: File = None) -> None:
    """Say whether rules can be used or, if not, the file, the line and the cause.

    Example: palabre rules check rules.yaml
    """
    from palabre_workers.runtime.wording import counted

    path = file or settings.rules
    loaded = _load(path)
    print(f"{path or 'The built-in pack'} is valid.")
    print(f"{counted(len(loaded.by_name), 'intent')}: {', '.join(loaded.by_name) or 'none'}")
    print(f"{counted(len(loaded.over_time), 'rule')} over time: {', '.join(loaded.over_time) or 'none'}")


@rules.command()
@with_settings("rules")
def test(settings: Settings, file: File = None) -> None:
    """Run each rule on its own examples and counter-examples. The exit status is 1 if any fails.

    With rules of your own, the built-in examples are left out.

    Example: palabre rules test rules.yaml
    """
    from palabre.intents.testing import try_examples
    from palabre_workers.cli.display import Display, fact_line, plain

    path = file or settings.rules
    display, passed, failed = Display(settings.time_zone), 0, 0
    for trial in try_examples(_load(path), built_in=path is None):
        if trial.fault is None:
            passed += 1
            continue
        failed += 1
        place = f"{trial.example.file}:{trial.example.line}"
        display.console.print(plain(f"{place}: {trial.rule}: {trial.fault}", "red"), soft_wrap=True)
        display.indented([plain(trial.example.text)], 2)
        display.indented(map(fact_line, trial.facts), 4)
    print(f"{passed} passed, {failed} failed" if passed or failed else "There is no example to test.")
    if failed:
        raise typer.Exit(ExitCode.PARTIAL)


@rules.command()
@with_settings(*PIPELINE, *STORE)
def backtest(
    settings: Settings,
    file: File = None,
    query: Annotated[str, typer.Option("--query", metavar="QUERY", help="Only the messages that match.")] = "*",
    changed: Annotated[bool, typer.Option("--changed", help="Only where the stored intents differ.")] = False,
    as_json: AsJson = False,
    limit: Limit = 50,
) -> None:
    """Show the intents that rules would have raised on the stored messages. Nothing is stored or sent.

    Example: palabre rules backtest rules.yaml --query since:7d --changed
    """
    from dataclasses import replace

    from palabre_workers.analysis.analyser import load_analyser
    from palabre_workers.cli.querying import typed_query
    from palabre_workers.deployment import open_store
    from palabre_workers.maintenance.backtest import replay_matching
    from palabre_workers.runtime.wording import counted

    parsed = typed_query([query], settings)
    raised, gained, lost = Counter[str](), Counter[str](), Counter[str]()
    messages = found = 0
    with closing(open_store(settings)) as store:
        analyser = load_analyser(replace(settings, rules=file or settings.rules))
        for stored, analysis in replay_matching(store, parsed, analyser):
            before, now = ({intent.name for intent in each.intents} for each in (stored, analysis))
            messages += 1
            raised.update(now)
            gained.update(now - before)
            lost.update(before - now)
            if before != now or (now and not changed):
                found += 1
                if found <= limit:
                    _show(analysis, before, as_json, settings)
    sys.stdout.flush()
    if found > limit:
        print(f"The first {limit:,} of {found:,}; --limit shows more.", file=sys.stderr)
    print(f"{counted(messages, 'message')} tried, {counted(raised.total(), 'intent')} raised.", file=sys.stderr)
    for name in sorted(raised | lost):
        print(f"  {name}: {raised[name]:,} ({gained[name]:,} new, {lost[name]:,} no longer raised)", file=sys.stderr)


@rules.command()
@with_settings(*PIPELINE)
@with_import_flags
def evaluate(
    settings: Settings,
    options: ImportOptions,
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="Labelled messages: CSV, TSV, JSON Lines or JSON. - is standard input."),
    ],
    intents_column: Annotated[
        str | None, typer.Option(metavar="NAME", help="The column of intents: several between commas, empty for none.")
    ] = None,
    doubtful_column: Annotated[
        str | None, typer.Option(metavar="NAME", help="The column of intents that count neither way.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object.")] = False,
    limit: Annotated[int, typer.Option(metavar="N", min=0, help="The most false alerts, and misses, to show.")] = 10,
) -> None:
    """Score the rules on your own labelled messages: precision, recall, calibration and the worst errors.

    The file needs a column of texts and one of intents. With a conversation column, turns are read in context.

    Example: palabre rules evaluate labelled.csv --rules rules.yaml
    """
    import json
    from dataclasses import replace

    from palabre_workers.analysis.analyser import load_analyser
    from palabre_workers.analysis.records import Failure
    from palabre_workers.cli.display import Display
    from palabre_workers.cli.inputs import check_files, report
    from palabre_workers.cli.progress import with_progress
    from palabre_workers.cli.score_report import score_fields, show_score
    from palabre_workers.maintenance.labelled.analysing import analyses
    from palabre_workers.maintenance.labelled.labels import LabelColumns
    from palabre_workers.maintenance.labelled.reading import read_labelled
    from palabre_workers.maintenance.labelled.scoring import Outcome, score

    check_files([file])
    severities = {name: rule.severity for name, rule in _load(settings.rules).by_name.items()}
    options = replace(options, time_zone=settings.time_zone)
    name, messages, remarks = read_labelled(file, severities, options, LabelColumns(intents_column, doubtful_column))
    for remark in remarks:
        print(f"palabre: {name}: {remark}.", file=sys.stderr)
    failures: list[Failure] = []
    analysed = zip(messages, analyses(load_analyser(settings), messages, failures), strict=True)
    pairs = with_progress(analysed, name, len(messages))
    outcomes = [Outcome(each.line, each.labels, analysis) for each, analysis in pairs if each.labels is not None]
    result = score(outcomes, severities)
    if as_json:
        print(json.dumps(score_fields(result, limit), ensure_ascii=False))
    else:
        show_score(Display(settings.time_zone), result, limit)
    report(failures)
    if failures:
        raise typer.Exit(ExitCode.PARTIAL)


def _load(path: Path | None) -> "Rules":
    from palabre.intents import RulesError, load_rules

    try:
        return load_rules(path)
    except RulesError as error:
        raise PalabreError(str(error)) from None


def _show(analysis: "Analysis", before: set[str], as_json: bool, settings: Settings) -> None:
    from palabre_workers.cli.display import Display, plain

    if as_json:
        print(analysis.to_json())
        return
    display = Display(settings.time_zone)
    for intent in analysis.intents:
        mark = "=" if intent.name in before else "+"
        display.console.print(plain(f"{mark} {intent.name} {intent.confidence}, by {intent.raised_by}", "yellow"))
    for name in sorted(before - {intent.name for intent in analysis.intents}):
        display.console.print(plain(f"- {name}", "red"))
    voiced = {fact_id for intent in analysis.intents for fact_id in intent.facts}
    display.hit(analysis, [fact for fact in analysis.facts if fact.id in voiced])
