"""Explain the errors of `palabre train` and `palabre evaluate` that a user can mend."""

from collections.abc import Iterator
from contextlib import contextmanager

from palabre_workers.runtime.errors import PalabreError

_EXTRA = ("huggingface_hub", "onnx", "safetensors", "torch", "udtools")


@contextmanager
def explained_training_errors() -> Iterator[None]:
    from palabre.tagger.conllu import ConlluError
    from palabre.tagger.network import ModelError
    from palabre_training.errors import TrainingError

    try:
        yield
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] not in _EXTRA:
            raise
        advice = 'In a clone of Palabre, run: pip install ".[train]"'
        raise PalabreError(f"This command needs {error.name}, from the train extra. {advice}") from error
    except (ConlluError, ModelError, TrainingError) as error:
        raise PalabreError(str(error)) from error
