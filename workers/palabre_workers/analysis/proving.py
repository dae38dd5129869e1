"""Load the reader for `palabre prove` and `palabre conflicts`."""

from importlib.util import find_spec

from palabre.reader import Reader
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings


def load_reader(settings: Settings) -> Reader:
    """The reader. Raises `PalabreError` first if z3 is not installed."""
    if find_spec("z3") is None:
        raise PalabreError("Proofs need z3. Install it with: pip install 'palabre[logic]'")
    try:
        return Reader(settings.model_dir, device=settings.device)
    except Exception as error:
        raise PalabreError(f"The model could not be loaded: {error}") from error
