import shutil
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def format_1_model(tmp_path_factory):
    """A tiny random network as the exporter of format 1 wrote it, and in `expected.json` what its tagger said."""
    folder = tmp_path_factory.mktemp("format_1")
    shutil.unpack_archive(Path(__file__).with_name("format_1_model.zip"), folder)
    return folder
