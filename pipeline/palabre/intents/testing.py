"""Run each rule on its own examples and counter-examples."""

from collections.abc import Iterator

from msgspec import Struct

from palabre.intents.files import SourceText
from palabre.intents.finding import find
from palabre.intents.rules import Rules
from palabre.intents.samples import read_samples
from palabre_schemas import Fact, Intent


class ExampleResult(Struct, frozen=True):
    """One example of a rule. `fault` is None where the rule did what the example says."""

    rule: str
    example: SourceText
    facts: list[Fact]
    fault: str | None


def try_examples(rules: Rules, *, built_in: bool) -> Iterator[ExampleResult]:
    """Each example as a message on its own. Those of the pack are left out unless `built_in`."""
    for rule in rules.compiled:
        cases = [(example, True) for example in rule.examples] + [(other, False) for other in rule.counter_examples]
        cases = [case for case in cases if built_in or not case[0].built_in]
        texts = [example.text for example, _ in cases]
        samples = read_samples(texts, rules.ontology, rule.settings.roles[0], verify=True)
        for (example, wanted), (passages, verification) in zip(cases, samples, strict=True):
            found = find(rule, rules.evidence(passages, {}, verification)) if passages else "it has no French words"
            if isinstance(found, Intent):
                fault = None if wanted else f"raised on a counter-example, by {found.raised_by}"
            else:
                fault = f"not raised: {found}" if wanted else None
            yield ExampleResult(rule.name, example, [fact for passage in passages for fact in passage.own_facts], fault)
