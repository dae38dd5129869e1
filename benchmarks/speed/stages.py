"""Print, as JSON, each stage's share of `analyze` on a file, and a lone message's latency."""

import contextlib
import io
import json
import signal
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path
from statistics import quantiles

from palabre import Context, Message, read
from palabre_workers.cli import main

# A sample goes to the first of these calls that is on the stack, looking from the inside out.
_STAGES = {
    "palabre/tagger/network.py": "network",
    "palabre/verifier/verifier.py": "verifier",
    "palabre/tagger/tagger.py": "tagger",
    "palabre/text/segmentation.py": "text",
    "palabre/text/language.py": "text",
    "palabre/ccg/parser.py": "ccg",
    "palabre/drs/composition/composer.py": "drs",
    "palabre/discourse/conversation.py": "discourse",
    "palabre/facts/extraction.py": "facts",
    "palabre/drs/notation/fol.py": "facts",
    "palabre/intents/rules.py": "intents",
    "palabre_workers/analysis/batch.py": "other",
}


def seconds_by_stage(path: Path) -> Counter[str]:
    """Loading is left out: the stack then has no batch on it."""
    seconds: Counter[str] = Counter()
    last = time.process_time()

    def sample(_, frame) -> None:
        nonlocal last
        stages = []
        while frame:
            stages += [stage for end, stage in _STAGES.items() if frame.f_code.co_filename.endswith(end)]
            frame = frame.f_back
        if "other" in stages:
            seconds[stages[0]] += time.process_time() - last
        last = time.process_time()

    signal.signal(signal.SIGPROF, sample)
    signal.setitimer(signal.ITIMER_PROF, 0.004, 0.004)
    with contextlib.redirect_stdout(io.StringIO()), contextlib.suppress(SystemExit):
        main(["analyze", "--jobs", "1", str(path)])
    signal.setitimer(signal.ITIMER_PROF, 0)
    return seconds


def latencies(path: Path) -> list[float]:
    contexts, found = defaultdict(Context), []
    read(["Bonjour"])
    for line in path.read_text(encoding="utf-8").splitlines():
        message, start = Message.model_validate_json(line), time.perf_counter()
        contexts[message.conversation_id].update(message, read([message.text])[0]).to_json()
        found.append(1000 * (time.perf_counter() - start))
    return found


spent = seconds_by_stage(Path(sys.argv[1]))
percentiles = quantiles(latencies(Path(sys.argv[1])), n=100)
shares = {stage: seconds / spent.total() for stage, seconds in spent.most_common()}
print(json.dumps({"shares": shares, "p50_ms": percentiles[49], "p99_ms": percentiles[98]}))
