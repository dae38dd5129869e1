"""Sentences as the shipped model analyses them."""

import pytest

from palabre_workers.analysis.analyser import load_analyser
from palabre_workers.runtime.settings import Settings


@pytest.fixture(scope="package")
def analyser():
    return load_analyser(Settings())
