import json
import random
import re
from pathlib import Path

import pytest
from nltk.sem.logic import Expression

from palabre import Context, Message, read
from palabre.discourse import Discourse, merge
from palabre.drs.logic.scope import free_referents
from palabre.drs.structure import Predicate, Presupposition, Relation, all_conditions
from palabre_schemas.record import UnknownVersionError

MARKED = Path(__file__).with_name("conversations.txt").read_text(encoding="utf-8")
LINES = [
    turn
    for line in re.sub(r"\{(.+?)=.+?\}", r"\1", MARKED).splitlines()
    if line and not line.startswith("#")
    for turn in line.split(" | ")
] + [
    "oui",
    "non",
    "si",
    "hier",
    "je veux",
    "résilier",
    "mon forfait",
    "sav: Qui a signé ?",
    "😡",
    "sav: Vous payez ?",
    "sav: Depuis quand ?",
    "sav: Laquelle ?",
    "sav: Vous payez par carte ou par chèque ?",
    "sav: Merci de signer le contrat.",
    "par chèque",
    "c'est fait",
    "pardon, la facture",
    "la sienne",
    "Il a dit « je refuse votre offre. Partez ! »",
] * 4


def resolved(text):
    return Discourse().resolve(Message(conversation_id="c", text=text), read([text])[0])


def test_storing_the_state_between_any_two_messages_changes_nothing(chat, stored_chat):
    chance = random.Random(1)
    for line in chance.choices(LINES, k=250):
        fields = {}
        if chat.count and chance.random() < 0.15:
            earlier = chance.randint(max(1, chat.count - 50), chat.count + 1)
            fields = {"kind": chance.choice(["edit", "delete"]), "message_id": f"m{earlier}"}
        analysis = chat.say(line, **fields)
        assert stored_chat.say(line, **fields) == analysis
        assert not any(Expression.fromstring(each.fol).free() for each in (*analysis.sentences, *analysis.facts))
        assert all(0 <= fact.start < fact.end <= len(analysis.text) for fact in analysis.facts)
    assert stored_chat.context.to_state() == chat.context.to_state()


def test_the_state_stops_growing():
    context, sizes = Context(), []
    texts = [f"Paul{name} a perdu ma carte. Il la cherche avec un ami" for name in "abcdefghij"]
    readings = read(texts)
    for number in range(600):
        fields = {"message_id": f"m{number}", "author": f"user{number}", "text": texts[number % 10]}
        context.update(Message(conversation_id="c", **fields), readings[number % 10])
        sizes.append(len(json.dumps(context.to_state())))
    assert max(sizes[500:]) < 1.05 * max(sizes[100:200])


def test_one_huge_message_leaves_a_small_state(chat):
    chat.say("J'ai un colis. " * 300 + f"Mon {'a' * 5000} est perdu")
    assert len(json.dumps(chat.context.to_state())) < 30_000


def test_a_failed_update_changes_nothing(chat):
    class FailingRules:
        def intents(self, analysis, reading, recent, joined):
            recent["seen"] = True
            raise RuntimeError

    chat.say("sav: Avez-vous reçu le colis ?")
    state = chat.context.to_state()
    chat.context = Context.from_state(state, rules=FailingRules())
    with pytest.raises(RuntimeError):
        chat.say("Non. J'ai perdu ma carte")
    assert chat.context.to_state() == state


def test_a_deletion_takes_its_referents_out(chat):
    chat.say("J'ai une carte", "J'ai reçu une facture")
    assert chat.say("", kind="delete", message_id="m2").facts == []
    assert "facture" not in json.dumps(chat.context.to_state())
    assert chat.argument("perdre", "object", "Je l'ai perdue.").head == "carte"


def test_an_edit_replaces_its_referents_where_they_stood(chat):
    chat.say("J'ai reçu une facture.", "sav: Je regarde le dossier.")
    chat.say("J'ai reçu une lettre.", kind="edit", message_id="m1")
    assert chat.argument("perdre", "object", "Je l'ai perdue.").head == "lettre"


def test_an_edit_sees_only_what_came_before_and_keeps_its_ids(chat):
    chat.say("J'ai une carte.")
    before = chat.argument("donner", "à", "Je la donne à un ami.")
    chat.say("J'ai reçu une facture.")
    fact = chat.fact("prêter", "Je la prête à un ami.", kind="edit", message_id="m2")
    assert (fact.arguments[1].head, fact.arguments[2].entity) == ("carte", before.entity)


def test_definites_and_names_keep_their_entity(chat):
    card = chat.argument("perdre", "object", "J'ai perdu ma carte.")
    assert chat.argument("bloquer", "object", "sav: Je bloque votre carte.").entity == card.entity
    assert chat.argument("envoyer", "object", "sav: J'envoie la nouvelle carte.").entity != card.entity
    assert chat.argument("perdre", "object", "Paul Roux a perdu sa carte.").entity != card.entity
    paul = chat.argument("appeler", "subject", "Paul Roux a appelé.")
    assert chat.argument("payer", "subject", "Paul a payé.").entity == paul.entity


def test_reply_to_names_the_addressee(chat):
    chat.say("paul: Salut", "marc: Salut")
    assert chat.argument("payer", "subject", "Tu as payé.", reply_to="m1").head == "paul"


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("J'ai payé lundi.", "2026-03-09"),
        ("Je paierai lundi.", "2026-03-16"),
        ("Je veux payer lundi.", "2026-03-16"),
        ("J'ai essayé de payer lundi.", "2026-03-09"),
    ],
)
def test_a_date_follows_the_tense(chat, text, day):
    assert [each.value for fact in chat.say(text).facts for each in fact.arguments if each.value] == [day]


def test_merging_gives_each_entity_one_referent():
    box = merge(resolved("La femme achète des poissons. Elle les donne à son mari."))
    things = {each.symbol: each.referent for each in box.conditions if isinstance(each, Predicate)}
    links = {
        (each.function or each.symbol, each.first): each.second for each in box.conditions if isinstance(each, Relation)
    }
    assert links["subject", things["donner"]] == links["owner", things["mari"]] == things["femme"]
    assert links["object", things["donner"]] == things["poisson"]
    assert len(box.referents) == len(things) == 5


def test_a_bound_pronoun_stays_inside_its_conditional():
    box = merge(resolved("Si un fermier a un âne, il le bat."))
    assert box.referents == ()
    assert not free_referents(box)
    assert not any(isinstance(each, Presupposition) for each in all_conditions(box))


@pytest.mark.parametrize("text", ["J'ai payé et j'ai appelé.", "J'ai payé. J'ai appelé."])
def test_narrated_events_are_in_order(text):
    box = merge(resolved(text))
    events = {each.symbol: each.referent for each in box.conditions if isinstance(each, Predicate)}
    assert Relation("before", events["payer"], events["appeler"]) in box.conditions


def test_a_bad_state_zone_or_reading_is_refused_by_name(chat):
    chat.say("Ma carte secrète est perdue")
    state = chat.context.to_state()
    with pytest.raises(UnknownVersionError, match="version 2"):
        Context.from_state(state | {"version": 2})
    state["memory"]["traces"][0]["sentence"] = "secrète"
    with pytest.raises(ValueError, match=r"damaged at memory\.traces\[0\]\.sentence\.$"):
        Context.from_state(state)
    with pytest.raises(ValueError, match="Unknown time zone"):
        Context(time_zone="Paris")
    with pytest.raises(ValueError, match="another text"):
        Context().update(Message(conversation_id="c", text="oui"), read(["non"])[0])


@pytest.mark.parametrize(
    ("name", "text", "predicate", "heads"),
    [
        ("question", "oui, hier", "recevoir", ["lea", "colis", "hier"]),
        ("question", "Je veux la résilier.", "résilier", ["lea", "carte"]),
        ("fragment", "hier", "commander", ["lea", "hier"]),
        ("unfinished", "résilier", "résilier", ["lea"]),
    ],
)
def test_a_state_that_the_last_release_wrote_goes_on(chat, name, text, predicate, heads):
    states = json.loads(Path(__file__).with_name("released_states.json").read_text(encoding="utf-8"))
    chat.context = Context.from_state(states[name])
    assert [each.head for each in chat.fact(predicate, text).arguments] == heads


def test_a_deletion_takes_out_the_question_and_the_answer_that_repeat_it(chat):
    chat.say("J'ai perdu mon passeport.", "sav: Quand ?", "hier")
    chat.say("", kind="delete", message_id="m1")
    assert "passeport" not in json.dumps(chat.context.to_state()["memory"])
