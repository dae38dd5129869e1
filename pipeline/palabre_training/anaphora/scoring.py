"""Count the labelled pronouns of a document that the resolver links to the right chain."""

from collections import Counter
from collections.abc import Sequence

from palabre.discourse import Discourse
from palabre.discourse.ranking import Ranker
from palabre.reading import Reading
from palabre_training.anaphora.chains import PERSONAL, Chains

Counts = Counter[tuple[str, str]]
"""By `personal` or `possessive`, then by `labelled`, `linked`, `right` or `right noun`."""


def score(chains: Chains, readings: Sequence[Reading], ranker: Ranker) -> Counts:
    """A pronoun is `right` where the mention before it in its entity is in its labelled chain.

    It has the `right noun` where that is true of the entity's last noun or name. It is `linked` only where it is
    resolved; one that the parser missed counts against recall alone.
    """
    discourse = Discourse(ranker=ranker)
    last_mention: dict[str, str | None] = {}
    last_noun: dict[str, str | None] = {}
    verdicts: dict[int, dict[str, bool]] = {}
    for message, reading in zip(chains.messages, readings, strict=True):
        for sentence, resolved in zip(reading.sentences, discourse.resolve(message, reading), strict=True):
            spoken = [pair for pair in resolved.meaning.mentions.items() if pair[1].start is not None]
            for referent, mention in sorted(spoken, key=lambda pair: pair[1].word):
                offset = chains.offset(message.message_id, sentence.tagged.words[mention.word].token.start)
                chain, entity = chains.chain_at(offset, group=mention.kind == "group"), resolved.entities[referent].id
                if offset in chains.pronouns and resolved.entities[referent].resolved:
                    verdicts[offset] = {
                        "linked": True,
                        "right": last_mention.get(entity) == chain,
                        "right noun": last_noun.get(entity) == chain,
                    }
                last_mention[entity] = chain
                if mention.kind not in ("pronoun", "possessive"):
                    last_noun[entity] = chain
    counts: Counts = Counter()
    for offset, form in chains.pronouns.items():
        kind = "personal" if form in PERSONAL else "possessive"
        counts[kind, "labelled"] += 1
        counts.update((kind, name) for name, holds in verdicts.get(offset, {}).items() if holds)
    return counts


def format_counts(counts: Counts) -> str:
    lines = []
    for kinds in (("personal",), ("possessive",), ("personal", "possessive")):
        labelled, linked, right, noun = (
            sum(counts[kind, name] for kind in kinds) for name in ("labelled", "linked", "right", "right noun")
        )
        figures = (
            f"{name}: precision {hits / max(linked, 1):.1%}, recall {hits / max(labelled, 1):.1%}"
            for name, hits in (("chain", right), ("noun", noun))
        )
        lines.append(f"{' and '.join(kinds)}: {linked} of {labelled} linked; {'; '.join(figures)}")
    return "\n".join(lines)
