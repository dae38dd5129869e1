"""The raw text that the teacher labels, and how much of each kind the student reads."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from palabre.intents import load_rules
from palabre_training.corpora.names import Span, read_popcorn, read_wikiner, read_winer
from palabre_training.corpora.raw_text import diabla_turns, tatoeba_sentences
from palabre_training.student.speech import made_up_speech
from palabre_training.verifier.corpus import public_texts, written_messages

# A text, and its names where the corpus marks them.
Text = tuple[str, Sequence[Span] | None]


@dataclass(frozen=True, slots=True)
class RawSet:
    """`share` is its part of the raw words in an epoch. In `is_chat` text, a comma may end a sentence.

    Without `split`, each text is known to be one sentence.
    """

    read: Callable[[Path], Iterable[Text]]
    share: float
    is_chat: bool = False
    teaches_embedding: bool = True
    split: bool = True


def _unnamed(texts: Iterable[str]) -> Iterable[Text]:
    return ((text, None) for text in texts)


def _written(_: Path) -> Iterable[Text]:
    return _unnamed(message.text for message in written_messages(list(load_rules().by_name)))


RAW_SETS = {
    "services-publics-plus": RawSet(lambda data: _unnamed(public_texts(data, "services-publics-plus").values()), 0.23),
    "app-reviews-fr": RawSet(lambda data: _unnamed(public_texts(data, "app-reviews-fr").values()), 0.06),
    "written": RawSet(_written, 0.09),
    "diabla": RawSet(lambda data: _unnamed(diabla_turns(data)), 0.03),
    # Most of its sentences have a near twin next to them.
    "tatoeba-fr": RawSet(lambda data: _unnamed(tatoeba_sentences(data)[::3]), 0.11, is_chat=True),
    "wikiner-fr": RawSet(read_wikiner, 0.15, teaches_embedding=False),
    "winer-fr": RawSet(read_winer, 0.12, teaches_embedding=False),
    "popcorn": RawSet(read_popcorn, 0.03, teaches_embedding=False),
    "speech": RawSet(lambda data: _unnamed(made_up_speech(data)), 0.18, teaches_embedding=False, split=False),
}
