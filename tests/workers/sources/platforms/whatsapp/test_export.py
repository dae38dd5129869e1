"""WhatsApp exports, with the faults that other parsers have had."""

import pytest

from palabre_workers.runtime.errors import PalabreError

NAME = "Discussion WhatsApp avec Inès Roux.txt"
ANDROID = """\
21/05/2026 18:01 - Les messages et les appels sont chiffrés de bout en bout. En savoir plus.
21/05/2026 18:02 - Inès Roux: Bonsoir, deux choses :
la lampe est *fêlée*

Référence: L-12
21/05/2026 18:03 - Inès Roux: <Médias omis>
21/05/2026 18:04 - Tom: ok
21/05/2026 18:04 - Tom: ok
21/05/2026 18:05 - Tom: Je passe lundi
21/05/2026 18:06 - Inès Roux: mon code est 4411
"""


def test_android(read):
    found = read(ANDROID, NAME, agents=("TOM",))
    assert found.of("author", "role", "text")[:3] == [
        ("Inès Roux", "customer", "Bonsoir, deux choses :\nla lampe est fêlée\n\nRéférence: L-12"),
        ("Inès Roux", "customer", ""),
        ("Tom", "agent", "ok"),
    ]
    assert set(found.of("conversation_id", "platform")) == {("whatsapp:Inès Roux", "whatsapp")}
    assert len(set(found.keys)) == 6
    assert found.arrivals[1].origin.endswith("line 6")
    assert found.summary == "Read 6 messages from 1 WhatsApp file.\nSkipped: 1 system line."


@pytest.mark.parametrize(
    ("heading", "moment"),
    [
        ("5/21/26, 6:02\u202fPM - ", "18:02:00"),
        ("5/21/26, 12:02\u202fAM - ", "00:02:00"),
        ("21/5/2026 6:02 p.\xa0m. - ", "18:02:00"),
        ("21/05/2026, 12:02 pm - ", "12:02:00"),
        ("21/05/2026 à 18:02 - ", "18:02:00"),
        ("2026-05-21, 18 h 02 - ", "18:02:00"),
        ("21.05.26, 18.02 - ", "18:02:00"),
        ("[21/05/2026 18:02:09] ", "18:02:09"),
        ("\ufeff\u200e[5/21/26, 6:02:09\u202fPM] ", "18:02:09"),
    ],
)
@pytest.mark.parametrize("signature", ["Inès: ", "Inès\xa0: ", "~\u202fInès: ", "\u202aInès\u202c: "])
def test_headings(read, heading, moment, signature):
    found = read(f"{heading}{signature}à 9:30: ok")
    assert found.of("author", "sent_at", "text") == [("Inès", f"2026-05-21T{moment}", "à 9:30: ok")]


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("\u200eimage absente", ""),
        ("\u200eGIF retiré", ""),
        ("\u200evideo omitted", ""),
        ("<Media omitted>", ""),
        ("null", ""),
        ("voilà la tache \u200eimage absente", "voilà la tache"),
        ("\u200e< pièce jointe : 00000012-PHOTO.jpg >", ""),
        ("devis.pdf • \u200e2 pages \u200edocument manquant", ""),
        ("devis.pdf • \u200e2 pages \u200e<attached: 00000013-devis.pdf>", ""),
        ("\u200eIMG-20260521-WA0001.jpg (fichier joint)\nle carton", "le carton"),
        ("\u200ePosition : https://maps.google.com/?q=1,2", ""),
        ("il y a un document manquant", "il y a un document manquant"),
        ("\u200e@\u2068Tom\u2069 tu viens ?", "@Tom tu viens ?"),
        ("mardi \u200e<Ce message a été modifié>", "mardi"),
    ],
)
def test_a_line_that_starts_with_a_direction_mark_is_a_message_of_its_own(read, body, text):
    found = read(f"[21/05/2026 18:02:00] Inès: Tiens\r\n\u200e[21/05/2026 18:02:05] Inès: {body}\r\n")
    assert found.of("text") == ["Tiens", text]


@pytest.mark.parametrize(
    "lines",
    [
        "[21/05/2026 18:00:00] Club photo: \u200eTom vous a ajouté\n[21/05/2026 18:02:00] ",
        "[21/05/2026 18:00:00] Tom: \u200eAppel vocal manqué\n[21/05/2026 18:02:00] ",
        '21/05/2026 18:00 - Tom a créé le groupe "Urgent: fuite"\n21/05/2026 18:02 - ',
        '21/05/2026 18:00 - Tom changed the subject to "a: b"\n21/05/2026 18:02 - ',
        "21/05/2026 18:00 - Tom est parti\n21/05/2026 18:02 - ",
    ],
)
def test_a_system_line_has_no_participant(read, lines):
    found = read(lines + "Inès: coucou")
    assert found.of("author") == ["Inès"]
    assert "1 system line" in found.summary


def test_a_customer_may_type_what_a_placeholder_says(read):
    assert read("21/05/2026 18:09 - Inès: document manquant").of("text") == ["document manquant"]
    assert read("[21/05/2026 18:09:00] Inès: vidéo absente".encode("cp1252")).of("text") == [""]


def test_lines_out_of_time_order_stay_as_the_phone_showed_them(read):
    assert read("21/05/2026 18:09 - Tom: si\n21/05/2026 18:08 - Inès: pas là ?").of("text") == ["si", "pas là ?"]


def test_day_and_month_are_settled_by_any_line_or_by_the_flag(read):
    early = "04/05/2026 10:00 - Inès: un\n"
    assert read(early + "04/25/2026 10:00 - Inès: deux").of("sent_at")[0].startswith("2026-04-05")
    assert read(early, date_order="dmy").of("sent_at")[0].startswith("2026-05-04")
    with pytest.raises(PalabreError, match=r"line 1: in 04/05/2026.*--date-order dmy"):
        read(early)


@pytest.mark.parametrize(("first", "second"), [(NAME, NAME.replace(".txt", " (1).txt")), ("mai.txt", "juin.txt")])
def test_a_later_export_keeps_its_ids_and_brings_edits_and_deletions(read, first, second):
    later = ANDROID.replace("lundi", "mardi <Ce message a été modifié>")
    later = later.replace("mon code est 4411", "Ce message a été supprimé") + "22/05/2026 08:00 - Tom: Me voilà\n"
    before, after = read(ANDROID, first), read(later, second, restate_edits=True, agents=("Tom",))
    assert list(dict.fromkeys(after.keys))[:-1] == before.keys
    assert after.of("kind", "text")[4:7] == [("message", "Je passe mardi"), ("edit", "Je passe mardi"), ("delete", "")]


def test_ids_never_change_between_releases(read):
    assert read(ANDROID, NAME).of("message_id")[0] == "614182a8036f6440afe8"


def test_two_chats_named_chat_txt_stay_apart(read):
    one, other = (read(f"[21/05/2026 18:02:00] Tom: Bonjour {name}", "_chat.txt") for name in ("Inès", "Zoé"))
    assert one.keys != other.keys


def test_an_ios_zip_and_its_loose_text_are_one_chat(read, zipped):
    chat = (
        "[21/05/2026 18:00:00] Inès: \u200eLes messages et les appels sont chiffrés de bout en bout.\n"
        "[21/05/2026 18:02:00] Inès: coucou"
    )
    members = {"_chat.txt": chat, "00000001-liste.csv": "ticket,message\n1,joint", "00000002-a.pdf": "%PDF-1.7"}
    found = read(zipped(members), "WhatsApp Chat - Inès.zip")
    assert found.keys == read(chat, "_chat.txt").keys
    assert "2 attachments" in found.summary


def test_an_impossible_date_costs_one_message(read):
    found = read("31/02/2026 10:00 - Inès: un\n21/05/2026 10:00 - Inès: deux")
    assert found.of("text") == ["deux"]
    assert [failure.content for failure in found.failures] == ["31/02/2026 10:00 - Inès: un".encode()]
