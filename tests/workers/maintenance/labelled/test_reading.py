"""Labelled files as people save them, and what is said of those that cannot be read."""

import gzip
import json

import pytest

from palabre_workers.maintenance.labelled.labels import LabelColumns
from palabre_workers.maintenance.labelled.reading import read_labelled
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files.options import ImportOptions

KNOWN = ("cancel", "refund", "not_received")
TABLE = 'text,intents\nJe résilie,"cancel, refund"\nTrès bien,\n'
OBJECTS = [{"text": "Je résilie", "intents": ["cancel", "refund"]}, {"text": "Très bien", "intents": []}]


def json_lines(*objects):
    return "".join(json.dumps(each) + "\n" for each in objects)


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(content, intents=None, doubtful=None, **options):
        (path := tmp_path / "labels").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_labelled(
            path.relative_to(tmp_path), KNOWN, ImportOptions(**options), LabelColumns(intents, doubtful)
        )

    return read


def rows(file):
    return [
        (each.line, each.arrival.message.text, each.labels and sorted(each.labels.intents)) for each in file.messages
    ]


@pytest.mark.parametrize(
    ("content", "lines"),
    [
        (TABLE, (2, 3)),
        (TABLE.encode("utf-16"), (2, 3)),
        (gzip.compress(TABLE.encode(), mtime=0), (2, 3)),
        (
            "Export\r\n\r\nMessage;Étiquettes\r\nJe résilie;Cancel,REFUND\r\n;\r\nTrès bien;aucune".encode("cp1252"),
            (4, 6),
        ),
        ("intentions\ttexte\ncancel|refund\tJe résilie\n\tTrès bien\n", (2, 3)),
        (",text,labels\n0,Je résilie,\"['cancel', 'refund']\"\n1,Très bien,[]\n", (2, 3)),
        (json_lines(*OBJECTS), (1, 2)),
        (json_lines({"texte": "Je résilie", "label": "cancel,refund"}, {"texte": "Très bien", "label": None}), (1, 2)),
        (json.dumps(OBJECTS, indent=2), (2, 9)),
    ],
)
def test_every_form_gives_the_same_messages_with_their_lines(read, content, lines):
    assert rows(read(content)) == [(lines[0], "Je résilie", ["cancel", "refund"]), (lines[1], "Très bien", [])]


def test_flags_name_the_columns(read):
    file = read("phrase,label,avis,bof\nRien reçu,x,Not received,refund\n", "avis", "bof", columns={"text": "phrase"})
    assert rows(file) == [(2, "Rien reçu", ["not_received"])]
    assert file.messages[0].labels.doubtful == {"refund"}
    assert file.remarks[:2] == ["intents from the column avis", "doubtful from the column bof"]


def test_rows_stand_alone_unless_a_column_groups_them(read):
    def conversations(content, **options):
        return [each.arrival.message.conversation_id for each in read(content, **options).messages]

    grouped = "ticket,text,intents\nt1,Oui,\nt1,Non,\n,Oui,\n,Oui,\n"
    assert conversations(grouped) == ["t1", "t1", "entry:2", "entry:3"]
    assert len(set(conversations(grouped, columns={"conversation_id": ""}))) == 4
    assert conversations("auteur,text,intents\nlea,Oui,\nlea,Oui,\n") == ["entry:0", "entry:1"]
    assert conversations(TABLE, conversation="c") == ["c", "c"]
    assert "each row stands alone" in read("role,text,intents\nagent,Oui,\n").remarks[0]


def test_messages_are_ordered_cast_and_masked_as_in_an_import(read):
    file = read(
        "ticket,date,auteur,text,intents\n"
        "t,2026-03-14 09:05,lea,Oui la 4111 1111 1111 1111,cancel\n"
        "t,2026-03-14 09:00,Yanis,Résilier ?,\n",
        agents=("yanis",),
    )
    assert [(each.line, each.arrival.message.role) for each in file.messages] == [(3, "agent"), (2, "customer")]
    assert file.messages[1].labels.intents == {"cancel"}
    assert "4111 1111" not in file.messages[1].arrival.message.text


def test_the_labels_of_a_list_of_messages_are_those_of_the_last(read):
    exchange = [{"role": "agent", "text": "Résilier ?"}, {"text": " <b>Oui</b>"}]
    file = read(json_lines({"messages": exchange, "intents": ["cancel"]}, {"messages": [{"text": "Oui"}]}))
    assert rows(file) == [(1, "Résilier ?", None), (1, " <b>Oui</b>", ["cancel"]), (2, "Oui", [])]
    assert [each.arrival.message.conversation_id for each in file.messages] == ["entry:0", "entry:0", "entry:1"]
    assert file.remarks == ["'intents' is missing from 1 of the entries, which count as having none"]


@pytest.mark.parametrize(
    ("content", "options", "told"),
    [
        ("", {}, "labels is empty"),
        ("\ufeff \n\n", {}, "labels is empty"),
        ("text,intents\n", {}, "labels holds no message, only a header"),
        ("text,intents,note\n,,x\n", {}, "no row has a text"),
        ("text,note\nOui,\n", {}, r"labels, line 1: no column holds the intents \(found: text, note\)"),
        ("phrase,intents\nOui,\n", {}, "no column holds the text"),
        (TABLE, {"doubtful": "bof"}, "line 1: no column is named 'bof'"),
        (TABLE, {"columns": {"conversation_id": "fil"}}, "no column is named 'fil'"),
        ("text,intent,intent\nOui,cancel,refund\n", {}, "line 1: two columns are named 'intent'"),
        ('text,intents\n"Oui\nvraiment",\nNon,cancell\n', {}, r"line 4: 'cancell' is not an intent; is it cancel\?"),
        ("text,intents\nOui,\x07x\n", {}, r"line 2: '\\x07x' is not an intent; the rules have cancel, not_received"),
        ("text,intents\nBonjour, je suis Léa Martin\n", {}, "line 2: a long label is not an intent"),
        ("text,intents\nOui,cancel,refund\n", {}, "line 2: 3 cells under a header of 2"),
        ("text,intents\n,cancel\n", {}, "line 2: a textless row cannot have intents"),
        ("text,intents,doubtful\nOui,cancel,cancel\n", {}, "line 2: cancel is both an intent and a doubtful one"),
        ("text,intents\n" + "Oui,x\n" * 12, {}, "line 11: 'x' is not .*\npalabre: and 2 more$"),
        (TABLE.replace("\n", "\r").encode("cp1252"), {"encoding": "utf-8"}, "line 2: not in utf-8"),
        ("text,intents\nOui,\nПривет друзья,\n".encode("cp1251"), {}, "is not UTF-8.*--encoding.*on line 3"),
        (b"%PDF-1.7", {}, "a PDF"),
        (TABLE, {"format": "slack"}, "--format takes one of csv, tsv, json, jsonl"),
        (json_lines(*OBJECTS) + '{"text": "Oui\n', {}, "line 3: not JSON"),
        (json_lines(OBJECTS[0], {"intents": []}), {}, "line 2: text is missing"),
        (json_lines({"text": "Oui", "intents": [{"name": "cancel"}]}), {}, "line 1: the intents are not names"),
        (json_lines({"messages": [], "intents": []}), {}, "line 1: messages: a list of objects"),
    ],
)
def test_an_error_names_its_cause_and_line(read, content, options, told):
    with pytest.raises(PalabreError, match=told):
        read(content, **options)
