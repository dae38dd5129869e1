"""Read another parser's trees from CoNLL-U, and write ours."""

# The `conllu` library is not used: it accepts a wrong ID, a missing HEAD and an unfinished multiword token, and its
# errors give no line number.

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from msgspec import Struct

from palabre.tagger.lemmas import conventional_lemma
from palabre.tagger.sentence import ROOT, TaggedSentence, Word
from palabre.text.lemmas import lemmatise
from palabre.text.token import Token, TokenKind

_EMPTY = "_"
_KINDS = {"PUNCT": TokenKind.PUNCTUATION, "NUM": TokenKind.NUMBER, "SYM": TokenKind.SYMBOL}
_BREAKS = re.compile(r"[\t\n\v\f\r\x1c-\x1e\x85\u2028\u2029]")


class ConlluError(ValueError):
    """The input is not a set of dependency trees in CoNLL-U."""


class Row(Struct, frozen=True):
    """A word as another parser gives it. `head` counts from 1, with 0 for the root."""

    form: str
    lemma: str | None
    upos: str
    features: str | None
    head: int
    relation: str
    start: int
    end: int
    name_class: str | None = None


def _pairs(column: str | None) -> dict[str, str]:
    return dict(pair.split("=", 1) for pair in (column or "").split("|") if "=" in pair)


def sentence_of(rows: Sequence[Row]) -> TaggedSentence:
    """Raises `ConlluError` unless the rows form one tree."""
    _check_tree([row.head for row in rows])
    words = []
    for row in rows:
        form, features = row.form.replace("’", "'"), _pairs(row.features)
        lemma = lemmatise(form, row.upos, features) if row.lemma in (None, _EMPTY) else row.lemma or form
        lemma = conventional_lemma(form, lemma, row.upos, row.relation)
        token = Token(form, row.start, row.end, _KINDS.get(row.upos, TokenKind.WORD))
        relation = "root" if row.head == 0 else "dep" if row.relation in ("root", _EMPTY) else row.relation
        words.append(Word(token, lemma, row.upos, row.head - 1, relation, features, row.name_class))
    return TaggedSentence(words)


def _check_tree(heads: Sequence[int]) -> None:
    if outside := [head for head in heads if head > len(heads)]:
        raise ConlluError(f"head {outside[0]} is past the last word, {len(heads)}")
    if heads.count(0) != 1:
        raise ConlluError(f"a tree has one root, and this one has {heads.count(0)}")
    rooted = {0}
    for start in range(1, len(heads) + 1):
        word, path = start, set()
        while word not in rooted:
            if word in path:
                raise ConlluError(f"the heads form a cycle through word {word}")
            path.add(word)
            word = heads[word - 1]
        rooted |= path


def from_conllu(conllu: str) -> list[tuple[str, TaggedSentence]]:
    """Each sentence's text, and its tree with spans into that text. Raises `ConlluError`, with a line number."""
    lines = enumerate(conllu.removeprefix("\ufeff").replace("\r\n", "\n").split("\n"), start=1)
    blocks = [list(block) for filled, block in groupby(lines, key=lambda line: bool(line[1].strip())) if filled]
    return [_read_block(block) for block in blocks if not all(line.startswith("#") for _, line in block)]


def _typed_tokens(block: Sequence[tuple[int, str]]) -> Iterator[tuple[list[str], list[list[str]]]]:
    """Yield the columns of each surface token, with those of its syntactic words."""
    count = last = 0
    typed: list[str] = []
    words: list[list[str]] = []
    for number, line in block:
        columns = line.split("\t")
        if line.startswith("#") or re.fullmatch(r"\d+\.\d+", columns[0]):
            continue
        if len(columns) != 10 or not columns[1]:
            raise ConlluError(f"line {number}: 10 filled columns between tabs are required; found {len(columns)}")
        if span := re.fullmatch(rf"{count + 1}-([0-9]{{1,9}})", columns[0]):
            typed, last = columns, int(span[1])
            continue
        count += 1
        if columns[0] != str(count):
            raise ConlluError(f"line {number}: the ID should be {count}")
        if not re.fullmatch("[0-9]{1,9}", columns[6]):
            raise ConlluError(f"line {number}: HEAD should be a word's number, or 0; is the sentence parsed?")
        words.append(columns)
        if count >= last:
            yield typed or columns, words
            typed, words = [], []
    if typed:
        raise ConlluError(f"line {block[-1][0]}: the sentence ends inside the multiword token {typed[0]}")


def _starts(text: str, forms: Sequence[str]) -> list[int] | None:
    starts, position = [], 0
    for form in forms:
        if (start := text.find(form, position)) < 0:
            return None
        starts.append(start)
        position = start + len(form)
    return starts


def _read_block(block: Sequence[tuple[int, str]]) -> tuple[str, TaggedSentence]:
    tokens = list(_typed_tokens(block))
    forms = [typed[1] for typed, _ in tokens]
    text = next((line.partition("=")[2].strip() for _, line in block if re.match(r"#\s*text\s*=", line)), "")
    if (starts := _starts(text, forms)) is None:
        text = "".join(typed[1] + ("" if "SpaceAfter=No" in typed[9] else " ") for typed, _ in tokens).removesuffix(" ")
        starts = _starts(text, forms) or []
    rows = [
        Row(
            _pairs(word[9]).get("CorrectForm") or word[1],
            lemma=word[2],
            upos=word[3],
            features=word[5],
            head=int(word[6]),
            relation=word[7],
            start=start,
            end=start + len(typed[1]),
            name_class=_pairs(word[9]).get("NameClass"),
        )
        for (typed, words), start in zip(tokens, starts, strict=True)
        for word in words
    ]
    try:
        return text, sentence_of(rows)
    except ConlluError as error:
        raise ConlluError(f"sentence at line {block[0][0]}: {error}") from None


def _line(*columns: str) -> str:
    return "\t".join(_BREAKS.sub(" ", column).strip() or _EMPTY for column in columns)


def _word_line(index: int, word: Word, form: str, notes: Sequence[str]) -> str:
    features = "|".join(f"{name}={value}" for name, value in sorted(word.features.items(), key=lambda f: f[0].lower()))
    corrected = form.lower().replace("’", "'") != word.token.form.lower() and "|" not in word.token.form
    notes = [
        *([f"CorrectForm={word.token.form}"] if corrected else []),
        *([f"NameClass={word.name_class}"] if word.name_class else []),
        *notes,
    ]
    head = str(0 if word.head == ROOT else word.head + 1)
    return _line(str(index + 1), form, word.lemma, word.upos, "", features, head, word.relation, "", "|".join(notes))


def to_conllu(text: str, sentence: TaggedSentence) -> str:
    """One block, ending in its blank line. Forms are as typed in `text`; a corrected one is noted as `CorrectForm`."""
    words = sentence.words
    lines = ["# text = " + _BREAKS.sub(" ", text[words[0].token.start : words[-1].token.end])]
    for (start, end), group in groupby(enumerate(words), key=lambda entry: (entry[1].token.start, entry[1].token.end)):
        members = list(group)
        notes = ["SpaceAfter=No"] if text[end : end + 1].strip() else []
        if len(members) == 1:
            lines.append(_word_line(*members[0], text[start:end], notes))
        else:
            lines.append(_line(f"{members[0][0] + 1}-{members[-1][0] + 1}", text[start:end], *[""] * 7, *notes or [""]))
            lines += [_word_line(index, word, word.token.form, []) for index, word in members]
    return "\n".join(lines) + "\n\n"
