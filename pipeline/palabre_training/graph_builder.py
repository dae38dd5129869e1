"""Write an ONNX graph with eight-bit weights, in a form that is right on every CPU and in every batch."""

from itertools import count
from typing import Any

import numpy as np
import onnx
from numpy.typing import ArrayLike, NDArray
from onnx import TensorProto, helper, numpy_helper

Floats = NDArray[np.float32]

SMALLEST_MATRIX = 30_000
# Without VNNI, two products of bytes are summed in 16 bits: 2 * 255 * 63 is the most that cannot overflow.
_WEIGHT_LIMIT = 63
_BYTE_LIMIT = 127
_ZERO_POINT = np.array(128, np.uint8)
_OPSETS = {"": 20, "com.microsoft": 1}
_IR_VERSION = 9
_FUSED_OPERATORS = ("FusedMatMul", "MatMulIntegerToFloat")


def _bytes_and_scales(weights: Floats, axis: int, limit: int) -> tuple[NDArray[np.int8], Floats]:
    scales = np.maximum(np.abs(weights).max(axis=axis, keepdims=True), 1e-12) / limit
    return np.round(weights / scales).astype(np.int8), scales.astype(np.float32)


class GraphBuilder:
    """A value is a name. Matrices of fewer than `smallest_matrix` weights stay in floating point."""

    def __init__(self, smallest_matrix: float = SMALLEST_MATRIX) -> None:
        self._smallest_matrix = smallest_matrix
        self._names = (f"v{number}" for number in count())
        self._inputs: list[onnx.ValueInfoProto] = []
        self._nodes: list[onnx.NodeProto] = []
        self._constants: list[TensorProto] = []
        self._known: dict[object, str] = {}

    def input(self, name: str, kind: int = TensorProto.INT64) -> str:
        self._inputs.append(helper.make_tensor_value_info(name, kind, None))
        return name

    def constant(self, value: ArrayLike) -> str:
        array = np.asarray(value)
        key = (array.dtype, array.shape, array.tobytes())
        if key not in self._known:
            self._known[key] = next(self._names)
            self._constants.append(numpy_helper.from_array(array, self._known[key]))
        return self._known[key]

    def add(self, operator: str, *inputs: ArrayLike, **attributes: Any) -> str:
        """An input that is not a name is a constant. The same operation on the same values is done once."""
        names = [one if isinstance(one, str) else self.constant(one) for one in inputs]
        key = (operator, *names, repr(attributes))
        if key not in self._known:
            self._known[key] = next(self._names)
            domain = "com.microsoft" if operator in _FUSED_OPERATORS else None
            self._nodes.append(helper.make_node(operator, names, [self._known[key]], domain=domain, **attributes))
        return self._known[key]

    def halved(self, weights: Floats) -> str:
        """Stored in half precision, and widened once, on loading."""
        if weights.size < self._smallest_matrix:
            return self.constant(weights)
        return self.add("Cast", weights.astype(np.float16), to=TensorProto.FLOAT)

    def look_up(self, table: Floats, indices: str) -> str:
        if table.size < self._smallest_matrix:
            return self.add("Gather", table, indices)
        matrix, scales = _bytes_and_scales(table, 1, _BYTE_LIMIT)
        rows = self.add("Cast", self.add("Gather", matrix, indices), to=TensorProto.FLOAT)
        return self.add("Mul", rows, self.add("Gather", scales, indices))

    def linear(self, rows: str, weights: Floats, bias: Floats, lowest: float | None = None) -> str:
        """`rows` is [rows, inputs] and `weights` [outputs, inputs]. `lowest` is a bound on `rows`, if one is known."""
        if weights.size < self._smallest_matrix:
            return self.add("Add", self.add("MatMul", rows, weights.T), bias)
        # Each row has its own step: one for the whole batch would tie a result to its neighbours.
        peaks = self.add("ReduceMax", self.add("Abs", rows) if lowest is None else rows, [1], keepdims=0)
        steps = self.add("Div", self.add("Max", peaks, np.float32(-(lowest or -1e-12))), np.float32(_BYTE_LIMIT))
        zeros = self.add("Expand", _ZERO_POINT, self.add("Shape", peaks))
        matrix, scales = _bytes_and_scales(weights.T, 0, _WEIGHT_LIMIT)
        rounded = self.add("QuantizeLinear", rows, steps, zeros, axis=0)
        sums = self.add("MatMulIntegerToFloat", rounded, matrix, np.float32(1), scales[0], _ZERO_POINT)
        return self.add("Add", self.add("Mul", sums, self.add("Unsqueeze", steps, [1])), bias)

    def model(self, outputs: dict[str, str]) -> onnx.ModelProto:
        """`outputs` gives the value behind each name."""
        nodes = [*self._nodes, *(helper.make_node("Identity", [value], [name]) for name, value in outputs.items())]
        values = [helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in outputs]
        graph = helper.make_graph(nodes, "network", self._inputs, values, self._constants)
        opsets = [helper.make_opsetid(*opset) for opset in _OPSETS.items()]
        return helper.make_model(graph, opset_imports=opsets, ir_version=_IR_VERSION)
