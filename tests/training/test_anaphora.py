from palabre import read
from palabre.discourse.ranking import Ranker, load_weights
from palabre_training.anaphora.chains import Chains
from palabre_training.anaphora.documents import read_democrat
from palabre_training.anaphora.learning import Decision, decisions_in, fit
from palabre_training.anaphora.scoring import score

SENTENCES = [
    [("La", "(1"), ("voisine", "1)"), ("a", "_"), ("vu", "_"), ("la", "(2"), ("factrice", "2)"), (".", "_")],
    [("Elle", "(2)"), ("l'", "_"), ("aime", "_"), (".", "_")],
]


def document(folder):
    blocks = ("".join(f"{n}\t{form}\t{chain}\n" for n, (form, chain) in enumerate(rows, 1)) for rows in SENTENCES)
    (folder / "own.conll").write_text(
        "#begin document (one)\n" + "\n".join(blocks) + "\n#end document\n", encoding="utf-8"
    )
    (only,), held_out = read_democrat(folder)
    assert held_out == []
    return only


def test_a_document_is_read_as_typed_text_with_its_chains(tmp_path):
    only = document(tmp_path)
    assert only.passages == ["La voisine a vu la factrice.", "Elle l'aime."]
    assert [only.text[start:end] for start, end, _ in only.mentions] == ["La voisine", "la factrice", "Elle"]


def test_learning_mends_the_link_that_the_prior_gets_wrong(tmp_path):
    only, prior = document(tmp_path), load_weights("prior")
    chains, readings = Chains(only), read(only.passages)
    prior = {**prior, "subject again": 0.0}  # Learning leaves it as it is set.
    assert score(chains, readings, Ranker(prior))["personal", "right"] == 0
    learned = fit(decisions_in(chains, readings, prior) * 50, prior)
    assert score(chains, readings, Ranker(learned))["personal", "right"] == 1


def test_a_weight_with_no_evidence_keeps_its_prior():
    learned = fit([Decision([{"near": 1.0}, {}], [True, False])] * 20, {"unseen": 1.5})
    assert learned["unseen"] == 1.5
    assert learned["near"] > 0.5
