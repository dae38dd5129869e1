"""The shipped model on the kinds of sentence that chat is made of."""

import pytest

from palabre.tagger import Tagger
from palabre.tagger.sentence import ROOT
from palabre.text import segment


@pytest.fixture(scope="module")
def tag():
    tagger = Tagger()
    return lambda text: [sentence for stretch in tagger.tag(segment(text)) for sentence in stretch]


def word_typed(text, typed, sentence):
    return next(word for word in sentence.words if text[word.token.start : word.token.end] == typed)


@pytest.mark.parametrize(
    ("text", "typed", "relation", "head"),
    [
        ("La commande a-t-elle été expédiée ?", "a", "aux:tense", "expédier"),
        ("Je voudrais déplacer ma visite.", "déplacer", "xcomp", "vouloir"),
        ("bonjour j'ai égaré mon passeport", "bonjour", "discourse", "égarer"),
        ("Veuillez effacer mes données.", "effacer", "xcomp", "vouloir"),
        ("est-ce que vous vendez des timbres", "timbres", "obj", "vendre"),
        ("Je la rapporte demain.", "la", "obj", "rapporter"),
        ("faut repeindre le mur", "repeindre", "xcomp", "falloir"),
        ("le four 😡 chauffe mal", "😡", "discourse", "chauffer"),
        ("Le maire défend et son adjoint critique le projet.", "projet", "obj", "défendre"),
        ("Luc prend le train et sa tante le bus.", "bus", "orphan", "tante"),
        ("@boutique_lune a perdu mon sac", "@boutique_lune", "nsubj", "perdre"),
    ],
)
def test_attachment(tag, text, typed, relation, head):
    [sentence] = tag(text)
    word = word_typed(text, typed, sentence)
    assert (word.relation, sentence.words[word.head].lemma) == (relation, head)


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("je suis en colère", "je être en colère"),
        ("sa marche pas", "ça marcher pas"),
        ("ils on coupé ma ligne", "il avoir couper mon ligne"),
        ("elle a parler a votre agent", "il avoir parler à votre agent"),
        ("je vous signale une panne", "je vous signaler un panne"),
        ("j'ai du payer", "je avoir devoir payer"),
    ],
)
def test_lemmas(tag, text, lemmas):
    assert [word.lemma for word in tag(text)[0].words] == lemmas.split()


def test_des_is_one_word_only_as_an_article(tag):
    [sentence] = tag("Je reçois des lettres des voisins.")
    assert [word.token.form for word in sentence.words] == [
        "Je",
        "reçois",
        "des",
        "lettres",
        "de",
        "les",
        "voisins",
        ".",
    ]
    assert [word.relation for word in sentence.words[2:6]] == ["det", "obj", "case", "det"]


@pytest.mark.parametrize("text", ["Remboursez-moi.", "ne touchez pas à mon dossier", "effacez mon profil svp"])
def test_imperatives(tag, text):
    assert next(word for word in tag(text)[0].words if word.head == ROOT).features["Mood"] == "Imp"


@pytest.mark.parametrize(
    ("text", "openings"),
    [
        ("le grille-pain est arrivé rayé je veux un échange", ["le", "je"]),
        ("je pars si vous augmentez le prix", ["je"]),
        ("j'ai payé, si ça marche pas je résilie", ["j'", "si"]),
        ("j'ai payé et je n'ai rien reçu", ["j'"]),
        ("Je n’ai pas d’autre adresse.", ["Je"]),
    ],
)
def test_breaks(tag, text, openings):
    assert [sentence.words[0].token.form for sentence in tag(text)] == openings


def test_names(tag):
    [sentence] = tag("Hélène Vasseur travaille chez Renault à Grenoble.")
    names = {word.token.form: word.name_class for word in sentence.words if word.name_class}
    assert names == {"Hélène": "person", "Vasseur": "person", "Renault": "organisation", "Grenoble": "place"}


def test_an_emoji_changes_nothing_around_it(tag):
    def labels(text):
        return [(word.lemma, word.relation) for word in tag(text)[0].words if word.upos != "SYM"]

    assert labels("😡 le livreur 😡😡 a cassé mon vase 👎") == labels("le livreur a cassé mon vase")


def test_embeddings_put_paraphrases_together(tag):
    texts = ("Rendez-moi mon argent.", "Je veux être remboursé.", "La lampe clignote.")
    request, paraphrase, other = (tag(text)[0].embedding for text in texts)
    assert request @ request == pytest.approx(1)
    assert request @ paraphrase > request @ other + 0.2
