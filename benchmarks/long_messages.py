"""The CPU time of one long message of each awkward shape, against that of as much ordinary text.

    python benchmarks/long_messages.py [--kilobytes 60] [--rounds 1] [SHAPE ...]

A figure is that of the fastest round, since other work on a shared processor only ever adds time.
"""

import argparse
import random
import time
from collections.abc import Callable, Sequence
from string import ascii_lowercase

from palabre import Context, Message, read
from palabre_schemas import Analysis

ORDINARY = """\
Bonjour, je vous écris au sujet de la commande que j'ai passée le 3 mars sur votre site.
Le livreur devait passer mardi matin, mais personne n'est venu et je n'ai reçu aucun message.
J'ai appelé votre service client deux fois, et une conseillère m'a promis qu'elle me rappellerait dans la journée.
Depuis, j'attends toujours.
Ma voisine, qui avait choisi le même modèle, l'a reçu en quarante-huit heures.
Nous avons emménagé dans cette maison il y a six ans, après avoir longtemps vécu à Nantes.
Le technicien a remplacé le câble du salon et il a vérifié toutes les prises de l'étage.
Pouvez-vous m'expliquer pourquoi la facture de février s'élève à 64,90 euros ?
Votre boutique du centre-ville était fermée quand je m'y suis rendu samedi dernier.
Je comprends que la période soit chargée, et je ne mets pas en cause vos équipes.
Si le colis arrive pendant mon absence, le gardien de l'immeuble pourra le garder.
Mon fils utilise surtout la connexion le soir, pour ses cours et pour regarder des films.
La notice indique qu'il faut appuyer sur le bouton rouge pendant dix secondes.
Merci de me tenir au courant.
Le contrat prévoit une visite d'entretien par an, à une date que nous fixons ensemble.
Les photos jointes montrent l'état du carton et la rayure sur le côté gauche de l'appareil.
Je travaille à domicile trois jours par semaine, donc j'ai besoin d'une ligne qui fonctionne.
On m'a dit au téléphone que mon dossier avait été transmis au service compétent.
L'application affiche encore mon ancienne adresse alors que je l'ai modifiée en janvier.
Dans l'ensemble, j'étais plutôt satisfait de vos produits et de l'accueil en magasin.""".splitlines()
_WORDS = [word.strip(",.?").lower() for sentence in ORDINARY for word in sentence.split() if word != "?"]

Part = Callable[[random.Random], str]


def one_of(parts: Sequence[str], after: str = " ") -> Part:
    return lambda chance: chance.choice(parts) + after


def misspelt(chance: random.Random) -> str:
    word = chance.choice([word for word in _WORDS if len(word) > 5])
    place = chance.randrange(1, len(word))
    return word[:place] + "".join(chance.choices(ascii_lowercase, k=2)) + word[place + 1 :] + " "


def figures(chance: random.Random) -> str:
    day, month = chance.randint(1, 28), chance.randint(1, 12)
    return chance.choice((f"{day}/{month} ", f"le {day} mars ", f"{month}h{day + 10} ", f"{day} € ", f"0{month} "))


def nested(chance: random.Random) -> str:
    depth = chance.randint(2, 12)
    return "il dit « elle a (" * depth + "payé" + ") »" * depth + ". "


SHAPES: dict[str, Part] = {
    "ordinary": one_of(ORDINARY),
    "tiny sentences": one_of(["Je pars.", "Il ment.", "Oui.", "Non.", "Ça va.", "On a vu.", "Je l'ai."]),
    "tiny threats": one_of(["Je résilie.", "Remboursez.", "C'est du vol.", "Mon frère a résilié."]),
    "one word repeated": one_of(["résilier"]),
    "no stop": lambda chance: chance.choice(ORDINARY).lower().translate(dict.fromkeys(map(ord, ",.?"))) + " ",
    "shuffled words": one_of(_WORDS),
    "pronouns": one_of(["il", "elle", "le", "la", "lui", "leur", "en", "y", "ils", "se"]),
    "anaphora": one_of(["Léa a un chat et il la suit.", "Elle le lui rend.", "Son ami les voit.", "Paul a sa clé."]),
    "commas": one_of(["colis", "retard", "vol", "non", "prix", "box"], ", "),
    "signs": one_of([*"!,;:()-/*+=", " non "], ""),
    "emoji": one_of(["😡", "👍", "📦", "non 😡", ":)"], ""),
    "a wall of emoji": one_of(["😡", ":) "], ""),
    "digits and dates": figures,
    "one-letter words": one_of(ascii_lowercase),
    "misspellings": misspelt,
    "random letters": lambda chance: "".join(chance.choices(ascii_lowercase, k=9)) + " de la ",
    "a single token": one_of(ascii_lowercase, ""),
    "quotes and brackets": nested,
    "line breaks": one_of(["oui", "box", "nul", "a", "payé"], "\n"),
    "coordination": one_of(["et je paie", "ou le colis", "et la box", "mais il part", "ni le prix"]),
    "subordination": one_of(["je crois que", "il veut que", "si elle dit que", "on ne sait pas si"]),
    "questions": one_of(["Qui ?", "Où est-il ?", "Pourquoi ?", "Tu viens ?", "Et moi ?"]),
    "quotations": one_of(['Il dit "je pars".']),
    "ellipses": lambda _: ORDINARY[11] + " Ma voisine aussi." * 40 + " ",
    "corrections": lambda _: "J'ai payé 50 euros à la boutique du centre pour mon fils." + " Non, 45 euros." * 40 + " ",
    "mentions": lambda chance: f"@{''.join(chance.choices(ascii_lowercase, k=3))} #nul vous ",
}


def text_of(shape: str, size: int, seed: int = 0) -> str:
    """About `size` bytes. It opens in plain French, so that no shape is passed over as another language."""
    chance, parts = random.Random(seed), [" ".join(ORDINARY[:2]) + " "]
    left = size - len(parts[0].encode())
    while (left := left - len((part := SHAPES[shape](chance)).encode())) >= 0:
        parts.append(part)
    return "".join(parts)


def analysed(text: str) -> tuple[float, Analysis]:
    message, start = Message(conversation_id="1", sent_at="2026-03-14T09:00:00+01:00", text=text), time.process_time()
    context = Context()
    analysis = context.update(message, read([text])[0])
    analysis.to_json(), context.to_state()
    return time.process_time() - start, analysis


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("shapes", nargs="*", metavar="SHAPE", help=f"any of: {', '.join(SHAPES)}")
    parser.add_argument("--kilobytes", type=int, default=60)
    parser.add_argument("--rounds", type=int, default=1)
    options = parser.parse_args()
    if unknown := set(options.shapes).difference(SHAPES):
        parser.error(f"there is no shape {unknown.pop()!r}")
    analysed("".join(text_of(shape, 300) for shape in SHAPES))  # Loads the models and the tables.
    print(f"{'shape':20} {'seconds':>8} {'ratio':>6} {'sentences':>10} {'read':>5}")
    ordinary = None
    for shape in dict.fromkeys(["ordinary", *(options.shapes or SHAPES)]):
        # Each round has a text of its own, or the later ones would find every word in the caches.
        rounds = [analysed(text_of(shape, 1000 * options.kilobytes, seed)) for seed in range(options.rounds)]
        seconds, analysis = min(rounds, key=lambda one: one[0])
        ordinary = ordinary or seconds
        share = 1 - (analysis.unread.end - analysis.unread.start) / len(analysis.text) if analysis.unread else 1
        print(
            f"{shape:20} {seconds:8.2f} {seconds / ordinary:6.2f} {len(analysis.sentences):10,} {share:5.0%}",
            flush=True,
        )


if __name__ == "__main__":
    main()
