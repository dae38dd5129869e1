import pytest


@pytest.mark.parametrize(
    ("text", "predicate", "subject"),
    [
        ('Le facteur me sort "je n\'ai pas le temps" et il repart.', "avoir", "facteur"),
        ("Ma banque m'écrit « nous allons clôturer votre compte ».", "clôturer", "banque"),
        ("« Nous avons perdu votre dossier », me dit la banque.", "perdre", "banque"),
        ("Le conseiller m'a dit : vous devez payer les frais.", "payer", "lea"),
        ("Le technicien a écrit : « Je ne peux rien faire. Vous devez changer le câble. »", "changer", "lea"),
        ('J\'ai répondu au vendeur "vous mentez, je garde mon ticket".', "mentir", "vendeur"),
        ('J\'ai répondu au vendeur "vous mentez, je garde mon ticket".', "garder", "lea"),
        ('Réponse du service : "nous ne remboursons pas".', "rembourser", "nous"),
        ('J\'ai reçu un SMS : "Votre colis est arrivé".', "arriver", "colis"),
    ],
)
def test_a_quotation_is_reported_and_has_its_own_speaker(chat, text, predicate, subject):
    fact = chat.fact(predicate, text)
    assert (fact.modality[0], fact.arguments[0].head) == ("reported", subject)


def test_what_follows_a_quotation_is_the_authors_again(chat):
    fact = chat.fact("partir", "Le vendeur a dit : « Je refuse. Vous avez tort. » Je suis partie.")
    assert (fact.modality, fact.arguments[0].head) == ([], "lea")


@pytest.mark.parametrize("text", ['"Je veux résilier mon forfait"', 'Je veux résilier mon forfait "illimité.'])
def test_marks_alone_make_no_quotation(chat, text):
    fact = chat.fact("résilier", text)
    assert (fact.modality, fact.arguments[0].head) == (["desired"], "lea")
