"""Link chunks from left to right: each is attached to a stored chunk, or stored until its governor comes."""

from collections import deque
from collections.abc import Sequence

from palabre.ccg.chunks.chunk import Chunk
from palabre.ccg.chunks.memories import Memories
from palabre.ccg.chunks.phrases import link_phrase
from palabre.text.word_lists import word_class

_DEEPEST = 8
_LEFT_OVER = {"sign": "punct", "coordinator": "cc", "adverb": "advmod", "subordinator": "mark", "verb": "advcl"}


def link(chunks: Sequence[Chunk]) -> None:
    linker, start = _Linker(), 0
    for stop, chunk in enumerate(chunks, 1):
        linker.take(chunk)
        if stop == len(chunks) or (_is_stop(chunk) and chunks[stop].kind != "sign"):
            linker.finish(chunks[start:stop])
            linker, start = _Linker(), stop


def _is_stop(chunk: Chunk) -> bool:
    return chunk.kind == "sign" and chunk.head.form[0] in ".!?;" and chunk.head.form != "..."


def _is_finite(chunk: Chunk) -> bool:
    return chunk.kind == "verb" and chunk.first_verb.verb_form == "Fin"


def _is_condition(verb: Chunk) -> bool:
    mark = verb.dependents.get("mark")
    return bool(mark and mark.head.lemma in word_class("conditions"))


class _Linker:
    def __init__(self) -> None:
        self._levels = [Memories()]
        self._finite: deque[Chunk] = deque(maxlen=_DEEPEST)
        self._main: Chunk | None = None
        self._previous: Chunk | None = None
        # The conjunction or comma since the last phrase, and the one that came before each waiting noun.
        self._connector: Chunk | None = None
        self._clause_connector: Chunk | None = None
        self._set_off: set[Chunk] = set()

    def take(self, chunk: Chunk) -> None:
        level, form = self._levels[-1], chunk.head.form
        if chunk.kind == "sign":
            self._sign(chunk, form)
            return
        if chunk.kind == "coordinator":
            self._connector = self._clause_connector = chunk
            return
        if chunk.kind in ("relative", "subordinator"):
            self._open(chunk)
        elif _is_finite(chunk):
            self._finite_verb(chunk)
        else:
            link_phrase(chunk, level, self._previous, self._connector)
        if chunk.kind != "adverb":
            self._previous, self._connector = chunk, None

    def _sign(self, sign: Chunk, form: str) -> None:
        if form in ("(", "["):
            self._open(sign)
        elif form in (")", "]") and any(level.opener and level.opener.kind == "sign" for level in self._levels):
            while (opener := self._close().opener) and opener.kind != "sign":
                pass
            self._previous = self._levels[-1].nouns[-1] if self._levels[-1].nouns else self._previous
        elif form in (",", ":", "-", "–", "—", "...", "…"):
            self._connector = self._connector or sign
            self._clause_connector = self._clause_connector if self._levels[-1].subjects else self._connector

    def _open(self, opener: Chunk) -> None:
        if len(self._levels) > _DEEPEST:
            self._close()
        level = self._levels[-1]
        hosts = level.verbs if opener.kind == "subordinator" else level.nouns or level.verbs
        if opener.kind == "subordinator" and level.subjects and opener.head.lemma != "que":
            hosts = deque()
        self._levels.append(Memories(opener, hosts[-1] if hosts else None, self._connector))
        self._connector = None

    def _close(self) -> Memories:
        """Close an embedded level that never got a verb: `plus cher que le vôtre`, or a parenthesis."""
        level = self._levels.pop()
        outer = self._levels[-1]
        phrases = sorted((*level.subjects, *level.fronted), key=lambda chunk: chunk.start)
        for phrase in [phrase for phrase in phrases if not phrase.governor]:
            if level.opener and level.opener.kind == "subordinator" and not level.opener.governor:
                level.opener.attach(phrase, "mark")
            if level.host:
                phrase.attach(level.host, "appos" if level.host.kind == "noun" else "obl")
            else:
                outer.fronted.append(phrase)
        return level

    def _finite_verb(self, verb: Chunk) -> None:
        while self._is_verbless(self._levels[-1], verb):
            self._close()
        level, opener = self._levels[-1], self._levels[-1].opener
        subject = self._subject(verb, level)
        if subject:
            subject.attach(verb, "nsubj")
            if orphan := subject.dependents.get("orphan"):
                orphan.attach(subject, "nmod")
        for noun in level.subjects:
            if noun is not subject and not noun.governor:
                follows = subject and subject.start < noun.start
                noun.attach(subject if follows else verb, "appos" if follows else _stray_relation(noun, verb))
        for phrase in level.fronted:
            if not phrase.governor:
                phrase.attach(verb, {"verb": "advcl", "adverb": "advmod"}.get(phrase.kind, "obl"))
        if opener and opener.kind != "sign":
            self._levels.pop()
            self._subordinate(verb, opener, level)
        else:
            self._independent(verb, subject, level)
        level = self._levels[-1]
        if verb.relation != "acl:relcl":
            level.spare_subjects.clear()
        level.nouns.clear()
        level.verbs.append(verb)
        self._finite.append(verb)
        self._clause_connector = None

    def _is_verbless(self, level: Memories, verb: Chunk) -> bool:
        opener = level.opener
        if not opener or opener.kind != "subordinator" or opener.head.lemma not in ("que", "comme"):
            return False
        outer = self._levels[-2]
        is_comparison = opener.head.lemma == "comme" or not level.host
        return bool(outer.subjects) and is_comparison and not any(noun.is_clitic_subject for noun in level.subjects)

    def _subject(self, verb: Chunk, level: Memories) -> Chunk | None:
        opener = level.opener
        if opener and opener.head.lemma in ("qui", "lequel") and not opener.preposition and not level.subjects:
            return opener
        if verb.inner("nsubj"):
            level.spare_subjects.clear()
        if self._connector and not level.subjects:
            return None
        subject = level.take_subject(verb, self._previous)
        if subject and subject.governor and (conjunction := subject.dependents.get("cc")):
            conjunction.attach(verb, "cc")
        return subject

    def _subordinate(self, verb: Chunk, opener: Chunk, level: Memories) -> None:
        outer, is_relative = self._levels[-1], opener.kind == "relative"
        if not opener.governor:
            opener.attach(verb, ("obj" if opener.head.lemma == "que" else "obl") if is_relative else "mark")
        if level.connector:
            self._set_off.add(verb)
        conjunction = level.connector if level.connector and level.connector.kind == "coordinator" else None
        conjunct = self._finite[-1] if self._finite and conjunction else None
        if (
            conjunction
            and conjunct
            and (conjunct.relation == "acl:relcl" if is_relative else self._has_same_mark(conjunct, opener))
        ):
            self._coordinate(verb, conjunct, conjunction)
        elif is_relative and level.host:
            verb.attach(level.host, "acl:relcl")
        elif level.host and opener.head.lemma == "que" and len(opener.lexemes) == 1:
            verb.attach(level.host, "ccomp")
        elif level.host and not conjunction:
            verb.attach(level.host if not self._finite or level.connector else self._finite[-1], "advcl")
        else:
            outer.fronted.append(verb)

    @staticmethod
    def _has_same_mark(verb: Chunk, opener: Chunk) -> bool:
        """Whether the clause of `verb` opens with the same conjunction. `et que` stands for any of them."""
        mark = verb.dependents.get("mark")
        return bool(mark and opener.head.lemma in ("que", mark.head.lemma))

    def _independent(self, verb: Chunk, subject: Chunk | None, level: Memories) -> None:
        connector = verb.dependents.get("cc") or self._clause_connector
        conjunction = connector if connector and connector.kind == "coordinator" else None
        last = self._finite[-1] if self._finite else None
        # What looks like a finite verb after `et` may be a participle.
        conjuncts = [other for other in self._finite if other.agrees_with(verb) or (conjunction and other.inner("aux"))]
        is_fronted = last and last.governor is verb and "mark" in last.dependents
        if last and is_fronted and conjunction:
            # `si je paie et vous livrez…` is one condition, which still awaits its main clause.
            last.attach(None, "root")
            self._coordinate(verb, last, conjunction)
            level.subjects.clear()
            return
        # A condition between two clauses goes with the second, unless a comma separates it from that one only.
        if last and _is_condition(last) and last.relation == "advcl" and (not connector or last in self._set_off):
            last.attach(verb, "advcl")
        if not subject and not verb.inner("nsubj") and conjuncts and connector and conjuncts[-1].governor is not verb:
            self._coordinate(verb, conjuncts[-1], conjunction)
        elif self._main and conjunction and (conjunction.head.lemma in ("ou", "ni") or self._is_conditional()):
            self._coordinate(verb, self._main, conjunction)
        elif level.opener:
            verb.attach(level.host, "parataxis")
        else:
            self._main = verb
            self._finite.clear()
            level.verbs.clear()
        level.subjects.clear()
        level.fronted.clear()

    def _is_conditional(self) -> bool:
        clause = self._main.dependents.get("advcl") if self._main else None
        return bool(clause and self._main and _is_condition(clause) and clause.start < self._main.start)

    @staticmethod
    def _coordinate(verb: Chunk, conjunct: Chunk, conjunction: Chunk | None) -> None:
        verb.attach(conjunct.governor if conjunct.relation == "conj" else conjunct, "conj")
        if conjunction:
            conjunction.attach(verb, "cc")

    def _attach_remnant(self, level: Memories) -> None:
        """Coordinate a subject that has no verb with the main verb: `Léa a payé et moi pas`."""
        remnant, conjunction = level.subjects[-1] if level.subjects else None, self._clause_connector
        if remnant and conjunction and conjunction.kind == "coordinator" and self._main and not remnant.governor:
            self._coordinate(remnant, self._main, conjunction)

    def finish(self, chunks: Sequence[Chunk]) -> None:
        """Attach every remaining chunk to the nearest main clause, so that no negation or condition is lost."""
        while len(self._levels) > 1:
            self._close()
        self._attach_remnant(self._levels[0])
        roots = [chunk for chunk in chunks if not chunk.governor and chunk.kind not in ("sign", "coordinator")]
        phrases = [chunk for chunk in roots if chunk.kind in ("verb", "noun", "adjective")]
        clauses = [chunk for chunk in phrases if _is_finite(chunk) and "mark" not in chunk.dependents]
        mains = clauses or (phrases or roots or [chunk for chunk in chunks if not chunk.governor])[:1]
        host, standing = mains[0], set(mains)
        for chunk in chunks:
            host = chunk if chunk in standing else host
            is_answer = chunk.kind == "adverb" and chunk.head.lemma in word_class("negations")
            if not chunk.governor and chunk is not host and not (is_answer and host.start < chunk.start):
                chunk.attach(host, _left_over_relation(chunk))


def _left_over_relation(chunk: Chunk) -> str:
    if chunk.kind == "adverb" and (chunk.head.upos == "INTJ" or chunk.head.form == "non"):
        return "discourse"
    return _LEFT_OVER.get(chunk.kind, "obl" if chunk.preposition else "parataxis")


def _stray_relation(noun: Chunk, verb: Chunk) -> str:
    if any(lexeme.features.get("PronType") == "Int" or lexeme.lemma == "quel" for lexeme in noun.lexemes):
        return "obj"
    return "obl" if noun.is_time else "dislocated" if noun.inner("det") or noun.head.upos == "PRON" else "vocative"
