"""French that has tripped other pipelines, through the whole reading. The text stage's own tests go further."""

import pytest

from palabre import Reader


@pytest.fixture(scope="module")
def words():
    reader = Reader()

    def words(text):
        (sentence,) = reader.read([text])[0].sentences
        return sentence.tagged.words

    return words


def typed(text, words):
    return [text[word.token.start : word.token.end] for word in words]


@pytest.mark.parametrize("text", ["Je n’ai plus l’ancien code.", "J’attends qu’il m’écrive (c’est urgent) [merci]."])
def test_curly_apostrophes_and_brackets_make_one_sentence_read_as_with_straight_ones(words, text):
    curly, straight = ([(w.lemma, w.upos, w.head) for w in words(form)] for form in (text, text.replace("’", "'")))
    assert curly == straight


@pytest.mark.parametrize("text", ["La facture a-t-elle été envoyée ?", "Le livreur a-t-il sonné ?"])
def test_the_verb_before_an_inverted_pronoun_has_its_tag(words, text):
    assert [word.upos for word in words(text)[2:4]] == ["AUX", "PRON"]


@pytest.mark.parametrize("case", [str, str.lower, str.upper])
def test_hyphens_do_not_depend_on_case(words, case):
    text = case("Peut-être est-ce là-haut")
    assert typed(text, words(text)) == [case(form) for form in ("Peut-être", "est", "-ce", "là-haut")]


@pytest.mark.parametrize(
    ("text", "lemma"), [("je vous signale une fuite", "signaler"), ("je te demande un geste", "demander")]
)
def test_a_first_person_verb_has_its_lemma(words, text, lemma):
    assert words(text)[2].lemma == lemma


@pytest.mark.parametrize("parts", [["Parfait", "!", "👏🏿"], ["Pourquoi", "?", "🤷🏽‍♀️"]])
def test_a_skin_tone_does_not_hold_punctuation(words, parts):
    text = "".join(parts)
    assert typed(text, words(text)) == parts


def test_a_ligature_cuts_no_word_and_matches_its_two_letters(words):
    text = "ma sœur a mal au cœur"
    assert typed(text, words(text))[1] == "sœur"
    assert [word.lemma for word in words(text)] == [word.lemma for word in words(text.replace("œ", "oe"))]


def test_contractions_point_into_the_text(words):
    text = "J'écris au gérant du magasin"
    found = words(text)[2:]
    assert typed(text, found) == ["au", "au", "gérant", "du", "du", "magasin"]
    assert [word.lemma for word in found] == ["à", "le", "gérant", "de", "le", "magasin"]
