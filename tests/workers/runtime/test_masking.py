"""Card numbers and IBANs are hidden however they are typed, and other numbers are not."""

import json
import random
import re

import pytest
from stdnum import luhn

from palabre import Context, Message, read
from palabre_workers.runtime.masking import masked, masked_bytes

CARD = "4111 1111 1111 1111"
IBAN = "FR76 3000 6000 0112 3456 7890 189"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (f"ma carte {CARD}.", "ma carte •••• •••• •••• 1111."),
        ("CB5555555555554444", "CB••••••••••••4444"),
        ("5555-5555-5555-4444", "•••••••••••••••4444"),
        ("2223.0031.2200.3222", "•••••••••••••••3222"),
        ("4111\u00a01111\u202f1111\n1111", "••••\u00a0••••\u202f••••\n1111"),
        ("4111 – 1111 – 1111 – 1111", "•••• • •••• • •••• • 1111"),
        ("3782 822463 10005", "•••• •••••• •0005"),
        ("3056 930902 5904", "•••• •••••• 5904"),
        ("4222222222222", "•••••••••2222"),
        ("41 11 11 11 11 11 11 11", "•• •• •• •• •• •• 11 11"),
        ("４１１１１１１１１１１１１１１１", "••••••••••••１１１１"),
        ("٤١١١ ١١١١ ١١١١ ١١١١", "•••• •••• •••• ١١١١"),
        ("4111\u200b1111\u200b1111\u200b1111", "•••••••••••••••1111"),
        (f"le 24 {CARD} 12/26 123", "le 24 •••• •••• •••• 1111 12/26 123"),
        (f"{CARD} 3782 822463 10005", "•••• •••• •••• 1111 •••• •••••• •0005"),
        (f"commande {CARD}", "commande •••• •••• •••• 1111"),
        (f"{IBAN} merci", "•••• •••• •••• •••• •••• •••• 189 merci"),
        ("iban:fr7630006000011234567890189", "iban:•••••••••••••••••••••••0189"),
        ("FR 76 30006 00001 12345678901 89", "•• •• ••••• ••••• ••••••••••• 89"),
        ("FR14-2004-1010-0505-0001-3m02-606", "••••••••••••••••••••••••••••••606"),
        (IBAN.replace("189", "188"), "•••• •••• •••• •••• •••• •••• 188"),
        ("be68 5390 0754 7034 et", "•••• •••• •••• 7034 et"),
        ("NL91ABNA0417164300", "••••••••••••••4300"),
        ("SN08 SN01 0015 2000 0485 0000 3035", "•••• •••• •••• •••• •••• •••• 3035"),
    ],
)
def test_hidden(typed, expected):
    assert masked(typed) == expected
    assert len(typed) == len(expected)


@pytest.mark.parametrize(
    "text",
    [
        "06 12 34 56 78 ou +33 6 12 34 56 78 ou 0033612345678",
        "+4222222222222",
        "colis 6A12345678901, suivi 1Z999AA10123456784",
        "commande 402-1234567-1234567",
        "siret 30569309025904, soit 305 693 090 25904",
        "IMEI 490154203237518",
        "carte SIM 8933150319073000004",
        "4111 1111 1111 1112",
        "du 25.03.2026 - 28.03.2026, 1 234 567,89 €",
        "de 12 à 14 heures, ma 12e commande n'est pas arrivée le 13 mars 2026",
    ],
)
def test_left_alone(text):
    assert masked(text) == text


def test_any_card_among_any_numbers():
    chance = random.Random(7)
    for _ in range(1000):
        digits = chance.choice(["4", "51", "55", "2221", "6011"]) + "".join(chance.choices("0123456789", k=15))
        digits = digits[:15] + luhn.calc_check_digit(digits[:15])
        card = chance.choice(["", " ", "-", ".", "\u00a0"]).join(re.findall("....", digits))
        before, after = (" ".join(str(chance.randrange(10 ** chance.randint(1, 5))) for _ in range(2)) for _ in "12")
        result = masked(text := f"{before} {card} {after}")
        assert not re.search(r"\d", result[len(before) + 1 : len(before) + len(card) - 3]), text
        assert len(result) == len(text)
        assert masked(result) == result


def test_a_long_run_of_cards_is_masked_card_by_card():
    assert masked("42 " * 8 * 2000) == ("•• " * 6 + "42 42 ") * 2000


def test_lists_of_phone_numbers_stay():
    chance = random.Random(7)
    for _ in range(500):
        text = " ".join("06" + "".join(f" {chance.randrange(100):02}" for _ in range(4)) for _ in range(3))
        assert masked(text) == text


@pytest.mark.parametrize(
    "content",
    [
        json.dumps({"text": "carte\n" + CARD.replace(" ", "\u00a0")}).encode()[:-1],
        json.dumps({"text": "４１１１１１１１１１１１１１１１"}).encode(),
        f"é {CARD}".replace(" ", "\u00a0").encode("latin-1"),
        f"carte {CARD}".encode("utf-16"),
        b"Body=carte+4111+1111%201111+1111&To=1",
    ],
)
def test_broken_input_is_masked(content):
    result = masked_bytes(content)
    assert result.count("•".encode()) + result.count(b"*") == 12
    assert masked_bytes(result) == result


def test_a_letter_keeps_its_ids_and_stays_json():
    fields = {"conversation_id": "5555555555554444", "text": f"é {IBAN} é"}
    assert json.loads(masked_bytes(json.dumps(fields).encode())) == fields | {"text": masked(fields["text"])}


@pytest.mark.parametrize(
    ("text", "predicate", "intent"),
    [
        ("ma carte •••• 1234 est bloquée", "bloquer", "outage"),
        (f"ma carte {CARD} est bloquée", "bloquer", "outage"),
        ("j'ai perdu ma carte 4111-1111-1111-1111 hier", "perdre", "lost_or_stolen"),
        ("je veux résilier ma carte 4111.1111.1111.1111 demain", "résilier", "cancel"),
        (f"remboursez-moi sur le compte {IBAN} svp", "rembourser", "refund"),
    ],
)
def test_a_masked_message_is_understood(text, predicate, intent):
    message = Message(conversation_id="c", message_id="1", text=masked(text))
    analysis = Context().update(message, read([message.text])[0])
    assert predicate in [fact.predicate for fact in analysis.facts]
    assert [each.name for each in analysis.intents] == [intent]
    assert len(analysis.sentences) == 1
