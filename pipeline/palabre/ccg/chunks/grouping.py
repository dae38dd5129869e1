"""Group lexemes into chunks: function words wait for their head, which closes the chunk."""

from collections.abc import Sequence

from palabre.ccg.chunks.chunk import Chunk, Kind, Lexeme
from palabre.text.word_lists import word_class

# How far a word looks for its head, and the size of a chunk. Both keep the time linear.
_LOOKAHEAD, _LONGEST_CHUNK = 6, 16
_NOUNS = ("NOUN", "PROPN", "NUM", "X")
_KINDS: dict[str, Kind] = {"VERB": "verb", "AUX": "verb", "ADJ": "adjective", "ADV": "adverb", "INTJ": "adverb",
                           "SCONJ": "subordinator", "CCONJ": "coordinator", "PUNCT": "sign", "SYM": "sign"}  # fmt: skip
_INNER = {"ADP": "case", "DET": "det", "NUM": "nummod", "ADJ": "amod", "ADV": "advmod", "PUNCT": "punct",
          "INTJ": "discourse"}  # fmt: skip
_INNER_TAGS = ("ADP", "DET", "ADV")
_QUOTES = ('"', "«", "»", "“", "”")


def group(lexemes: Sequence[Lexeme]) -> list[Chunk]:
    chunks: list[Chunk] = []
    waiting: list[Lexeme] = []
    for index, lexeme in enumerate(lexemes):
        ahead, last = lexemes[index + 1 : index + 1 + _LOOKAHEAD], chunks[-1] if chunks else None
        if last and not waiting and len(last.lexemes) < _LONGEST_CHUNK and (relation := _trailing(lexeme, last, ahead)):
            lexeme.relation = relation
            last.lexemes.append(lexeme)
        elif ahead and len(waiting) < _LONGEST_CHUNK and _waits(lexeme, waiting, ahead, last):
            waiting.append(lexeme)
        else:
            if waiting and lexeme.upos in ("PUNCT", "SYM", "CCONJ", "INTJ"):
                chunks.append(_closed(waiting[:-1], waiting[-1]))
                waiting = []
            chunks.append(_closed(waiting, lexeme))
            waiting = []
    return chunks


def _trailing(lexeme: Lexeme, chunk: Chunk, ahead: Sequence[Lexeme]) -> str | None:
    """The relation by which a word after the head joins the previous chunk, or None if it does not."""
    head = chunk.head
    if chunk.kind == "verb" and lexeme.form.startswith("-") and lexeme.upos == "PRON":
        return _clitic_relation(lexeme, chunk.first_verb)
    if chunk.kind == "verb" and head.verb_form == "Fin" and lexeme.form in word_class("after a verb"):
        compares = lexeme.form == "plus" and ahead and ahead[0].upos in ("ADJ", "ADV")
        return None if compares and all(other.lemma != "ne" for other in chunk.lexemes) else "advmod"
    if chunk.kind != "noun" or head.upos not in _NOUNS or head.is_time or lexeme.is_time:
        return None
    if lexeme.upos == "NUM" and ahead and ahead[0].upos == "NOUN":
        return None
    return ("flat" if lexeme.upos == head.upos == "PROPN" else "nmod") if lexeme.upos in _NOUNS else None


def _waits(lexeme: Lexeme, waiting: Sequence[Lexeme], ahead: Sequence[Lexeme], last: Chunk | None) -> bool:
    following, tags = ahead[0], {other.upos for other in waiting}
    if lexeme.form in _QUOTES or (lexeme.upos == "INTJ" and following.upos != "PUNCT"):
        return bool(waiting)
    if _joins_numbers(lexeme, waiting[-1] if waiting else None, following):
        return True
    if lexeme.upos == "AUX":
        return _has_main_verb(lexeme, ahead)
    if "AUX" in tags:
        return lexeme.upos not in ("VERB", "ADJ") or lexeme.form in word_class("inside a verb")
    match lexeme.upos:
        case "ADP" | "DET":
            return True
        case "NUM":
            is_listed = len(ahead) > 1 and _joins_numbers(following, lexeme, ahead[1])
            return is_listed or following.upos in ("NOUN", "ADJ", "NUM")
        case "ADJ":
            opens = bool(tags) or not last or last.kind != "noun"
            return opens and following.upos in ("NOUN", "PROPN", "ADJ", *["DET"] * (lexeme.lemma == "tout"))
        case "ADV":
            return _adverb_waits(lexeme, waiting, following, last)
        case "PRON" if lexeme.lemma == "un":
            return len(ahead) > 1 and _joins_numbers(following, lexeme, ahead[1])
        case "PRON":
            return _is_object_clitic(lexeme, waiting, ahead, last)
    return False


def _joins_numbers(lexeme: Lexeme, before: Lexeme | None, after: Lexeme) -> bool:
    """`un, deux ou trois jours` is one chunk."""
    return (
        lexeme.form in (",", "ou")
        and after.upos == "NUM"
        and bool(before and (before.upos == "NUM" or before.lemma == "un"))
    )


def _adverb_waits(adverb: Lexeme, waiting: Sequence[Lexeme], following: Lexeme, last: Chunk | None) -> bool:
    if any(word.lemma == "ne" or word.upos == "DET" for word in (adverb, *waiting)) or following.upos in ("ADJ", "NUM"):
        return True
    if adverb.lemma == "que" and following.upos in (*_INNER_TAGS, *_NOUNS):
        return True
    if adverb.form in word_class("quantities") and following.form in ("de", "d'"):
        return True
    if adverb.form in word_class("negations"):
        # With no verb beside it, it negates the next phrase: `à Lyon, pas à Paris`.
        is_apart = not last or last.kind not in ("verb", "adverb") or adverb.form == "plus"
        return following.verb_form in ("Inf", "Part") or (is_apart and following.upos in (*_INNER_TAGS, *_NOUNS))
    is_conjunction = following.upos == "SCONJ" and following.lemma == "que"
    return is_conjunction or (bool(waiting) and waiting[-1].upos == "ADP" and following.upos in _NOUNS)


def _has_main_verb(auxiliary: Lexeme, ahead: Sequence[Lexeme]) -> bool:
    for lexeme in ahead:
        if lexeme.verb_form:
            return lexeme.verb_form == "Part" or (lexeme.verb_form == "Inf" and auxiliary.lemma != "être")
        if not (lexeme.upos == "ADV" or lexeme.form.startswith("-") or lexeme.form in word_class("inside a verb")):
            break
    return False


def _is_object_clitic(pronoun: Lexeme, waiting: Sequence[Lexeme], ahead: Sequence[Lexeme], last: Chunk | None) -> bool:
    clitics = word_class("clitics")
    verb = next((other for other in ahead if other.form not in clitics and other.lemma != "ne"), pronoun)
    if pronoun.form in word_class("inside a verb"):
        return verb.verb_form == "Inf"
    if pronoun.form not in clitics or not verb.verb_form or ahead[0].lemma == "ne" or pronoun.form in ("moi", "toi"):
        return False
    if verb.verb_form != "Fin":
        return True
    if waiting and waiting[-1].upos == "ADP":
        return False
    if pronoun.form not in ("nous", "vous") or waiting or (last and last.is_clitic_subject and not last.preposition):
        return True
    return not verb.form.endswith(("ons", "mes") if pronoun.form == "nous" else ("ez", "tes"))


def _clitic_relation(clitic: Lexeme, verb: Lexeme) -> str:
    is_order = verb.features.get("Mood") == "Imp" and clitic.form in ("-nous", "-vous")
    is_inverted = clitic.form.startswith("-") and clitic.form.rpartition("-")[2] in word_class("subject pronouns")
    if is_inverted and not is_order:
        return "nsubj"
    if clitic.lemma == "se" or (clitic.form == "y" and verb.lemma == "avoir"):
        return "expl"
    return "iobj" if clitic.form.lstrip("-") in ("lui", "leur", "y", "en") else "obj"


def _closed(waiting: Sequence[Lexeme], head: Lexeme) -> Chunk:
    kind = _KINDS.get(head.upos, "noun")
    is_relative = (head.upos == "PRON" and head.lemma in word_class("relative pronouns")) or head.form == "où"
    if is_relative and head.features.get("PronType") != "Int":
        kind = "relative"
    elif kind in ("adjective", "adverb") and any(lexeme.upos in ("DET", "ADP") for lexeme in waiting):
        kind = "noun"
    chunk = Chunk(kind, head, [*waiting, head])
    for lexeme in waiting:
        lexeme.relation = _INNER.get(lexeme.upos, "dep")
        if kind == "subordinator":
            lexeme.relation = "fixed"
        elif kind == "verb" and lexeme.upos in ("ADP", "AUX"):
            lexeme.relation = "mark" if lexeme.upos == "ADP" else "aux"
        elif kind == "verb" and lexeme.upos in ("PRON", "DET"):
            lexeme.relation = _clitic_relation(lexeme, chunk.first_verb)
    if kind == "subordinator" and waiting:
        chunk.head, head.relation = waiting[0], "fixed"
    if kind == "noun" and any(lexeme.form == "ou" for lexeme in waiting):
        for lexeme in chunk.inner("nummod", "dep"):
            lexeme.relation = "discourse"  # Neither of `deux ou trois` is the count.
    _mark_quantity(chunk)
    chunk.head.relation = "head"
    return chunk


def _mark_quantity(chunk: Chunk) -> None:
    """The `de` of `beaucoup de colis` is no preposition."""
    first, second = (*chunk.lexemes, chunk.head)[:2]
    if chunk.kind == "noun" and first.upos == "ADV" and second.form in ("de", "d'"):
        second.relation = "det"
