"""The bytes that carry a tagged text from one worker to another."""

import subprocess
import sys
import zlib
from pathlib import Path
from random import Random

import numpy as np
import pytest

from palabre import Context, Message
from palabre.reader import Reader, finish_reading
from palabre.tagged_text import TaggedText, from_bytes
from palabre.tagger.errors import TaggedFormatError, TaggedVersionError
from palabre.tagger.sentence import Alternatives, TaggedSentence, Word
from palabre.text.token import Token
from palabre_schemas import Emoji

TEXTS = [
    "Je ne vais pas résilier 😡. Voyez https://a.fr avec @sav au 12 rue des Lilas",
    "jai tjs pa recu mon coli remboursez moi",
    "le \ud800 colis \x00 arrive",
    "le livreur est passé hier " * 26,
    "",
    "😡 !!",
    "I would like to cancel my subscription today.",
    "é" * 32_769,
]


@pytest.fixture(scope="module")
def reader():
    return Reader()


def test_the_two_halves_give_what_read_gives(reader):
    for text, tagged, whole in zip(TEXTS, reader.tag(TEXTS), reader.read(TEXTS), strict=True):
        finished = finish_reading(text, tagged)
        assert repr(finished) == repr(whole)
        for ours, theirs in zip(finished.sentences, whole.sentences, strict=True):
            assert ours.tagged.embedding.tobytes() == theirs.tagged.embedding.tobytes()


def test_the_bytes_do_not_depend_on_the_batch(reader):
    assert reader.tag(TEXTS) == [reader.tag([text])[0] for text in TEXTS]


def test_finishing_needs_no_onnxruntime(reader):
    script = (
        "import sys; sys.modules['onnxruntime'] = None; from palabre.reader import finish_reading;"
        "assert finish_reading('Il part.', sys.stdin.buffer.read()).sentences[0].full"
    )
    subprocess.run([sys.executable, "-c", script], input=reader.tag(["Il part."])[0], check=True)


def test_format_1_stays_readable():
    outline = (
        b'["ok",null,[[":)","sourire",0.5,4,6]],[[[["Va",0,2,"word","aller","VERB",-1,"root",{"Mood":"Imp"},null]],'
    )
    outline += b'[[["S"],[-1],["root"]]],2]]]'
    numbers = np.array([-0.25, -0.5, 0], "<f8").tobytes() + np.array([0, 1], "<f4").tobytes()
    body = np.array([len(outline), 3], "<u4").tobytes() + outline + numbers
    tagged = from_bytes("Va  :)", b"PLBT\x01" + zlib.crc32(b"Va  :)").to_bytes(4, "little") + zlib.compress(body))
    sentence = TaggedSentence(
        [Word(Token("Va", 0, 2), "aller", "VERB", -1, "root", {"Mood": "Imp"})],
        [Alternatives({"S": -0.25}, {-1: -0.5}, {"root": 0})],
    )
    assert tagged == TaggedText(
        "Va  :)", "ok", [sentence], [Emoji(text=":)", name="sourire", sentiment=0.5, start=4, end=6)]
    )
    assert tagged.sentences[0].embedding.tolist() == [0, 1]


def test_the_tags_of_the_first_release_still_raise_intents():
    reading = finish_reading("Je veux résilier.", Path(__file__).with_name("tags_format_1.bin").read_bytes())
    assert reading.verification is None
    analysis = Context().update(Message(conversation_id="c", text=reading.text), reading)
    assert [intent.name for intent in analysis.intents] == ["cancel"]


def test_other_bytes_are_refused_with_the_cause(reader):
    [tagged] = reader.tag(["Il part."])
    with pytest.raises(TaggedVersionError, match="format 9; this release reads formats 1 and 2"):
        finish_reading("Il part.", tagged[:4] + b"\x09" + tagged[5:])
    with pytest.raises(TaggedFormatError, match="another text"):
        finish_reading("Il dort.", tagged)
    with pytest.raises(TaggedFormatError, match="not a tagged text"):
        finish_reading("Il part.", b'{"text": "Il part."}')


def test_any_damage_is_refused(reader):
    [tagged], random = reader.tag(["Il part."]), Random(0)
    for place in random.choices(range(len(tagged)), k=50):
        flipped = tagged[:place] + bytes([tagged[place] ^ 0xFF]) + tagged[place + 1 :]
        for damaged in (tagged[:place], flipped, tagged + b"x"):
            with pytest.raises(TaggedFormatError):
                finish_reading("Il part.", damaged)
