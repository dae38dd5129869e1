"""Sentences as the shipped model analyses them."""

import pytest

from palabre_workers.analyser import load_analyser
from palabre_workers.settings import Settings


@pytest.fixture(scope="package")
def analyser():
    return load_analyser(Settings())
