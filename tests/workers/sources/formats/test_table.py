"""Tables as people save them give what a clean one gives, or stop with the flag that settles the doubt."""

import pytest

from palabre_workers.runtime.errors import PalabreError

HEADER = "conversation_id,message_id,author,role,sent_at,text\n"
ROWS = (
    '1234,1,Inès,customer,2026-05-21 18:02:00,"Déjà payé 20 €, l’écran\nest ""noir"""\n'
    "1234,2,Tom,agent,2026-05-21 18:30:00,Ça arrive à Noël\n"
)
CLEAN = HEADER + ROWS
SEMICOLONS = CLEAN.replace(",", ";").replace("€;", "€,")
TABS = SEMICOLONS.replace(";", "\t")
SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac-roman")},
    "stray byte": CLEAN.encode().replace("ë".encode(), b"\xeb"),
    "decomposed": CLEAN.replace("è", "e\u0300").replace("é", "e\u0301"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "semicolons": SEMICOLONS,
    "Unicode text": TABS.encode("utf-16"),
    "sep line": "sep=;\n" + SEMICOLONS,
    "titles": "Messages de mai;;\nDate : 22/05/2026\nAgent;tous\n\n" + SEMICOLONS,
    "empty rows": HEADER + "\n,,,,,\n  \n" + ROWS + ",,,,,\n",
    "header twice": CLEAN + HEADER,
    "fenced": f"```csv\n{CLEAN}```\n",
    "French header": "N° de ticket,ID du message, AUTEUR ,Rôle,Date d’envoi (Paris),Contenu\n" + ROWS,
    "English header": "Ticket ID,Comment ID,Sender Name,Author Type,createdAt,Body\n" + ROWS,
    "French roles": CLEAN.replace("customer", "Cliente").replace("agent", "CONSEILLER"),
    "help desk roles": CLEAN.replace("customer", "end-user").replace("agent", "Admin"),
    "float ids": CLEAN.replace("1234,1,", "1234.0,1.0,").replace("1234,2", '"1234,00",2'),
    "guarded ids": CLEAN.replace("1234,1,", "'1234,'1,").replace("1234,2", '"=""1234""",2'),
    "scientific id": CLEAN.replace("1234", '"1,234E+03"'),
    "HTML": CLEAN.replace("Ça arrive à", "<div>&Ccedil;a <b>arrive</b> &agrave;").replace("Noël", "Noël</div>"),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_as_people_save_them(read, content):
    found = read(content)
    assert found.failures == []
    assert found.of("conversation_id", "message_id", "author", "role", "sent_at", "text") == [
        ("1234", "1", "Inès", "customer", "2026-05-21T18:02:00", 'Déjà payé 20 €, l’écran\nest "noir"'),
        ("1234", "2", "Tom", "agent", "2026-05-21T18:30:00", "Ça arrive à Noël"),
    ]


@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman", "cp850"])
@pytest.mark.parametrize(
    "text", ["été", "reçu", "à Noël", "très déçu", "bientôt prêt", "Écran cassé", "où ça", "Ça va"]
)
def test_a_few_accents_tell_the_code_page(read, text, encoding):
    found = read(f"ticket,message\n1,{text}".encode(encoding))
    assert found.of("text") == [text]
    assert "read as" in found.summary


def test_another_script_needs_its_encoding_named(read):
    content = "ticket,message\n1,Привет мир".encode("cp1251")
    with pytest.raises(PalabreError, match="--encoding"):
        read(content)
    with pytest.raises(PalabreError, match="not in the encoding"):
        read(content, encoding="utf-8")
    assert read(content, encoding="cp1251").of("text") == ["Привет мир"]


@pytest.mark.parametrize(
    ("written", "moment"),
    [
        *dict.fromkeys(
            (
                *(
                    "21/05/2026 18:02",
                    "21-05-26 18h02",
                    "21.05.2026 à 18 h 02",
                    "5/21/2026 6:02 PM",
                    "2026/05/21 18:02",
                ),
                *("jeudi 21 mai 2026 à 18h02", "Le 21 MAI 2026, 18:02", "May 21st, 2026 at 6:02pm", "21-May-26 18:02"),
                *("46163,7513888889", "46163.7513888889", "20260521180200", "'21/05/2026 18:02", "18:02 21/05/2026"),
            ),
            "2026-05-21T18:02:00",
        ).items(),
        *dict.fromkeys(
            ("Thu May 21 18:02:00 +0000 2026", "2026-05-21 18:02:00 UTC", "1779386520", "1779386520000.0"),
            "2026-05-21T18:02:00Z",
        ).items(),
        ("Thu, 21 May 2026 18:02:00 +0200", "2026-05-21T18:02:00+02:00"),
        ("2026-05-21 18:02:00 -0500", "2026-05-21T18:02:00-05:00"),
        ("mar. 1er déc. 2026 9h", "2026-12-01T09:00:00"),
        ("3 févr. 2026", "2026-02-03T00:00:00"),
        ("03.02.2026", "2026-02-03T00:00:00"),
        ("05/05/2026", "2026-05-05T00:00:00"),
        ("N/A", None),
    ],
)
def test_dates(read, written, moment):
    assert read(f"ticket;date;message\n1;{written};a").of("sent_at") == [moment]


@pytest.mark.parametrize("written", ["hier", "1,77939E+12", "21/05", "21/05/2026 18:02 PST", "32/13/2026", "2026"])
def test_what_is_no_date_is_reported(read, written):
    (failure,) = read(f"ticket;date;message\n1;{written};a").failures
    assert "sent_at: not a date" in failure.cause


@pytest.mark.parametrize(
    "cells", ["21/05/2026;18h02", "46163;0,751388889", "2026-05-21 00:00:00;18:02:00", "2026-05-21 18:02:00;x"]
)
def test_day_and_time_in_two_columns(read, cells):
    assert read(f"Ticket;Date;Heure;Message\n1;{cells};a").of("sent_at") == ["2026-05-21T18:02:00"]


@pytest.mark.parametrize(
    ("content", "explanation"),
    [
        ("ticket;date;message\n1;03/04/2026;a", "line 2: in 03/04/2026.*--date-order"),
        ("ticket;date;message\n1;13/04/2026;a\n1;04/14/2026;b", "line 3.*another order.*--date-order"),
        ("ticket;message\n1,23457E+11;a", "rounded the conversation_id.*--column conversation_id="),
        ("ticket;auteur;message\n1,23E+11;Inès;a\n1,23E+11;Zoé;b", "line 3.*rounded the conversation_id"),
        ("ticket;id;message\n1;1,23E+11;a\n1;1,23E+11;b", "line 3.*rounded the message_id"),
        ("id;auteur;message\n1;Inès;a\n1;Tom;b", "same id.*--column conversation_id="),
        ("ticket;date;blabla\n1;;a", r"\(found: ticket, date, blabla\).*--column text="),
        ("ticket;message;message\n1;a;b", "two columns are named 'message'"),
    ],
)
def test_a_doubt_stops_the_import(read, content, explanation):
    with pytest.raises(PalabreError, match=explanation):
        read(content)


def test_a_round_id_in_scientific_form_is_read_with_a_warning(read):
    found = read("ticket;message\n1,23E+11;a")
    assert found.of("conversation_id") == ["123000000000"]
    assert "check that no digit is lost" in found.summary


def test_columns_and_roles_by_flag(read):
    content = "Réf;Camp;Blabla;Message\nA;N2;un;x\nA;PRO;deux;x\nA;secret;trois;x"
    columns = {"conversation_id": "ref", "role": "Camp", "text": "BLABLA"}
    found = read(content, columns=columns, roles={"n2": "agent", "pro": "customer"})
    assert found.of("conversation_id", "role", "text") == [("A", "agent", "un"), ("A", "customer", "deux")]
    assert "--role VALUE=" in found.failures[0].cause
    assert "secret" not in found.failures[0].cause
    with pytest.raises(PalabreError, match="no column is named 'Qui'"):
        read(content, columns={"author": "Qui"})


def test_a_bad_row_costs_only_itself(read):
    found = read('ticket,message\n1,"ouvert\n1,un\n1,a,b\n,seul\n1,"vite" svp\n1,\'+33 ne répond pas\nTotal,\n')
    assert found.of("text") == ["un", '"vite" svp', "+33 ne répond pas"]
    assert [failure.origin[-6:] for failure in found.failures] == ["line 2", "line 4", "line 5"]
    assert found.failures[0].content == b'1,"ouvert'


def test_newest_first_is_put_in_order_down_to_the_same_minute(read):
    rows = ["A;21/05/2026 10:00;un", "B;21/05/2026 10:01;autre", "A;21/05/2026 10:02;deux", "A;21/05/2026 10:02;trois"]
    forward, backward = (read("\n".join(["ticket;date;message", *order])) for order in (rows, rows[::-1]))
    assert backward.messages == forward.messages
    assert forward.of("text") == ["un", "autre", "deux", "trois"]


def test_chains_of_replies_are_conversations(read):
    found = read(
        "tweet_id,author_id,inbound,created_at,text,in_response_to_tweet_id\n"
        "3,77,True,Thu May 21 10:09:00 +0000 2026,merci &amp; bravo,2.0\n"
        "2,Marque,False,Thu May 21 10:05:00 +0000 2026,on regarde,9.0\n"
        "9,77,True,Thu May 21 10:00:00 +0000 2026,panne,\n"
        "5,78,True,Thu May 21 11:00:00 +0000 2026,boucle,5\n"
    )
    assert found.of("conversation_id", "role", "text") == [
        ("9", "customer", "panne"),
        ("9", "agent", "on regarde"),
        ("9", "customer", "merci & bravo"),
        ("5", "customer", "boucle"),
    ]


def test_a_time_under_an_unknown_name_is_not_dropped_in_silence(read):
    assert "(found: Pointage), give --column sent_at=" in read("ticket;Pointage;message\n1;21/05/2026;a").summary


def test_a_first_row_that_is_no_header_is_not_quoted(read):
    with pytest.raises(PalabreError, match="needs a header row") as caught:
        read("12;Inès;secret\n13;Zoé;a")
    assert "secret" not in str(caught.value)


def test_a_type_column_gives_roles_only_if_it_holds_roles(read):
    assert read("ticket;type;message\n1;Entrant;a\n1;Sortant;b").of("role") == ["customer", "agent"]
    assert read("ticket;type;message\n1;Support;a\n2;Auto;b\n3;Facture;c").of("role") == ["customer"] * 3


def test_with_no_conversation_column(read):
    assert len(set(read("Nom;Avis\nInès;bof\nZoé;bof").of("conversation_id"))) == 2
    assert len(set(read("Commentaire\ntrop lent, hélas\nparfait").of("conversation_id"))) == 2
    header, old = "date;qui;message\n", "21/05/2026 10:01;Conseiller;deux\n21/05/2026 10:00;Client;un\n"
    before, after = read(header + old, "a.csv"), read(header + "22/05/2026 10:00;Client;trois\n" + old, "b.csv")
    assert after.keys[:2] == before.keys
    assert before.of("role") == ["customer", "agent"]
    assert "the file is one conversation" in before.summary
