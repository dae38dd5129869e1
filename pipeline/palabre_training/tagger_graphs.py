"""The taggers as ONNX graphs over packed rows, which `palabre.tagger.packing` describes.

Each computes what its network's `forward` does, but spends no product with a weight on padding, outside the LSTMs.
"""

import numpy as np
import onnx
from onnx import TensorProto
from torch import nn

from palabre.tagger.inputs import MAX_WORDS
from palabre_training.encoder_graph import EncoderGraph, LayerGraph, to_array
from palabre_training.graph_builder import GraphBuilder
from palabre_training.networks.joint import JointNetwork
from palabre_training.networks.student import StudentNetwork
from palabre_training.networks.tagging import ARC_SLOPE, FARTHEST, TaggingNetwork

_IMPOSSIBLE = -1e4
_INDEX_INPUTS = (
    *("pieces", "hashes"),
    *("word_grid", "word_cells", "word_positions", "word_counts", "places"),
    *("step_grid", "step_cells", "lengths"),
)
_FLOAT_INPUTS = ("lexicon", "word_mask")


def joint_graph(network: JointNetwork, builder: GraphBuilder) -> onnx.ModelProto:
    graph, add = _TaggingGraph(network, builder), builder.add
    pieces = builder.look_up(to_array(network.encoder.pieces.state_dict()["weight"]), "pieces")
    encoded = EncoderGraph(builder).encode(network.encoder, pieces)
    edges = (add("Gather", encoded, builder.input(name)) for name in ("first_pieces", "last_pieces"))
    words = add("Mul", add("Add", *edges), np.float32(0.5))
    spelling = graph.linear(network.spelling, add("Concat", graph.hashes(), "lexicon", axis=1))
    states = graph.in_context(add("Add", words, spelling))
    return builder.model(graph.scores(states) | {"embedding": graph.linear(network.meaning, words)})


def student_graph(network: StudentNetwork, builder: GraphBuilder) -> onnx.ModelProto:
    """Its input `pieces` is [words, 3]: the first, second and last piece of each."""
    graph, add = _TaggingGraph(network, builder), builder.add
    vectors = builder.look_up(to_array(network.pieces.weight), "pieces")
    first, second, last = (add("Gather", vectors, place, axis=1) for place in range(3))
    ones = np.ones(network.sizes.piece_width, np.float32)
    stems, endings = (add("LayerNormalization", part, ones) for part in (add("Add", first, second), last))
    learned = builder.look_up(to_array(network.learned_pieces.weight), add("Gather", "pieces", [0, 2], axis=1))
    spelling = graph.linear(network.spelling, add("Concat", add("Flatten", learned), graph.hashes(), "lexicon", axis=1))
    words = graph.linear(network.from_pieces, add("Concat", stems, endings, axis=1))
    states = graph.in_context(add("Add", words, spelling))
    weighted = add("Mul", add("Sigmoid", graph.linear(network.stem_weight, states)), stems)
    embedding = add("Add", graph.linear(network.meaning, states), weighted)
    return builder.model(graph.scores(states) | {"embedding": embedding})


class _TaggingGraph(LayerGraph):
    def __init__(self, network: TaggingNetwork, builder: GraphBuilder) -> None:
        super().__init__(builder)
        self._network = network
        for name in _INDEX_INPUTS:
            builder.input(name)
        for name in _FLOAT_INPUTS:
            builder.input(name, TensorProto.FLOAT)

    def hashes(self) -> str:
        return self._add("Flatten", self._builder.look_up(to_array(self._network.hashes.weight), "hashes"))

    def in_context(self, states: str) -> str:
        for layer in self._network.recurrent:
            states = self._add("Add", states, self._bilstm(layer, states))
        return self._norm(self._network.norm, states)

    def scores(self, states: str) -> dict[str, str]:
        network, add = self._network, self._add
        candidates = add("Concat", to_array(network.root[0]), states, axis=0)
        arcs = self._arcs(states, candidates)
        hidden = add("Relu", self.linear(network.word_hidden, states))
        return {task: self.linear(network.classifiers[task], hidden) for task in network.word_tasks} | {
            "arcs": arcs,
            "supertag": self._supertags(states, candidates, arcs),
            "relation_dependents": self.linear(network.relation_dependent, states),
            "relation_heads": self.linear(network.relation_head, candidates),
        }

    def _bilstm(self, layer: nn.Module, states: str) -> str:
        """In floating point: onnxruntime's quantised LSTM has one scale for the whole batch."""
        directions = [lstm.state_dict() for lstm in layer.children()]
        width = directions[0]["weight_hh_l0"].shape[1]
        gates = np.arange(4 * width).reshape(4, width)[[0, 3, 1, 2]].ravel()  # From torch's order to ONNX's.
        inputs, recurrent, *biases = (
            np.stack([to_array(weights[f"{name}_l0"])[gates] for weights in directions])
            for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        weights = (self._builder.halved(inputs), self._builder.halved(recurrent), np.hstack(biases))
        steps, lengths = self._add("Gather", states, "step_grid"), self._add("Cast", "lengths", to=TensorProto.INT32)
        outputs = self._add("LSTM", steps, *weights, lengths, hidden_size=width, direction="bidirectional")
        return self._add("Flatten", self._packed(outputs, "step_cells"))

    def _arcs(self, states: str, candidates: str) -> str:
        network, add = self._network, self._add
        dependents = add("LeakyRelu", self.linear(network.arc_dependent, states), alpha=ARC_SLOPE)
        heads = add("LeakyRelu", self.linear(network.arc_head, candidates), alpha=ARC_SLOPE)
        products = add("Gather", self.linear(network.arc_product, dependents), "word_grid")
        scores = self._packed(add("FusedMatMul", products, add("Gather", heads, "places"), transB=1), "word_cells")
        # One more distance stands for the word itself and for padding.
        weights, bias = to_array(network.arc_distance.weight), to_array(network.arc_distance.bias)
        by_distance = self._builder.linear(
            dependents, np.pad(weights, ((0, 1), (0, 0))), np.append(bias, np.float32(_IMPOSSIBLE))
        )
        offsets = np.arange(MAX_WORDS + 1) - np.arange(1, MAX_WORDS + 1)[:, None]
        table = np.where(offsets == 0, len(bias), offsets.clip(-FARTHEST, FARTHEST) + FARTHEST + 1)
        table[:, 0] = 0
        width = add("Shape", "places", start=1)
        distances = add("Gather", add("Slice", table, [0], width, [1]), "word_positions")
        padding = add("Greater", add("Slice", np.arange(MAX_WORDS + 1), [0], width), "word_counts")
        return add(
            "Add", scores, add("GatherElements", by_distance, add("Where", padding, len(bias), distances), axis=1)
        )

    def _supertags(self, states: str, candidates: str, arcs: str) -> str:
        network, add = self._network, self._add
        attachment = add("Mul", add("Gather", add("Softmax", arcs), "word_grid"), "word_mask")
        as_head = add("Gather", add("Relu", self.linear(network.as_head, candidates)), "places")
        as_dependent = add("Gather", add("Relu", self.linear(network.as_dependent, states)), "word_grid")
        to_words = add("Slice", attachment, [1], [MAX_WORDS + 1], [2])
        grids = [
            add("MatMul", attachment, as_head),
            add("FusedMatMul", add("Trilu", to_words, 1, upper=1), as_dependent, transA=1),
            add("FusedMatMul", add("Trilu", to_words, -1, upper=0), as_dependent, transA=1),
        ]
        together = add("Concat", states, *(self._packed(grid, "word_cells") for grid in grids), axis=1)
        return self.linear(network.classifiers["supertag"], add("Relu", self.linear(network.supertag_hidden, together)))
