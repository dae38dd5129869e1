"""Short replies, by the facts that they give: `predicate(arguments)`, with `-` for a denial."""

import pytest


def described(fact):
    arguments = ", ".join(each.value or each.head for each in fact.arguments)
    return " ".join([*fact.modality, f"{'-' * fact.negated}{fact.predicate}({arguments})"])


def facts(chat, conversation):
    return list(map(described, chat.say(*conversation.split(" | ")).facts))


@pytest.mark.parametrize(
    ("conversation", "wanted"),
    [
        ("sav: Avez-vous relancé le vendeur ? | oui, trois fois", ["relancer(lea, vendeur)"]),
        ("sav: Avez-vous renvoyé le colis ? | oui, lundi", ["renvoyer(lea, colis, 2026-03-09)"]),
        ("sav: Avez-vous renvoyé le colis ? | oui hier par la poste", ["renvoyer(lea, colis, 2026-03-13, poste)"]),
        ("sav: Avez-vous renvoyé le colis ? | c'est fait", ["renvoyer(lea, colis)"]),
        ("sav: Vous avez payé par carte ? | non, par chèque", ["-payer(lea, carte)", "payer(lea, chèque)"]),
        ("sav: Qu'avez-vous perdu ? | ma carte et mon passeport", ["perdre(lea, carte, passeport)"]),
        ("sav: Depuis combien de temps attendez-vous ? | trois semaines", ["attendre(lea, P3W)"]),
    ],
)
def test_an_answer_takes_its_phrases_into_the_question(stored_chat, conversation, wanted):
    assert facts(stored_chat, conversation) == wanted


@pytest.mark.parametrize(
    ("conversation", "wanted"),
    [
        ("sav: Vous payez par carte ou par virement ? | virement", "payer(lea, virement)"),
        ("sav: L'écran est-il noir ou bleu ? | tout noir", "noir(écran)"),
        ("sav: La panne touche la télé ou le téléphone ? | le second", "toucher(panne, téléphone)"),
        ("sav: La panne touche la télé ou le téléphone ? | les deux", "toucher(panne, télé, téléphone)"),
        ("sav: Nous pouvons livrer lundi, mardi ou vendredi. | vendredi", "possible livrer(sav, 2026-03-20)"),
        ("sav: Le livreur viendra mardi. | plutôt mercredi", "possible venir(livreur, 2026-03-18)"),
    ],
)
def test_a_reply_picks_an_option(stored_chat, conversation, wanted):
    assert facts(stored_chat, conversation) == [wanted]


@pytest.mark.parametrize(
    ("conversation", "wanted"),
    [
        ("sav: Merci de redémarrer la box. | voilà, c'est fait", "redémarrer(lea, box)"),
        ("sav: Pourriez-vous signer le contrat ? | pas encore", "-signer(lea, contrat)"),
        ("Pouvez-vous annuler ma commande ? | sav: C'est fait.", "annuler(sav, commande)"),
    ],
)
def test_a_request_is_carried_out(stored_chat, conversation, wanted):
    analysis = stored_chat.say(*conversation.split(" | "))
    assert [(described(fact), fact.tense) for fact in analysis.facts] == [(wanted, "past")]


@pytest.mark.parametrize(
    ("conversation", "wanted"),
    [
        ("Mon wifi ne marche plus. | sav: Depuis quand ? | lundi", "-marcher(wifi, 2026-03-09)"),
        ("J'ai perdu mon sac. | sav: Où ça ? | à la gare", "perdre(lea, sac, gare)"),
        ("J'ai été débitée. | sav: De combien ? | 45 euros", "débiter(lea, 45.00 EUR)"),
        ("Ma carte est bloquée. | sav: Laquelle ? | la bleue", "bloquer(carte)"),
    ],
)
def test_a_question_with_no_verb_is_about_the_last_statement(stored_chat, conversation, wanted):
    assert facts(stored_chat, conversation) == [wanted]


@pytest.mark.parametrize(
    ("conversation", "wanted"),
    [
        ("J'ai commandé lundi | plutôt mardi", "commander(lea, 2026-03-10)"),
        ("J'ai versé 80 euros. | sav: Je lis 90 euros. | oui 90, pas 80", "verser(lea, 90.00 EUR)"),
        ("Je veux résilier mon forfait. | euh non, ma box, pas mon forfait", "desired résilier(lea, box)"),
        ("J'habite à Lyon. | pardon, à Lille", "habiter(lea, Lille)"),
        ("Je passerai demain à 10h. | oups 11h", "passer(lea, 2026-03-15T11:00)"),
        ("sav: Quand avez-vous commandé ? | lundi | non pardon, mardi", "commander(lea, 2026-03-10)"),
    ],
)
def test_a_correction_says_the_statement_again(stored_chat, conversation, wanted):
    assert facts(stored_chat, conversation) == [wanted]


@pytest.mark.parametrize(
    ("conversation", "predicate"),
    [
        ("sav: Vous payez par carte ou par virement ? | oui", "payer"),
        ("sav: Vous payez par carte ou par virement ? | pas par carte", "payer"),
        ("Je veux résilier mon forfait. | pardon pour le retard", "résilier"),
        ("Je veux résilier mon forfait. | ma box", "résilier"),
        ("Pouvez-vous annuler ma commande ? | c'est fait", "annuler"),
        ("J'ai reçu la lampe. | je préfère garder le tapis", "recevoir"),
        ("sav: Je peux annuler la commande. | c'est fait", "annuler"),
        ("sav: Puis-je vous aider sur une autre question ? | non merci", "aider"),
        ("Que dois-je faire ? | sav: Merci pour votre patience.", "faire"),
    ],
)
def test_what_is_no_such_reply_repeats_nothing(chat, conversation, predicate):
    assert chat.fact(predicate, *conversation.split(" | ")) is None
