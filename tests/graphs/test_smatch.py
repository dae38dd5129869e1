import random
from itertools import permutations

from palabre.graphs import Edge, Graph, Node
from palabre.graphs.smatch import shared_triples, triple_count


def graph(concepts, *edges):
    nodes = tuple(Node(str(index), concept) for index, concept in enumerate(concepts.split()))
    return Graph("0", nodes, tuple(Edge(*edge.split()) for edge in edges))


def triples(one, names):
    edges = {(names[edge.source], edge.role, names[edge.target]) for edge in one.edges}
    return {("top", names[one.top]), *((names[node.variable], node.concept) for node in one.nodes), *edges}


def test_the_names_of_variables_do_not_count():
    one = graph("vouloir je partir", "0 ARG0 1", "0 ARG1 2", "2 ARG0 1")
    other = graph("vouloir partir je", "0 ARG0 2", "0 ARG1 1", "1 ARG0 2")
    assert shared_triples(one, other) == triple_count(one) == 7


def test_another_concept_and_a_lost_edge_cost_a_triple_each():
    one = graph("vouloir je partir", "0 ARG0 1", "0 ARG1 2", "2 ARG0 1")
    assert shared_triples(one, graph("vouloir je payer", "0 ARG0 1", "0 ARG1 2")) == 5


def test_it_never_beats_the_best_pairing_and_nearly_always_reaches_it():
    chance, same, reached = random.Random(3), {name: name for name in "0123"}, 0
    for _ in range(100):
        one, other = (
            graph(
                " ".join(chance.choices("abcde", k=4)),
                *(f"{chance.randrange(node)} {chance.choice('rs')} {node}" for node in (1, 2, 3)),
            )
            for _ in range(2)
        )
        pairings = (dict(zip("0123", order, strict=True)) for order in permutations("0123"))
        best = max(len(triples(one, names) & triples(other, same)) for names in pairings)
        assert shared_triples(one, other) <= best
        reached += shared_triples(one, other) == best
    assert reached >= 90
