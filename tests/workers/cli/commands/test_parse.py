import json

import pytest

from palabre.drs.notation.equivalence import equivalent
from palabre.drs.notation.linear import parse_linear
from palabre_workers.cli.commands.parse import Format

TREE = "1\tLéa\tLéa\tPROPN\t_\t_\t2\tnsubj\t_\t_\n2\tpart\tpartir\tVERB\t_\tVerbForm=Fin\t0\troot\t_\t_\n\n"


@pytest.mark.parametrize("notation", Format)
def test_every_format_shows_the_verb(run_palabre, notation):
    assert "regard" in run_palabre("parse", "--format", notation.value, "Henri regarde la télévision.").stdout


def test_each_line_is_one_sentence_with_its_forms_as_typed(run_palabre):
    output = run_palabre(
        "parse", "-f", "conllu", "--lines", "-", lines=["Il part. Il a recu le colis", "", "Hello"]
    ).stdout
    first, second = output.removesuffix("\n\n").split("\n\n")
    assert "\trecu\trecevoir\t" in first
    assert "\tHello\t" in second


def test_one_formula_a_line(run_palabre):
    first, second = run_palabre(
        "parse", "-f", "fol", "--lines", "-", lines=["Il paie.", "Il part."]
    ).stdout.splitlines()
    assert "payer(" in first
    assert "partir(" in second


def test_readings_are_one_formula_a_line_and_bounded(run_palabre):
    result = run_palabre("parse", "--readings", "Chaque client a un conseiller. " * 6)
    default, second, *others = result.stdout.splitlines()
    assert [default.split()[0], second.split()[0], len(set(others))] == ["(all", "exists", 30]
    assert "only the first 32" in result.stderr


def test_n_best_ranks_derivations(run_palabre):
    output = run_palabre("parse", "-f", "auto", "--n-best", "2", "Il voit la femme du voisin avec un télescope.").stdout
    first, second = output.splitlines()[1::2]
    assert first != second
    assert ["RANK=1" in output, "RANK=2" in output] == [True, True]


def test_a_conversation_is_one_drs_as_it_stands_after_edits(run_palabre):
    messages = [
        {"conversation_id": "c", "message_id": "1", "author": "lea", "text": "Henri dort."},
        {"conversation_id": "c", "message_id": "2", "author": "lea", "text": "Il chante."},
        {"conversation_id": "c", "message_id": "1", "author": "lea", "text": "Henri travaille.", "kind": "edit"},
    ]
    output = run_palabre("parse", "-f", "linear", "--conversation", "-", lines=messages).stdout
    assert equivalent(
        parse_linear(output),
        parse_linear("""[x1 e1 e2 | named(x1, "Henri", person), travailler(e1), Agent:subject(e1, x1),
            tense(e1, present), chanter(e2), Agent:subject(e2, x1), tense(e2, present)]"""),
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_another_parsers_trees(run_palabre, tmp_path, encoding):
    (tmp_path / "trees.conllu").write_text(TREE, encoding, newline="\r\n")
    output = run_palabre("parse", "--syntax", "conllu", "-f", "json", tmp_path / "trees.conllu").stdout
    (fact,) = json.loads(output)["facts"]
    assert (fact["predicate"], fact["arguments"][0]["head"]) == ("partir", "Léa")


def test_an_oversized_line_is_reported_and_the_rest_are_parsed(run_palabre):
    result = run_palabre("parse", "-f", "fol", "--lines", "-", lines=["mot " * 20_000, "Il part."], status=1)
    assert "line 1: the text is 80000 bytes" in result.stderr
    assert "partir(" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "exactly one of"),
        ([" "], "the text is empty"),
        (["--lines", "absent.txt"], "absent.txt does not exist"),
        (["--n-best", "2", "Il part."], "needs --format ccg"),
        (["--readings", "-f", "box", "Il part."], "leave out --format"),
        (["--model-dir", "absent", "Il part."], "absent"),
    ],
)
def test_a_mistake_names_its_cause(run_palabre, arguments, cause):
    assert cause in run_palabre("parse", *arguments, status=2).stderr


def test_ccgbank_writes_the_trees_that_convert(run_palabre, tmp_path):
    (tmp_path / "small.conllu").write_text(TREE * 2, "utf-8")
    assert "2 of 2 trees converted (100.00%)" in run_palabre("ccgbank", tmp_path, "--output", tmp_path / "bank").stdout
    header, derivation, *_ = (tmp_path / "bank" / "small.auto").read_text("utf-8").splitlines()
    assert header.startswith("ID=small.1 ")
    assert derivation.startswith("(<T S[dcl] 1 2>")


def test_ccgbank_names_the_line_of_a_broken_tree(run_palabre, tmp_path):
    (tmp_path / "broken.conllu").write_text(TREE + "1\tmot\n", "utf-8")
    assert "broken.conllu: line 4" in run_palabre("ccgbank", tmp_path, status=2).stderr
