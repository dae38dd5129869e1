"""A stand-in for the pipeline in which any lost, doubled or reordered message shows. Run as a script, it is `palabre`.

The id of a message's fact is a hash of the whole conversation so far. Three words have an effect: ILLISIBLE breaks
the reading, POISON breaks the context after changing it, and ALERTE is an intent.
"""

import dataclasses
import hashlib
import json

import yaml

from palabre_schemas import Analysis, Fact, Intent, RuleFile
from palabre_workers.analysis.alerting.policy import AlertPolicy
from palabre_workers.analysis.analyser import Analyser, Tagging


class ChainedContext:
    def __init__(self, state):
        self.chain = state["chain"] if state else ""

    def update(self, message, words):
        self.chain = hashlib.sha256(f"{self.chain} {message.message_id} {message.text}".encode()).hexdigest()[:16]
        if "POISON" in words:
            raise ValueError(message.text)
        facts = [Fact(id=self.chain, predicate=word, start=0, end=len(word)) for word in words[:1]]
        intents = [Intent(name="alerte", facts=[self.chain])] if "ALERTE" in words else []
        return Analysis.of(message, facts=facts, intents=intents)

    def to_state(self):
        return {"chain": self.chain}


def read(texts):
    for text in texts:
        if "ILLISIBLE" in text:
            raise ValueError(text)
    return [text.split() for text in texts]


ANALYSER = Analyser(read, ChainedContext, "Europe/Paris")


def load_analyser(settings):
    """Of a rule file, only the rules over time apply."""
    over_time = RuleFile(**yaml.safe_load(settings.rules.read_text())).over_time if settings.rules else {}
    policy = AlertPolicy({}, over_time, settings.conversation_url)
    return dataclasses.replace(ANALYSER, policy=policy, reloaded=lambda: load_analyser(settings))


def stand_in():
    """Take the place of the real pipeline, whole and in its two halves."""
    from palabre_workers.analysis import analyser

    analyser.load_analyser = load_analyser
    analyser.load_tagging = lambda _: Tagging(lambda texts: [json.dumps(words).encode() for words in read(texts)])
    analyser.load_discourse = lambda settings: dataclasses.replace(load_analyser(settings), read=None)
    analyser.finish_reading = lambda _, tags: json.loads(tags)


if __name__ == "__main__":
    from palabre_workers.cli import main

    stand_in()
    main()
