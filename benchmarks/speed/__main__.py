"""Palabre's speed beside spaCy's and an earlier commit's, by CPU time on one core, in turns. Linux only.

    python benchmarks/speed CHAT.csv NEWS.conllu [--posts POSTS.jsonl] [--chart docs/images/speed.svg]

CHAT is a file of the WMT24 chat task, and NEWS any CoNLL-U file. spaCy is installed in an environment of its own.
A figure is that of the fastest round, since other work on a shared processor only ever adds time.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import venv
from collections import defaultdict
from pathlib import Path
from statistics import median

from chart import draw
from corpora import chat, news, posts, repeated, words_in, write
from running import PALABRE, palabre_at, run

HERE = Path(__file__).parent
SIDES = {"analyze": "palabre analyze", "earlier": "the earlier commit", "tree": "Palabre, to a tree", "spacy": "spaCy"}
SENTENCE = "Ma carte est bloquée, je vais la résilier demain."


def spacy_python(folder: Path) -> Path:
    python = folder / "bin" / "python"
    if not python.exists():
        venv.create(folder, with_pip=True)
    if subprocess.run([python, "-c", "import fr_core_news_md"], capture_output=True).returncode:
        subprocess.run([python, "-m", "pip", "install", "--quiet", "spacy", "fr-core-news-md"], check=True)
    return python


def compare(path: Path, words: int, one: Path, earlier: list, python: Path, core: set[int], rounds: int) -> dict:
    """Words a second. No side's time includes loading: that of `analyze` on one message is taken off."""
    seconds = defaultdict(list)
    for _ in range(rounds):
        for side, command in (("analyze", PALABRE), ("earlier", earlier)):
            for key, file in ((side, path), (f"{side} loading", one)):
                seconds[key].append(run([*command, "analyze", "--jobs", "1", file], core).cpu_seconds)
        for side, interpreter in (("tree", sys.executable), ("spacy", python)):
            seconds[side].append(float(run([interpreter, HERE / f"{side}_side.py", path], core, keep=True).output))
    least = {key: min(times) for key, times in seconds.items()}
    rates = {side: words / (least[side] - least.get(f"{side} loading", 0)) for side in SIDES}
    return rates | json.loads(run([sys.executable, HERE / "stages.py", path], core, keep=True).output)


def report(name: str, messages: list[dict], found: dict) -> None:
    words = words_in(messages)
    print(f"\n{name}: {len(messages):,} messages, {words:,} words")
    for side, label in SIDES.items():
        print(f"  {label:24}{found[side]:7,.0f} words/s, {found[side] * len(messages) / words:,.0f} messages/s")
    print(f"  against the earlier one {found['analyze'] / found['earlier']:7.2f}")
    print(f"  against spaCy, to a tree{found['tree'] / found['spacy']:7.2f}")
    print(f"  a message alone         p50 {found['p50_ms']:.1f} ms, p99 {found['p99_ms']:.1f} ms")
    print("  " + ", ".join(f"{stage} {share:.0%}" for stage, share in found["shares"].items()), flush=True)


def start_up(core: set[int]) -> None:
    print()
    for arguments in (["--help"], ["parse", SENTENCE]):
        seconds = [run([*PALABRE, *arguments], core).seconds for _ in range(11)]
        print(f"palabre {arguments[0]}: {min(seconds):.2f} s (median {median(seconds):.2f})", flush=True)


def scaling(small: Path, large: Path, cores: list[int]) -> None:
    """Whole runs, loading included."""
    short, long = (run([*PALABRE, "analyze", path], {cores[0]}) for path in (small, large))
    print(f"Peak memory: {short.megabytes:.0f} MB, and {long.megabytes:.0f} MB on ten times the input", flush=True)
    if len(cores) > 1:
        shared = run([*PALABRE, "analyze", "--jobs", "2", large], set(cores[:2]))
        print(f"With --jobs 2, {shared.cpu_seconds / shared.seconds:.2f} cores were busy.")
        print(
            f"Two cores against one: {long.seconds / shared.seconds:.2f} ({long.seconds:.0f} s, {shared.seconds:.0f} s)"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("chat", type=Path)
    parser.add_argument("news", type=Path)
    parser.add_argument("--posts", type=Path, help="a third corpus, as JSON Lines")
    parser.add_argument("--against", default="35aaa65", help="the earlier commit; by default release 0.1.0")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--chart", type=Path, help="where to draw the chart, as SVG")
    parser.add_argument("--spacy-env", type=Path, default=Path(".venv-spacy"))
    parser.add_argument("--no-scaling", action="store_true", help="leave out the two runs on ten times the input")
    options = parser.parse_args()
    python, cores = spacy_python(options.spacy_env), sorted(os.sched_getaffinity(0))
    corpora = {"Chat": chat(options.chat), "News": news(options.news)}
    corpora |= {"Posts": posts(options.posts)} if options.posts else {}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        one = write(folder / "one.jsonl", [{"conversation_id": "1", "text": SENTENCE}])
        earlier = palabre_at(options.against, folder / "earlier")
        for command in (PALABRE, earlier):
            run([*command, "analyze", one], set(cores))  # Compiles the bytecode, as an installation does.
        results = {}
        for name, messages in corpora.items():
            path = write(folder / f"{name}.jsonl", messages)
            results[name] = compare(path, words_in(messages), one, earlier, python, {cores[0]}, options.rounds)
            report(name, messages, results[name])
        if options.chart:
            options.chart.write_text(draw(results), encoding="utf-8")
        start_up({cores[0]})
        if not options.no_scaling:
            scaling(folder / "Chat.jsonl", write(folder / "large.jsonl", repeated(corpora["Chat"], 10)), cores)


main()
