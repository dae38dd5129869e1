"""The cue terms and the grammar's word classes overlap, and must not drift apart.

The cues are a rule file, which users read and extend, so they list their words in full.
"""

import pytest

from palabre.intents import load_rules
from palabre.text.word_lists import word_class


@pytest.mark.parametrize(
    ("term", "name", "left_out"),
    [
        ("autre_personne", "relatives", {"bébé"}),
        ("autre_personne", "acquaintances", set()),
        ("mot_negatif", "negative adverbs", {"guère", "point"}),
        ("mot_negatif", "negative pronouns", {"personne", "nul"}),
        ("mot_de_supposition", "words for if", {"à condition que", "à condition de", "pourvu que"}),
        ("politesse", "salutations", set()),
    ],
)
def test_a_cue_covers_its_word_class_but_for_known_exceptions(term, name, left_out):
    ontology = load_rules().ontology
    assert {word for word in word_class(name) if term not in ontology.terms_of(word)} == left_out
