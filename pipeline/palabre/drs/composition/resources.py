"""Read the lexicon's data files."""

from functools import cache
from importlib.resources import files
from typing import Any

import yaml

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def read_data(name: str) -> dict[str, Any]:
    data: dict[str, Any] = yaml.load(files(__package__).joinpath(f"data/{name}.yaml").read_text("utf-8"), _LOADER)
    return data
