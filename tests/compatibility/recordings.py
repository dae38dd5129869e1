"""Where the scenario and the recording of each release are kept, and how their files are read."""

from pathlib import Path

import yaml

SCENARIO = Path(__file__).with_name("scenario")
RELEASES = Path(__file__).with_name("releases")


def load(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)


def save(path, content):
    text = yaml.safe_dump(content, allow_unicode=True, default_flow_style=None, sort_keys=False, width=1000)
    path.write_text(f"# Written by `make record-release`. Do not edit.\n{text}", encoding="utf-8")


def settings_of(scenario, address, secret):
    """The scenario's variables, with its destinations at `address`."""
    settings = scenario["settings"].items()
    return {name: value.replace("$address", address).replace("$secret", secret) for name, value in settings}


def listing(answer):
    """Which messages or alerts an answer of the API holds, in order, and whether it leads to more."""
    found = [hit["analysis"] for hit in answer.get("hits", [])] + answer.get("messages", []) + answer.get("alerts", [])
    names = [" ".join(filter(None, map(each.get, ("conversation_id", "message_id", "rule")))) for each in found]
    return names + [f"… {way}" for way in ("cursor", "earlier", "later") if way in answer]
