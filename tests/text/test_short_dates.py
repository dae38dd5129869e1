import pytest

from palabre.text import segment


def stretches(text):
    return " | ".join(" ".join(token.form for token in stretch) for stretch in segment(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("livré lun. 6 avr. 2026", "livré lundi 6 avril 2026"),
        ("livré ven 10/04", "livré vendredi 10/04"),
        ("livré Mar. 3 mar.", "livré mardi 3 mars ."),
        ("livré jeu. vers 10h", "livré jeudi vers 10h"),
        ("livré dim. matin", "livré dimanche matin"),
        ("depuis sept. 2021", "depuis septembre 2021"),
        ("reçu le 5 nov. Il manque un câble", "reçu le 5 novembre . | Il manque un câble"),
        ("un bon jeu. 30 euros seulement", "un bon jeu . | 30 euros seulement"),
        ("face à la mer. 12 juin, départ", "face à la mer . | 12 juin , départ"),
        ("lance le jeu à 10h", "lance le jeu à 10h"),
        ("depuis sept ans", "depuis sept ans"),
        ("il en faut plus de sept.", "il en faut plus de sept ."),
    ],
)
def test_short_dates(text, expected):
    assert stretches(text) == expected


def test_the_span_holds_the_full_stop():
    [[weekday, *_]] = segment("ven. 3 avril")
    assert (weekday.start, weekday.end) == (0, 4)
