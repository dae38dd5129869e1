"""Trees written in one line, so that the grammar is tested apart from the model."""

from palabre.tagger.conllu import Row, sentence_of

VERB_FORMS = {"V": "Fin", "Vinf": "Inf", "Vpp": "Part", "A": "Fin", "App": "Part"}


def tree(line):
    """Each word is `form/tag/head/relation`; heads count from 1, and verbs take the tags of `VERB_FORMS`.

    A lemma, and then features, may follow: `suis/V/0/root/suivre`, `part/V/0/root//Person=3`.
    """
    rows, start = [], 0
    for word in line.split():
        form, tag, head, relation, lemma, more = [*word.split("/"), "", ""][:6]
        upos = {"V": "VERB", "A": "AUX"}[tag[0]] if tag in VERB_FORMS else tag
        features = "|".join(filter(None, (more, tag in VERB_FORMS and f"VerbForm={VERB_FORMS[tag]}"))) or None
        rows.append(Row(form, lemma or None, upos, features, int(head), relation, start, start + len(form)))
        start += len(form) + 1
    return sentence_of(rows)
