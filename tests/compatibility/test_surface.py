"""Programs that were written against a release keep working: its public surface only grows."""

import re

import pytest
from compatibility.product import describe_surface
from compatibility.recordings import load
from compatibility.surface.comparison import breaks

# The number of processes changes how soon an import ends, and nothing that it prints or stores.
HARMLESS = re.compile(r"palabre (analyze|ingest): (--jobs|-j) changed its trait 'default'")


@pytest.fixture(scope="module")
def surface():
    return describe_surface()


def test_nothing_that_a_release_offered_is_gone_or_changed(release, surface):
    found = [one for one in breaks(load(release / "surface.yaml"), surface) if not HARMLESS.search(one)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({}, {"x": {"default": 1}}),
        ({}, {"x": {}, "x.y": {"required": True}}),
        ({"x": {"required": True}}, {"x": {"default": 1}}),
        ({"x": {"choices": ["a"], "minimum": 1, "maximum": 2}}, {"x": {"choices": ["b", "a"], "minimum": 0}}),
        ({"x": {}}, {"x": {"variables": ["X"], "repeats": True, "always": True, "position": 2}}),
    ],
)
def test_an_addition_breaks_nothing(before, after):
    assert list(breaks({"f": before}, {"f": after, "g": {"z": {"required": True}}})) == []


@pytest.mark.parametrize(
    ("before", "after", "trait"),
    [
        ({}, {"required": True}, "required"),
        ({"default": 1}, {"default": 2}, "default"),
        ({"default": 0}, {}, "default"),
        ({}, {"default": 1}, "default"),
        ({}, {"switch": True}, "switch"),
        ({"switch": True}, {}, "switch"),
        ({"choices": ["a", "b"]}, {"choices": ["a"]}, "choices"),
        ({"minimum": 0}, {"minimum": 1}, "minimum"),
        ({"maximum": 9}, {"maximum": 8}, "maximum"),
        ({"variables": ["X"]}, {}, "variables"),
        ({"position": 1}, {"position": 2}, "position"),
        ({"always": True}, {}, "always"),
    ],
)
def test_a_changed_trait_is_named(before, after, trait):
    (found,) = breaks({"f": {"x": before}}, {"f": {"x": after}})
    assert found.startswith(f"f: x changed its trait '{trait}'")


def test_what_is_gone_or_newly_required_is_named():
    released = {"f": {"x": {}, "body": {}}, "g": {}}
    current = {"f": {"y": {"required": True}, "body": {}, "body.z": {"required": True}}}
    assert list(breaks(released, current)) == [
        "f: x is gone",
        "f: y is new and required",
        "f: body.z is new and required",
        "g is gone",
    ]
