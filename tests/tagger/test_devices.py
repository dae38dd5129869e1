"""Choosing the device, and the float graph that CUDA gets. No test has a GPU: a stand-in says what CUDA would."""

import sys
from operator import attrgetter

import numpy as np
import onnxruntime
import pytest

from palabre import Reader
from palabre.tagger import Tagger
from palabre.tagger.errors import DeviceError
from palabre.tagger.network import SHIPPED_MODEL, Network
from palabre.text import segment

CPU, CUDA = "CPUExecutionProvider", "CUDAExecutionProvider"
TEXTS = [
    "Je voudrais déplacer ma visite.",
    "le grille-pain est arrivé rayé",
    "Hélène Vasseur travaille chez Renault à Grenoble, mais elle ne veut plus prendre le train.",
    "Merci",
]


@pytest.fixture
def pretend_cuda(monkeypatch):
    """Makes onnxruntime list CUDA, and answer a request for it in the given way, while it runs on the CPU."""
    pytest.importorskip("onnx")

    def pretend(outcome):
        class Session(onnxruntime.InferenceSession):
            def __init__(self, model, options, providers):
                self.asked_for_cuda = providers != [CPU]
                if self.asked_for_cuda and outcome == "fails":
                    raise RuntimeError("no driver")
                super().__init__(model, options, providers=[CPU])

            def get_providers(self):
                return [CUDA, CPU] if self.asked_for_cuda and outcome == "starts" else [CPU]

        monkeypatch.setattr(onnxruntime, "InferenceSession", Session)
        monkeypatch.setattr(onnxruntime, "get_available_providers", lambda: [CUDA, CPU])
        monkeypatch.setattr(onnxruntime, "preload_dlls", lambda: None, raising=False)

    return pretend


def test_an_unknown_device_is_refused():
    with pytest.raises(DeviceError, match="must be auto, cpu or cuda, not 'gpu'"):
        Reader(device="gpu")


def test_without_cuda_it_is_an_error_to_ask_for_it(monkeypatch, format_1_model):
    monkeypatch.setattr(onnxruntime, "get_available_providers", lambda: [CPU])
    with pytest.raises(DeviceError, match="onnxruntime-gpu"):
        Reader(device="cuda")
    assert Reader(format_1_model).device == "cpu"


@pytest.mark.parametrize(("outcome", "cause"), [("fails", "no driver"), ("falls back", "check the GPU")])
def test_only_auto_goes_on_when_cuda_does_not_start(pretend_cuda, format_1_model, outcome, cause):
    pretend_cuda(outcome)
    with pytest.raises(DeviceError, match=f"CUDA did not start: {cause}"):
        Reader(format_1_model, device="cuda")
    assert Reader(format_1_model, device="auto").device == "cpu"


def test_the_missing_extra_is_named(pretend_cuda, monkeypatch):
    pretend_cuda("starts")
    monkeypatch.setitem(sys.modules, "palabre.tagger.float_graph", None)
    with pytest.raises(DeviceError, match=r"palabre\[cuda\]"):
        Reader(device="cuda")


def test_cuda_is_taken_where_it_starts_and_gets_larger_batches(pretend_cuda, format_1_model):
    pretend_cuda("starts")
    networks = [Network(format_1_model, 1, device) for device in ("auto", "cpu")]
    assert [network.device for network in networks] == ["cuda", "cpu"]
    on_cuda, on_cpu = (len(list(network.batches([["il", "dort"]] * 500))) for network in networks)
    assert on_cuda == 1 < on_cpu


def test_the_float_graph_agrees_with_the_quantised_one(pretend_cuda):
    pretend_cuda("starts")
    stretches = [segment(text)[0] for text in TEXTS]
    syntax = attrgetter("lemma", "upos", "head", "relation", "name_class")
    exact, rounded = (Tagger(device=device).tag(stretches, split=False) for device in ("cuda", "cpu"))
    for [ours], [theirs] in zip(exact, rounded, strict=True):
        assert list(map(syntax, ours.words)) == list(map(syntax, theirs.words))
        assert ours.alternatives != theirs.alternatives
        assert ours.embedding @ theirs.embedding > 0.995


def test_the_float_graph_of_an_earlier_format_agrees_too(pretend_cuda, earlier_model):
    pretend_cuda("starts")
    networks = [Network(earlier_model, 1, device) for device in ("cuda", "cpu")]
    [batch] = networks[0].batches([["la", "porte", "ferme"]])
    exact, rounded = (network.scores(batch) for network in networks)
    for name, scores in exact.items():
        np.testing.assert_allclose(scores, rounded[name], atol=0.1)


@pytest.mark.parametrize("name", ["network.onnx", "verifier.onnx"])
def test_shipped_weights_cannot_overflow_without_vnni_and_none_is_left_for_cuda(name):
    onnx = pytest.importorskip("onnx")
    from palabre.tagger.float_graph import float_graph

    def integer_weights(graph):
        names = {node.input[1] for node in graph.node if node.op_type.startswith("MatMulInteger")}
        return [onnx.numpy_helper.to_array(tensor) for tensor in graph.initializer if tensor.name in names]

    path = SHIPPED_MODEL / name
    assert max(np.abs(weights).max() for weights in integer_weights(onnx.load(path).graph)) == 63
    assert not integer_weights(onnx.load_from_string(float_graph(path)).graph)
