"""Intents that depend on an earlier message: `oui` to an offer, `toujours rien` about a parcel."""

from collections.abc import Iterable, Sequence
from typing import Any

from palabre.intents.compiled import CompiledReply
from palabre.intents.passage import Passage

_MESSAGES_REMEMBERED = 2
_OPENING_WORDS = 6
_SHORT_ANSWER = 6


def answer_of(passages: Sequence[Passage]) -> tuple[int, int, str] | None:
    """The sentence and the word with which a message opens by saying `yes` or `no`, and which of the two."""
    for passage_index, passage in enumerate(passages[:2]):
        for index, word in enumerate(passage.tokens[:_OPENING_WORDS]):
            terms, rest = passage.terms_at[index], range(index + 1, len(passage.tokens))
            if "reponse_non" in terms:
                return passage_index, index, "no"
            if "reponse_oui" in terms:
                # `oui mais pas tout de suite` takes it back, and `si` opens a condition unless it stands alone.
                hedged = "mais" in passage.roots or passage.has("mot_negatif", rest) or passage.is_question
                supposes = "mot_de_supposition" in terms and len(rest) > _SHORT_ANSWER
                return None if hedged or supposes else (passage_index, index, "yes")
            if word.upos not in ("PUNCT", "SYM") and "politesse" not in terms:
                return None
    return None


def was_asked(reply: CompiledReply, speaker: str, recent: dict[str, Any]) -> bool:
    """Whether the open question is someone else's, and the one that the reply waits for."""
    return recent.get("asker") != speaker and reply.key in recent.get("asked", ())


def was_said(reply: CompiledReply, recent: dict[str, Any]) -> bool:
    """Whether one of the last messages is the one that the reply waits for."""
    return any(reply.key in keys for keys in recent.get("said", ()))


def remember(replies: Iterable[CompiledReply], passages: Sequence[Passage], recent: dict[str, Any]) -> None:
    """Record in `recent` which reply rules' `after` this message matches. No text is stored but the speaker's name."""
    questions = [passage for passage in passages if passage.is_question or _is_offer(passage)][-1:]
    asked: set[int] = set()
    said: set[int] = set()
    for reply in replies:
        if any(reply.after.facts_in(passage) is not None for passage in (passages if reply.when else questions)):
            (said if reply.when else asked).add(reply.key)
    speaker = passages[0].analysis.speaker
    # A question stays open until another is asked, or someone else speaks.
    if questions or recent.get("asker") != speaker:
        recent.update(asker=speaker, asked=sorted(asked))
    recent["said"] = [*recent.get("said", ()), sorted(said)][-_MESSAGES_REMEMBERED:]


def _is_offer(passage: Passage) -> bool:
    return passage.has("proposition", range(len(passage.tokens)))
