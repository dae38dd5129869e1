"""The worker's process: start-up checks, the Faust app, and shutdown."""

import asyncio
import fcntl
import gc
import logging
import os
import signal
import threading
from collections.abc import Awaitable, Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

import faust

from palabre_workers.analysis.analyser import load_analyser, load_discourse, load_tagging
from palabre_workers.analysis.reloading import RuleReloader
from palabre_workers.cluster.stream.consumer import BatchConsumer
from palabre_workers.cluster.stream.contexts import ContextTable
from palabre_workers.cluster.stream.kafka_logs import throttle_kafka_logs
from palabre_workers.cluster.stream.lag import lag_of
from palabre_workers.cluster.stream.layout import Role, client_id, enter_layout, group_of, source_of
from palabre_workers.cluster.stream.processor import Processor
from palabre_workers.cluster.stream.producer import Producer
from palabre_workers.cluster.stream.stages import AnalysingStage, Stage, TaggingStage
from palabre_workers.cluster.stream.topics import MAX_RECORD_BYTES, Topics, changelog_id, check_topics, faust_options
from palabre_workers.cluster.stream.warm_up import warm_up_analyser, warm_up_tagging
from palabre_workers.maintenance.privacy.retention import Retention
from palabre_workers.monitoring import monitored
from palabre_workers.runtime.background import in_background
from palabre_workers.runtime.errors import PalabreError, UnavailableError, explain
from palabre_workers.runtime.settings import Settings

logger = logging.getLogger(__name__)

_STOP_SECONDS = 50
_WEEK = 7 * 86_400


def run_worker(settings: Settings, role: Role, retention: Retention) -> None:
    """Process messages until SIGTERM or SIGINT. Any unexpected error ends the process, with nothing committed."""
    topics = Topics.of(settings)
    stage: Callable[[Any], Stage]
    with ExitStack() as stack:
        folder = stack.enter_context(_own_folder(settings, role))
        if role == "tagger":
            tagging, tasks = load_tagging(settings), []
            check_topics(settings, split=True)
            warm_up_tagging(tagging)
            producer = stack.enter_context(closing(Producer(settings)))
            stage = partial(TaggingStage, topics=topics, tagging=tagging, producer=producer)
        else:
            analyser = RuleReloader(settings, load_analyser if role == "both" else load_discourse)
            check_topics(settings, split=role == "discourse")
            processor = stack.enter_context(closing(Processor(settings, analyser)))
            if role == "both":
                warm_up_analyser(analyser.current)
            stage = partial(_analysing, settings, role, processor)
            tasks = processor.tasks + retention.tasks
            # Contexts from an earlier Kafka cluster hold that cluster's offsets, which would make new messages look
            # like replays. So each changelog has its own folder.
            folder /= changelog_id(settings)
        enter_layout(settings, role)
        backlog = partial(lag_of, settings, group_of(topics, role), source_of(topics, role))
        stack.enter_context(monitored(settings, backlog))
        throttle_kafka_logs()
        stack.enter_context(in_background(tasks))
        # The model and the rules live as long as the process, so the garbage collector need not scan them.
        gc.freeze()
        asyncio.run(_serve(settings, role, folder, stage))


@contextmanager
def _own_folder(settings: Settings, role: Role) -> Iterator[Path]:
    settings.data_path.mkdir(mode=0o700, parents=True, exist_ok=True)
    folder = settings.data_path / f"{settings.namespace}-{'tagger' if role == 'tagger' else 'worker'}"
    folder.mkdir(mode=0o700, exist_ok=True)
    with (folder / "lock").open("w") as lock:
        try:
            # Taggers have no local state, so they may share a folder.
            fcntl.flock(lock, (fcntl.LOCK_SH if role == "tagger" else fcntl.LOCK_EX) | fcntl.LOCK_NB)
        except BlockingIOError:
            raise PalabreError(f"Another worker uses {folder}. Give each its own PALABRE_DATA_DIR.") from None
        yield folder


def _analysing(settings: Settings, role: Role, processor: Processor, app: Any) -> Stage:
    topics = Topics.of(settings)
    contexts = ContextTable(app, topics.changelog, settings.context_days)
    return AnalysingStage(topics, processor, contexts, split=role == "discourse")


async def _serve(settings: Settings, role: Role, folder: Path, stage: Callable[[Any], Stage]) -> None:
    # Faust binds to the running loop, so the app is made inside it.
    app = _new_app(settings, role, folder)
    consumer = BatchConsumer(settings, role, app, stage(app))
    stopping = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, stopping.set)
    loops: list[Callable[[], Awaitable[None]]] = [partial(_run_app, app), *consumer.loops]
    tasks = [asyncio.create_task(_or_abort(loop)) for loop in loops]
    await stopping.wait()
    logger.info("Stopping after the current batch.")
    late = UnavailableError(f"A server has not answered for {_STOP_SECONDS} s. Stopping now; nothing is lost.")
    deadline = threading.Timer(_STOP_SECONDS, _abort, [late])
    deadline.daemon = True
    deadline.start()
    await _or_abort(consumer.drain)
    await app.stop()
    for task in tasks:
        task.cancel()


async def _run_app(app: Any) -> None:
    await app.start()
    await app.wait_until_stopped()
    if app.crash_reason:
        raise app.crash_reason


def _new_app(settings: Settings, role: Role, folder: Path) -> Any:
    return faust.App(
        group_of(Topics.of(settings), role),
        **faust_options(settings),
        broker_client_id=client_id(role),
        store="rocksdb://",
        datadir=folder,
        key_serializer="raw",
        value_serializer="raw",
        # The web server would show every context to anyone.
        web_enabled=False,
        topic_allow_declare=False,
        topic_disable_leader=True,
        table_standby_replicas=0,
        consumer_auto_offset_reset="earliest",
        consumer_max_fetch_size=256 << 10,
        broker_session_timeout=settings.session_timeout,
        broker_heartbeat_interval=min(3, settings.session_timeout / 6),
        # A worker that waits for the index stops polling. It must keep its partitions, as any other worker would wait
        # too.
        broker_max_poll_interval=_WEEK,
        producer_max_request_size=MAX_RECORD_BYTES,
        producer_max_batch_size=1 << 20,
        stream_buffer_maxsize=256,
    )


async def _or_abort(loop: Callable[[], Awaitable[None]]) -> None:
    try:
        await loop()
    except Exception as error:
        _abort(error)


def _abort(error: BaseException) -> NoReturn:
    """Exit immediately: an orderly shutdown could wait for ever on what has just failed."""
    message, status = explain(error)
    logger.critical("%s", message, exc_info=None if isinstance(error, PalabreError) else error)
    os._exit(status)
