"""Open a network on the CPU or on CUDA, and never on another device than the one asked for."""

from contextlib import suppress
from pathlib import Path

import onnxruntime

from palabre.tagger.errors import DeviceError, ModelError

DEVICES = ("auto", "cpu", "cuda")
_CPU, _CUDA = "CPUExecutionProvider", "CUDAExecutionProvider"
# TF32 keeps ten bits of a float, and a search for the best kernel would start again at each new shape.
_CUDA_OPTIONS = {"use_tf32": "0", "cudnn_conv_algo_search": "HEURISTIC"}


def open_session(
    path: Path, threads: int = 1, device: str = "cpu", *, fused: bool = False
) -> onnxruntime.InferenceSession:
    """`auto` is CUDA where that works, else the CPU. A graph that is already `fused` loads sooner."""
    if device not in DEVICES:
        raise DeviceError(f"The device must be auto, cpu or cuda, not {device!r}")
    if device == "cuda":
        return _cuda_session(path, threads)
    if device == "auto":
        with suppress(DeviceError):
            return _cuda_session(path, threads)
    options = _options(threads)
    if fused:
        options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_BASIC
    try:
        return onnxruntime.InferenceSession(str(path), options, providers=[_CPU])
    except Exception as error:  # onnxruntime's errors share no base class.
        raise ModelError(f"{path} is missing or damaged: {error}") from error


def has_cuda() -> bool:
    """Whether this onnxruntime was built for CUDA. A GPU may still be missing."""
    return _CUDA in onnxruntime.get_available_providers()


def device_of(session: onnxruntime.InferenceSession) -> str:
    return "cuda" if session.get_providers()[0] == _CUDA else "cpu"


def _options(threads: int) -> onnxruntime.SessionOptions:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    options.inter_op_num_threads = 1
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    options.enable_mem_pattern = False  # It keeps a plan for every shape that it meets.
    return options


def _cuda_session(path: Path, threads: int) -> onnxruntime.InferenceSession:
    if not has_cuda():
        raise DeviceError("The device is cuda, but this onnxruntime has no CUDA: replace it with onnxruntime-gpu")
    try:
        from palabre.tagger.float_graph import float_graph
    except ImportError as error:
        raise DeviceError(f"The device is cuda, which needs pip install 'palabre[cuda]' ({error})") from error
    graph = float_graph(path)
    try:
        if hasattr(onnxruntime, "preload_dlls"):  # It finds the CUDA libraries that pip installed.
            onnxruntime.preload_dlls()
        session = onnxruntime.InferenceSession(graph, _options(threads), providers=[(_CUDA, _CUDA_OPTIONS)])
    except Exception as error:
        raise DeviceError(f"The device is cuda, but CUDA did not start: {error}") from error
    # Left alone, onnxruntime moves to the CPU with a mere warning: at the start, and after a failed run.
    if device_of(session) != "cuda":
        raise DeviceError("The device is cuda, but CUDA did not start: check the GPU, its driver, CUDA and cuDNN")
    session.disable_fallback()
    return session
