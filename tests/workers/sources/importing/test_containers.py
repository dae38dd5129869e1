"""Folders, archives and pipes; files that are no export; limits."""

import gzip
import io
import sys
import tarfile
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources.files import limits

TABLE = b"ticket,message\n1,un\n"
LINE = b'{"conversation_id": "c", "text": "un"}\n'
WORKBOOK = {"[Content_Types].xml": "<Types/>", "xl/workbook.xml": "<workbook/>"}


@pytest.mark.parametrize("content", [TABLE, LINE, b"21/05/2026 10:00 - Tom: un"])
def test_packed_or_piped_it_is_the_same(read, zipped, import_paths, monkeypatch, content):
    expected = read(content).messages
    for form in (
        content,
        gzip.compress(content),
        zipped({"a": b"\n" + content}, zipfile.ZIP_STORED),
        zipped({"a/b.gz": gzip.compress(content)}),
        zipped({"a": zipped({"b": content})}),
    ):
        assert read(form).messages == expected
        monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=io.BytesIO(form)))
        assert import_paths(Path("-")).messages == expected


def test_a_folder_says_what_it_passed_over(save, zipped, import_paths, tmp_path):
    files = {"p10.csv": TABLE.replace(b"un", b"dix"), "p2.csv": TABLE, "sous/a.jsonl": LINE, ".git/x.csv": TABLE}
    files |= {"lisez-moi.txt": "Voici les exports.", "logo.png": b"\x89PNG\r\n", "mai.xlsx": zipped(WORKBOOK)}
    for name, content in files.items():
        save(content, name)
    (tmp_path / "boucle").symlink_to(tmp_path)
    found = import_paths(tmp_path)
    assert found.of("text") == ["un", "dix", "un"]
    assert [(Path(failure.origin).name, "save the sheet as CSV" in failure.cause) for failure in found.failures] == [
        ("mai.xlsx", True)
    ]
    for line in ("2 messages from 2 CSV files", "1 media file", "lisez-moi.txt: skipped: not an export"):
        assert line in found.summary


def tarred():
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("a.csv"))
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (WORKBOOK, "save the sheet as CSV"),
        ({"[Content_Types].xml": "", "word/document.xml": ""}, "save it as plain text"),
        ({"messages.html": "<!DOCTYPE html>"}, "holds no conversation.*choose JSON"),
        ({}, "holds no conversation"),
        (b"%PDF-1.7\n", "a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Excel or Word"),
        (tarred(), "unpack it"),
        (bytes(range(1, 99)), "not a text file"),
        (b"Il pleut sur la ville.", "--format"),
        (gzip.compress(TABLE)[:-9], "damaged or cut short"),
        (b"PK\3\4" + bytes(40), "damaged or cut short"),
        (TABLE + b"a" * 4_000_001, "line 3: longer than 4,000,000"),
        (b"21/05/2026 10:00 - Tom: " + (b"a" * 999 + b"\n") * 4_001, "line 1: a message is longer"),
        (TABLE + (b'a",' + b"b" * 9_000 + b',"c\n') * 200, "too many quotes"),
    ],
    ids=range(14),
)
def test_what_cannot_be_read_gets_one_line(read, zipped, content, advice):
    with pytest.raises(PalabreError, match=advice) as caught:
        read(zipped(content) if isinstance(content, dict) else content)
    assert "\n" not in str(caught.value)


def test_what_unpacks_too_far_is_refused(read, zipped, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES_ALWAYS_ALLOWED", 10**6)
    swollen = TABLE + (b" " * 100_000 + b"\n") * 20
    for packed in (gzip.compress(swollen), zipped({"a": swollen}), zipped({"a": gzip.compress(swollen)})):
        with pytest.raises(PalabreError, match=r"unpacks to more than 1 MB.*--max-unpacked"):
            read(packed)
    assert read(packed, max_unpacked_megabytes=3).of("text") == ["un"]


def test_a_zip_that_understates_its_size_is_not_believed(read, zipped):
    size = (10**6).to_bytes(4, "little")
    with pytest.raises(PalabreError, match="damaged"):
        read(zipped({"a": TABLE.ljust(10**6)}).replace(size, (100).to_bytes(4, "little")))


def test_other_limits_of_archives(read, zipped, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ARCHIVE_ENTRIES", 2)
    with pytest.raises(PalabreError, match="more than 2 entries"):
        read(zipped(dict.fromkeys("abc", TABLE)))
    with pytest.raises(PalabreError, match="nest more than 3 deep"):
        read(gzip.compress(gzip.compress(gzip.compress(gzip.compress(TABLE)))))
    with pytest.raises(PalabreError, match="unusual compression"):
        read(zipped({"a": TABLE}, zipfile.ZIP_BZIP2))


def test_names_in_an_archive_are_never_paths(read, zipped, tmp_path):
    found = read(zipped({"../sorti.csv": TABLE, f"{tmp_path}/absolu.csv": TABLE, "\x1b[2J.csv": TABLE}), "dans/a.zip")
    assert len(found.messages) == 3
    assert [path.name for path in tmp_path.rglob("*")] == ["dans", "a.zip"]
    assert "\x1b" not in found.summary
