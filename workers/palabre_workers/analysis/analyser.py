"""Load the pipeline from the settings, whole or as the two halves that taggers and discourse workers run."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, NoReturn, Protocol, TypeVar

from palabre_schemas import Analysis, Message
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.runtime.errors import PalabreError, UnavailableError, describe_safely
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre import Reader
    from palabre.intents import Rules

Result = TypeVar("Result")

_BATCH_SIZES = {"cpu": 256, "cuda": 1024}
# Analysed at start, so that a broken installation stops the process instead of failing every message.
_TRIAL = Message(conversation_id="trial", message_id="1", text="Je veux résilier mon contrat.")


class ConversationContext(Protocol):
    """The part of `palabre.Context` that the workers use."""

    def update(self, message: Message, reading: Any, /) -> Analysis: ...

    def to_state(self) -> dict[str, Any]: ...


@dataclass(frozen=True)
class Analyser:
    """The pipeline's two calls.

    `read` is stateless and batched. `open_context` resumes a stored context, or starts one from None.
    """

    read: Callable[[list[str]], Sequence[Any]]
    open_context: Callable[[dict[str, Any] | None], ConversationContext]
    time_zone: str
    policy: AlertPolicy = field(default_factory=AlertPolicy)
    reloaded: Callable[[], "Analyser"] | None = None
    """Returns an analyser with the same model, and the rules read again from their files."""
    batch_size: int = _BATCH_SIZES["cpu"]
    """The most records that a worker takes at once."""


Load = Callable[[Settings], Analyser]


@dataclass(frozen=True)
class Tagging:
    """The network alone. `tag` gives the bytes from which `finish_reading` makes a text's reading."""

    tag: Callable[[list[str]], Sequence[bytes]]
    batch_size: int = _BATCH_SIZES["cpu"]


def rules_of(settings: Settings) -> "Rules":
    """Load the rules from their files."""
    from palabre.intents import load_rules

    try:
        return load_rules(settings.rules)
    except ValueError as error:
        raise PalabreError(str(error)) from None


def load_analyser(settings: Settings) -> Analyser:
    """The whole pipeline, with its model and rules loaded."""
    reader = _reader(settings)
    return _with_rules(settings, _checked(reader.read), _BATCH_SIZES[reader.device], reader.read([_TRIAL.text])[0])


def load_tagging(settings: Settings) -> Tagging:
    """The first half of the pipeline, which needs no rules."""
    reader = _reader(settings)
    return Tagging(_checked(reader.tag), _BATCH_SIZES[reader.device])


def load_discourse(settings: Settings) -> Analyser:
    """The second half, which has no network: it reads only through `finish_reading`."""
    from palabre.reading import Reading

    def read(_: list[str]) -> NoReturn:
        raise PalabreError("A discourse worker has no network: it reads only what a tagger has tagged.")

    return _with_rules(settings, read, _BATCH_SIZES["cpu"], Reading(_TRIAL.text, "no_text"))


def finish_reading(text: str, tags: bytes) -> Any:
    """The reading of a text, from what `Tagging.tag` gave."""
    from palabre import reader
    from palabre.tagger.errors import TaggedVersionError

    try:
        return reader.finish_reading(text, tags)
    except TaggedVersionError as error:
        raise UnavailableError(f"{error}. Upgrade the discourse workers before the taggers.") from None


def _reader(settings: Settings) -> "Reader":
    from palabre import Reader
    from palabre.tagger.errors import DeviceError

    try:
        reader = Reader(model_dir=settings.model_dir, device=settings.device)
        reader.read([_TRIAL.text])
    except DeviceError as error:
        raise PalabreError(str(error)) from error
    except Exception as error:
        raise PalabreError(f"The model could not be loaded: {error}") from error
    return reader


def _checked(read: Callable[[list[str]], Sequence[Result]]) -> Callable[[list[str]], Sequence[Result]]:
    """Wrap `read` to tell a bad message from a failed device, which must stop the process and make no dead letters."""

    def checked(texts: list[str]) -> Sequence[Result]:
        try:
            return read(texts)
        except Exception:
            try:
                read([_TRIAL.text])
            except Exception as error:
                raise UnavailableError(f"The model has stopped working: {describe_safely(error)}.") from error
            raise

    return checked


def _with_rules(settings: Settings, read: Callable[[list[str]], Sequence[Any]], size: int, trial: Any) -> Analyser:
    from palabre import Context

    rules = rules_of(settings)

    def open_context(state: dict[str, Any] | None) -> Context:
        if state is None:
            return Context(rules=rules, time_zone=settings.time_zone)
        return Context.from_state(state, rules=rules, time_zone=settings.time_zone)

    open_context(None).update(_TRIAL, trial)
    quiet_periods = {name: rule.quiet_period for name, rule in rules.by_name.items()}
    policy = AlertPolicy(quiet_periods, rules.over_time, settings.conversation_url)
    reloaded = partial(_with_rules, settings, read, size, trial)
    return Analyser(read, open_context, settings.time_zone, policy, reloaded, size)
