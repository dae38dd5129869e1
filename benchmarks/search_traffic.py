"""Made-up support traffic for benchmarks/search.py: analyses with the skew of real ones, and no model."""

import random
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from itertools import accumulate, count

from palabre_schemas import Analysis

START, DAYS = datetime(2026, 1, 1, tzinfo=UTC), 90
FACTS_PER_MESSAGE = 1.8

_VERBS = """avoir être recevoir vouloir faire payer marcher envoyer commander rembourser bloquer attendre résilier
    changer arriver livrer perdre annuler connecter appeler débiter voler parler acheter fonctionner pirater"""
_NOUNS = """commande carte colis compte facture problème forfait remboursement code numéro téléphone mail box argent
    adresse livraison abonnement application site conseiller virement contrat paquet internet prélèvement"""
_FILLERS = "de le et à bonjour merci que pour est un dans mais depuis toujours encore sur avec très bien plus"
_INTENTS = "outage not_received refund cancel human_agent purchase lost_or_stolen fraud legal_threat"
_PLATFORMS = "whatsapp web messenger email telegram slack"
_LETTERS = str.maketrans("0123456789", "abcdefghij")
_MODALITIES = ([], ["desired"], ["questioned"], ["requested"], ["possible"], ["conditional"], ["reported"])


def made_up(stem: str, rank: int) -> str:
    """A word of the long tail."""
    return stem + str(rank).translate(_LETTERS)


class Zipf:
    """Draws the given words, then a long tail of made-up ones, the nth of them n times more rarely than the first."""

    def __init__(self, pick: random.Random, words: str, tail: str = "", size: int = 0) -> None:
        self._pick, self._words = pick, words.split() + [made_up(tail, rank) for rank in range(size)]
        self._weights = list(accumulate(1 / rank for rank in range(1, len(self._words) + 1)))

    def __call__(self, number: int = 1) -> list[str]:
        return self._pick.choices(self._words, cum_weights=self._weights, k=number)


def traffic(facts: int) -> Iterator[Analysis]:
    """Messages that hold this many facts, over 90 days, in conversations of six. One in a hundred has no date."""
    pick = random.Random(1)
    verbs, nouns = Zipf(pick, _VERBS, "verbe", 3000), Zipf(pick, _NOUNS, "nom", 30_000)
    fillers, intents, platforms = Zipf(pick, _FILLERS, "mot", 50_000), Zipf(pick, _INTENTS), Zipf(pick, _PLATFORMS)
    pace, made = timedelta(days=DAYS) * FACTS_PER_MESSAGE / facts, 0
    for number in count():
        if made >= facts:
            return
        if number % 6 == 0:
            customer, agent = f"client{pick.randrange(facts // 5 + 1)}", f"agent{pick.randrange(200)}"
            (platform,) = platforms()
        by_customer = pick.random() < 0.65
        author, words, found = customer if by_customer else agent, fillers(pick.randint(2, 8)), []
        for _ in range(min(facts - made, pick.choices(range(6), [12, 33, 30, 15, 7, 3])[0])):
            found.append(_fact(pick, f"{number:012x}{len(found):04x}", verbs()[0], nouns()[0], author, words))
        made += len(found)
        text = " ".join(words)
        voiced = by_customer and found and pick.random() < 0.35
        sent_at = START + number * pace + timedelta(seconds=pick.randrange(300))
        yield Analysis.model_validate(
            {
                "conversation_id": f"conversation-{number // 6}",
                "message_id": str(number % 6),
                "author": author,
                "role": "customer" if by_customer else "agent",
                "platform": platform,
                "sent_at": sent_at.replace(microsecond=0) if pick.random() < 0.99 else None,
                "text": text,
                "lemmas": words,
                "sentences": [
                    {"start": 0, "end": len(text), "derivation": "full", "fol": "".join(f["fol"] for f in found)}
                ],
                "facts": found,
                "intents": [{"name": intents()[0], "facts": [found[0]["id"]]}] if voiced else [],
            }
        )


def _fact(pick: random.Random, fact_id: str, verb: str, noun: str, author: str, words: list[str]) -> dict:
    """A fact, whose words are added to the message's."""
    negated, mine, own = pick.random() < 0.22, pick.random() < 0.55, pick.random() < 0.45
    start = len(" ".join(words)) + 1
    words += ["je" if mine else "vous", *["pas"] * negated, verb, "mon" if own else "le", noun]
    place = {"role": "Theme", "entity": "e1", "start": start, "end": len(" ".join(words))}
    arguments = [
        place | {"function": "subject", "head": author if mine else "vous", "resolved": mine},
        place | {"function": "object", "head": noun, "owner": author if own else None},
    ]
    if pick.random() < 0.06:
        arguments.append(place | {"function": "de", "head": "euro", "value": f"{pick.lognormvariate(4, 1):.2f} EUR"})
    return {
        "id": fact_id,
        "predicate": verb,
        "negated": negated,
        "tense": pick.choices(["present", "past", "future"], [6, 3, 1])[0],
        "modality": pick.choices(_MODALITIES, [60, 10, 12, 8, 4, 3, 3])[0],
        "start": start,
        "end": start + 2,
        "fol": f"exists x e.({noun}(x) & {verb}(e) & Agent(e,{author}) & Theme(e,x))",
        "arguments": arguments,
    }
