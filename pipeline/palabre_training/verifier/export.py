"""Write the verifier and its gate into a model folder, beside the tagger whose table of pieces they read."""

import zlib
from pathlib import Path

import msgspec
import numpy as np
import onnx
from msgspec.structs import replace
from onnx import TensorProto, numpy_helper

from palabre.tagger.network import JOINT, NETWORK_FILE, read_description
from palabre.verifier.folder import DESCRIPTION_FILE, GATE_FILE, VERIFIER_FILE, Description, StoredArray
from palabre.verifier.folder import read_description as read_verifier_description
from palabre_training.encoder_graph import EncoderGraph, to_array
from palabre_training.graph_builder import SMALLEST_MATRIX, GraphBuilder
from palabre_training.verifier.networks import GateNetwork, VerifierNetwork


def locate_table(model_dir: Path) -> list[StoredArray]:
    """The arrays that the tagger looks its pieces up in."""
    read_description(model_dir, [JOINT])
    content = (model_dir / NETWORK_FILE).read_bytes()
    graph = onnx.load_from_string(content).graph
    constants = {tensor.name: tensor for tensor in graph.initializer}
    names = [node.input[0] for node in graph.node if node.op_type == "Gather" and node.input[1] == "pieces"]
    arrays = [numpy_helper.to_array(constants[name]) for name in names]
    return [
        StoredArray(content.index(array.tobytes()), array.dtype.str, array.shape, zlib.crc32(array.tobytes()))
        for array in arrays
    ]


def copy_verifier(source_dir: Path, model_dir: Path) -> None:
    """Give a tagger the verifier, if there is one, of the tagger whose table of pieces it took."""
    if description := read_verifier_description(source_dir):
        for name in (VERIFIER_FILE, GATE_FILE):
            (model_dir / name).write_bytes((source_dir / name).read_bytes())
        _write_description(replace(description, table=locate_table(model_dir)), model_dir)


def _write_description(description: Description, model_dir: Path) -> None:
    (model_dir / DESCRIPTION_FILE).write_bytes(msgspec.json.encode(description) + b"\n")


class _VerifierGraph(EncoderGraph):
    def model(self, network: VerifierNetwork) -> onnx.ModelProto:
        states = self.encode(network.encoder, self._builder.input("vectors", TensorProto.FLOAT))
        scores, attention = (self.linear(layer, states) for layer in (network.scores, network.attention))
        return self._builder.model({"scores": scores, "attention": attention, "states": states})


def _gate_graph(gate: GateNetwork, builder: GraphBuilder) -> onnx.ModelProto:
    """It reads one window, [pieces, width], and scores each piece."""
    add, ones = builder.add, np.ones(gate.first.in_features // 3, np.float32)
    states = add("LayerNormalization", builder.input("vectors", TensorProto.FLOAT), ones)
    for layer in (gate.first, gate.second):
        padded = add("Pad", states, [1, 0, 1, 0])
        around = add("Concat", add("Slice", padded, [0], [-2]), states, add("Slice", padded, [2], [2**31]), axis=1)
        states = add("Relu", builder.linear(around, to_array(layer.weight), to_array(layer.bias)))
    return builder.model({"scores": builder.linear(states, to_array(gate.scores.weight), to_array(gate.scores.bias))})


def export(
    network: VerifierNetwork,
    gate: GateNetwork,
    description: Description,
    model_dir: Path,
    smallest_matrix: float = SMALLEST_MATRIX,
) -> None:
    onnx.save(_VerifierGraph(GraphBuilder(smallest_matrix)).model(network.cpu()), model_dir / VERIFIER_FILE)
    onnx.save(_gate_graph(gate.cpu(), GraphBuilder(smallest_matrix)), model_dir / GATE_FILE)
    _write_description(description, model_dir)
