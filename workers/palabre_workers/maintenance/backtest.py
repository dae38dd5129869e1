"""Run stored messages through other rules, storing nothing."""

from collections.abc import Iterator

from palabre.query import Query
from palabre_schemas import Analysis, Message
from palabre_workers.analysis.analyser import Analyser
from palabre_workers.stores import Store


def replay_matching(store: Store, query: Query, analyser: Analyser) -> Iterator[tuple[Analysis, Analysis]]:
    """Each matching message as stored and as analysed now. Its whole conversation is read, for the pronouns."""
    wanted: dict[str, set[str]] = {}
    for hit in store.search(query):
        wanted.setdefault(hit.conversation_id, set()).add(hit.message_id)
    for conversation in wanted:
        history = store.whole_conversation(conversation)
        context = analyser.open_context(None)
        for stored, reading in zip(history, analyser.read([stored.text for stored in history]), strict=True):
            message = Message.model_validate(stored.model_dump(include=set(Message.model_fields) - {"kind"}))
            analysis = context.update(message, reading)
            if stored.message_id in wanted[conversation]:
                yield stored, analysis
