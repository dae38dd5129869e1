"""Derive from a quantised network the float one that a GPU runs, so that the package ships its weights once."""

from pathlib import Path

import numpy as np
import onnx
from onnx import helper, numpy_helper

from palabre.tagger.errors import ModelError


def float_graph(path: Path) -> bytes:
    """The same weights, widened. Activations are no longer rounded."""
    try:
        model = onnx.load(path)
    except Exception as error:  # protobuf has errors of its own.
        raise ModelError(f"{path} is missing or damaged: {error}") from error
    graph = model.graph
    constants = {tensor.name: tensor for tensor in graph.initializer}
    makers = {name: node for node in graph.node for name in node.output}
    users = {name: node for node in graph.node for name in node.input}
    for product in [node for node in graph.node if node.op_type == "MatMulInteger"]:
        # Mul(rows, 1 / peaks), QuantizeLinear, MatMulInteger, Cast, Mul(column scales), Mul(peaks)
        rounding = makers[product.input[0]]
        by_columns = users[users[product.output[0]].output[0]]
        by_rows = users[by_columns.output[0]]
        names = (product.input[1], by_columns.input[1], rounding.input[1])
        matrix, scales, step = (numpy_helper.to_array(constants[name]) for name in names)
        constants[names[0]] = numpy_helper.from_array((matrix * scales / step).astype(np.float32), names[0])
        by_rows.CopyFrom(helper.make_node("MatMul", [makers[rounding.input[0]].input[0], names[0]], by_rows.output))
    needed, nodes = {output.name for output in graph.output}, []
    for node in reversed(graph.node):
        if needed.intersection(node.output):
            needed.update(node.input)
            nodes.append(node)
    kept = [tensor for name, tensor in constants.items() if name in needed]
    graph.CopyFrom(helper.make_graph(nodes[::-1], graph.name, graph.input, graph.output, kept))
    serialised: bytes = model.SerializeToString()
    return serialised
