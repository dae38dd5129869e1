from typing import get_args

import pytest

from palabre.ccg.type_changes import ADJUNCTIONS, CONVERSIONS, NOMINALISATIONS, UTTERANCES
from palabre.intents.loading import pack_sources
from palabre_schemas import Role
from palabre_schemas.analysis import Severity, Status
from palabre_workers.stores.results import ReviewState, Step
from palabre_workers.web.console import labels


@pytest.mark.parametrize(
    ("names", "values"),
    [
        (labels.ROLES, Role),
        (labels.SPEAKERS, Role),
        (labels.SEVERITIES, Severity),
        (labels.REVIEWS, ReviewState),
        (labels.STEPS, Step),
        (labels.STATUSES | {"ok": None}, Status),
    ],
)
def test_every_stored_value_has_a_name(names, values):
    assert names.keys() == set(get_args(values))


def test_every_built_in_intent_and_unary_rule_has_a_name():
    assert labels.INTENTS.keys() == {name for source in pack_sources() for name in source.content.intents}
    rules = (*ADJUNCTIONS, *CONVERSIONS, *NOMINALISATIONS, *UTTERANCES)
    assert labels.TYPE_CHANGES.keys() >= {rule.name for rule in rules}
