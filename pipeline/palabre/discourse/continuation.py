"""Read a sentence with the words of the one before: `je veux ⏎ résilier ⏎ mon forfait`, or `moi aussi`.

The two dependency trees are joined, and the whole is parsed and composed again. No model is run.
"""

from collections.abc import Mapping, Sequence
from datetime import UTC

from msgspec.structs import replace

from palabre.ccg.parser import parse
from palabre.discourse.ellipsis import expand_ellipsis, remnant_phrase
from palabre.discourse.memory import LONGEST_TEXT, KeptWord, LastSentence, Trace
from palabre.discourse.replies import takes_back
from palabre.discourse.resolved import ResolvedSentence
from palabre.discourse.sentence_index import SentenceIndex
from palabre.discourse.tree_joining import join_trees
from palabre.drs.composition import compose
from palabre.drs.meaning import Meaning, Mention
from palabre.drs.structure import Referent
from palabre.reading import SentenceReading
from palabre.tagger.sentence import TaggedSentence, Word
from palabre.text.token import Token, TokenKind
from palabre_schemas import Message

EarlierTraces = Mapping[int, Trace]
"""The traces of the words that came from the earlier message, by word index in the joined sentence."""

_MAX_WORDS = 24
_LONGEST_PAUSE = 300
"""In seconds."""


def remember_sentence(
    sentence: SentenceIndex, traces: Mapping[Referent, Trace], message: Message
) -> LastSentence | None:
    """What the next message needs to continue this sentence, or None if it is too long."""
    words, last = sentence.words, sentence.words[-1].token
    if len(words) > _MAX_WORDS or sum(len(word.token.form) for word in words) > LONGEST_TEXT:
        return None
    if last.kind in (TokenKind.PUNCTUATION, TokenKind.EMOJI) and last.form not in ("...", "…", ","):
        return LastSentence(message.speaker, _seconds(message), list(map(_kept, words)))
    bound = {
        sentence.mentions[referent].word: trace
        for referent, trace in traces.items()
        if trace.kind not in ("unspoken", "group") and trace.origin != "participant"
    }
    return LastSentence(message.speaker, _seconds(message), list(map(_kept, words)), unfinished=True, traces=bound)


def _kept(word: Word) -> KeptWord:
    form, kind = word.token.form, word.token.kind.value
    return KeptWord(form, kind, word.lemma, word.upos, word.head, word.relation, dict(word.features), word.name_class)


def _seconds(message: Message) -> int | None:
    """Only differences are used, so the zone of a local time does not matter."""
    if message.sent_at is None:
        return None
    return int((message.sent_at if message.sent_at.tzinfo else message.sent_at.replace(tzinfo=UTC)).timestamp())


def join_with_previous(
    last: LastSentence, message: Message, sentence: SentenceReading, *, is_first: bool
) -> tuple[SentenceReading, EarlierTraces] | None:
    """The joined sentence, or None. The earlier words get spans after the end of this message's text."""
    now, same_speaker = _seconds(message), last.speaker == message.speaker
    if len(sentence.tagged.words) > _MAX_WORDS:
        return None
    is_prompt = now is None or last.seconds is None or abs(now - last.seconds) <= _LONGEST_PAUSE
    words, earlier_traces = None, {}
    if remnant_phrase(sentence.tagged.words):
        words = expand_ellipsis(
            _placed_after(len(message.text), last.words), sentence.tagged.words, same_speaker=same_speaker
        )
    elif is_first and last.unfinished and same_speaker and is_prompt and not takes_back(sentence.tagged.words):
        words, earlier_traces = (
            join_trees(_placed_after(len(message.text), last.words), sentence.tagged.words),
            last.traces,
        )
    if words is None:
        return None
    tagged = TaggedSentence(words)
    parsed = parse(tagged)
    meaning, composed = compose(
        " ".join([message.text, *(word.form for word in last.words)]), words, parsed.derivations
    )
    return (replace(sentence, tagged=tagged, meaning=meaning), earlier_traces) if parsed.full and composed else None


def _placed_after(end: int, kept: Sequence[KeptWord]) -> list[Word]:
    words = []
    for word in kept:
        token = Token(word.form, end + 1, end + 1 + len(word.form), TokenKind(word.kind))
        words.append(Word(token, word.lemma, word.upos, word.head, word.relation, word.features, word.name_class))
        end = token.end
    return words


def within_message(resolved: ResolvedSentence, sentence: SentenceIndex, own: SentenceReading) -> ResolvedSentence:
    """Keep only the facts that involve the new words, with spans and word indexes in this message."""
    own_places = {word.token: place for place, word in enumerate(own.tagged.words)}
    places = {index: own_places[word.token] for index, word in enumerate(sentence.words) if word.token in own_places}

    def placed(mention: Mention) -> Mention:
        if mention.word not in places or mention.start is None or mention.end is None:
            return replace(mention, word=places.get(mention.word, ~mention.word), start=None, end=None)
        start = mention.start if mention.start < own.end else own.start
        return replace(mention, word=places[mention.word], start=start, end=min(mention.end, own.end))

    meaning = resolved.meaning
    new = {referent for referent, mention in meaning.mentions.items() if mention.word in places}
    new_root = next(sentence.words[index] for index in places if sentence.words[index].head not in places)
    eventualities = {}
    for event, said in meaning.eventualities.items():
        has_new_argument = any(role.second in new for role in sentence.arguments.get(event, ()))
        if said.word in places:
            eventualities[event] = replace(said, word=places[said.word], spans={})
        elif has_new_argument or said.word == new_root.head or new_root.relation == "advcl":
            eventualities[event] = replace(said, word=~said.word, start=own.start, end=own.end, spans={})
    mentions = {referent: placed(mention) for referent, mention in meaning.mentions.items()}
    return ResolvedSentence(Meaning(meaning.box, mentions, eventualities), resolved.entities, is_joined=True)
