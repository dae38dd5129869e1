"""Cross verb frames with argument realisations, and count the sentences whose verb gets the right meaning.

python benchmarks/constructions.py [--half development|held-out] [--show]
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from palabre import Message, read
from palabre.discourse import Discourse
from palabre.drs.scope import readings
from palabre.facts import extract_facts
from palabre.reading import Reading

HALVES = ("development", "held-out")
FUNCTIONS = {"s": "subject", "o": "object", "a": "à", "d": "de"}
SPELLING = (
    (r"\bà lequel", "auquel"), (r"\bà le\b", "au"), (r"\bde le\b", "du"), (r"\b(qu|d|n|l)[ea] (?=[aeéiouh])", r"\1'"),
    (r"([td])-t-", r"\1-"), (r" +", " "), (r" \.", "."),
)  # fmt: skip


@dataclass(frozen=True)
class Case:
    realisation: str
    text: str
    predicate: str
    arguments: dict[str, str]
    negated: bool
    asks: bool


def forms_of(frame: dict[str, Any]) -> dict[str, str]:
    forms = dict(zip(("infinitive", "finite", "participle"), frame["verb"], strict=True))
    for letter, function in FUNCTIONS.items():
        if phrase := frame.get(function):
            article, noun = phrase.split()
            agreeing = {
                "noun": (noun, noun), "clitic": ("le", "la"), "pronoun": ("il", "elle"), "one": ("un", "une"),
                "what": ("quel", "quelle"), "which": ("lequel", "laquelle"), "invited": ("invité", "invitée"),
                "participle": (forms["participle"], forms["participle"] + "e"),
            }  # fmt: skip
            forms |= {letter: phrase} | {f"{letter}_{name}": pair[article == "la"] for name, pair in agreeing.items()}
    return forms


def spelled(text: str) -> str:
    for pattern, replacement in SPELLING:
        text = re.sub(pattern, replacement, text)
    return text[0].upper() + text[1:]


def case_of(frame: dict[str, Any], realisation: str, pattern: dict[str, Any]) -> Case | None:
    """None where the frame lacks an argument that the pattern needs."""
    heads, texts = pattern.get("heads", {}), pattern.get("before", "") + pattern["text"]
    used = {FUNCTIONS[letter] for letter in re.findall(r"{([soad])[_}]", texts)} | set(heads)
    if not used <= set(frame):
        return None
    others = [function for function in ("object", "à", "de") if function in frame and function not in used]
    rest = " ".join(f"{function.replace('object', '')} {frame[function]}" for function in others)
    sentences = [f"voici {pattern['before']}."] if "before" in pattern else []
    text = " ".join(spelled(one.format(rest=rest, **forms_of(frame))) for one in (*sentences, pattern["text"]))
    arguments = {function: frame[function].split()[1] for function in FUNCTIONS.values() if function in frame} | heads
    return Case(realisation, text, frame["verb"][0], arguments, "negated" in pattern, "asks" in pattern)


def cases(half: str) -> Iterator[Case]:
    suite = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text("utf-8"))
    for frames in suite["frames"].values():
        for frame in frames[HALVES.index(half) :: 2]:
            for realisation, patterns in suite["realisations"].items():
                for pattern in patterns:
                    if case := case_of(frame, realisation, {"text": pattern} if isinstance(pattern, str) else pattern):
                        yield case


def judge(case: Case, reading: Reading) -> tuple[bool, int, list[str]]:
    """Right where one fact of the verb has exactly its arguments, its polarity and its mood. Also counts readings."""
    message = Message(conversation_id="c", text=case.text)
    resolved = Discourse().resolve(message, reading)
    facts = [fact for fact in extract_facts(message, resolved) if fact.predicate == case.predicate]
    found = [
        (sorted((one.function, one.head) for one in fact.arguments), fact.negated, "questioned" in fact.modality)
        for fact in facts
    ]
    is_right = found == [(sorted(case.arguments.items()), case.negated, case.asks)]
    return is_right, len(readings(resolved[-1].meaning)), list(map(str, found))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--half", choices=HALVES, action="append")
    parser.add_argument("--show", action="store_true", help="print each failure")
    options = parser.parse_args()
    for half in options.half or HALVES:
        suite = list(cases(half))
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for case, reading in zip(suite, read([case.text for case in suite]), strict=True):
            is_right, number, found = judge(case, reading)
            for row in ("all", case.realisation):
                counts[row].update(sentences=1, right=is_right, readings=number)
            if options.show and not is_right:
                print(case.text, *found)
        for row, count in counts.items():
            size = count["sentences"]
            print(
                f"{half}, {row}: {count['right'] / size:.1%} of {size} right, {count['readings'] / size:.2f} readings"
            )


if __name__ == "__main__":
    main()
