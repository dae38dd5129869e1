"""`faulty_worker.py SIGNAL STEP ARGUMENT...` is the stand-in `palabre`, which signals itself at a step of its work.

The signal comes in the second batch that reaches the step, or in the first commit. For SIGNAL, `slow` pauses at the
step in every batch.
"""

import functools
import inspect
import os
import runpy
import signal
import sys
import time
from pathlib import Path

runpy.run_path(str(Path(__file__).parents[3] / "chained_pipeline.py"))["stand_in"]()

from palabre_workers.cli import main  # noqa: E402
from palabre_workers.cluster.stream import consumer, contexts, processor, stages  # noqa: E402
from palabre_workers.cluster.stream.producer import Producer  # noqa: E402
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore  # noqa: E402

# Each step is the end of a function.
STEPS = {
    "analysed": (processor, "analyse_batch"),
    "indexed": (ElasticsearchStore, "write"),
    "alerts published": (Producer, "send_alerts"),
    "delivered": (processor.Processor, "process"),
    "changelog written": (contexts, "send_all"),
    "contexts stored": (contexts.ContextTable, "write"),
    "committed": (consumer, "commit"),
    "tagged": (stages, "read_each"),
    "tags sent": (stages, "send_all"),
}


def with_fault(function, fault, calls):
    def count():
        nonlocal calls
        calls -= 1
        if fault == "slow":
            time.sleep(0.1)
        elif calls == 0:
            os.kill(os.getpid(), signal.Signals[fault])

    @functools.wraps(function)
    def blocking(*arguments):
        result = function(*arguments)
        count()
        return result

    @functools.wraps(function)
    async def awaiting(*arguments):
        result = await function(*arguments)
        count()
        return result

    return awaiting if inspect.iscoroutinefunction(function) else blocking


fault, step = sys.argv[1:3]
owner, name = STEPS[step]
setattr(owner, name, with_fault(getattr(owner, name), fault, 1 if step == "committed" else 2))
main(sys.argv[3:])
