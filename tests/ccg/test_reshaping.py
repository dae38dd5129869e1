"""Each rewrite of the tree alone, on its examples in `reshaping_examples.yaml`."""

from pathlib import Path

import pytest
import yaml
from written_trees import tree

from palabre.ccg.reshaping import STEPS
from palabre.ccg.units import UnitTree

EXAMPLES = yaml.safe_load(Path(__file__).with_name("reshaping_examples.yaml").read_text("utf-8"))
BY_NAME = {step.__name__: step for step in STEPS}


def described(units):
    return {
        unit.word: {
            "form": unit.form,
            "lemma": unit.lemma,
            "upos": unit.upos,
            "verb_form": unit.features.get("VerbForm"),
            "head": units.words[unit.head.word].token.form if unit.head else None,
            "relation": unit.relation,
        }
        for unit in units.units
    }


def changes(name, example):
    units = UnitTree.of(tree(example["tree"]).words)
    for earlier in example.get("after", ()):
        assert STEPS.index(BY_NAME[earlier]) < STEPS.index(BY_NAME[name])
        BY_NAME[earlier](units)
    before = described(units)
    BY_NAME[name](units)
    after, kept = described(units), {index for unit in units.units for index in unit.words}
    assert [unit.head for unit in units.units].count(None) == 1
    assert all(unit in unit.head.children for unit in units.units if unit.head)
    found = {}
    for index, old in before.items():
        if index not in after:
            change = "merged" if index in kept else "silent"
        else:
            change = {key: value for key, value in after[index].items() if value != old[key]}
        if change:
            assert old["form"] not in found, "two words that change have the same form"
            found[old["form"]] = change
    return found


@pytest.mark.parametrize(
    ("name", "example"),
    [pytest.param(name, one, id=f"{name}-{n}") for name, own in EXAMPLES.items() for n, one in enumerate(own, 1)],
)
def test_example(name, example):
    assert changes(name, example) == example.get("changes", {})


@pytest.mark.parametrize("name", BY_NAME)
def test_every_step_has_an_example_and_a_counter_example(name):
    assert {"changes" in example for example in EXAMPLES[name]} == {True, False}
