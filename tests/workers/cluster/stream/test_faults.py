"""Whatever breaks, real workers on real servers end with the documents and alerts of an undisturbed run.

The stand-in pipeline makes any slip show. The long forms are marked `slow`.
"""

import os
import shutil
import signal
import time

import pytest

pytestmark = pytest.mark.cluster

STEPS = ["analysed", "indexed", "alerts published", "delivered", "changelog written", "contexts stored", "committed"]


def short_and_full(name, short, full):
    return pytest.mark.parametrize(
        name, [pytest.param(short, id="short"), pytest.param(full, id="full", marks=pytest.mark.slow)]
    )


@short_and_full("steps", ["indexed", "delivered", "changelog written"], STEPS)
def test_a_kill_between_each_pair_of_steps(cluster, run_chained, steps):
    cluster.set_up()
    for step in steps:
        cluster.send_more(600)
        worker = cluster.start_worker(run_chained, "a", fault=["SIGKILL", step])
        assert worker.wait(180) == -signal.SIGKILL, cluster.logs()
    cluster.start_worker(run_chained, "a")
    cluster.assert_exact()


def test_local_state_deleted_and_every_message_sent_twice(cluster, run_chained):
    cluster.set_up()
    # Once at once, as a producer's retry does, and once much later, as a second import does.
    cluster.send([message for message in cluster.traffic(0, 500) for _ in range(2)])
    worker = cluster.start_worker(run_chained, "a", fault=["SIGKILL", "contexts stored"])
    assert worker.wait(180) == -signal.SIGKILL, cluster.logs()
    shutil.rmtree(cluster.folder / "a")
    cluster.send_more(1000)
    cluster.send(cluster.traffic(500, 1000))
    cluster.start_worker(run_chained, "a")
    cluster.assert_exact()


@short_and_full("visits", 2, 15)
def test_a_worker_joins_and_leaves_during_a_backlog(cluster, run_chained, visits):
    cluster.set_up()

    def busy_until(condition):
        def keep_a_backlog():
            if cluster.lag() < 2000:
                cluster.send_more(1500)

        cluster.wait_until(lambda: keep_a_backlog() or condition())

    def assignments(name):
        return cluster.logs(name).count("Ready")

    # A slow index keeps the backlog, at no cost to the machine.
    steady = cluster.start_worker(run_chained, "a", fault=["slow", "indexed"])
    busy_until(lambda: assignments("a"))
    for visit in range(visits):
        before = assignments("a"), assignments("b")
        visitor = cluster.start_worker(run_chained, "b", fault=["slow", "indexed"])
        busy_until(lambda before=before: assignments("a") > before[0] and assignments("b") > before[1])
        done = cluster.count()
        busy_until(lambda done=done: cluster.count() > done + 200)
        before = assignments("a")
        if visit % 2:
            visitor.kill()
        else:
            cluster.stop(visitor)
        busy_until(lambda before=before: assignments("a") > before)
    assert steady.poll() is None, cluster.logs()
    cluster.assert_exact()


def test_a_worker_that_hangs_and_is_replaced_does_no_harm_when_it_wakes(cluster, run_chained):
    cluster.set_up()
    cluster.send_more(1000)
    sleeper = cluster.start_worker(run_chained, "a", fault=["SIGSTOP", "delivered"])
    assert os.WIFSTOPPED(os.waitpid(sleeper.pid, os.WUNTRACED)[1]), cluster.logs()
    successor = cluster.start_worker(run_chained, "b")
    cluster.wait_until(cluster.all_committed)
    cluster.stop(successor)
    sleeper.send_signal(signal.SIGCONT)
    cluster.wait_until(lambda: cluster.logs("a").count("Ready") > 1)
    cluster.send_more(800)
    cluster.assert_exact()


@short_and_full("seconds", 0, 40)
def test_the_broker_is_killed_and_restarted(own_broker, run_chained, seconds):
    cluster = own_broker
    cluster.set_up()
    cluster.send_more(2500)
    worker = cluster.start_worker(run_chained, "a", fault=["slow", "indexed"])
    cluster.wait_until(cluster.count)
    cluster.servers.kill_kafka()
    time.sleep(seconds)
    cluster.servers.start_kafka()
    cluster.send_more(500)
    cluster.assert_exact()
    assert worker.returncode == 0


@short_and_full("seconds", 0, 90)
def test_the_index_is_down_through_a_rebalance_and_a_stop(cluster, run_chained, relay, seconds):
    cluster.set_up()
    cluster.flags[cluster.flags.index("--elasticsearch") + 1] = relay.url
    steady, leaving = (cluster.start_worker(run_chained, name) for name in "ab")
    cluster.send_more(300)
    cluster.wait_until(lambda: all("Ready" in cluster.logs(name) for name in "ab") and cluster.all_committed())
    relay.down = True
    cluster.send_more(3000)
    cluster.wait_until(lambda: all("Trying again in 1 s" in cluster.logs(name) for name in "ab"))
    relay.gone = True
    assignments = cluster.logs("a").count("Ready")
    cluster.stop(leaving)
    cluster.wait_until(lambda: cluster.logs("a").count("Ready") > assignments)
    time.sleep(seconds)
    assert cluster.lag() == 3000
    relay.down = relay.gone = False
    cluster.assert_exact()
    assert steady.returncode == 0


def test_sigterm_in_mid_batch_finishes_it_and_leaves_nothing_to_repeat(cluster, run_chained):
    cluster.set_up()
    cluster.send_more(1500)
    assert cluster.start_worker(run_chained, "a", fault=["SIGTERM", "indexed"]).wait(180) == 0, cluster.logs()
    assert 0 < cluster.lag() < 1500
    published = len(cluster.records(cluster.topics.alerts))
    cluster.start_worker(run_chained, "b")
    cluster.assert_exact()
    assert (
        published < len(cluster.records(cluster.topics.alerts)) == sum(len(each.alerts) for each in cluster.entries())
    )
