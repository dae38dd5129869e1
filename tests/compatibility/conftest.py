import pytest
from compatibility.recordings import RELEASES


@pytest.fixture(scope="module", params=sorted(path.parent.name for path in RELEASES.glob("*/surface.yaml")))
def release(request):
    """The folder of each recorded release."""
    return RELEASES / request.param
