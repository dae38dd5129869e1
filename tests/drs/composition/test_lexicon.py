"""Every entry of the lexicon on its own example: it is chosen, and the sentence has the meaning written beside it."""

import pytest
from msgspec.structs import replace
from written_trees import tree

from palabre import read
from palabre.drs.composition import lexicon
from palabre.drs.logic.scope import accommodate
from palabre.drs.notation.equivalence import equivalent
from palabre.drs.notation.linear import parse_linear, to_linear
from palabre.drs.structure import Box, Named, Predicate, Presupposition, Relation, map_inner_boxes
from palabre.reader import reading_of

ENTRIES = {f"{section}: {entry.name}": entry for section, entries in lexicon.sections().items() for entry in entries}


def sentences_of(example):
    if "/root" not in example:
        return read([example])[0].sentences
    sentence = tree(example)
    return reading_of(" ".join(word.token.form for word in sentence.words), [sentence]).sentences


def plain(box):
    """Without what the lexicon does not decide (thematic roles, classes of names), and with triggers as predicates."""
    conditions = []
    for condition in box.conditions:
        match condition := map_inner_boxes(condition, plain):
            case Relation(_, first, second, function) if function:
                condition = Relation(function, first, second)
            case Named():
                condition = replace(condition, name_class="name")
            case Presupposition(trigger, referent, inner) if referent and trigger != "name":
                condition = replace(condition, box=inner + Box((), (Predicate(trigger, referent),)))
        conditions.append(condition)
    return Box(box.referents, tuple(conditions))


@pytest.mark.parametrize("name", ENTRIES)
def test_an_entry_is_chosen_for_its_own_example(name, monkeypatch):
    chosen, entry_for = [], lexicon.entry_for

    def recording(section, site):
        chosen.append(entry_for(section, site))
        return chosen[-1]

    monkeypatch.setattr(lexicon, "entry_for", recording)
    assert all(sentence.full for sentence in sentences_of(ENTRIES[name].example))
    assert ENTRIES[name] in chosen


@pytest.mark.parametrize("entry", ENTRIES.values(), ids=list(ENTRIES))
def test_an_example_means_what_its_entry_says(entry):
    (sentence,) = sentences_of(entry.example)
    box = accommodate(plain(sentence.meaning.box))
    assert equivalent(box, parse_linear(entry.drs)), to_linear(box)


@pytest.mark.parametrize("section", lexicon.sections())
def test_every_section_ends_with_a_default(section):
    assert not lexicon.sections()[section][-1].conditions
