"""Analyse a made-up conversation at start, so that no real message waits for a table that loads on first use."""

from palabre_schemas import Message
from palabre_workers.analysis.analyser import Analyser, Tagging
from palabre_workers.analysis.batch import analyse_batch, read_each
from palabre_workers.analysis.records import Arrival

_TURNS = (
    ("agent", "Bonjour Madame Martin, avez-vous redémarré la box depuis lundi 3 mars à 14h30 ?"),
    ("customer", "oui bien sur mais elle marche tjrs pas :( et je l'ai déjà renvoyée à Lyon 😡"),
    ("customer", "Le livreur a posé le colis devant le garage. Il est abîmé, et je le refuse."),
    ("agent", "Si le technicien ne vient pas demain, nous vous rembourserons vingt-cinq euros, soit 12,50 € par mois."),
    ("customer", "Mon IBAN est FR76 3000 6000 0112 3456 7890 189, mon numéro le 06 39 98 12 34 et le code AB12 3456."),
    ("customer", "Sinon je résilie, parce que personne ne répnod à contact@example.com. Thank you for nothing!"),
)


def warm_up_analyser(analyser: Analyser) -> None:
    """Run the whole pipeline. Nothing is stored or counted."""
    analyse_batch(analyser, _arrivals(), {}, {})


def warm_up_tagging(tagging: Tagging) -> None:
    """Run the first half of the pipeline."""
    read_each(tagging.tag, [arrival.message.text for arrival in _arrivals()])


def _arrivals() -> list[Arrival]:
    turns = ({"message_id": str(number), "role": role, "text": text} for number, (role, text) in enumerate(_TURNS))
    common = {"conversation_id": "warm-up", "sent_at": "2026-03-14T09:00:00"}
    return [Arrival(Message.model_validate(common | turn), "the warm-up") for turn in turns]
