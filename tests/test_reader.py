import pytest

from palabre import Context, Message, read
from palabre.ccg.derivation import leaves

TEXTS = ["Je ne vais pas résilier.", "jai tjs pa recu mon coli 😡", "Le président de la commission a parlé. " * 12]


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("", "no_text"),
        ("😡😡 !!", "no_text"),
        ("I would like to cancel my subscription today.", "other_language"),
        ("Il part. Il part. Il part.", "ok"),
        ("non, non, non.", "ok"),
        ("é" * 32_769, "rejected"),
    ],
    ids=lambda value: value[:20],
)
def test_status(text, status):
    (reading,) = read([text])
    assert reading.status == status
    assert bool(reading.sentences) == (status == "ok")
    assert bool(reading.reason) == (status == "rejected")


def test_a_reading_does_not_depend_on_its_batch():
    def meanings(readings):
        return [[sentence.meaning for sentence in reading.sentences] for reading in readings]

    assert meanings(read(TEXTS)) == meanings(read([text])[0] for text in TEXTS)


def test_emoji_are_named_even_without_words():
    ((emoji,),) = (reading.emoji for reading in read(["😡"]))
    assert (emoji.start, emoji.end) == (0, 1)
    assert emoji.name
    assert emoji.sentiment < 0


def test_an_endless_sentence_is_read_to_its_end():
    text = "le client qui a dit que je ne veux pas payer la facture et " * 20
    sentences = read([text])[0].sentences
    assert len(sentences) > 1
    assert sentences[-1].end == len(text.rstrip())


def test_one_text_is_not_taken_for_a_list_of_letters():
    with pytest.raises(TypeError, match="list of texts"):
        read("Bonjour")


@pytest.mark.parametrize("word", ["très", "trop", "vraiment", "pas"])
def test_a_chain_of_modifiers_keeps_small_categories(word):
    (reading,) = read([f"{word} " * 130 + "lent"])
    derivations = [derivation for sentence in reading.sentences for derivation in sentence.derivations]
    assert 0 < max(len(str(leaf.category)) for one in derivations for leaf in leaves(one.root)) < 1000


@pytest.mark.parametrize(
    ("text", "predicate"), [("Je suis votre conseiller", "conseiller"), ("Je suis mon colis sur le site", "suivre")]
)
def test_suis_is_etre_unless_its_object_can_be_followed(text, predicate):
    analysis = Context().update(Message(conversation_id="c", text=text), read([text])[0])
    assert [fact.predicate for fact in analysis.facts] == [predicate]


@pytest.mark.parametrize("text", ["Que se passe-t-il ?", "Il se passe un truc bizarre."])
def test_the_il_of_se_passer_stands_for_nothing(text):
    context = Context()
    for said in ("J'ai un souci avec mon forfait.", text):
        analysis = context.update(Message(conversation_id="c", text=said), read([said])[0])
    heads = {argument.head for fact in analysis.facts for argument in fact.arguments}
    assert analysis.facts
    assert heads.isdisjoint({"souci", "forfait", "il"})
