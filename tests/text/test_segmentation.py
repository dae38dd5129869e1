"""Tokens, spans and stretches."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from palabre.text import segment
from palabre.text.token import TokenKind


def normalised(text, **options):
    return " ¦ ".join(" ".join(token.form for token in stretch) for stretch in segment(text, **options))


def spans(text):
    return [(token.form, text[token.start : token.end]) for stretch in segment(text) for token in stretch]


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("Je n’ai pas d’autre adresse.", "Je n' ai pas d' autre adresse ."),
        ("La commande a-t-elle été expédiée ?", "La commande a -t-elle été expédiée ?"),
        ("Peut-être est-ce là-bas", "Peut-être est -ce là-bas"),
        ("PEUT-ÊTRE EST-CE LÀ-BAS", "peut-être est -ce là-bas"),
        ("Merci!👍🏽", "Merci ! 👍🏽"),
        ("ma sœur est écœurée", "ma sœur est écœurée"),
        ("donne-le-moi ce jour-là", "donne -le -moi ce jour -là"),
        ("jusqu'à aujourd'hui, quelqu'un a un rendez-vous", "jusqu' à aujourd'hui , quelqu'un a un rendez-vous"),
        ("Du pain pour ceux auxquels je pense", "De le pain pour ceux à lesquels je pense"),
        ("20euros,3jours", "20 euros , 3 jours"),
        ("je suis désolé(e)", "je suis désolé"),
        ("voir facture.pdf", "voir facture.pdf"),
    ],
)
def test_words_are_cut_as_in_the_treebanks(text, forms):
    assert normalised(text) == forms


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        ("1\u202f500,50", TokenKind.NUMBER),
        ("12/03/2026", TokenKind.NUMBER),
        ("https://example.org/a?b=1", TokenKind.URL),
        ("example.fr", TokenKind.URL),
        ("lea.martin+x@example.org", TokenKind.EMAIL),
        ("@sav_exemple", TokenKind.MENTION),
        ("#honte", TokenKind.HASHTAG),
        ("👨‍👩‍👧", TokenKind.EMOJI),
        (":-)", TokenKind.EMOJI),
        ("#NAME#", TokenKind.WORD),
        ("€", TokenKind.SYMBOL),
        ("CMD-2026-0012", TokenKind.WORD),
    ],
)
def test_one_token(typed, kind):
    text = f"voici ({typed} )."
    token = segment(text)[0][2]
    assert (text[token.start : token.end], token.kind) == (typed, kind)


@pytest.mark.parametrize(
    ("text", "stretches"),
    [
        ("Bloquée.Je pars", "Bloquée . ¦ Je pars"),
        ("ça marche.je pars", "ça marche . ¦ je pars"),
        ("mon lecteur\r\n\néteint", "mon lecteur ¦ éteint"),
        ("Rien ! 😡 Et vous ?", "Rien ! 😡 ¦ Et vous ?"),
        ("J'ai vu M. Roux et J. Petit.", "J' ai vu M. Roux et J. Petit ."),
        ("il hésite... puis part", "il hésite ... puis part"),
        ("« Ça va ? » dit-il", "« Ça va ? » dit -il"),
        ("1. Ouvrir la porte", "1 . Ouvrir la porte"),
        (" \n\u200e ", ""),
        ("Mon abonn. a doublé. Pourquoi ?", "Mon abonnement a doublé . ¦ Pourquoi ?"),
        ("Le remb. SEPA tarde", "Le remboursement SEPA tarde"),
        ("L'app. plante", "L' application plante"),
        ("Le rdv. de mardi saute", "Le rendez-vous de mardi saute"),
        ("J'ai ouvert l'app. Elle plante", "J' ai ouvert l' app . ¦ Elle plante"),
        ("j'ai ouvert l'app. elle plante", "j' ai ouvert l' app . ¦ elle plante"),
        ("le four fume. de plus il est sale", "le four fume . ¦ de plus il est sale"),
        ("c.est ma.voiture", "c' est ma voiture"),
        ("j,attends l;avis", "j' attends l' avis"),
        ("il fait 2 m,environ", "il fait 2 m , environ"),
        ("le four est saleMerci de venir", "le four est sale ¦ Merci de venir"),
        ("sans rendez-vousJe pars", "sans rendez-vous ¦ Je pars"),
        ("sur example.frMerci", "sur example.fr Merci"),
        ("avec FranceConnect et monEspace", "avec FranceConnect et monEspace"),
        ("je conteste la facture de\nmars", "je conteste la facture de mars"),
        (
            "Nous avons commandé au mois de mars dernier une armoire blanche\navec deux portes",
            "Nous avons commandé à le mois de mars dernier une armoire blanche avec deux portes",
        ),
    ],
)
def test_only_sure_boundaries_cut(text, stretches):
    assert normalised(text) == stretches


def test_without_splitting_there_is_one_stretch():
    assert normalised("Oui.\nNon !", split=False) == "Oui . Non !"


def test_words_typed_as_one_are_cut_where_they_can_be():
    assert spans("jai parlé au livreur, jvous dis g mal")[:5] == [
        ("j'", "j"), ("ai", "ai"), ("parlé", "parlé"), ("à", "au"), ("le", "au"),
    ]  # fmt: skip
    assert spans("jvous dis")[:2] == [("je", "j"), ("vous", "vous")]
    assert spans("g mal")[:2] == [("j'", "g"), ("ai", "g")]
    assert spans("il ma dit")[1:3] == [("m'", "m"), ("a", "a")]
    assert spans("aujourd hui") == [("aujourd'hui", "aujourd hui")]


@pytest.mark.parametrize(
    "typed", ["reÃ§u", "rec\u0327u", "re\u200bçu", "re\xadçu", "re&ccedil;u", "ｒｅçｕ", "𝐫𝐞ç𝐮", "REÇU", "reçuuuu"]
)
def test_repaired_characters_keep_their_span(typed):
    assert spans(f"😡 \u200ebien {typed} merci")[2:] == [("reçu", typed), ("merci", "merci")]


def test_mojibake_is_repaired_and_sound_text_is_not():
    assert normalised("câ€™est rÃ©glÃ© ðŸ˜¡") == "c' est réglé 😡"
    assert normalised("c’est réglé…» à l’Âge") == "c' est réglé … » à l' Âge"


WORDS = "jai l' au -t-il ma c t il je ÉTÉ mdp (e) abonn finMerci # @ : . ' - 1 &amp; &#0;"
PIECES = [*WORDS.split(), " ", " ", "\n"]
PIECES += ["Ã", "©", "\u0301", "\u200d", "❤️", "\ud83d", "\ude21", "İ", "ß", "œ", "ﬁ", "🏽"]
ANY_TEXT = st.text(st.characters(), max_size=40) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)


@settings(derandomize=True, max_examples=600, deadline=None)
@given(ANY_TEXT)
def test_spans_are_ordered_and_in_bounds_for_any_text(text):
    stretches = segment(text)
    tokens = [token for stretch in stretches for token in stretch]
    assert all(stretches)
    assert tokens == [token for stretch in segment(text, split=False) for token in stretch]
    previous = (0, 0)
    for token in tokens:
        assert 0 <= token.start < token.end <= len(text)
        assert token.form.encode().strip()
        assert token.start >= previous[1] or (token.start, token.end) == previous
        previous = token.start, token.end
