"""The corpora, their noise, and generated chat."""

from dataclasses import replace
from random import Random

import pytest

from palabre.tagger.sentence import ROOT
from palabre_training.augmentation import syntax
from palabre_training.augmentation.social import as_social_post
from palabre_training.augmentation.spelling import expand_contractions, misspell
from palabre_training.chat.generator import ChatGenerator
from palabre_training.chat.lexicon import Lexicon
from palabre_training.corpora.names import named_trees, read_popcorn, read_wikiner, read_winer
from palabre_training.corpora.treebanks import read_treebank
from palabre_training.errors import TrainingError
from palabre_training.vocabulary import read_lefff


@pytest.fixture(scope="module")
def trees(data):
    return read_treebank(data, "sequoia", "train")


@pytest.fixture(scope="module")
def generator(data, trees):
    return ChatGenerator(Lexicon(trees, read_lefff(data / "lefff" / "lefff-3.4.mlex")), Random(0))


def shown(tree):
    return " ".join(f"{node.form}>{node.head}" for node in tree)


def test_a_feature_that_the_treebanks_omit_is_unknown_rather_than_absent(trees):
    assert "Gender" not in trees[0][3].features
    assert trees[0][3].features["Mood"] == "_"


def test_lemmas_follow_one_convention(trees):
    assert [node.lemma for node in trees[3][:3]] == ["il", "regarder", "mon"]


def test_names(data, trees):
    assert [node.name for node in trees[2]] == ["B-person", "O", "O", "O"]
    [nested] = named_trees(read_winer(data))
    assert [node.name for node in nested[:5]] == ["O", "B-organisation", "I-organisation", "I-organisation", "O"]
    assert [(node.form, node.name) for node in next(named_trees(read_popcorn(data)))][3] == ("Nantes", "B-place")


def test_wikiner_is_put_back_together(data):
    assert list(read_wikiner(data)) == [("L'ami de Jean Bart lit Nana.", [(9, 18, "person"), (23, 27, None)])]


@pytest.mark.parametrize("line", [b"Lyon;B-LOC", b"A title", b"\xe9t\xe9\tO"])
def test_a_wrong_line_of_wikiner_is_named(tmp_path, line):
    (tmp_path / "wikiner-fr").mkdir()
    (tmp_path / "wikiner-fr" / "test_bio.txt").write_bytes(b"Il\tO\r\n" + line)
    with pytest.raises(TrainingError, match="line 2: a token in UTF-8, a tab and a BIO tag"):
        list(read_wikiner(tmp_path))


def test_a_missing_set_is_named(tmp_path):
    with pytest.raises(TrainingError, match=r"fr_gsd-ud-dev\.conllu is missing"):
        read_treebank(tmp_path, "gsd", "dev")


def test_derived_syntax(trees):
    imperative = syntax.as_imperative(trees[0])
    assert shown(imperative) == "fermez>-1 la>2 porte>0 .>0"
    assert imperative[0].features["Mood"] == "Imp"
    assert shown(syntax.as_inverted_question(trees[3])) == "regarde>-1 -t-elle>0 ma>3 rue>0 ?>0"
    assert shown(syntax.without_punctuation(syntax.without_ne(trees[1]))) == "Il>1 mange>-1 pas>1"


def test_an_article_is_cut_as_the_tokeniser_cuts_it(trees):
    expanded = expand_contractions(trees[2])
    assert shown(expanded) == "Léa>1 achète>-1 de>4 les>2 pommes>1"
    assert [node.relation for node in expanded[2:4]] == ["det", "fused"]


def test_misspelling_changes_forms_and_no_label(trees):
    random = Random(0)
    copies = [misspell(trees[2], random) for _ in range(100)]
    assert {"achète", "achete"} < {copy[1].form for copy in copies}
    assert {tuple((n.lemma, n.head) for n in copy) for copy in copies} == {tuple((n.lemma, n.head) for n in trees[2])}


def test_a_social_post_has_other_forms_and_the_same_labels(trees):
    tree, random = [replace(trees[2][0], name="B-organisation"), *trees[2][1:]], Random(0)
    copies = [as_social_post(tree, random) for _ in range(200)]
    assert {"Léa", "@Nom", "#Léa"} < {copy[0].form for copy in copies}
    assert {copy[3].form for copy in copies} == {"pommes", "#pommes", "pmms", "pomme"}
    assert all(
        [replace(node, form="") for node in copy] == [replace(node, form="") for node in tree] for copy in copies
    )


def test_generated_sentences_are_trees_with_every_word_spelled(generator):
    for tree in (generator.sentence() for _ in range(500)):
        assert [node.relation for node in tree if node.head == ROOT] == ["root"]
        assert all(node.head in range(ROOT, len(tree)) and node.head != index for index, node in enumerate(tree))
        assert not [node.form for node in tree if node.upos != "PROPN" and set(node.form) & set("@$%()/:")]


def test_a_shared_object_depends_on_the_first_verb(generator):
    for tree in (generator.sentence("shared_object") for _ in range(20)):
        root = next(index for index, node in enumerate(tree) if node.head == ROOT)
        relations = [node.relation for node in tree if node.head == root]
        assert relations[-2:] == ["conj", "obj"]
