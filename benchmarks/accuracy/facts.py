"""Score facts on model-written, model-labelled conversations.

    python benchmarks/accuracy/facts.py benchmarks/accuracy/facts.jsonl
    python benchmarks/accuracy/facts.py benchmarks/accuracy/fact-faults.jsonl

facts.jsonl is short chat, grouped by construction. The cases of fact-faults.jsonl imitate errors seen on real messages.
A case passes if its last message has all of its `facts`, right in every stated field, and none that is `forbidden`.
"""

import json
from collections import Counter

from scoring import Json, analyse, parse_options, read_cases


def is_match(expected: Json, fact: Json) -> bool:
    if any(expected[key] != fact.get(key) for key in ("predicate", "negated", "tense") if key in expected):
        return False
    if "modality" in expected:
        # Further modalities are allowed, unless none is expected.
        needed, given = set(expected["modality"]), set(fact["modality"])
        if not needed <= given or (given and not needed):
            return False
    return has_arguments(expected, fact["arguments"])


def has_arguments(expected: Json, arguments: list[Json]) -> bool:
    """Subjects and objects must be exactly the expected ones. Other functions may have more."""

    def fillers(function: str, field: str) -> set[str]:
        return {str(argument.get(field)).lower() for argument in arguments if argument["function"] == function}

    for function, heads in expected.get("args", {}).items():
        needed = {head.lower() for head in ([heads] if isinstance(heads, str) else heads)}
        given = fillers(function, "head")
        if not needed <= given or (function in ("subject", "object") and given != needed):
            return False
    if any(owner.lower() not in fillers(function, "owner") for function, owner in expected.get("owners", {}).items()):
        return False
    return set(expected.get("values", [])) <= {argument.get("value") for argument in arguments}


def main() -> None:
    options = parse_options(__doc__)
    cases = read_cases(options.file)
    passed, total = Counter[str](), Counter(case["group"] for case in cases)
    for case, analysis in zip(cases, analyse(options.command, [case["messages"] for case in cases]), strict=True):
        facts = analysis["facts"]
        missing = [one for one in case["facts"] if not any(is_match(one, fact) for fact in facts)]
        forbidden = [one for one in case.get("forbidden", []) if any(is_match(one, fact) for fact in facts)]
        if not missing and not forbidden:
            passed[case["group"]] += 1
        elif options.show:
            print(case["messages"][-1]["text"])
            print(" ", json.dumps({"missing": missing, "forbidden": forbidden}, ensure_ascii=False))
    for group, count in total.items():
        print(f"{group:26}{passed[group]:4}/{count}")
    print(f"{100 * passed.total() / len(cases):.1f}% of {len(cases)} cases wholly right")


if __name__ == "__main__":
    main()
