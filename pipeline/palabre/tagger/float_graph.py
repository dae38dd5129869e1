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
    for product in [node for node in graph.node if node.op_type in ("MatMulInteger", "MatMulIntegerToFloat")]:
        rounding, weights = makers[product.input[0]], product.input[1]
        if product.op_type == "MatMulIntegerToFloat":
            # Format 2: QuantizeLinear(rows, steps), MatMulIntegerToFloat(column scales), Mul(steps).
            rows, last = rounding.input[0], users[product.output[0]]
            scales = numpy_helper.to_array(constants[product.input[3]])
        else:
            # Format 1: Mul(rows, 1 / peaks), QuantizeLinear(step), MatMulInteger, Cast, Mul(column scales), Mul(peaks).
            by_columns = users[users[product.output[0]].output[0]]
            rows, last = makers[rounding.input[0]].input[0], users[by_columns.output[0]]
            step = numpy_helper.to_array(constants[rounding.input[1]])
            scales = numpy_helper.to_array(constants[by_columns.input[1]]) / step
        widened = (numpy_helper.to_array(constants[weights]) * scales).astype(np.float32)
        constants[weights] = numpy_helper.from_array(widened, weights)
        last.CopyFrom(helper.make_node("MatMul", [rows, weights], last.output))
    needed, nodes = {output.name for output in graph.output}, []
    for node in reversed(graph.node):
        if needed.intersection(node.output):
            needed.update(node.input)
            nodes.append(node)
    kept = [tensor for name, tensor in constants.items() if name in needed]
    graph.CopyFrom(helper.make_graph(nodes[::-1], graph.name, graph.input, graph.output, kept))
    serialised: bytes = model.SerializeToString()
    return serialised
