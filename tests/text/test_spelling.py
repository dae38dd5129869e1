"""Chat spelling is repaired; names and sound French are not."""

import pytest

from palabre.text import segment


def normalised(text):
    return " ".join(token.form for token in segment(text, split=False)[0])


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("jai tjs pa recu mon coli 😡", "j' ai toujours pas reçu mon colis 😡"),
        ("bjr jvoudrais resilier mon abonement svp", "bonjour je voudrais résilier mon abonnement svp"),
        ("slt g un pb avc ma cb", "salut j' ai un problème avec ma carte"),
        ("il ma dit quil viendrait", "il m' a dit qu' il viendrait"),
        ("jarive pas a me conecter", "j' arrive pas à me connecter"),
        ("avant daller voir loffre", "avant d' aller voir l' offre"),
        ("ma carte pre-payee", "ma carte pré-payée"),
        ("il a laiissé ça", "il a laissé ça"),
        ("Ma Box Ne Marche Plus", "ma box ne marche plus"),
        ("sil vous plait", "s' il vous plaît"),
        ("je veu etre rembourcé", "je veux être remboursé"),
        ("le tehcnicien est vneu", "le technicien est venu"),
        ("merciiii beaucouuuup", "merci beaucoup"),
        ("JAI PAS RECU LE RIB DU SAV", "j' ai pas reçu le RIB de le SAV"),
        ("90 balles pr RIEN", "90 balles pour rien"),
        ("Bonjur, trés bien", "Bonjour , très bien"),
        ("tenez-moi aucourant", "tenez -moi à le courant"),
        ("ma soeur", "ma sœur"),
        ("j'ai commander et j'ai deja paye", "j' ai commandé et j' ai déjà payé"),
        ("j'ai été débiter", "j' ai été débité"),
        ("je vais résilié", "je vais résilier"),
        ("impossible de payé", "impossible de payer"),
        ("je resilie", "je résilie"),
        ("si vous me rembourser pas", "si vous me remboursez pas"),
        ("j'ai prit un billet", "j' ai pris un billet"),
        ("je continu", "je continue"),
        ("ila perdu mon dossier", "il a perdu mon dossier"),
        ("jesuis en retard", "je suis en retard"),
        ("ilfaut payer", "il faut payer"),
        ("je mesuis trompé", "je me suis trompé"),
        ("ducoup je pars", "de le coup je pars"),
        ("ils ont tord", "ils ont tort"),
        ("la mairie sen fou", "la mairie s' en fout"),
        ("le garage me rappel", "le garage me rappelle"),
        ("on a hate", "on a hâte"),
    ],
)
def test_repair(typed, standard):
    assert normalised(typed) == standard


@pytest.mark.parametrize(
    "text",
    [
        "Yanis Benali a un iPhone chez Sosh",
        "je vois Maëlle et Lidon avec M. MARTIN",
        "kenza et mehdi sont sur netflix",
        "La Banque Postale",
        "ma box SFR est HS",
        "le code AB12CD et le pack ultimate",
        "une facture a payer",
        "il y a grève et on a envie de partir",
        "je suis conseiller et la rue est calme",
        "on a été manger",
        "il faut le résumé",
        "avec sa marche lente",
        "le Livret A est plein",
        "un scan de notre pacs",
        "la désinstallation est longue",
        "c' est galère",
        "il faut soit payer soit partir",
    ],
)
def test_left_alone(text):
    assert normalised(text) == text
