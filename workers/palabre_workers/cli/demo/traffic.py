"""Invent a support desk's recent weeks from the scripts in scripts.yaml."""

import random
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from string import Template
from typing import Any

import yaml

from palabre_schemas import Message, Role

_ROLES: dict[str, Role] = {"c": "customer", "a": "agent", "b": "bot"}
_CHOICE = re.compile(r"\{([^{}]*)\}")
_DAYS = 21
_RISING_DAYS = 3
_LONGEST_CONVERSATION = timedelta(minutes=20)


class Traffic:
    """Generates conversations. The same seed gives the same words, whatever their dates."""

    def __init__(self, seed: int = 1) -> None:
        self._random = random.Random(seed)
        self._source = yaml.safe_load(Path(__file__).with_name("scripts.yaml").read_text(encoding="utf-8"))
        self._tickets = 4100

    def history(self, now: datetime, conversations: int = 200) -> list[Message]:
        """The messages of the three weeks before `now`, oldest first."""
        messages = []
        for number in range(conversations):
            script = self._script()
            recent = script.get("rising") and self._random.random() < 0.85
            days_ago = self._random.triangular(0, _RISING_DAYS, 0) if recent else _DAYS * (1 - number / conversations)
            sent_at = self._in_the_daytime(now - _LONGEST_CONVERSATION - timedelta(days=days_ago))
            for message in self._play(script):
                messages.append(message.model_copy(update={"sent_at": sent_at.replace(microsecond=0)}))
                sent_at += timedelta(seconds=self._random.randint(15, 200))
        return sorted(messages, key=lambda message: message.sent_at or now)

    def endless(self) -> Iterator[Message]:
        """Further messages, with no date."""
        while True:
            yield from self._play(self._script())

    def _script(self) -> dict[str, Any]:
        scripts: list[dict[str, Any]] = self._source["scripts"]
        return self._random.choices(scripts, [script["weight"] for script in scripts])[0]

    @staticmethod
    def _in_the_daytime(moment: datetime) -> datetime:
        return moment - timedelta(hours=10) if moment.hour < 7 else moment

    def _play(self, script: dict[str, Any]) -> Iterator[Message]:
        choose, source = self._random.choice, self._source
        self._tickets += self._random.randint(1, 4)
        platform = self._random.choices(list(source["platforms"]), list(source["platforms"].values()))[0]
        authors = {"c": choose(source["customers"]), "a": choose(source["agents"]), "b": "Assistant"}
        words = {name: choose(choices) for name, choices in source["words"].items()}
        for number, line in enumerate(script["lines"], 1):
            chosen = _CHOICE.sub(lambda found: choose(found[1].split("|")), line[2:])
            if text := Template(chosen).substitute(words):
                yield Message(
                    conversation_id=f"{platform}/{self._tickets}",
                    message_id=f"m{number}",
                    author=authors[line[0]],
                    role=_ROLES[line[0]],
                    platform=platform,
                    text=text,
                )
