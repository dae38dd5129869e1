"""Rewrite a UD tree as a projective tree of units, with the relations that the grammar uses.

The steps also fix attachments that word order decides better than a model does. They run on gold and predicted trees
alike.
"""

from collections.abc import Sequence

from palabre.ccg.reshaping import (
    arguments,
    coordination,
    heads,
    lifting,
    multiwords,
    negation,
    predicates,
    pronouns,
    questions,
    times,
    verbless,
)
from palabre.ccg.units import UnitTree
from palabre.tagger.sentence import Word

# In this order. Each has its examples in tests/ccg/reshaping_examples.yaml.
STEPS = (
    multiwords.merge_values,
    multiwords.merge_listed_expressions,
    times.ranges,
    times.stray_hours,
    times.deadlines,
    heads.auxiliaries,
    heads.copular_suis,
    predicates.identifying_frames,
    predicates.clipped_states,
    predicates.resulting_states,
    predicates.bare_infinitives,
    pronouns.object_clitics,
    pronouns.personal_clitics,
    pronouns.object_predicates,
    pronouns.pronoun_cases,
    pronouns.resumed_phrases,
    pronouns.subject_ca,
    pronouns.subject_vous,
    pronouns.floating_quantifiers,
    arguments.doubled_subjects,
    arguments.doubled_objects,
    arguments.missing_subjects,
    arguments.missing_objects,
    arguments.fronted_objects,
    negation.answers,
    negation.negations,
    multiwords.silence_punctuation,
    multiwords.merge_fixed_expressions,
    multiwords.silence_disfluencies,
    pronouns.counted_en,
    arguments.false_complements,
    arguments.missing_complements,
    negation.partitive_objects,
    coordination.participles,
    coordination.noun_conjuncts,
    questions.question_particles,
    heads.quantities,
    heads.comparisons,
    verbless.time_spans,
    verbless.listed_statements,
    verbless.refusals,
    verbless.missing_things,
    questions.prepositional_clefts,
    heads.outer_copulas,
    questions.pseudo_clefts,
    questions.fronted_predicates,
    heads.causatives,
    heads.light_verbs,
    coordination.shared_objects,
    coordination.gapping,
    questions.main_clause_que,
    coordination.stray_conjunctions,
    lifting.lift_crossing_arcs,
    arguments.surplus_arguments,
)


def reshape(words: Sequence[Word]) -> UnitTree:
    tree = UnitTree.of(words)
    for step in STEPS:
        step(tree)
    return tree
