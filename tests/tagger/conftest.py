import shutil
from pathlib import Path

import pytest


def unpacked(version, tmp_path_factory):
    """A tiny random network as the exporter of that format wrote it, and in `expected.json` what its tagger said."""
    folder = tmp_path_factory.mktemp(f"format_{version}")
    shutil.unpack_archive(Path(__file__).with_name(f"format_{version}_model.zip"), folder)
    return folder


@pytest.fixture(scope="session")
def format_1_model(tmp_path_factory):
    return unpacked(1, tmp_path_factory)


@pytest.fixture(scope="session", params=[1, 2])
def earlier_model(request, tmp_path_factory):
    """That of format 2 was written by release 35aaa65."""
    return unpacked(request.param, tmp_path_factory)
