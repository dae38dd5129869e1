"""Write a trained network as a model folder that runs without torch."""

import io
import json
import shutil
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import onnx
import torch
from torch import Tensor, nn

from palabre.tagger.inputs import LEXICON_FILE, PIECES_FILE
from palabre.tagger.network import (
    DESCRIPTION_FILE,
    JOINT,
    NETWORK_FILE,
    PACKED_FORMAT,
    PADDED_FORMAT,
    RELATIONS_FILE,
    WORD_FORMAT,
)
from palabre_training.graph_builder import SMALLEST_MATRIX, GraphBuilder
from palabre_training.networks.joint import JointNetwork
from palabre_training.networks.student import StudentNetwork
from palabre_training.tagger_graphs import joint_graph, student_graph

_OPSET = 20


def to_onnx(network: nn.Module, inputs: Mapping[str, Tensor]) -> onnx.ModelProto:
    """`network` takes `inputs` in order and returns tensors by name. Batch size and length stay free."""
    network.eval()
    with torch.no_grad():
        outputs = list(network(*inputs.values()))
    axes = {name: {0: "batch", 1: f"{name}_length"} if t.dim() > 1 else {0: "batch"} for name, t in inputs.items()}
    file = io.BytesIO()
    with warnings.catch_warnings():
        # The tracing exporter is the one that keeps an LSTM whole; it warns of limits that the parity test covers.
        warnings.simplefilter("ignore")
        torch.onnx.export(
            network,
            tuple(inputs.values()),
            file,  # type: ignore[arg-type]
            input_names=list(inputs),
            output_names=outputs,
            dynamic_axes=axes,
            opset_version=_OPSET,
            dynamo=False,
        )
    model = onnx.load_from_string(file.getvalue())
    for output in model.graph.output:
        output.type.tensor_type.ClearField("shape")
    for node in model.graph.node:
        node.ClearField("doc_string")  # It holds the paths of the machine that exported it.
    return model


def write_description(model_dir: Path, architecture: str, version: int = PADDED_FORMAT, **fields: object) -> None:
    description = {"format": version, "architecture": architecture, **fields}
    (model_dir / DESCRIPTION_FILE).write_text(json.dumps(description, ensure_ascii=False) + "\n", encoding="utf-8")


def export(
    network: JointNetwork | StudentNetwork,
    lemmas_of_forms: Mapping[str, Sequence[str]],
    run_dir: Path,
    model_dir: Path,
    smallest_matrix: float = SMALLEST_MATRIX,
) -> None:
    """`run_dir` holds the vocabulary that the network was trained with."""
    model_dir.mkdir(parents=True, exist_ok=True)
    builder = GraphBuilder(smallest_matrix)
    if isinstance(network, StudentNetwork):
        version, graph = WORD_FORMAT, student_graph(network, builder)
    else:
        version, graph = PACKED_FORMAT, joint_graph(network, builder)
    onnx.save(graph, model_dir / NETWORK_FILE)
    relations = network.classifiers["relation"].state_dict()
    np.save(model_dir / RELATIONS_FILE, torch.column_stack([relations["weight"], relations["bias"]]).numpy())
    for name in (PIECES_FILE, LEXICON_FILE):
        shutil.copyfile(run_dir / name, model_dir / name)
    write_description(model_dir, JOINT, version, labels=network.labels, lemmas_of_forms=lemmas_of_forms)
