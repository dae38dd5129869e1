"""The encoder as an ONNX graph over packed rows, which `palabre.tagger.packing` describes."""

import numpy as np
from onnx import TensorProto
from torch import Tensor, nn

from palabre_training.graph_builder import Floats, GraphBuilder
from palabre_training.networks.encoder import Encoder, EncoderLayer

_LOWEST_GELU = -0.17


def to_array(tensor: Tensor) -> Floats:
    return tensor.detach().numpy()


class LayerGraph:
    """Writes torch's layers into a graph."""

    def __init__(self, builder: GraphBuilder) -> None:
        self._builder, self._add = builder, builder.add

    def linear(self, layer: nn.Module, rows: str, lowest: float | None = None) -> str:
        weights = layer.state_dict()
        return self._builder.linear(rows, to_array(weights["weight"]), to_array(weights["bias"]), lowest)

    def _norm(self, norm: nn.LayerNorm, rows: str) -> str:
        return self._add("LayerNormalization", rows, to_array(norm.weight), to_array(norm.bias), epsilon=norm.eps)

    def _packed(self, grid: str, cells: str) -> str:
        """The rows at `cells`, of a tensor whose axes but the last are taken as one."""
        return self._add("Gather", self._add("Flatten", grid, axis=-1), cells)


class EncoderGraph(LayerGraph):
    def __init__(self, builder: GraphBuilder) -> None:
        super().__init__(builder)
        for name in ("piece_owners", "piece_positions", "piece_grid"):
            builder.input(name)
        builder.input("piece_bias", TensorProto.FLOAT)

    def encode(self, encoder: Encoder, pieces: str) -> str:
        """`pieces` has the vector of each."""
        add = self._add
        positions = self._builder.look_up(to_array(encoder.positions.weight), "piece_positions")
        states = self._norm(encoder.norm, add("Add", pieces, positions))
        for layer in encoder.layers:
            assert isinstance(layer, EncoderLayer)
            attended = self.linear(layer.attention_output, self._attention(layer, states))
            states = self._norm(layer.attention_norm, add("Add", attended, states))
            widened = add("Gelu", self.linear(layer.widen, states))
            states = self._norm(layer.output_norm, add("Add", self.linear(layer.narrow, widened, _LOWEST_GELU), states))
        return states

    def _attention(self, layer: EncoderLayer, states: str) -> str:
        """One gather both pads the rows and sets the heads apart, and another undoes both."""
        add, count = self._add, layer.head_count
        heads = np.arange(count)
        projected = add("Reshape", self.linear(layer.projections, states), [-1, layer.head_width])
        firsts = add("Mul", add("Unsqueeze", "piece_grid", [1]), 3 * count)
        queries, keys, values = (
            add("Gather", projected, add("Add", firsts, heads[:, None] + part * count)) for part in range(3)
        )
        scores = add("FusedMatMul", queries, keys, transB=1, alpha=layer.head_width**-0.5)
        attended = add("MatMul", add("Softmax", add("Add", scores, "piece_bias")), values)
        lines = add("Add", add("Mul", add("Unsqueeze", "piece_owners", [1]), count), heads)
        starts = add("Mul", lines, add("Shape", "piece_grid", start=1))
        return add("Flatten", self._packed(attended, add("Add", starts, add("Unsqueeze", "piece_positions", [1]))))
